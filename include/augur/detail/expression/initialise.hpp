// How a list of values initialises a rule's type or joins a container.
#pragma once

#include <augur/detail/expression/conversion_check.hpp>
#include <augur/detail/expression/member_text.hpp>
#include <augur/detail/platform/config.hpp>

#include <type_traits>

namespace augur::detail {

/// Implicit conversions that are likely to lose the value rather than convert it.
template <class From, class To>
concept destructive =
    (std::is_floating_point_v<From> && std::is_integral_v<To>) ||
    (std::is_pointer_v<From> && std::is_same_v<To, bool>) ||
    (std::is_integral_v<From> && std::is_integral_v<To> && sizeof(To) < sizeof(From) && sizeof(To) < sizeof(int));

template <class T, class... Values>
concept converts_directly =
    sizeof...(Values) == 1 && ((std::is_convertible_v<Values, T> && !destructive<Values, T>) && ...);

template <class T, class... Values>
concept brace_initialises = (sizeof...(Values) > 0 || std::is_class_v<T>) &&
                            requires(Values... values) { T{static_cast<Values&&>(values)...}; };

template <class T, class... Values>
concept initialises_members =
    std::is_class_v<T> && sizeof...(Values) > 0 && (std::is_aggregate_v<T> || variant_type<T>) &&
    requires(Values... values) { T{static_cast<as_member<Values>>(values)...}; };

template <class T, class... Values>
concept initialises =
    converts_directly<T, Values...> || brace_initialises<T, Values...> || initialises_members<T, Values...>;

// An aggregate may leave its last members to their defaults.
AUGUR_BEGIN_IGNORING("-Wmissing-field-initializers")
AUGUR_BEGIN_IGNORING("-Wmissing-braces")
template <class T, class... Values> AUGUR_INLINE constexpr T initialise(Values&&... values) {
    if constexpr (converts_directly<T, Values...>)
        return static_cast<T>((static_cast<Values&&>(values), ...));
    else if constexpr (brace_initialises<T, Values...>)
        return T{static_cast<Values&&>(values)...};
    else
        return T{static_cast<as_member<Values>>(values)...};
}
AUGUR_END_IGNORING
AUGUR_END_IGNORING

/// The action behind `construct<T>`.
template <class T> struct construction {
    using made = T;

    template <class... Values>
        requires initialises<T, Values...> && (!makes_dangling_view<T, Values...>)
    constexpr T operator()(Values... values) const {
        return detail::initialise<T>(static_cast<Values&&>(values)...);
    }
};

template <class Container, class... Values>
concept pushes_back = initialises<typename Container::value_type, Values...> &&
                      requires(Container container, typename Container::value_type item) {
                          container.push_back(static_cast<typename Container::value_type&&>(item));
                      };

template <class Container, class... Values>
concept appends = sizeof...(Values) == 1 && requires(Container container, Values... values) {
    container.append(static_cast<Values&&>(values)...);
};

template <class Container, class... Values>
concept emplaces =
    std::is_constructible_v<typename Container::value_type, Values...> && !requires(Container container) {
        container.back();
    } && requires(Container container, Values... values) { container.emplace(static_cast<Values&&>(values)...); };

template <class Container, class... Values>
concept collects =
    std::is_default_constructible_v<Container> &&
    (pushes_back<Container, Values...> || appends<Container, Values...> || emplaces<Container, Values...>);

/// What `collect` makes of the values. It is void for `append`, which takes them as they are.
template <class Container, class... Values> struct collected_as {
    using type = void;
};
template <class Container, class... Values>
    requires pushes_back<Container, Values...> || (!appends<Container, Values...> && emplaces<Container, Values...>)
struct collected_as<Container, Values...> {
    using type = typename Container::value_type;
};

template <class Container, class... Values>
using item_conversion = conversion_of<typename collected_as<Container, Values...>::type, type_list<Values...>>;

template <class Container, class... Values>
AUGUR_INLINE constexpr void collect(Container& container, Values&&... values) {
    if constexpr (pushes_back<Container, Values...>) {
        using item = typename Container::value_type;
        if constexpr (sizeof...(Values) == 1 && (std::is_same_v<Values, item> && ...))
            container.push_back(static_cast<Values&&>(values)...);
        else
            container.push_back(detail::initialise<item>(static_cast<Values&&>(values)...));
    } else if constexpr (appends<Container, Values...>) {
        container.append(static_cast<Values&&>(values)...);
    } else {
        container.emplace(static_cast<Values&&>(values)...);
    }
}

} // namespace augur::detail

// Follows a value into the type that it is converted to, and finds what can go wrong there.
//
// Optionals, pairs and tuples are taken apart, down to their *leaves*. A *path* of positions names one leaf.
// A constructor of the user's is not looked into.
#pragma once

#include <augur/detail/expression/member_text.hpp>
#include <augur/detail/expression/number_fit.hpp>
#include <augur/detail/support/type_identity.hpp>
#include <augur/detail/support/views.hpp>

#include <cstddef>
#include <cstdlib>
#include <initializer_list>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace augur::detail {

// A risk is one of these two, or else the type of number that the leaf may not fit.
struct no_risk {};
struct dangling_view {};

/// The parts of a value. A `type_list` stands for several values, or for the parameters that receive them.
template <class T> struct parts_of {
    using type = type_list<>;
};
template <class T> struct parts_of<std::optional<T>> {
    using type = type_list<T>;
};
template <class First, class Second> struct parts_of<std::pair<First, Second>> {
    using type = type_list<First, Second>;
};
template <class... Parts> struct parts_of<std::tuple<Parts...>> {
    using type = type_list<Parts...>;
};
template <class... Parts> struct parts_of<type_list<Parts...>> {
    using type = type_list<Parts...>;
};

template <class T> inline constexpr std::size_t part_count = static_cast<std::size_t>(parts_of<T>::type::size);

template <std::size_t Position, class... Parts>
std::type_identity<std::tuple_element_t<Position, std::tuple<Parts...>>> part_among(type_list<Parts...>);

template <class T, std::size_t Position>
using part_at = std::remove_cvref_t<typename decltype(part_among<Position>(typename parts_of<T>::type{}))::type>;

template <class T> inline constexpr bool is_optional = false;
template <class T> inline constexpr bool is_optional<std::optional<T>> = true;

template <class T> inline constexpr bool is_type_list = false;
template <class... Parts> inline constexpr bool is_type_list<type_list<Parts...>> = true;

template <class T>
concept variant_type = requires(const T& sum) { sum.valueless_by_exception(); };

template <class T>
concept takes_item_list = std::is_constructible_v<T, std::initializer_list<typename T::value_type>>;

template <class To, class From, std::size_t... Path> constexpr auto find_risk();

/// The risk to the leaf of `From` at `Path`.
template <class To, class From, std::size_t... Path>
using risk_of = typename decltype(find_risk<To, From, Path...>())::type;

// A variant chooses its alternative by overload resolution.

template <class Alternative> struct alternative_choice {
    template <class From>
        requires requires(From&& value) { std::type_identity_t<Alternative[]>{static_cast<From&&>(value)}; }
    static std::type_identity<std::remove_cv_t<Alternative>> choose(Alternative, std::type_identity<From>);
};

template <std::size_t, class Alternative> struct numbered_choice : alternative_choice<Alternative> {};

template <class... Choices> struct variant_choice : Choices... {
    using Choices::choose...;
};

template <class... Alternatives, std::size_t... Position>
variant_choice<numbered_choice<Position, Alternatives>...> numbered_choices(std::index_sequence<Position...>);

template <template <class...> class Variant, class... Alternatives>
auto choices_of(const Variant<Alternatives...>&)
    -> decltype(numbered_choices<Alternatives...>(std::index_sequence_for<Alternatives...>{}));

template <class Variant, class From>
using alternative_for = typename decltype(decltype(detail::choices_of(std::declval<Variant>()))::choose(
    std::declval<From>(), std::type_identity<From>{}))::type;

// The members of an aggregate cannot be listed. But a stand-in for a value can refuse to become a member that has some
// risk, and then the initialisation does not compile.

struct every_risk {};

template <class Risk, class Refused>
concept refused_as =
    std::is_same_v<Risk, Refused> || (std::is_same_v<Refused, every_risk> && !std::is_same_v<Risk, no_risk>);

template <class Value, class Refused, std::size_t... Path> struct stand_in {
    stand_in(const stand_in&) = delete;

    template <class Member>
        requires std::is_convertible_v<Value, Member> &&
                 (std::is_void_v<Refused> || !refused_as<risk_of<std::remove_cv_t<Member>, Value, Path...>, Refused>)
    constexpr operator Member() const {
        std::abort(); // never evaluated, but compilers want a definition where `Member` is a local type
    }
};

template <class T, class... Arguments>
concept takes_in_braces = requires(Arguments&&... arguments) { T{static_cast<Arguments&&>(arguments)...}; };

/// How a value is passed where the values as they are do not suit the braces.
template <class Value> using adapted = std::conditional_t<numeric<Value>, stand_in<Value, void>, as_member<Value>>;

/// Whether `T` can be initialised when `Probe` replaces the value at `Position`.
template <class T, class Probe, std::size_t Position, class... Values, std::size_t... Each>
constexpr bool takes_probe(type_list<Values...> /*values*/, std::index_sequence<Each...> /*positions*/) {
    if constexpr (takes_in_braces<T, Values...>)
        return takes_in_braces<T, std::conditional_t<Each == Position, Probe, Values>...>;
    else
        return takes_in_braces<T, std::conditional_t<Each == Position, Probe, adapted<Values>>...>;
}

template <class T, class Values, class Refused, std::size_t Position, std::size_t... Path>
inline constexpr bool survives_refusal =
    takes_probe<T, stand_in<part_at<Values, Position>, Refused, Path...>, Position>(
        Values{}, std::make_index_sequence<part_count<Values>>{});

using member_risks = type_list<dangling_view, int, unsigned, long, unsigned long, long long, unsigned long long, float,
                               double, long double, short, unsigned short, char, signed char, unsigned char, bool,
                               wchar_t, char8_t, char16_t, char32_t>;

template <class T, class Values, std::size_t... Path, class Risk, class... Others>
constexpr auto first_member_risk(type_list<Risk, Others...> /*risks*/) {
    if constexpr (!survives_refusal<T, Values, Risk, Path...>)
        return std::type_identity<Risk>{};
    else if constexpr (sizeof...(Others) == 0)
        return std::type_identity<no_risk>{};
    else
        return first_member_risk<T, Values, Path...>(type_list<Others...>{});
}

template <class T, class Values, std::size_t... Path> constexpr auto find_member_risk() {
    if constexpr (survives_refusal<T, Values, every_risk, Path...>)
        return std::type_identity<no_risk>{};
    else if constexpr (!survives_refusal<T, Values, void, Path...>) // the stand-in does not suit this member at all
        return std::type_identity<no_risk>{};
    else
        return first_member_risk<T, Values, Path...>(member_risks{});
}

/// The part of `From` that the path leads into becomes a `To`.
template <class To, class From, std::size_t Position, std::size_t... Path> constexpr auto find_risk_of_part() {
    return find_risk<std::remove_cv_t<To>, part_at<From, Position>, Path...>();
}

/// Each part of `From` becomes the same part of `To`.
template <class To, class From, std::size_t Position, std::size_t... Path> constexpr auto find_risk_by_position() {
    if constexpr (Position < part_count<To>)
        return find_risk<part_at<To, Position>, part_at<From, Position>, Path...>();
    else
        return std::type_identity<no_risk>{};
}

/// Several values initialise a `To`, or one that does not convert to it.
template <class To, class Values, std::size_t... Path> constexpr auto find_risk_in_braces() {
    if constexpr (std::is_aggregate_v<To>)
        return find_member_risk<To, Values, Path...>();
    else if constexpr (takes_item_list<To>)
        return find_risk_of_part<typename To::value_type, Values, Path...>();
    else
        return std::type_identity<no_risk>{};
}

template <class To, class From, std::size_t... Path> constexpr auto find_risk() {
    constexpr std::type_identity<no_risk> none;
    constexpr bool is_product = part_count<From> > 0 && !is_optional<From>;
    if constexpr (std::is_same_v<To, From>) {
        return none;
    } else if constexpr (is_type_list<From> && part_count<From> == 1 && !is_type_list<To>) {
        return find_risk_of_part<To, From, Path...>();
    } else if constexpr (std::is_arithmetic_v<To> && numeric<From>) {
        return std::type_identity<std::conditional_t<always_fits<To, From>, no_risk, To>>{};
    } else if constexpr (view_type<To>) {
        return std::type_identity<std::conditional_t<owning_type<From>, dangling_view, no_risk>>{};
    } else if constexpr (is_optional<To> && is_optional<From>) {
        if constexpr (std::is_constructible_v<part_at<To, 0>, From>)
            return find_risk<part_at<To, 0>, From, Path...>();
        else
            return find_risk_by_position<To, From, Path...>();
    } else if constexpr (is_type_list<To> || (is_product && !is_optional<To> && part_count<To> == part_count<From>)) {
        return find_risk_by_position<To, From, Path...>();
    } else if constexpr (part_count<To> == 1) {
        return find_risk<part_at<To, 0>, From, Path...>();
    } else if constexpr (variant_type<To>) {
        if constexpr (requires { typename alternative_for<To, From>; })
            return find_risk<alternative_for<To, From>, From, Path...>();
        else
            return none;
    } else if constexpr (!std::is_class_v<To>) {
        return none;
    } else if constexpr (is_type_list<From>) {
        return find_risk_in_braces<To, From, Path...>();
    } else if constexpr (std::is_convertible_v<From, To>) {
        return none;
    } else {
        return find_risk_in_braces<To, type_list<From>, 0, Path...>();
    }
}

} // namespace augur::detail

// The result of parsing a temporary, marked so that Clang warns of a view that is kept after it.
#pragma once

#include <augur/detail/platform/lifetime.hpp>
#include <augur/detail/support/views.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// A view, or a container or wrapper that names one among its arguments.
template <class T> inline constexpr bool names_view = view_type<T>;
template <template <class...> class Wrapper, class... Parts>
inline constexpr bool names_view<Wrapper<Parts...>> = view_type<Wrapper<Parts...>> || (names_view<Parts> || ...);

template <std::size_t> struct any_member {
    template <class T> operator T() const;
};

struct view_member {
    template <class T>
        requires names_view<T>
    operator T() const;
};

template <class T, std::size_t... Before> constexpr bool has_view_after(std::index_sequence<Before...> /*members*/) {
    return requires { T{any_member<Before>{}..., view_member{}}; };
}

template <class T, std::size_t... Place> constexpr bool has_view_member(std::index_sequence<Place...> /*places*/) {
    if constexpr (std::is_aggregate_v<T>) return (has_view_after<T>(std::make_index_sequence<Place>{}) || ...);
    return false;
}

/// Of an aggregate, the first eight members are looked at.
template <class T>
concept shows_view = names_view<T> || has_view_member<T>(std::make_index_sequence<8>{});

/// The mark cannot go on `Result` itself, which also serves input that lives on.
template <class Result, class T> struct [[nodiscard]] marked_result : Result {
    constexpr marked_result(Result&& made) : Result(static_cast<Result&&>(made)) {}
    using Result::operator=;

    constexpr T& value() & { return Result::value(); }
    [[nodiscard]] constexpr const T& value() const& { return Result::value(); }
    [[nodiscard]] constexpr T value() && AUGUR_LIFETIMEBOUND { return static_cast<Result&&>(*this).value(); }
};

/// A value that plainly has views never outlived its temporary input in a sound program, so only there the type may
/// differ from that of other calls.
template <template <class> class Result, class T>
using owning_result = std::conditional_t<shows_view<T>, marked_result<Result<T>, T>, Result<T>>;

} // namespace augur::detail

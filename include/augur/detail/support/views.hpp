// Tells views from the values that own what they show.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// `std::string_view`, `std::span`, and any type that declares itself a borrowed range as they do.
template <class T>
concept view_type = std::ranges::enable_borrowed_range<T>;

/// A type whose contents end with it. `std::array` is one although it may have no destructor.
template <class T>
concept owning_type = std::is_class_v<T> && !view_type<T> &&
                      (!std::is_trivially_destructible_v<T> || requires(T& array) { array.fill(*array.data()); });

/// False only where it is certain that no `T` points into the input.
template <class T>
inline constexpr bool may_hold_view =
    !std::is_arithmetic_v<T> && !std::is_enum_v<T> && !std::is_null_pointer_v<T> && sizeof(T) >= sizeof(void*);

template <> inline constexpr bool may_hold_view<void> = false;
template <> inline constexpr bool may_hold_view<std::string> = false;
template <class T> inline constexpr bool may_hold_view<std::optional<T>> = may_hold_view<T>;
template <class T> inline constexpr bool may_hold_view<std::vector<T>> = may_hold_view<T>;
template <class First, class Second>
inline constexpr bool may_hold_view<std::pair<First, Second>> = may_hold_view<std::tuple<First, Second>>;
template <class... Parts>
inline constexpr bool may_hold_view<std::tuple<Parts...>> =
    ((std::is_reference_v<Parts> || may_hold_view<Parts>) || ...);

} // namespace augur::detail

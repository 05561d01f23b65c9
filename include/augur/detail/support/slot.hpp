// Storage for a value that is built later.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <optional>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// Values that need neither a flag nor a destructor, and so can live in registers.
template <class T>
concept plain_value =
    std::is_trivially_copyable_v<T> && std::is_default_constructible_v<T> && std::is_trivially_copy_assignable_v<T> &&
    (std::is_trivially_default_constructible_v<T> || std::is_same_v<T, std::string_view>) && sizeof(T) <= 32;

// g++ 12 loses track of an optional's flag in large functions, and warns of the value behind it.
AUGUR_BEGIN_IGNORING_IN_GCC("-Wmaybe-uninitialized")

/// Room for one value. Storing destroys what was there, so a value that nobody wants can be left behind.
template <class T> struct slot {
    std::optional<T> value;

    AUGUR_INLINE constexpr T& get() { return *value; }
    template <class... Arguments> AUGUR_INLINE constexpr void put(Arguments&&... arguments) {
        value.emplace(static_cast<Arguments&&>(arguments)...);
    }
    AUGUR_INLINE constexpr void clear() { value.reset(); }
};

template <plain_value T> struct slot<T> {
    T value{};

    AUGUR_INLINE constexpr T& get() { return value; }
    template <class... Arguments> AUGUR_INLINE constexpr void put(Arguments&&... arguments) {
        value = T(static_cast<Arguments&&>(arguments)...);
    }
    AUGUR_INLINE constexpr void clear() {}
};

template <> struct slot<void> {};

AUGUR_END_IGNORING_IN_GCC

} // namespace augur::detail

// Storage for a value that is built later.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/construct_at.hpp>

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

    AUGUR_INLINE_ALWAYS constexpr T& get() { return *value; }
    template <class... Arguments> AUGUR_INLINE constexpr void put(Arguments&&... arguments) {
        value.emplace(static_cast<Arguments&&>(arguments)...);
    }
    AUGUR_INLINE constexpr void clear() { value.reset(); }
};

/// A `std::optional` would do, but it takes some twenty functions for each type, which an unoptimised build compiles
/// and calls one by one.
template <class T>
    requires(!std::is_trivially_destructible_v<T>)
struct slot<T> {
    AUGUR_INLINE_ALWAYS constexpr slot() noexcept : nothing_() {}
    constexpr slot(const slot& other)
        requires std::is_copy_constructible_v<T>
        : nothing_() {
        if (other.filled_) put(other.value_);
    }
    constexpr slot(slot&& other) noexcept(std::is_nothrow_move_constructible_v<T>)
        requires std::is_move_constructible_v<T>
        : nothing_() {
        if (other.filled_) put(static_cast<T&&>(other.value_));
    }
    constexpr slot& operator=(const slot& other)
        requires std::is_copy_constructible_v<T> && std::is_copy_assignable_v<T>
    {
        if (this != &other) assign(other.filled_, other.value_);
        return *this;
    }
    constexpr slot& operator=(slot&& other) noexcept(std::is_nothrow_move_constructible_v<T> &&
                                                     std::is_nothrow_move_assignable_v<T>)
        requires std::is_move_constructible_v<T> && std::is_move_assignable_v<T>
    {
        assign(other.filled_, static_cast<T&&>(other.value_));
        return *this;
    }
    AUGUR_INLINE_ALWAYS constexpr ~slot() {
        if (filled_) value_.~T();
    }

    AUGUR_INLINE_ALWAYS constexpr T& get() { return value_; }
    template <class... Arguments> AUGUR_INLINE constexpr void put(Arguments&&... arguments) {
        clear();
        std::construct_at(std::addressof(value_), static_cast<Arguments&&>(arguments)...);
        filled_ = true;
    }
    AUGUR_INLINE constexpr void clear() {
        if (!filled_) return;
        filled_ = false;
        value_.~T();
    }

private:
    template <class Value> constexpr void assign(bool is_there, Value&& value) {
        if (!is_there)
            clear();
        else if (filled_)
            value_ = static_cast<Value&&>(value);
        else
            put(static_cast<Value&&>(value));
    }

    union {
        char nothing_;
        T value_;
    };
    bool filled_ = false;
};

template <plain_value T> struct slot<T> {
    T value{};

    AUGUR_INLINE_ALWAYS constexpr T& get() { return value; }
    template <class... Arguments> AUGUR_INLINE constexpr void put(Arguments&&... arguments) {
        value = T(static_cast<Arguments&&>(arguments)...);
    }
    AUGUR_INLINE_ALWAYS constexpr void clear() {}
};

template <> struct slot<void> {};

AUGUR_END_IGNORING_IN_GCC

} // namespace augur::detail

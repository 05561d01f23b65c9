// The value stack of one rule, as local variables: a cell for each depth and type that the plan uses.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/platform/config.hpp>

#include <optional>
#include <type_traits>

namespace augur::detail {

/// Values that need neither a flag nor a destructor, and so can live in registers.
template <class T>
concept plain_value =
    std::is_trivially_copyable_v<T> && std::is_default_constructible_v<T> && std::is_trivially_copy_assignable_v<T> &&
    (std::is_trivially_default_constructible_v<T> || std::is_same_v<T, std::string_view>) && sizeof(T) <= 32;

// g++ 12 loses track of an optional's flag in large functions, and warns of the value behind it.
#if !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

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

template <int Depth, class T> struct frame_cell {
    slot<T> room;
};

/// The rule's own value is built in place in its caller's slot.
template <class Result, class Cursor, int Starts, class... Cells> struct frame : Cells... {
    using result_type = Result;

    slot<Result>* result;
    needed_if<(Starts > 0), array_of<Cursor, Starts>> starts{};

    constexpr explicit frame(slot<Result>& target) : result(&target) {}
};

template <int Depth, class T, class Frame> AUGUR_INLINE constexpr slot<T>& cell_at(Frame& f) {
    if constexpr (Depth == 0 && std::is_same_v<T, typename Frame::result_type>)
        return *f.result;
    else
        return static_cast<frame_cell<Depth, T>&>(f).room;
}

#if !defined(__clang__)
#pragma GCC diagnostic pop
#endif

} // namespace augur::detail

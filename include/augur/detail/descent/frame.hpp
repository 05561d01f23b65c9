// The value stack of one rule, as local variables: a cell for each depth and type that the plan uses.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/slot.hpp>

#include <type_traits>

namespace augur::detail {

// g++ 12 loses track of an optional's flag in large functions, and warns of the value behind it.
AUGUR_BEGIN_IGNORING_IN_GCC("-Wmaybe-uninitialized")

template <int Depth, class T> struct frame_cell {
    slot<T> content;

    AUGUR_INLINE_ALWAYS constexpr frame_cell() = default;
    AUGUR_INLINE_ALWAYS constexpr ~frame_cell() = default;
};

/// The rule's own value is built in place in its caller's slot.
template <class Result, class Cursor, int Starts, class... Cells> struct frame : Cells... {
    using result_type = Result;

    slot<Result>* result;
    needed_if<(Starts > 0), array_of<Cursor, Starts>> starts{};

    constexpr explicit frame(slot<Result>& target) : result(&target) {}
};

template <int Depth, class T, class Frame> AUGUR_INLINE_ALWAYS constexpr slot<T>& cell_at(Frame& locals) {
    if constexpr (Depth == 0 && std::is_same_v<T, typename Frame::result_type>)
        return *locals.result;
    else
        return static_cast<frame_cell<Depth, T>&>(locals).content;
}

AUGUR_END_IGNORING_IN_GCC

} // namespace augur::detail

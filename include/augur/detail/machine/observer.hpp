// What the machine tells of its steps.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstddef>

namespace augur::detail {

/// Hears nothing. An observer is told only of the path that is taken, never of what a guard tries.
///
/// One that has `postponed(first, last, height)` is given the markers that are dropped with a frame. They are due
/// when `returning(height)` names that height of the stack or a lower one.
struct no_observer {
    /// Without markers, a production that has only markers left is dropped from the stack early.
    static constexpr bool wants_markers = false;

    constexpr void expanded(int /*production*/) {}
    constexpr void consumed(int /*terminal*/, std::size_t /*begin*/, std::size_t /*end*/) {}
    constexpr void marked(int /*marker*/) {}
};

} // namespace augur::detail

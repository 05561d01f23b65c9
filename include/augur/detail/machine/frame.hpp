// The machine's stack.
#pragma once

#include <augur/detail/support/spill_stack.hpp>

#include <cstdint>

namespace augur::detail {

/// A production in progress.
struct machine_frame {
    int production;
    int at;             // its next symbol
    int depth;          // of nesting, as `max_depth` counts it
    int floor;          // the lowest level of operator that it may take
    int followers;      // what can really come after it: one of the machine's `follower_sets`
    std::uint64_t size; // the bytes of the next field, or the items that a sized loop has left
};

/// Small enough for any thread. Input that nests deeper is explained with the help of the heap.
using frame_stack = spill_stack<machine_frame, 40>;

} // namespace augur::detail

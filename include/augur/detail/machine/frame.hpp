// The machine's stack.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/spill_stack.hpp>

#include <cstdint>

namespace augur::detail {

/// A production in progress.
struct machine_frame {
    int production;
    int at;        // its next symbol
    int depth;     // of nesting, as `max_depth` counts it
    int followers; // what can really come after it: one of the machine's `follower_sets`
    short floor;   // the lowest level of operator that it may take
    // The size, in two parts that keep a frame small.
    std::uint16_t size_high;
    std::uint32_t size_low;

    /// The bytes of the next field, or the items that a sized loop has left. It is `unreachable_size` at most.
    [[nodiscard]] constexpr std::uint64_t size() const { return std::uint64_t{size_high} << 32 | size_low; }

    constexpr void set_size(std::uint64_t size) {
        size_high = static_cast<std::uint16_t>(size >> 32);
        size_low = static_cast<std::uint32_t>(size);
    }
};

/// A symbol of a production.
struct production_place {
    int production;
    int at;
};

/// A call that the machine is about to make, with what the callee is given.
struct call_site {
    int nonterminal = absent;
    short floor = lowest_floor;
    short ceiling = no_ceiling;
    list<word> followers;
};

/// Small enough for any thread. Input that nests deeper is explained with the help of the heap.
using frame_stack = spill_stack<machine_frame, 40>;

} // namespace augur::detail

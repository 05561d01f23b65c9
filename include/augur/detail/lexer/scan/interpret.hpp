// The table-driven scanner.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/lexer/scan/context.hpp>
#include <augur/detail/lexer/scan/memory.hpp>
#include <augur/detail/lexer/scan/outcome.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// A scan under way.
struct scan_walk {
    const char* at;
    const char* match_end;
    int state = 0;
    /// The state at `match_end`. It is accepting exactly when something has matched.
    int match_state = 0;

    [[nodiscard]] constexpr scan_outcome outcome(const automaton& machine, const char* end) const {
        return {machine.states.at[match_state].accepting, match_end, at, wants_more(machine, state, at, end)};
    }
};

constexpr scan_walk walk_automaton(const automaton& machine, const char* at, const char* end) {
    scan_walk walk{at, at};
    for (int next = 0; next != no_state; next = at == end ? no_state : step_automaton(machine, next, at, end)) {
        walk.state = next;
        const automaton_state& state = machine.states.at[next];
        if (state.loops) {
            // Skips the bytes that lead back to this state, with no call for each.
            const word* const bits = machine.edges.at[state.first_edge].symbols.bits;
            const unsigned limit = state.reads_wide ? first_wide : 256;
            unsigned byte = 0;
            while (at != end && (byte = static_cast<unsigned char>(*at)) < limit &&
                   (bits[byte >> 6] >> (byte & 63) & 1) != 0)
                ++at;
        }
        if (state.accepting) {
            walk.match_end = at;
            walk.match_state = next;
        }
    }
    walk.at = at;
    return walk;
}

/// Finds the longest match that starts at `at`.
constexpr scan_outcome scan(const automaton& machine, const char* at, const char* end) {
    if (machine.context_states > 0) return scan_in_context(machine, at, end);
    return walk_automaton(machine, at, end).outcome(machine, end);
}

/// Walks in step with the remembered paths. Returns the index of the one that it meets, or `absent`.
constexpr int walk_beside_paths(const automaton& machine, scan_walk& walk, const char* end, const scan_memory& memory) {
    doomed_path paths[scan_memory::capacity];
    for (int i = 0; i < memory.count; ++i) paths[i] = memory.paths[i];
    for (int next = 0; next != no_state;
         next = walk.at == end ? no_state : step_automaton(machine, next, walk.at, end)) {
        walk.state = next;
        if (machine.states.at[next].accepting) {
            walk.match_end = walk.at;
            walk.match_state = next;
        }
        for (int i = 0; i < memory.count; ++i) {
            paths[i].advance(machine, walk.at, end);
            if (paths[i].state == next && paths[i].at == walk.at) return i;
        }
    }
    return absent;
}

/// The same result as `scan`, in time linear in the buffer over all scans, if their starts mostly move forward.
constexpr scan_outcome scan(const automaton& machine, const char* at, const char* end, scan_memory& memory) {
    if (machine.context_states > 0) return scan_in_context(machine, at, end, memory);
    if (memory.count > 0) memory.advance(machine, at, end);
    scan_walk walk{at, at};
    int met = absent;
    if (memory.count > 0)
        met = walk_beside_paths(machine, walk, end, memory);
    else
        walk = walk_automaton(machine, at, end);
    scan_outcome outcome = walk.outcome(machine, end);
    if (met != absent) {
        outcome.stuck = memory.paths[met].stuck;
        outcome.hit_end = memory.paths[met].hit_end;
    }
    if (machine.can_overshoot && walk.at - walk.match_end > long_overshoot)
        memory.remember({walk.match_end, outcome.stuck, walk.match_state, outcome.hit_end, false});
    return outcome;
}

} // namespace augur::detail

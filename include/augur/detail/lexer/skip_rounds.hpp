// Ends a skipped run early, between two of its rounds, where an `over_skip` terminal begins.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/lexer/scan/memory.hpp>

#include <cstddef>

namespace augur::detail {

/// Whether an automaton has a match in this state and goes on as it would from its start, as that of `[ \n]+` does
/// after each character. Inside a comment it never does.
constexpr bool ends_round(const automaton& machine, int index) {
    const automaton_state& start = machine.states.at[0];
    const automaton_state& state = machine.states.at[index];
    if (!state.accepting || state.edge_count != start.edge_count) return false;
    for (int i = state.first_edge; i < state.first_edge + state.edge_count; ++i) {
        bool start_has_it = false;
        for (int j = start.first_edge; j < start.first_edge + start.edge_count; ++j)
            start_has_it = start_has_it || (machine.edges.at[i].target == machine.edges.at[j].target &&
                                            machine.edges.at[i].symbols == machine.edges.at[j].symbols);
        if (!start_has_it) return false;
    }
    return true;
}

/// Whether an earlier scan went on from this state and place, and never matched again.
constexpr bool is_doomed(const automaton& machine, int state, const char* at, const char* end, scan_memory& memory) {
    memory.advance(machine, at, end);
    for (int i = 0; i < memory.count; ++i)
        if (memory.paths[i].state == state && memory.paths[i].at == at) return true;
    return false;
}

/// The distance to the first place between two rounds of a match from `at` at which `stops(place)` holds, or zero.
/// It reads no further than that, so a long run that is cut many times takes linear time.
/// `round_ends` has `ends_round` for each state. `memory` is needed only if the pattern can overshoot.
template <class Stops>
constexpr std::size_t find_cut(const automaton& machine, const bool* round_ends, const char* at, const char* end,
                               scan_memory* memory, const Stops& stops) {
    const char* const begin = at;
    for (int state = 0; at != end;) {
        const char* after = at;
        const int next = step_automaton(machine, state, after, end);
        if (next == no_state) break;
        // A comment that runs up to a line end may also be over, if the line end is a whole round.
        const char* again = at;
        const bool is_between_rounds = round_ends[state] || (machine.states.at[state].accepting && round_ends[next] &&
                                                             step_automaton(machine, 0, again, end) == next);
        if (at != begin && is_between_rounds && stops(at)) return static_cast<std::size_t>(at - begin);
        state = next;
        at = after;
        if (machine.can_overshoot && memory->count > 0 && is_doomed(machine, state, at, end, *memory)) break;
    }
    return 0;
}

} // namespace augur::detail

// Finds where a scan can overshoot: read any distance past its last match, and then fail.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>

namespace augur::detail {

/// Marks the non-accepting states on or after a cycle of such states: those that a topological sort leaves over.
constexpr void mark_overshooting_states(automaton& machine) {
    automaton_state* const states = machine.states.at;
    list<int> entering(machine.states.size);
    list<int> sorted(machine.states.size);
    int count = 0;
    for (const automaton_state& state : machine.states)
        for (int i = 0; i < state.edge_count && !state.accepting; ++i)
            ++entering.at[machine.edges.at[state.first_edge + i].target];
    for (int i = 0; i < machine.states.size; ++i)
        if (!states[i].accepting && entering.at[i] == 0) sorted.at[count++] = i;
    for (int done = 0; done < count; ++done) {
        const automaton_state& state = states[sorted.at[done]];
        for (int i = 0; i < state.edge_count; ++i) {
            const int target = machine.edges.at[state.first_edge + i].target;
            --entering.at[target];
            if (entering.at[target] == 0 && !states[target].accepting) sorted.at[count++] = target;
        }
    }
    for (int i = 0; i < machine.states.size; ++i)
        if (!states[i].accepting && entering.at[i] > 0) {
            states[i].overshoots = true;
            machine.can_overshoot = true;
        }
}

/// Whether a cycle of non-accepting states can follow a match.
constexpr bool has_cycle_after_match(const automaton& machine) {
    list<bool> follows(machine.states.size);
    list<int> entering(machine.states.size);
    list<int> queue(machine.states.size);
    const automaton_state* const states = machine.states.at;

    // Gather the accepting states and then all that they lead to, and count the edges out of the latter.
    int count = 0;
    for (int i = 0; i < machine.states.size; ++i)
        if (states[i].accepting) {
            follows.at[i] = true;
            queue.at[count++] = i;
        }
    const int accepting = count;
    for (int done = 0; done < count; ++done)
        for (int i = 0; i < states[queue.at[done]].edge_count; ++i) {
            const int target = machine.edges.at[states[queue.at[done]].first_edge + i].target;
            entering.at[target] += int{done >= accepting};
            if (follows.at[target]) continue;
            follows.at[target] = true;
            queue.at[count++] = target;
        }

    // Sort the non-accepting ones topologically, using the queue again from its start. A cycle leaves some over.
    int sorted = 0;
    for (int i = accepting; i < count; ++i)
        if (entering.at[queue.at[i]] == 0) queue.at[sorted++] = queue.at[i];
    for (int done = 0; done < sorted; ++done)
        for (int i = 0; i < states[queue.at[done]].edge_count; ++i) {
            const int target = machine.edges.at[states[queue.at[done]].first_edge + i].target;
            --entering.at[target];
            if (entering.at[target] == 0 && !states[target].accepting) queue.at[sorted++] = target;
        }
    return sorted < count - accepting;
}

} // namespace augur::detail

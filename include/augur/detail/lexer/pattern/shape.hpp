// Orders an automaton's states and works out the facts that scanners and checks ask about.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Renumbers the states in reverse post-order.
constexpr void order_states(automaton& machine) {
    const int count = machine.states.size;
    list<automaton_state> ordered(count);
    list<int> number(count);
    list<int> path(count);
    list<int> edges_tried(count); // one more than that, and 0 for a state not yet met
    edges_tried.at[0] = 1;
    int unnumbered = count;
    // The state without edges goes last, so that it stays outside the loop that a scanner makes of the cycles.
    for (int i = 1; i < count; ++i)
        if (machine.states.at[i].edge_count == 0) {
            ordered.at[number.at[i] = --unnumbered] = machine.states.at[i];
            edges_tried.at[i] = 1;
        }
    for (int depth = 0; depth >= 0;) {
        const int from = path.at[depth];
        const automaton_state& state = machine.states.at[from];
        if (edges_tried.at[from] > state.edge_count) {
            ordered.at[number.at[from] = --unnumbered] = state;
            --depth;
        } else {
            const int target = machine.edges.at[state.first_edge + state.edge_count - edges_tried.at[from]++].target;
            if (edges_tried.at[target] == 0) edges_tried.at[path.at[++depth] = target] = 1;
        }
    }
    for (automaton_edge& edge : machine.edges) edge.target = number.at[edge.target];
    machine.states = static_cast<list<automaton_state>&&>(ordered);
}

constexpr void note_backward_edge(automaton& machine, int from, int target) {
    if (machine.cycles_end > 0 && target != machine.cycles_begin) machine.single_cycle_head = false;
    if (machine.cycles_end == 0 || target < machine.cycles_begin) machine.cycles_begin = target;
    machine.cycles_end = from + 1;
}

/// Finds the cycles and the symbols in use, and moves each state's edge to itself to the front.
constexpr void describe_edges(automaton& machine) {
    machine.word_only = true;
    for (int from = 0; from < machine.states.size; ++from) {
        automaton_state& state = machine.states.at[from];
        automaton_edge* const edges = machine.edges.at + state.first_edge;
        for (int i = 0; i < state.edge_count; ++i) {
            const word* const bits = edges[i].symbols.bits;
            const word wide = bits[2] | bits[3];
            if (wide != 0) state.reads_wide = !machine.raw_bytes;
            if (((bits[0] & ~word_bytes.bits[0]) | (bits[1] & ~word_bytes.bits[1]) | wide) != 0)
                machine.word_only = false;
            if (edges[i].target < from) note_backward_edge(machine, from, edges[i].target);
            if (edges[i].target != from) continue;
            const automaton_edge loop = edges[i];
            edges[i] = edges[0];
            edges[0] = loop;
            state.loops = true;
        }
    }
}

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
    for (int done = 0; done < count; ++done)
        for (int i = 0; i < states[sorted.at[done]].edge_count; ++i)
            if (const int target = machine.edges.at[states[sorted.at[done]].first_edge + i].target;
                --entering.at[target] == 0 && !states[target].accepting)
                sorted.at[count++] = target;
    for (int i = 0; i < machine.states.size; ++i)
        if (!states[i].accepting && entering.at[i] > 0) machine.can_overshoot = states[i].overshoots = true;
}

/// Whether a cycle of non-accepting states can follow a match.
constexpr bool has_cycle_after_match(const automaton& machine) {
    // Among the states that follow a match, sort the non-accepting ones topologically: a cycle leaves some over.
    list<bool> follows(machine.states.size);
    list<int> entering(machine.states.size);
    list<int> queue(machine.states.size);
    const automaton_state* const states = machine.states.at;
    int count = 0;
    for (int i = 0; i < machine.states.size; ++i)
        if (states[i].accepting) follows.at[queue.at[count++] = i] = true;
    const int accepting = count;
    for (int done = 0; done < count; ++done)
        for (int i = 0; i < states[queue.at[done]].edge_count; ++i) {
            const int target = machine.edges.at[states[queue.at[done]].first_edge + i].target;
            entering.at[target] += int{done >= accepting};
            if (!follows.at[target]) follows.at[queue.at[count++] = target] = true;
        }
    int sorted = 0;
    for (int i = accepting; i < count; ++i)
        if (entering.at[queue.at[i]] == 0) queue.at[sorted++] = queue.at[i];
    for (int done = 0; done < sorted; ++done)
        for (int i = 0; i < states[queue.at[done]].edge_count; ++i)
            if (const int target = machine.edges.at[states[queue.at[done]].first_edge + i].target;
                --entering.at[target] == 0 && !states[target].accepting)
                queue.at[sorted++] = target;
    return sorted < count - accepting;
}

constexpr unsigned lead_byte(char32_t code_point) {
    if (code_point < 0x800) return 0xC0 | code_point >> 6;
    return code_point < 0x10000 ? 0xE0 | code_point >> 12 : 0xF0 | code_point >> 18;
}

constexpr byte_set first_bytes(const automaton& machine) {
    const automaton_state& start = machine.states.at[0];
    byte_set symbols;
    for (int i = 0; i < start.edge_count; ++i) symbols = symbols | machine.edges.at[start.first_edge + i].symbols;
    if (!start.reads_wide) return symbols;
    byte_set bytes = symbols & ascii_bytes;
    const list<wide_range>& ranges = machine.wide_ranges;
    for (int i = 0; i < ranges.size; ++i)
        if ((symbols.bits[ranges.at[i] >> 6 & 3] >> (ranges.at[i] & 63) & 1) != 0)
            bytes.bits[3] |= (word{2} << (lead_byte(wide_range_last(ranges, i)) & 63)) -
                             (word{1} << (lead_byte(ranges.at[i] >> 8) & 63));
    return bytes;
}

constexpr void describe_automaton(automaton& machine) {
    order_states(machine);
    describe_edges(machine);
    mark_overshooting_states(machine);
    machine.overshoots_after_match = machine.can_overshoot && has_cycle_after_match(machine);
    machine.matches_empty = machine.states.at[0].accepting;
    machine.first = first_bytes(machine);
}

} // namespace augur::detail

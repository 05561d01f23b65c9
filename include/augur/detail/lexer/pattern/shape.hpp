// Orders an automaton's states and works out the facts that scanners and checks ask about.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/overshoot.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Renumbers the states in reverse post-order.
constexpr void order_states(automaton& machine) {
    const int count = machine.states.size;
    list<automaton_state> ordered(count);
    list<int> number(count);
    list<int> path(count);
    list<bool> met(count);
    list<int> edges_tried(count);
    met.at[0] = true;
    int unnumbered = count;
    // The state without edges goes last, so that it stays outside the loop that a scanner makes of the cycles.
    for (int i = 1; i < count; ++i)
        if (machine.states.at[i].edge_count == 0) {
            met.at[i] = true;
            number.at[i] = --unnumbered;
            ordered.at[unnumbered] = machine.states.at[i];
        }
    // A depth-first search from the start, which tries each state's edges from last to first.
    for (int depth = 0; depth >= 0;) {
        const int from = path.at[depth];
        const automaton_state& state = machine.states.at[from];
        if (edges_tried.at[from] == state.edge_count) {
            number.at[from] = --unnumbered;
            ordered.at[unnumbered] = state;
            --depth;
        } else {
            ++edges_tried.at[from];
            const int target = machine.edges.at[state.first_edge + state.edge_count - edges_tried.at[from]].target;
            if (met.at[target]) continue;
            met.at[target] = true;
            path.at[++depth] = target;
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

/// The first byte of a wide code point in UTF-8.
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
    // For each range whose symbol is in the set, insert the lead bytes from its first code point's to its last one's.
    // They all lie in the set's last word. There may be thousands of ranges, so `contains` and `insert` are written
    // out.
    for (int i = 0; i < ranges.size; ++i)
        if ((symbols.bits[(ranges.at[i] & wide_symbol_mask) >> 6] >> (ranges.at[i] & 63) & 1) != 0)
            bytes.bits[3] |= (word{2} << (lead_byte(wide_range_last(ranges, i)) & 63)) -
                             (word{1} << (lead_byte(ranges.at[i] >> wide_range_shift) & 63));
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

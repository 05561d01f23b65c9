// Moves an automaton over one character of text.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Returns the next state and advances `at`, which must not be `end`; or returns `no_state` and leaves it.
constexpr int step_automaton(const automaton& machine, int from, const char*& at, const char* end) {
    const automaton_state& state = machine.states.at[from];
    unsigned symbol = static_cast<unsigned char>(*at);
    int size = 1;
    if (symbol >= first_wide && state.reads_wide) {
        const decoded character = decode_utf8(at, end);
        if (character.size == 0) return no_state;
        symbol = wide_symbol(machine, character.code_point);
        size = character.size;
    }
    // The test is `symbols.contains(symbol)`, written out to spare constant evaluation a call.
    for (int i = state.first_edge; i < state.first_edge + state.edge_count; ++i)
        if ((machine.edges.at[i].symbols.bits[symbol >> 6] >> (symbol & 63) & 1) != 0) {
            at += size;
            return machine.edges.at[i].target;
        }
    return no_state;
}

/// Whether a scan that has stopped in `state` at `at` could go on if the input did.
constexpr bool wants_more(const automaton& machine, int state, const char* at, const char* end) {
    const automaton_state& last = machine.states.at[state];
    return at == end ? last.edge_count > 0 : last.reads_wide && is_truncated_utf8(at, end);
}

} // namespace augur::detail

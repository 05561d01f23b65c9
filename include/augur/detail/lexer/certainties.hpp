// What holds of every text of a terminal. Each answer is no where it would not be sure.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>

#include <string_view>

namespace augur::detail {

/// Whether a terminal matches by its text alone, wherever that stands.
constexpr bool depends_only_on_text(const terminal& facts) {
    if (facts.has_predicate || facts.touching) return false;
    if (facts.kind != terminal_kind::pattern) return facts.kind == terminal_kind::literal;
    // `find` tests a pointer for null, which is no constant expression under g++'s -fsanitize=undefined.
    return facts.text.rfind("(?=") == std::string_view::npos && facts.text.rfind("(?!") == std::string_view::npos;
}

/// Whether `outer` accepts every text of `inner`, or with `or_its_start`, some start of each.
constexpr bool accepts_all(const automaton& outer, const automaton& inner, bool or_its_start) {
    constexpr int most_pairs = 64;
    struct state_pair {
        int outer = 0;
        int inner = 0;
    };
    list<state_pair> pairs(1);
    for (int next = 0; next < pairs.size; ++next) {
        const automaton_state& from = outer.states.at[pairs.at[next].outer];
        const automaton_state& own = inner.states.at[pairs.at[next].inner];
        if (from.accepting && or_its_start) continue;
        if ((own.accepting && !from.accepting) || next == most_pairs) return false;
        for (int i = own.first_edge; i < own.first_edge + own.edge_count; ++i) {
            byte_set left = inner.edges.at[i].symbols;
            // The automata number their wide symbols differently.
            if (!inner.raw_bytes && (left.bits[2] | left.bits[3]) != 0) return false;
            for (int j = from.first_edge; j < from.first_edge + from.edge_count; ++j) {
                if ((left & outer.edges.at[j].symbols).empty()) continue;
                left = left & ~outer.edges.at[j].symbols;
                const state_pair to{outer.edges.at[j].target, inner.edges.at[i].target};
                bool is_new = true;
                for (const state_pair& known : pairs)
                    is_new = is_new && (known.outer != to.outer || known.inner != to.inner);
                if (is_new) pairs.push(to);
            }
            if (!left.empty()) return false;
        }
    }
    return true;
}

/// What every match starts with.
constexpr list<char> forced_start(const automaton& machine) {
    list<char> text;
    for (const automaton_state* state = machine.states.at; !state->accepting && state->edge_count == 1;) {
        const automaton_edge& edge = machine.edges.at[state->first_edge];
        if (edge.symbols.count() != 1 || readable_byte(edge.symbols) >= first_wide) break;
        text.push(static_cast<char>(readable_byte(edge.symbols)));
        state = machine.states.at + edge.target;
    }
    return text;
}

/// Whether each of the bytes makes any match a longer one.
constexpr bool always_reads_on(const automaton& machine, const byte_set& bytes) {
    for (const automaton_state& state : machine.states) {
        if (!state.accepting) continue;
        byte_set left = bytes;
        for (int edge = state.first_edge; edge < state.first_edge + state.edge_count; ++edge)
            if (machine.states.at[machine.edges.at[edge].target].accepting)
                left = left & ~machine.edges.at[edge].symbols;
        if (!left.empty()) return false;
    }
    return true;
}

} // namespace augur::detail

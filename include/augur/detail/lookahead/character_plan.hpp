// The automata by which a character grammar takes the decisions that one character does not settle.
#pragma once

#include <augur/detail/lookahead/alphabet.hpp>
#include <augur/detail/lookahead/shortcuts.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

/// The targets' candidates are productions, counted from the first of their nonterminal.
struct character_plan {
    struct edge {
        byte_set symbols;
        lookahead_target target;
    };

    struct state {
        index_range edges;      // one that leads back to the state comes first
        int otherwise = absent; // the candidate at the end of the input, or where no edge fits
    };

    struct decision {
        int start = absent; // its first state; `absent` if the terminals that it sees start with different characters
        lookahead_reach reach = {};
        bool is_ambiguous = false; // and was settled the greedy or first way
    };

    /// A decision that has no automaton although it needs one.
    struct failure {
        int nonterminal = 0;
        doubt_cause cause = doubt_cause::none;
        int one = 0; // productions
        int other = 0;
        index_range witness; // in `witnesses`: characters after which the two are still in doubt
    };

    list<decision> decisions; // by nonterminal; empty for a grammar of tokens
    list<state> states;
    list<edge> edges;
    list<word> expected; // a row by state: the terminals that can start there
    list<failure> failures;
    list<char32_t> witnesses;
    int resume_at = 0; // as in a flat grammar

    using lists = members<&character_plan::decisions, &character_plan::states, &character_plan::edges,
                          &character_plan::expected, &character_plan::failures, &character_plan::witnesses>;

    [[nodiscard]] constexpr int start_of(int nonterminal) const {
        return decisions.size == 0 ? absent : decisions.at[nonterminal].start;
    }

    [[nodiscard]] constexpr int edge_for(int from, unsigned symbol) const {
        for (int index = states.at[from].edges.begin; index != states.at[from].edges.end; ++index)
            if (edges.at[index].symbols.contains(symbol)) return index;
        return absent;
    }
};

inline constexpr character_plan no_character_plan;
inline constexpr character_alphabet no_alphabet;

/// Where an automaton stopped.
struct character_verdict {
    int candidate = absent;
    int dead_end = absent;    // the state in which no edge fitted, if any
    const char* at = nullptr; // and the character that did not
};

/// Runs an automaton from `state`, for both engines.
constexpr character_verdict decide_by_characters(const character_plan& plan, const character_alphabet& alphabet,
                                                 int state, const char* at, const char* end) {
    for (;;) {
        const character_plan::state& here = plan.states.at[state];
        if (at == end) return {here.otherwise, state, at};
        unsigned symbol = static_cast<unsigned char>(*at);
        int size = 1;
        if (symbol >= first_wide && !alphabet.raw_bytes) {
            const decoded character = decode_utf8(at, end);
            if (character.size == 0) return {here.otherwise, state, at};
            symbol = alphabet.symbol_of(character.code_point);
            size = character.size;
        }
        const int taken = plan.edge_for(state, symbol);
        if (taken == absent) return {here.otherwise, state, at};
        const character_plan::edge& edge = plan.edges.at[taken];
        if (edge.target.state == absent) return {edge.target.candidate, absent, at};
        at += size;
        if (edge.target.state == state) {
            const byte_set run = edge.symbols & ascii_bytes;
            while (at != end && run.contains(static_cast<unsigned char>(*at))) ++at;
        }
        state = edge.target.state;
    }
}

} // namespace augur::detail

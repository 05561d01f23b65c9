// What the generated functions of a character grammar do differently: runs, and predictions by automaton.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/lexer/scan/run_utf8.hpp>
#include <augur/detail/lookahead/character_runs.hpp>

#include <utility>

namespace augur::detail {

template <const auto& G, bool WithValues> struct run_phase {
    static constexpr int guess = parser_grammar<G>.nonterminals.size;
    static constexpr character_runs run() {
        return find_character_runs(analysed_of<parser_grammar<G>>, alphabet_of<G>, characters_of<G>, WithValues);
    }
};

template <const auto& G> struct character_code {
    static constexpr const character_plan& plan = characters_of<G>;

    /// Passes all the turns of loop `Owner` that take one character and do nothing else.
    template <int Owner, bool WithValues>
    AUGUR_INLINE static constexpr void pass_run([[maybe_unused]] registers<G>& parser) {
        constexpr character_run run = frozen<run_phase<G, WithValues>>.runs.at[Owner];
        if constexpr (!run.bytes.empty()) {
            const char* const begin = parser.at;
            // A small set is likely to be blanks or digits, which come a few at a time or not at all.
            parser.at = skip_run<run.bytes, (run.bytes.count() <= most_in_short_runs ? 2 : 0)>(begin, parser.end);
            if constexpr (run.takes_all_wide)
                if (parser.at != parser.end && static_cast<unsigned char>(*parser.at) >= first_wide &&
                    !std::is_constant_evaluated())
                    parser.at = skip_text<run.bytes>(parser.at, parser.end);
            if constexpr (WithValues && context<G>::features.spans)
                if (parser.at != begin) parser.shared->token_end = parser.at;
        }
    }

    /// The alternative of nonterminal `Owner`. The characters that settle it at once are tested in line.
    template <int Owner> AUGUR_INLINE static constexpr int predict(const registers<G>& parser) {
        constexpr int start = plan.start_of(Owner);
        int predicted = absent;
        if (takes_edge<Owner, start, 0>(parser.at, parser.end, predicted, edges_of<start>{})) return predicted;
        return look_further<Owner>(parser.at, parser.end);
    }

private:
    static constexpr int most_in_short_runs = 16;
    /// An automaton's first steps are generated code, as far as they lead to a run or the automaton is short.
    /// The rest is interpreted.
    static constexpr int generated_steps = 2;

    template <int State> using edges_of = indices<plan.states.at[State].edges.end - plan.states.at[State].edges.begin>;

    static constexpr byte_set bytes_of(int edge) {
        return alphabet_of<G>.raw_bytes ? plan.edges.at[edge].symbols : plan.edges.at[edge].symbols & ascii_bytes;
    }

    static constexpr bool has_run(int state) {
        const index_range edges = plan.states.at[state].edges;
        return edges.begin != edges.end && plan.edges.at[edges.begin].target.state == state;
    }

    template <int Owner> AUGUR_NOINLINE static constexpr int look_further(const char* at, const char* end) {
        constexpr nonterminal self = parser_grammar<G>.nonterminals.at[Owner];
        const int candidate = run_state<Owner, plan.start_of(Owner), generated_steps>(at, end);
        return candidate == absent ? self.end - self.begin : candidate;
    }

    template <int Owner, int State, int Steps>
    AUGUR_INLINE static constexpr int run_state(const char* at, const char* end) {
        if constexpr (has_run(State)) at = skip_run<bytes_of(plan.states.at[State].edges.begin)>(at, end);
        int predicted = absent;
        return takes_edge<Owner, State, Steps>(at, end, predicted, edges_of<State>{}) ? predicted
                                                                                      : interpret(State, at, end);
    }

    template <int Owner, int State, int Steps, int... Edge>
    AUGUR_INLINE static constexpr bool takes_edge(const char* at, const char* end, [[maybe_unused]] int& predicted,
                                                  std::integer_sequence<int, Edge...> /*edges*/) {
        return at != end &&
               (takes<Owner, State, plan.states.at[State].edges.begin + Edge, Steps>(at, end, predicted) || ...);
    }

    template <int Owner, int State, int Edge, int Steps>
    AUGUR_INLINE static constexpr bool takes([[maybe_unused]] const char* at, [[maybe_unused]] const char* end,
                                             [[maybe_unused]] int& predicted) {
        constexpr lookahead_target target = plan.edges.at[Edge].target;
        constexpr bool is_final = target.state == absent;
        constexpr bool goes_on =
            !is_final && Steps > 0 && target.state != State &&
            (has_run(target.state) || plan.decisions.at[Owner].reach.symbols <= generated_steps + 1);
        if constexpr ((is_final || goes_on) && !bytes_of(Edge).empty()) {
            if (!in_set<bytes_of(Edge)>(static_cast<unsigned char>(*at))) return false;
            if constexpr (is_final)
                predicted = target.candidate;
            else
                predicted = run_state<Owner, target.state, Steps - 1>(at + 1, end);
            return true;
        }
        return false;
    }

    AUGUR_NOINLINE static constexpr int interpret(int state, const char* at, const char* end) {
        return decide_by_characters(compact<characters_of<G>>, compact<alphabet_of<G>>, state, at, end).candidate;
    }
};

} // namespace augur::detail

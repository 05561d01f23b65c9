// Writes a lookahead automaton as probes. Unlike those of a tree, they may call each other in a loop.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lookahead/token_subsets.hpp>

namespace augur::detail {

/// Probes run in the order of the candidates, so each has to rule out only those after it, and the last needs none.
class looping_probe_writer {
public:
    constexpr looping_probe_writer(const token_subsets& automaton, int candidates, const nonterminal& decision,
                                   flat_grammar& result)
        : automaton_(automaton), candidates_(candidates), decision_(decision), result_(result) {}

    /// Adds a probe for each state in which the candidate is in doubt, and returns that of the start.
    constexpr int write(int candidate) {
        probe_of_ = list<int>(automaton_.subsets.states.size, absent);
        const int start = probe_for(0);
        while (unwritten_.size > 0) write_state(candidate, unwritten_.pop());
        // The decision has seen exactly the terminals that can follow it, and the probe must agree.
        const index_range first_steps = automaton_.steps_of.at[0];
        for (int index = first_steps.begin; index != first_steps.end; ++index)
            if (const token_subsets::token& read = automaton_.step_tokens.at[index]; read.is_outside)
                result_.follower_tests.push({start, read.terminal, read.terminal});
        return start;
    }

private:
    constexpr int probe_for(int state) {
        if (probe_of_.at[state] != absent) return probe_of_.at[state];
        probe_of_.at[state] =
            result_.nonterminals.push({nonterminal_kind::probe, decision_.rule, decision_.node, decision_.mode});
        unwritten_.push(state);
        return probe_of_.at[state];
    }

    [[nodiscard]] constexpr bool allows_later(const lookahead_target& target, int candidate) const {
        for (int later = candidate + 1; later < candidates_; ++later)
            if (automaton_.allows(target, later)) return true;
        return false;
    }

    constexpr void write_state(int candidate, int state) {
        const int probe = probe_of_.at[state];
        list<production> made;
        list<symbol> rivals;
        for (int index = automaton_.steps_of.at[state].begin; index != automaton_.steps_of.at[state].end; ++index) {
            const lookahead_target& target = automaton_.steps.at[index].target;
            const token_subsets::token& read = automaton_.step_tokens.at[index];
            if (!automaton_.allows(target, candidate)) {
                rivals.push({symbol_kind::terminal, read.terminal, no_skipping});
                continue;
            }
            const bool stays_in_doubt = allows_later(target, candidate);
            const int begin =
                result_.symbols.push({symbol_kind::terminal, read.terminal, stays_in_doubt ? read.mode : no_skipping});
            if (stays_in_doubt) result_.symbols.push({symbol_kind::nonterminal, probe_for(target.state), same_floor});
            made.push({probe, begin, result_.symbols.size});
        }
        result_.nonterminals.at[probe].rivals = {result_.symbols.size, result_.symbols.size + rivals.size};
        result_.symbols.append(rivals.at, rivals.size);
        result_.give_productions(probe, made);
    }

    const token_subsets& automaton_;
    int candidates_;
    const nonterminal& decision_;
    flat_grammar& result_;
    list<int> probe_of_; // by state
    list<int> unwritten_;
};

} // namespace augur::detail

// Of the pairs of productions that conflict in one decision, finds the one to blame.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/rewrite/guards.hpp>

namespace augur::detail {

struct conflict_focus {
    fault conflict;
    int tokens = 0;              // of lookahead that tell its two productions apart, or zero if none were found to
    bool met_step_limit = false; // in the search for them
    bool has_moved = false;      // it is another pair than the check reported
};

/// The conflict between two productions of one decision, if they have one.
constexpr fault conflict_between(const analysed_grammar& analysed, int owner, int one, int other) {
    const first_facts& firsts = analysed.firsts;
    fault found{.kind = fault_kind::first_first, .other = other, .nonterminal = owner, .production = one};
    if (one < other)
        found.terminal = first_common(firsts.of_production(one), firsts.of_production(other), firsts.words);
    if (found.terminal != absent) return found;
    if (one == other || !firsts.production_nullable.at[other] || analysed.grammar.productions.at[one].greedy) return {};
    found.kind = fault_kind::first_follow;
    found.terminal = first_common(firsts.of_production(one), analysed.follows.of(owner), firsts.words);
    return found.terminal != absent ? found : fault{};
}

/// A pair that lookahead tells apart is not why the decision stays in doubt, if there is one that it does not.
constexpr conflict_focus find_focus(const fault& reported, const diagnosis_input& input, bool is_ambiguous) {
    if (is_ambiguous) return {reported};
    const analysed_grammar analysed{input.parser, input.parser_firsts, input.parser_follows};
    int effort = 0;
    const auto measure = [&](const fault& conflict) {
        list<int> pair(1, conflict.production);
        pair.push(conflict.other);
        const lookahead_tree tree(analysed, pair, max_lookahead);
        effort += tree.walker.effort + 16 * tree.forks.size;
        return conflict_focus{conflict, tree.needed, tree.walker.is_exhausted()};
    };
    const conflict_focus first = measure(reported);
    if (first.tokens == 0) return first;
    const nonterminal& self = input.parser.nonterminals.at[reported.nonterminal];
    for (int one = self.begin; one != self.end; ++one) {
        for (int other = self.begin; other != self.end && effort < lookahead_steps_per_round; ++other) {
            ++effort;
            const fault conflict = conflict_between(analysed, reported.nonterminal, one, other);
            if (!conflict || (one == reported.production && other == reported.other)) continue;
            conflict_focus rival = measure(conflict);
            rival.has_moved = true;
            if (rival.tokens == 0) return rival;
        }
    }
    return first;
}

} // namespace augur::detail

// Measures how far each decision reads ahead, for code that must be able to stop before the end of its input.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lookahead/character_plan.hpp>

namespace augur::detail {

/// A decision that may read more tokens than this counts as reading any distance.
inline constexpr int farthest_near_reach = 8;

/// The tokens that a probe's productions read, given what is known so far of the others.
constexpr int tokens_read_by(const flat_grammar& grammar, const nonterminal& probe, const list<int>& reach) {
    int most = 1;
    for (int index = probe.begin; index != probe.end; ++index) {
        const production& rule = grammar.productions.at[index];
        int tokens = rule.guard == absent ? 0 : reach.at[rule.guard];
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar.symbols.at[at];
            if (item.kind == symbol_kind::terminal) ++tokens;
            if (item.kind == symbol_kind::nonterminal) tokens += reach.at[item.index];
        }
        if (tokens > most) most = tokens;
    }
    return most;
}

/// By nonterminal: the tokens that it reads when it is run as a guard. Only probes can stay near.
constexpr list<int> reach_as_guards(const flat_grammar& grammar) {
    constexpr int too_far = farthest_near_reach + 1;
    list<int> reach(grammar.nonterminals.size, too_far);
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner)
        if (serves_guards(grammar.nonterminals.at[owner].kind)) reach.at[owner] = 0;
    for (bool changed = true; changed;) {
        changed = false;
        for (int owner = grammar.nonterminals.size - 1; owner >= 0; --owner) {
            if (reach.at[owner] == too_far) continue;
            const int tokens = tokens_read_by(grammar, grammar.nonterminals.at[owner], reach);
            changed = changed || tokens != reach.at[owner];
            reach.at[owner] = tokens < too_far ? tokens : too_far;
        }
    }
    return reach;
}

/// By nonterminal: the tokens that choosing its production may read.
constexpr list<int> reach_of_decisions(const flat_grammar& grammar, const character_plan& characters) {
    list<int> reach(grammar.nonterminals.size, 1);
    for (int owner = 0; owner < characters.decisions.size; ++owner)
        reach.at[owner] = characters.decisions.at[owner].reach.symbols;
    list<int> as_guards;
    for (const production& rule : grammar.productions) {
        if (rule.owner == absent || rule.guard == absent) continue;
        if (as_guards.size == 0) as_guards = reach_as_guards(grammar);
        if (as_guards.at[rule.guard] > reach.at[rule.owner]) reach.at[rule.owner] = as_guards.at[rule.guard];
    }
    return reach;
}

} // namespace augur::detail

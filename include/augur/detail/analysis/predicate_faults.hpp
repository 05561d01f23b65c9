// Finds predicates that never hold, never fail, or need their own answer.
#pragma once

#include <augur/detail/analysis/predicate_sets.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// By nonterminal: whether it can come to itself without reading, through calls and through guards.
constexpr list<bool> find_cycles_through_guards(const flat_grammar& grammar, const first_facts& firsts) {
    graph starts_with(grammar.nonterminals.size, grammar.symbols.size + grammar.productions.size);
    for (const production& rule : grammar.productions) {
        if (rule.owner == absent) continue;
        if (rule.guard != absent) starts_with.connect(rule.owner, rule.guard);
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::terminal) break;
            starts_with.connect(rule.owner, item.index);
            if (!firsts.nullable.at[item.index]) break;
        }
    }
    return strong_components(starts_with).cyclic;
}

/// Whether two terminals surely never match at one place. Patterns are given the benefit of the doubt.
constexpr bool exclude_each_other(const terminal& a, const terminal& b) {
    if (a.kind == terminal_kind::element) return a.code != b.code;
    if (a.kind != terminal_kind::literal || b.kind != terminal_kind::literal || a.folds_case || b.folds_case)
        return false;
    for (std::size_t at = 0; at < a.text.size() && at < b.text.size(); ++at)
        if (to_lower(a.text[at]) != to_lower(b.text[at])) return true;
    return false;
}

/// Whether a predicate fails on each of the terminals in `next`.
constexpr bool rules_out_all(const flat_grammar& grammar, const first_facts& firsts, const predicate_sets& sets,
                             int predicate, const word* next) {
    admitted_terminals admitted = sets.all();
    sets.narrow(predicate, admitted);
    if (first_common(admitted.possibly.at, next, firsts.words) != absent) return false;
    if (grammar.nonterminals.at[predicate].is_negated) return true;
    const int words = firsts.words;
    const word* const wanted = admitted.possibly.at;
    for (int a = next_terminal(wanted, words, 0); a != absent; a = next_terminal(wanted, words, a + 1))
        for (int b = next_terminal(next, words, 0); b != absent; b = next_terminal(next, words, b + 1))
            if (!exclude_each_other(grammar.terminals.at[a], grammar.terminals.at[b])) return false;
    return true;
}

/// Whether the predicate whose marker is at `at` can hold before the rest of its production.
constexpr bool suits_its_place(const flat_grammar& grammar, const first_facts& firsts, const predicate_sets& sets,
                               const production& rule, int at) {
    const symbol* const symbols = grammar.symbols.at;
    // After a change of skip, the rest may start at another place.
    if (grammar.modes.size > 2 || (grammar.modes.size == 2 && grammar.default_mode == no_skipping)) return true;
    if (grammar.nonterminals.at[symbols[at + 1].index].mode != grammar.default_mode) return true;
    list<word> next(firsts.words);
    return firsts.add_first(symbols + at + 2, symbols + rule.end, next.at) ||
           !rules_out_all(grammar, firsts, sets, symbols[at + 1].index, next.at);
}

/// The first mistake in a predicate that the start rule reaches.
constexpr fault find_faulty_predicate(const flat_grammar& grammar, const first_facts& firsts,
                                      const follow_facts& follows) {
    const predicate_sets sets(grammar, firsts);
    const list<bool> is_cyclic = find_cycles_through_guards(grammar, firsts);
    // Factoring may copy a predicate to places that it rules out, which is no mistake while one place is left.
    list<bool> is_used(grammar.nonterminals.size);
    list<bool> can_hold(grammar.nonterminals.size);
    for (const production& rule : grammar.productions) {
        if (rule.owner == absent || !follows.reachable.at[rule.owner]) continue;
        for (int at = rule.begin; at + 1 < rule.end; ++at) {
            const symbol& item = grammar.symbols.at[at];
            if (item.kind != symbol_kind::marker || grammar.markers.at[item.index].kind != marker_kind::backtrack ||
                !sets.is_predicate(grammar.symbols.at[at + 1]))
                continue;
            const int predicate = grammar.symbols.at[at + 1].index;
            is_used.at[predicate] = true;
            can_hold.at[predicate] = can_hold.at[predicate] || suits_its_place(grammar, firsts, sets, rule, at);
        }
    }
    for (int index = 0; index < grammar.nonterminals.size; ++index) {
        if (!is_used.at[index]) continue;
        const nonterminal& self = grammar.nonterminals.at[index];
        fault found{.node = self.node, .nonterminal = index, .production = self.begin};
        if (is_cyclic.at[index])
            found.kind = fault_kind::predicate_left_recursive;
        else if (sets.is_always_empty(sets.subject_of(index)))
            found.kind = self.is_negated ? fault_kind::predicate_never_holds : fault_kind::predicate_never_fails;
        else if (!can_hold.at[index])
            found.kind = fault_kind::predicate_never_holds;
        if (found) return found;
    }
    return {};
}

} // namespace augur::detail

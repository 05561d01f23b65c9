// Mistakes that no rewrite can mend: loops that never end, and rules that match nothing.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// How many nonterminals of a written grammar the start rule reaches. Lowering numbers them first. The others never
/// run, so what is wrong with their recursion is no mistake.
constexpr int count_reachable(const flat_grammar& written) {
    int count = 1;
    for (const production& rule : written.productions) {
        if (rule.owner >= count) break;
        for (const symbol *at = written.symbols.at + rule.begin, *end = written.symbols.at + rule.end; at != end; ++at)
            if (at->index >= count && at->kind == symbol_kind::nonterminal) count = at->index + 1;
    }
    return count;
}

constexpr fault find_nullable_loop(const flat_grammar& grammar, const first_facts& firsts) {
    // A loop that can go round without consuming is left-recursive.
    if (!firsts.left_recursive) return {};
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner) {
        const nonterminal& loop = grammar.nonterminals.at[owner];
        if (loop.kind != nonterminal_kind::loop) continue;
        for (int index = loop.begin; index < loop.end - 1; ++index) {
            if (!firsts.production_nullable.at[index]) continue;
            if (owner >= count_reachable(grammar)) return {};
            return {.kind = fault_kind::nullable_loop, .nonterminal = owner, .production = index};
        }
    }
    return {};
}

/// Finds a rule that cannot be completed through its own fault: one that needs itself.
constexpr fault find_rule_deriving_nothing(const flat_grammar& grammar) {
    const list<bool> productive = deriving(grammar, /*passes_terminals=*/true);
    int current = 0;
    while (current < productive.size && productive.at[current]) ++current;
    if (current == productive.size || current >= count_reachable(grammar)) return {};

    list<bool> seen(productive.size);
    while (!seen.at[current] || grammar.nonterminals.at[current].kind != nonterminal_kind::rule) {
        seen.at[current] = true;
        const symbol* at = grammar.symbols.at + grammar.productions.at[grammar.nonterminals.at[current].begin].begin;
        while (at->kind != symbol_kind::nonterminal || productive.at[at->index]) ++at;
        current = at->index;
    }
    return {.kind = fault_kind::derives_nothing, .nonterminal = current};
}

} // namespace augur::detail

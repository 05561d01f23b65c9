// The written expressions that a wrapper has to go around to act on a conflict.
#pragma once

#include <augur/detail/diagnostics/ambiguity.hpp>
#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/grammar/node_kind.hpp>

namespace augur::detail {

/// The actions of a grammar in EBNF are in its tree, but not in its text.
constexpr bool is_unwritten(const diagnosis_input& input, int index) {
    return input.notation == notation::ebnf && input.tree.nodes.at[index].kind == node_kind::action;
}

/// Two such terminals need a rank each, which no single edit gives.
constexpr bool differ_only_in_predicate(const terminal& one, const terminal& other) {
    return one.has_predicate && other.has_predicate && one.role == terminal_role::plain &&
           other.role == terminal_role::plain && one.kind == other.kind && one.text == other.text &&
           (one.kind != terminal_kind::custom || one.name == other.name);
}

/// The written decisions that a conflict belongs to: one, or all on a cycle of left recursion, which the rewrite mixes.
constexpr list<int> written_decisions(const fault& conflict, const diagnosis_input& input) {
    const list<nonterminal>& written = input.written.nonterminals;
    const int index = input.parser.nonterminals.at[conflict.nonterminal].node;
    int own = 0;
    while (written.at[own].node != index) ++own;
    list<int> found(1, own);
    if (!input.written_firsts.is_left_recursive(own)) return found;
    for (int each = 0; each < written.size; ++each)
        if (each != own && input.written_firsts.same_cycle(each, own)) found.push(each);
    return found;
}

/// The expression that `greedy` or `lookahead` must wrap to act on a conflict.
constexpr int deciding_expression(const fault& conflict, const diagnosis_input& input) {
    const int origin = input.parser.productions.at[conflict.production].origin;
    const list<int> decisions = written_decisions(conflict, input);
    int index = absent;
    // On a cycle, the choice that holds the alternative is best, and any other will do.
    for (const int each : decisions) {
        const nonterminal& self = input.written.nonterminals.at[each];
        if (self.end - self.begin < 2) continue;
        for (int at = self.begin; at != self.end; ++at)
            if (index == absent || input.written.productions.at[at].origin == origin) index = self.node;
    }
    if (index == absent) index = input.written.nonterminals.at[decisions.at[0]].node;
    const node* const nodes = input.tree.nodes.at;
    if (nodes[index].kind == node_kind::definition || nodes[index].kind == node_kind::backtrack) ++index;
    while (is_modifier(nodes[index].kind) || is_unwritten(input, index)) index = input.tree.last_child(index);
    return index;
}

/// The alternative of a production if `backtrack` can wrap all of it, or `absent`.
constexpr int triable_alternative(const diagnosis_input& input, int index) {
    const production& rule = input.parser.productions.at[index];
    const nonterminal& owner = input.parser.nonterminals.at[rule.owner];
    if (rule.origin == absent || rule.origin == owner.node ||
        input.tree.nodes.at[input.tree.nodes.at[rule.origin].parent].kind == node_kind::level)
        return absent;
    const int alternative = is_unwritten(input, rule.origin) ? rule.origin + 1 : rule.origin;
    // Around a left-recursive alternative, it would hide the recursion from the rewrite.
    const first_facts& firsts = input.written_firsts;
    if (!firsts.is_left_recursive(input.written.rules.at[owner.rule].nonterminal)) return alternative;
    for (const production& written : input.written.productions) {
        for (int at = written.begin; written.origin == rule.origin && at != written.end; ++at) {
            const symbol& item = input.written.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::nonterminal && firsts.is_left_recursive(item.index)) return absent;
            if (item.kind == symbol_kind::terminal || !firsts.nullable.at[item.index]) break;
        }
    }
    return alternative;
}

/// A measure of how much a trial of a production may read. Worst by far is one that can hold its own rule, since each
/// level of nesting is then read again by every level around it. Otherwise it counts the nonterminals and symbols used.
constexpr int reach_of(const flat_grammar& grammar, int index) {
    const int own_rule = grammar.nonterminals.at[grammar.productions.at[index].owner].rule;
    list<bool> seen(grammar.nonterminals.size);
    list<int> work(1, index);
    int reach = 0;
    bool nests = false;
    while (work.size > 0) {
        const production& rule = grammar.productions.at[work.pop()];
        for (const symbol *at = grammar.symbols.at + rule.begin, *end = grammar.symbols.at + rule.end; at != end;
             ++at) {
            if (at->kind == symbol_kind::marker) continue;
            ++reach;
            if (at->kind == symbol_kind::terminal || seen.at[at->index]) continue;
            seen.at[at->index] = true;
            const nonterminal& used = grammar.nonterminals.at[at->index];
            nests = nests || (used.kind == nonterminal_kind::rule && used.rule == own_rule);
            for (int each = used.begin; each != used.end; ++each) work.push(each);
        }
    }
    return nests ? reach + 2 * grammar.symbols.size : reach;
}

/// Whether a trial of production `one` is the better: it does not hide the other, or failing that it reads less.
constexpr bool is_better_trial(const diagnosis_input& input, int one, int other) {
    const bool hides = ambiguity_search(input.parser, input.parser_firsts).proves_prefix(one, other);
    const bool is_hidden = ambiguity_search(input.parser, input.parser_firsts).proves_prefix(other, one);
    return hides != is_hidden ? is_hidden : reach_of(input.parser, one) < reach_of(input.parser, other);
}

/// The alternatives that `backtrack` could wrap, the better first.
constexpr list<int> backtrack_places(const fault& conflict, const diagnosis_input& input) {
    const flat_grammar& grammar = input.parser;
    list<int> places;
    // No trial tells apart two readings of one alternative.
    if (conflict.kind == fault_kind::two_nullable ||
        grammar.productions.at[conflict.production].origin == grammar.productions.at[conflict.other].origin)
        return places;
    const int one = triable_alternative(input, conflict.production);
    const int other = conflict.kind == fault_kind::first_first ? triable_alternative(input, conflict.other) : absent;
    const bool other_leads =
        one != absent && other != absent && is_better_trial(input, conflict.other, conflict.production);
    if (other_leads) places.push(other);
    if (one != absent) places.push(one);
    if (other != absent && !other_leads) places.push(other);
    return places;
}

} // namespace augur::detail

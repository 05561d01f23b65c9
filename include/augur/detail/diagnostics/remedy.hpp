// Finds the change to a grammar that settles a conflict.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/example.hpp>
#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/rewrite/guards.hpp>
#include <augur/detail/rewrite/left_factoring.hpp>
#include <augur/detail/rewrite/probes.hpp>

namespace augur::detail {

enum class remedy_kind : unsigned char { rewrite, drop_strict, lookahead, greedy, backtrack };

struct remedy {
    remedy_kind kind = remedy_kind::rewrite;
    int node = absent; // the expression to wrap; `absent` if `backtrack` belongs around only a part of one
    int tokens = 0;    // of lookahead
};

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
    while (is_modifier(nodes[index].kind)) index = input.tree.last_child(index);
    return index;
}

/// The nonterminals of a rewritten grammar that come from a conflict's written decisions.
constexpr list<int> descendants(const fault& conflict, const diagnosis_input& input, const flat_grammar& grammar) {
    list<bool> is_source(input.tree.nodes.size);
    for (const int each : written_decisions(conflict, input))
        is_source.at[input.written.nonterminals.at[each].node] = true;
    list<int> found;
    for (int each = root_nonterminal + 1; each < grammar.nonterminals.size; ++each)
        if (is_source.at[grammar.nonterminals.at[each].node]) found.push(each);
    return found;
}

/// Whether `drop_strict` or `lookahead` has a chance. Neither can settle an ambiguity.
constexpr bool worth_trying(remedy_kind kind, const diagnosis_input& input, const conflict_example& example) {
    return !example.ambiguous && (kind == remedy_kind::lookahead || input.written.options.strict);
}

/// The factored grammar as it would be without `strict`, or with the deepest lookahead at the conflict.
constexpr flat_grammar with_remedy(remedy_kind kind, const fault& conflict, const diagnosis_input& input) {
    flat_grammar changed = input.unfactored;
    if (kind == remedy_kind::drop_strict) {
        changed.options.strict = false;
    } else {
        changed.nonterminals.own();
        for (const int each : descendants(conflict, input, changed))
            changed.nonterminals.at[each].lookahead = max_lookahead;
    }
    return factor_left(input.tree, changed, input.unfactored_firsts);
}

/// How many tokens the conflict's decisions need in the result of `with_remedy`, or zero if they stay in doubt.
constexpr int tokens_needed(const fault& conflict, const diagnosis_input& input, const analysed_grammar& changed) {
    int needed = 1;
    for (const int owner : descendants(conflict, input, changed.grammar)) {
        if (!changed.follows.reachable.at[owner] || !changed.decides(owner)) continue;
        const list<int> doubted = productions_in_doubt(changed, owner);
        if (doubted.size < 2) continue;
        const nonterminal& self = changed.grammar.nonterminals.at[owner];
        const lookahead_tree tree(changed, doubted, self.lookahead);
        if (tree.needed == 0) return 0;
        if (self.delays_markers) {
            flat_grammar scratch = changed.grammar;
            if (!probe_writer(tree, doubted.size, self, scratch).is_exact()) return 0;
        }
        if (tree.needed > needed) needed = tree.needed;
    }
    return needed;
}

/// The alternative of a production if `backtrack` can wrap all of it, or `absent`.
constexpr int triable_alternative(const diagnosis_input& input, int index) {
    const production& rule = input.parser.productions.at[index];
    const nonterminal& owner = input.parser.nonterminals.at[rule.owner];
    if (rule.origin == absent || rule.origin == owner.node ||
        input.tree.nodes.at[input.tree.nodes.at[rule.origin].parent].kind == node_kind::level)
        return absent;
    // Around a left-recursive alternative, it would hide the recursion from the rewrite.
    const first_facts& firsts = input.written_firsts;
    if (!firsts.is_left_recursive(input.written.rules.at[owner.rule].nonterminal)) return rule.origin;
    for (const production& written : input.written.productions) {
        for (int at = written.begin; written.origin == rule.origin && at != written.end; ++at) {
            const symbol& item = input.written.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::nonterminal && firsts.is_left_recursive(item.index)) return absent;
            if (item.kind == symbol_kind::terminal || !firsts.nullable.at[item.index]) break;
        }
    }
    return rule.origin;
}

/// What `tokens_needed` gave for each remedy, or zero where it was not worth trying.
struct trial_results {
    int without_strict = 0;
    int with_lookahead = 0;
};

/// Prefers the remedies that keep every sentence of the grammar.
constexpr remedy choose_remedy(const fault& conflict, const diagnosis_input& input, const conflict_example& example,
                               trial_results tried) {
    const int decision = deciding_expression(conflict, input);
    if (tried.without_strict > 0) return {remedy_kind::drop_strict};
    if (tried.with_lookahead > 0)
        return {remedy_kind::lookahead, decision, tried.with_lookahead > 2 ? tried.with_lookahead : 2};
    // No wrapper reaches a doubt between two readings of one alternative.
    if (example.ambiguous ||
        input.parser.productions.at[conflict.production].origin == input.parser.productions.at[conflict.other].origin)
        return conflict.kind == fault_kind::first_follow ? remedy{remedy_kind::greedy, decision} : remedy{};
    // Trying the shorter first would be more likely to shadow the longer.
    const bool other = conflict.kind == fault_kind::first_first && example.other_is_longer;
    return {remedy_kind::backtrack, triable_alternative(input, other ? conflict.other : conflict.production)};
}

constexpr remedy find_remedy(const fault& conflict, const diagnosis_input& input, const conflict_example& example) {
    const auto attempt = [&](remedy_kind kind) {
        if (!worth_trying(kind, input, example)) return 0;
        const flat_grammar changed = with_remedy(kind, conflict, input);
        const first_facts firsts = first_sets(changed);
        return tokens_needed(conflict, input, {changed, firsts, follow_sets(changed, firsts)});
    };
    return choose_remedy(conflict, input, example,
                         {attempt(remedy_kind::drop_strict), attempt(remedy_kind::lookahead)});
}

} // namespace augur::detail

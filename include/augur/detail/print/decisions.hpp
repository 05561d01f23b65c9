// The decisions that look past their first token or character, and the words for how far.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/print/rereading.hpp>

#include <algorithm>
#include <map>
#include <string>

namespace augur::detail {

struct decision_facts {
    int symbols = 1;           // tokens or characters, or `lookahead_reach::unbounded`
    bool rereads = false;      // so it may take quadratic time
    bool is_ambiguous = false; // and was settled the greedy or first way
    bool backtracks = false;
    bool is_unsettled = false;

    [[nodiscard]] bool is_plain() const { return symbols == 1 && !is_ambiguous && !backtracks && !is_unsettled; }

    void merge(const decision_facts& other) {
        symbols = (std::max)(symbols, other.symbols);
        rereads = rereads || other.rereads;
        is_ambiguous = is_ambiguous || other.is_ambiguous;
        backtracks = backtracks || other.backtracks;
        is_unsettled = is_unsettled || other.is_unsettled;
    }
};

/// Of a nonterminal in the rewritten grammar.
inline decision_facts facts_of_decision(const runtime_grammar& grammar, int owner) {
    const nonterminal& self = grammar.parser.nonterminals.at[owner];
    decision_facts facts{.symbols = self.tokens_seen, .rereads = self.rereads};
    if (grammar.characters.start_of(owner) != absent) {
        const character_plan::decision& planned = grammar.characters.decisions.at[owner];
        const bool rereads =
            planned.reach.rereads && rereading_search(grammar.characters, planned.start).runs_can_pile_up();
        facts = {planned.reach.symbols, rereads, planned.is_ambiguous};
    }
    for (int index = self.begin; index != self.end && self.kind != nonterminal_kind::predicate; ++index) {
        const int guard = grammar.parser.productions.at[index].guard;
        if (guard != absent && grammar.parser.nonterminals.at[guard].kind != nonterminal_kind::probe)
            facts.backtracks = true;
    }
    for (const character_plan::failure& each : grammar.characters.failures)
        if (each.nonterminal == owner) facts.is_unsettled = true;
    return facts;
}

/// The expression in which a nonterminal decides.
inline int expression_of(const syntax& tree, const nonterminal& self) {
    return self.node != absent && tree.nodes.at[self.node].kind == node_kind::definition ? self.node + 1 : self.node;
}

/// By expression, without the plain ones. What rewrites and copies have made of one expression counts as one decision.
inline std::map<int, decision_facts> notable_decisions(const runtime_grammar& grammar) {
    std::map<int, decision_facts> found;
    for (int owner = 0; owner < grammar.follows.reachable.size; ++owner) {
        const decision_facts facts = facts_of_decision(grammar, owner);
        const int node = expression_of(grammar.tree, grammar.parser.nonterminals.at[owner]);
        if (grammar.follows.reachable.at[owner] && !facts.is_plain() && node != absent) found[node].merge(facts);
    }
    return found;
}

inline std::string unit_of_lookahead(const runtime_grammar& grammar) {
    return grammar.written.options.characters ? "character" : "token";
}

inline std::string describe_distance(const runtime_grammar& grammar, const decision_facts& facts) {
    if (facts.backtracks)
        return grammar.written.features.looks_on ? "any distance, by a predicate or backtracking"
                                                 : "any distance, by backtracking";
    if (facts.symbols == lookahead_reach::unbounded) return "any distance";
    return std::to_string(facts.symbols) + ' ' + unit_of_lookahead(grammar) + (facts.symbols == 1 ? "" : "s");
}

/// Empty for a plain decision.
inline std::string describe_decision(const runtime_grammar& grammar, const decision_facts& facts) {
    if (facts.is_plain()) return {};
    if (facts.is_unsettled) return "conflict";
    std::string text = "looks ahead " + describe_distance(grammar, facts);
    if (facts.is_ambiguous) text += "; ambiguous, settled the greedy or first way";
    if (facts.rereads) text += "; may take quadratic time";
    return text;
}

} // namespace augur::detail

// How nonterminals call each other: where a call returns to, and which calls can nest without end.
#pragma once

#include <augur/detail/analysis/uses.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// The first symbol from `at` on that is no marker, or `end`.
constexpr int past_markers(const flat_grammar& grammar, int at, int end) {
    while (at != end && grammar.symbols.at[at].kind == symbol_kind::marker) ++at;
    return at;
}

/// By nonterminal: whether it can reach a recursion other than a loop. The others derive regular languages.
constexpr list<bool> find_nesting(const flat_grammar& grammar) {
    struct call {
        int caller;
        int callee;
    };
    graph calls(grammar.nonterminals.size, grammar.symbols.size);
    list<call> waiting; // the calls that have more to match after them
    for (const production& rule : grammar.productions) {
        bool is_last = true;
        for (int at = rule.end - 1; rule.owner != absent && at >= rule.begin; --at) {
            const symbol& item = grammar.symbols.at[at];
            if (item.kind == symbol_kind::nonterminal) calls.connect(rule.owner, item.index);
            if (item.kind == symbol_kind::nonterminal && !is_last) waiting.push({rule.owner, item.index});
            if (item.kind != symbol_kind::marker) is_last = false;
        }
    }
    const components parts = strong_components(calls);
    list<bool> nests(grammar.nonterminals.size); // at first only for one vertex of each component
    for (const call& each : waiting)
        if (parts.of.at[each.caller] == parts.of.at[each.callee]) nests.at[parts.of.at[each.caller]] = true;
    for (const int each : parts.order)
        for (int e = calls.head.at[each]; e != graph::no_edge; e = calls.edges.at[e].next)
            if (nests.at[parts.of.at[calls.edges.at[e].target]]) nests.at[parts.of.at[each]] = true;
    for (const int each : parts.order) nests.at[each] = nests.at[parts.of.at[each]];
    return nests;
}

/// The places at which parsing can go on when a nonterminal has ended. A call in last place leaves none of its own.
class return_sites {
public:
    struct site {
        int at = 0; // the next symbol that is no marker
        int end = 0;
        int owner = 0;
        bool is_nullable = false; // the rest of its production
    };

    list<site> sites;

    constexpr explicit return_sites(const analysed_grammar& analysed)
        : grammar_(analysed.grammar), firsts_(analysed.firsts), uses_(analysed),
          known_(analysed.grammar.nonterminals.size), visited_by_(analysed.grammar.nonterminals.size, absent) {}

    /// A range of `sites`. Precedence decides what comes after an operator's right operand, so that is no site.
    constexpr index_range of(int nonterminal) {
        if (known_.at[nonterminal].end != 0) return known_.at[nonterminal];
        const int begin = sites.size;
        list<int> work(1, nonterminal);
        visited_by_.at[nonterminal] = nonterminal;
        while (work.size > 0) {
            const int ended = work.pop();
            for (int e = uses_.of.head.at[ended]; e != graph::no_edge; e = uses_.of.edges.at[e].next) {
                const nonterminal_uses::use& use = uses_.uses.at[uses_.of.edges.at[e].target];
                const production& rule = grammar_.productions.at[use.production];
                if (grammar_.symbols.at[use.at].argument > lowest_floor) continue;
                if (const int next = past_markers(grammar_, use.at + 1, rule.end); next != rule.end) {
                    sites.push({next, rule.end, rule.owner, is_nullable(next, rule.end)});
                } else if (visited_by_.at[rule.owner] != nonterminal) {
                    visited_by_.at[rule.owner] = nonterminal;
                    work.push(rule.owner);
                }
            }
        }
        known_.at[nonterminal] = {begin, sites.size};
        return known_.at[nonterminal];
    }

private:
    [[nodiscard]] constexpr bool is_nullable(int at, int end) const {
        for (; at != end; at = past_markers(grammar_, at + 1, end))
            if (grammar_.symbols.at[at].kind == symbol_kind::terminal ||
                !firsts_.nullable.at[grammar_.symbols.at[at].index])
                return false;
        return true;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    nonterminal_uses uses_;
    list<index_range> known_; // by nonterminal
    list<int> visited_by_;    // by nonterminal: the last search that passed it
};

} // namespace augur::detail

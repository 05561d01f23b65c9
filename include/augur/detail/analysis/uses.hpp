// Where each nonterminal is called.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// The calls in the productions that the start rule reaches.
struct nonterminal_uses {
    struct use {
        int production = 0;
        int at = 0; // the symbol
    };

    list<use> uses;
    graph of; // from a nonterminal to its places in `uses`

    constexpr nonterminal_uses() : of(0, 0) {}

    constexpr explicit nonterminal_uses(const analysed_grammar& analysed)
        : of(analysed.grammar.nonterminals.size, analysed.grammar.symbols.size) {
        const flat_grammar& grammar = analysed.grammar;
        for (int index = 0; index < grammar.productions.size; ++index) {
            const production& rule = grammar.productions.at[index];
            if (rule.owner == absent || !analysed.follows.reachable.at[rule.owner]) continue;
            for (int at = rule.begin; at != rule.end; ++at)
                if (grammar.symbols.at[at].kind == symbol_kind::nonterminal)
                    of.connect(grammar.symbols.at[at].index, uses.push({index, at}));
        }
    }
};

} // namespace augur::detail

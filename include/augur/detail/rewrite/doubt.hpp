// The productions of a decision that its next token does not tell apart.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/soft_words.hpp>
#include <augur/detail/rewrite/alternatives.hpp>

namespace augur::detail {

/// The nonterminal that a production asks to be tried by, or `absent`.
constexpr int trial_of(const flat_grammar& grammar, int index) {
    const production& rule = grammar.productions.at[index];
    return leading_trial(grammar, grammar.symbols.at + rule.begin, grammar.symbols.at + rule.end);
}

/// Whether one token can be in both sets, as itself or as a name.
constexpr bool share_a_token(const word* one, const word* other, int words, const soft_words& soft) {
    return first_common(one, other, words) != absent || soft.doubles(one, other) || soft.doubles(other, one);
}

/// Productions that backtrack are left out.
constexpr list<int> productions_in_doubt(const analysed_grammar& analysed, int owner,
                                         const soft_words& soft = no_soft_words) {
    const nonterminal& self = analysed.grammar.nonterminals.at[owner];
    const first_facts& firsts = analysed.firsts;
    const int words = firsts.words;
    const int empty = analysed.default_production(owner);
    overlap_finder starts(words);
    list<int> plain;
    for (int index = self.begin; index != self.end; ++index) {
        if (trial_of(analysed.grammar, index) != absent) continue;
        plain.push(index);
        starts.add(firsts.of_production(index));
    }
    const auto meets_follow = [&](int index) {
        return empty != absent && index != empty && !analysed.grammar.productions.at[index].greedy &&
               share_a_token(firsts.of_production(index), analysed.follows.of(owner), words, soft);
    };
    const auto meets_another = [&](int index) {
        const word* const own = firsts.of_production(index);
        if (first_common(own, starts.shared.at, words) != absent) return true;
        if (!soft.doubles(firsts.of(owner), own) && !soft.has_one_of(own)) return false;
        for (const int other : plain)
            if (other != index && share_a_token(own, firsts.of_production(other), words, soft)) return true;
        return false;
    };
    bool empty_in_doubt = false;
    for (const int index : plain) empty_in_doubt = empty_in_doubt || meets_follow(index);
    list<int> doubted;
    for (const int index : plain)
        if ((index == empty ? empty_in_doubt : meets_follow(index)) || meets_another(index)) doubted.push(index);
    return doubted;
}

} // namespace augur::detail

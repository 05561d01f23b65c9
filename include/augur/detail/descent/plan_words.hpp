// Finds the first bytes of a decision at which one look at the word can take the place of a longest match.
#pragma once

#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/lexer/word_index.hpp>

namespace augur::detail {

/// At these bytes nothing starts but literals that are whole words, and at those `with_name` the name token.
struct word_starts {
    byte_set with_name;
    byte_set without_name;
    contender name;
};

constexpr bool is_plain_name(const word_index& index, const terminal& each) {
    return each.pattern == index.name.pattern && each.kind == terminal_kind::pattern && !each.has_predicate &&
           !each.touching && !each.preferred;
}

/// Whether a literal matches exactly the words of its number.
constexpr bool matches_by_number(const word_index& index, const terminal& each) {
    return each.text.size() < word_key_size && each.ignore_case == index.ignores_case && !each.has_predicate &&
           !each.touching;
}

/// `visible` has the terminals that the decision can see.
constexpr word_starts find_word_starts(const flat_grammar& grammar, const lexeme* lexemes, const word_index& index,
                                       const list<contender>& visible, const byte_set& contested) {
    word_starts found;
    byte_set of_name;
    // Word bytes lie in the first two quarters of a set.
    word of_literals[2]{};
    word of_others[2]{};
    for (const contender& each : visible) {
        const terminal& facts = grammar.terminals.at[each.terminal];
        // A contest does not compare a literal of one byte, so that must keep the contest of its own byte.
        const bool is_word = index.number_of.at[each.terminal] != unspelled_word && facts.text.size() > 1;
        if (facts.pattern != absent && is_plain_name(index, facts) && of_name.empty()) {
            found.name = each;
            of_name = lexemes[each.terminal].first;
        } else {
            word* const starts = is_word ? of_literals : of_others;
            starts[0] |= lexemes[each.terminal].first.bits[0];
            starts[1] |= lexemes[each.terminal].first.bits[1];
        }
    }
    const byte_set unrivalled = word_bytes & ~byte_set{{of_others[0], of_others[1]}};
    const byte_set worth_a_look = contested & unrivalled & byte_set{{of_literals[0], of_literals[1]}};
    // The name's other first bytes join in, since a branch between the two kinds would be hard to predict.
    if (!(worth_a_look & of_name).empty()) found.with_name = unrivalled & of_name;
    found.without_name = worth_a_look & ~of_name;
    return found;
}

} // namespace augur::detail

// Finds terminals that can match the same text at one decision, with neither preferred.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/support/key_index.hpp>

#include <cstdint>
#include <string_view>

namespace augur::detail {

constexpr bool share_a_spelling(const terminal& a, const terminal& b) {
    if (a.folds_case || b.folds_case) return equal_folded(a.text, b.text, a.folds_case ? a.fold : b.fold);
    return a.ignore_case || b.ignore_case ? hash_ignoring_case(a.text) == hash_ignoring_case(b.text) : a.text == b.text;
}

/// Whether two terminals of the same rank can match the same text with neither preferred.
constexpr bool can_tie(const terminal& a, const terminal& b, automata_view automata, list<char>& example) {
    if (a.rank != b.rank || (a.pattern == absent) != (b.pattern == absent)) return false;
    if (a.preferred != b.preferred || a.touching != b.touching) return false;
    // Any bytes are an integer, so the wider one would always win.
    if (is_binary(a.role) && is_binary(b.role)) return true;
    if (a.pattern == absent) {
        if (!share_a_spelling(a, b)) return false;
        const std::string_view text = a.ignore_case ? b.text : a.text;
        example.append(text.data(), static_cast<int>(text.size()));
        return true;
    }
    if (a.kind == terminal_kind::pattern && b.kind == terminal_kind::pattern)
        return common_match(*automata[a.pattern], *automata[b.pattern], example);
    // Of a custom scanner, only the first byte is known.
    return !(automata[a.pattern]->first & automata[b.pattern]->first).empty();
}

/// The patterns, and the literals that share their text with another.
constexpr list<word> terminals_that_may_tie(const flat_grammar& grammar) {
    list<word> suspects(grammar.set_words());
    bool caseless = false;
    for (const terminal& each : grammar.terminals) caseless = caseless || each.ignore_case || each.has_predicate;
    key_index spellings(grammar.terminals.size);
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        if (each.pattern != absent) add_terminal(suspects.at, index);
        if (each.kind != terminal_kind::literal) continue;
        std::uint64_t key = caseless ? hash_ignoring_case(each.text) : each.key;
        if (grammar.features.folds_case) key = hash_folded(each.text, grammar.folding.fold);
        if (const int earlier = spellings.find(key); earlier != absent) {
            add_terminal(suspects.at, earlier);
            add_terminal(suspects.at, index);
        }
        spellings.store(key, index);
    }
    return suspects;
}

/// A field may be any bytes or none, so it tells a decision nothing.
constexpr int field_among(const flat_grammar& grammar, const word* terminals) {
    for (const int index : grammar.patterns)
        if (grammar.terminals.at[index].role == terminal_role::field && has_terminal(terminals, index)) return index;
    return absent;
}

/// Each pair of terminals that can tie at some decision, once.
constexpr list<fault> find_ties(const analysed_grammar& analysed, automata_view automata) {
    const flat_grammar& grammar = analysed.grammar;
    const int words = analysed.firsts.words;
    const list<word> suspects = terminals_that_may_tie(grammar);
    // For each terminal, the set of those that it has been compared with.
    list<word> compared(grammar.terminals.size * words);
    list<word> seen(words);
    list<fault> ties;
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner) {
        if (!analysed.follows.reachable.at[owner] || !analysed.decides(owner)) continue;
        analysed.visible(owner, seen.at);
        if (const int field = grammar.features.sizes ? field_among(grammar, seen.at) : absent; field != absent)
            return list<fault>(1, {.kind = fault_kind::field_in_decision,
                                   .node = grammar.terminals.at[field].node,
                                   .nonterminal = owner});
        for (int i = 0; i < words; ++i) seen.at[i] &= suspects.at[i];
        for (int a = next_terminal(seen.at, words, 0); a != absent; a = next_terminal(seen.at, words, a + 1)) {
            for (int i = a / 64; i < words; ++i) {
                for (word fresh = seen.at[i] & ~compared.at[a * words + i]; fresh != 0; fresh &= fresh - 1) {
                    const int b = 64 * i + AUGUR_LOWEST_BIT(fresh);
                    list<char> example;
                    if (b > a && can_tie(grammar.terminals.at[a], grammar.terminals.at[b], automata, example))
                        ties.push({.kind = fault_kind::token_tie, .other = b, .nonterminal = owner, .terminal = a});
                }
                compared.at[a * words + i] |= seen.at[i];
            }
        }
    }
    return ties;
}

} // namespace augur::detail

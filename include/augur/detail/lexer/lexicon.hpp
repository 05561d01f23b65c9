// What the lexer knows of each terminal, and the mistakes that terminals can hold.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/grammar/declarations.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/support/key_index.hpp>

namespace augur::detail {

/// One automaton for each of a grammar's `patterns`.
using automata_view = const automaton* const*;

struct lexeme {
    byte_set first;              // for an element, its `unit`
    int memory = -1;             // which scan_memory it uses, if it can overshoot
    bool meets_keywords = false; // a pattern that has to be kept from matching one
};

struct lexicon {
    list<lexeme> lexemes; // by terminal
    int memories = 0;

    using lists = members<&lexicon::lexemes>;
};

/// The byte that stands for a kind of input_token.
constexpr unsigned element_unit(int kind, int lowest_code) {
    const unsigned distance = static_cast<unsigned>(kind) - static_cast<unsigned>(lowest_code);
    return distance < unsigned{max_token_kinds} ? distance : unsigned{max_token_kinds};
}

constexpr fault find_faulty_terminal(const flat_grammar& grammar, automata_view automata) {
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        if (each.pattern >= 0 && automata[each.pattern]->fault.found)
            return {.kind = fault_kind::malformed_pattern, .terminal = index};
        if (each.pattern >= 0 ? automata[each.pattern]->matches_empty
                              : each.kind == terminal_kind::literal && each.text.empty())
            return {.kind = fault_kind::empty_token, .terminal = index};
    }
    return {};
}

constexpr bool can_match_keyword(const flat_grammar& grammar, const automaton& machine) {
    for (const terminal& each : grammar.terminals)
        if (each.reserved && (each.ignore_case || (machine.first.contains(static_cast<unsigned char>(each.text[0])) &&
                                                   accepts(machine, each.text))))
            return true;
    return false;
}

/// The grammar's terminals must be free of faults.
constexpr lexicon make_lexicon(const flat_grammar& grammar, automata_view automata) {
    lexicon made{list<lexeme>(grammar.terminals.size)};
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        lexeme& facts = made.lexemes.at[index];
        if (each.kind == terminal_kind::literal) {
            const auto byte = static_cast<unsigned char>(each.text[0]);
            facts.first.insert(byte);
            if (each.ignore_case && to_lower(each.text[0]) >= 'a' && to_lower(each.text[0]) <= 'z')
                facts.first.insert(byte ^ 0x20U);
        } else if (each.pattern >= 0) {
            const automaton& machine = *automata[each.pattern];
            facts.first = machine.first;
            if (each.kind == terminal_kind::custom) continue;
            if (machine.can_overshoot) facts.memory = made.memories++;
            facts.meets_keywords = can_match_keyword(grammar, machine);
        } else if (each.kind == terminal_kind::element) {
            facts.first.insert(element_unit(each.code, grammar.features.lowest_code));
        } else {
            facts.first.insert('\n');
            facts.first.insert('\r');
        }
    }
    // What is skipped is not a token, whatever it spells.
    for (const int skipped : grammar.skipped) made.lexemes.at[skipped].meets_keywords = false;
    return made;
}

/// Whether two terminals of the same rank can match the same text with neither preferred.
constexpr bool can_tie(const terminal& a, const terminal& b, automata_view automata, list<char>& example) {
    if (a.rank != b.rank || (a.pattern < 0) != (b.pattern < 0)) return false;
    if (a.pattern < 0) {
        if (a.ignore_case || b.ignore_case ? hash_ignoring_case(a.text) != hash_ignoring_case(b.text)
                                           : a.text != b.text)
            return false;
        const std::string_view text = a.ignore_case ? b.text : a.text;
        example.append(text.data(), static_cast<int>(text.size()));
        return true;
    }
    if (a.kind == terminal_kind::pattern && b.kind == terminal_kind::pattern)
        return common_match(*automata[a.pattern], *automata[b.pattern], example);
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
        if (each.pattern >= 0) add_terminal(suspects.at, index);
        if (each.kind != terminal_kind::literal) continue;
        const std::uint64_t key = caseless ? hash_ignoring_case(each.text) : each.key;
        if (const int earlier = spellings.find(key); earlier != absent) {
            add_terminal(suspects.at, earlier);
            add_terminal(suspects.at, index);
        }
        spellings.store(key, index);
    }
    return suspects;
}

/// Each pair of terminals that can tie at some decision, once.
constexpr list<fault> find_ties(const analysed_grammar& analysed, automata_view automata) {
    const flat_grammar& grammar = analysed.grammar;
    const int words = analysed.firsts.words;
    const list<word> suspects = terminals_that_may_tie(grammar);
    list<word> compared(grammar.terminals.size * words);
    list<word> seen(words);
    list<fault> ties;
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner) {
        if (!analysed.follows.reachable.at[owner] || !analysed.decides(owner)) continue;
        analysed.visible(owner, seen.at);
        for (int i = 0; i < words; ++i) seen.at[i] &= suspects.at[i];
        for (int a = next_terminal(seen.at, words, 0); a >= 0; a = next_terminal(seen.at, words, a + 1)) {
            for (int i = a >> 6; i < words; ++i) {
                for (word fresh = seen.at[i] & ~compared.at[a * words + i]; fresh != 0; fresh &= fresh - 1) {
                    const int b = 64 * i + __builtin_ctzll(fresh);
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

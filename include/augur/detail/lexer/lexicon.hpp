// What the lexer knows of each terminal, and the mistakes that terminals can hold.
#pragma once

#include <augur/detail/grammar/declarations.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/skip_rounds.hpp>
#include <augur/detail/lexer/spellings.hpp>
#include <augur/detail/lexer/ties.hpp>
#include <augur/detail/lexer/word_characters.hpp>
#include <augur/detail/support/ascii_classes.hpp>

namespace augur::detail {

struct lexeme {
    byte_set first;              // for an element, its `unit`
    int memory = absent;         // which scan_memory it uses, if it can overshoot
    bool meets_keywords = false; // a pattern that has to be kept from matching one
    bool bounded = false;        // a literal that must not be followed by a word character
    int round_ends = absent;     // a skip that `over_skip` can cut short: where its states begin in `round_ends`
};

struct lexicon {
    list<lexeme> lexemes;       // by terminal
    list<bool> round_ends;      // by state of such a skip: see `ends_round`
    list<case_pair> case_pairs; // see `find_case_pairs`
    // The word characters: single bytes, and code points past ASCII.
    wide_set wide_words;
    byte_set narrow_words = word_bytes;
    int memories = 0;

    using lists = members<&lexicon::lexemes, &lexicon::round_ends, &lexicon::case_pairs, &lexicon::wide_words>;

    /// Whether the text from `at` on starts with a word character. It must not be empty.
    [[nodiscard]] constexpr bool starts_word(const char* at, const char* end) const {
        const auto byte = static_cast<unsigned char>(*at);
        if (byte < first_wide || wide_words.size == 0) return narrow_words.contains(byte);
        const decoded character = decode_utf8(at, end);
        return character.size > 0 && wide_set_contains(wide_words.at, wide_words.size, character.code_point);
    }
};

/// The byte that stands for a kind of input_token. All kinds out of range share one, which no terminal has.
constexpr unsigned element_unit(int kind, int lowest_code) {
    const unsigned distance = static_cast<unsigned>(kind) - static_cast<unsigned>(lowest_code);
    return distance < unsigned{max_token_kinds} ? distance : unsigned{max_token_kinds};
}

constexpr fault find_faulty_terminal(const flat_grammar& grammar, automata_view automata) {
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        if (each.pattern != absent && automata[each.pattern]->fault.found)
            return {.kind = fault_kind::malformed_pattern, .terminal = index};
        const bool matches_empty = each.pattern != absent ? automata[each.pattern]->matches_empty
                                                          : each.kind == terminal_kind::literal && each.text.empty();
        if (matches_empty) return {.kind = fault_kind::empty_token, .terminal = index};
    }
    return {};
}

/// A keyword that ignores case has too many spellings to try, so it is taken to match.
constexpr bool can_match_keyword(const flat_grammar& grammar, const automaton& machine) {
    for (const terminal& each : grammar.terminals)
        if (each.reserved && (each.ignore_case || (machine.first.contains(static_cast<unsigned char>(each.text[0])) &&
                                                   accepts(machine, each.text))))
            return true;
    return false;
}

/// Punctuation that a grammar declares to be word characters does not make a word alone, or `-x` would lose its `-`.
constexpr bool ends_word(const lexicon& lexemes, std::string_view text, boundary_rule boundary) {
    const char* const begin = text.data();
    const char* const end = begin + text.size();
    const char* last = end - 1;
    while (lexemes.wide_words.size > 0 && last != begin && is_utf8_continuation(*last)) --last;
    if (!lexemes.starts_word(last, end)) return false;
    for (const char byte : text)
        if (is_word_byte(byte) || static_cast<unsigned char>(byte) >= first_wide) return true;
    return boundary == boundary_rule::always;
}

constexpr void find_boundaries(const flat_grammar& grammar, automata_view automata, lexicon& made) {
    character_class words = find_word_characters(grammar, automata);
    if (words.wide.size == 0 && words.bytes == word_bytes) return;
    made.narrow_words = words.bytes;
    made.wide_words = static_cast<wide_set&&>(words.wide);
    for (int index = 1; index < grammar.terminals.size; ++index)
        if (const terminal& each = grammar.terminals.at[index];
            each.wants_boundary && each.kind == terminal_kind::literal)
            made.lexemes.at[index].bounded = ends_word(made, each.text, each.boundary);
}

/// A skip with a predicate is only ever taken whole.
constexpr void find_round_ends(const flat_grammar& grammar, automata_view automata, lexicon& made) {
    for (const int index : grammar.skipped) {
        const terminal& each = grammar.terminals.at[index];
        int& first = made.lexemes.at[index].round_ends;
        if (each.kind != terminal_kind::pattern || each.has_predicate || first != absent) continue;
        const automaton& machine = *automata[each.pattern];
        const int begin = made.round_ends.size;
        for (int state = 0; state < machine.states.size; ++state) {
            made.round_ends.push(ends_round(machine, state));
            if (made.round_ends.back()) first = begin;
        }
    }
}

/// The grammar's terminals must be free of faults.
constexpr lexicon make_lexicon(const flat_grammar& grammar, automata_view automata) {
    lexicon made;
    made.lexemes = list<lexeme>(grammar.terminals.size);
    if (grammar.features.folds_case) made.case_pairs = find_case_pairs(grammar);
    bool has_boundaries = false;
    for (int index = 1; index < grammar.terminals.size; ++index) {
        const terminal& each = grammar.terminals.at[index];
        lexeme& facts = made.lexemes.at[index];
        if (each.kind == terminal_kind::literal) {
            const auto byte = static_cast<unsigned char>(each.text[0]);
            facts.first.insert(byte);
            facts.bounded = each.bounded;
            has_boundaries = has_boundaries || each.wants_boundary;
            if (each.folds_case)
                facts.first = first_bytes_folded(each, made.case_pairs);
            else if (each.ignore_case && is_ascii_letter(each.text[0]))
                facts.first.insert(byte ^ unsigned{small_letter_bit});
        } else if (each.pattern != absent) {
            const automaton& machine = *automata[each.pattern];
            facts.first = machine.first;
            has_boundaries = has_boundaries || each.wants_boundary;
            if (each.kind == terminal_kind::custom) continue;
            if (machine.can_overshoot) facts.memory = made.memories++;
            facts.meets_keywords = each.role == terminal_role::plain && can_match_keyword(grammar, machine);
        } else if (each.kind == terminal_kind::element) {
            facts.first.insert(element_unit(each.code, grammar.features.lowest_code));
        } else {
            // Newline, indent and dedent are all read at a line end.
            facts.first.insert('\n');
            facts.first.insert('\r');
        }
    }
    // What is skipped is not a token, whatever it spells.
    for (const int skipped : grammar.skipped) made.lexemes.at[skipped].meets_keywords = false;
    if (has_boundaries) find_boundaries(grammar, automata, made);
    if (grammar.features.over_skip) find_round_ends(grammar, automata, made);
    return made;
}

} // namespace augur::detail

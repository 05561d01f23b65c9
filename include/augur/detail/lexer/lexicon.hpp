// What the lexer knows of each terminal, and the mistakes that terminals can hold.
#pragma once

#include <augur/detail/grammar/declarations.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/ties.hpp>
#include <augur/detail/support/ascii_classes.hpp>

namespace augur::detail {

struct lexeme {
    byte_set first;              // for an element, its `unit`
    int memory = absent;         // which scan_memory it uses, if it can overshoot
    bool meets_keywords = false; // a pattern that has to be kept from matching one
};

struct lexicon {
    list<lexeme> lexemes; // by terminal
    int memories = 0;

    using lists = members<&lexicon::lexemes>;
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
                facts.first.insert(byte ^ unsigned{small_letter_bit});
        } else if (each.pattern != absent) {
            const automaton& machine = *automata[each.pattern];
            facts.first = machine.first;
            if (each.kind == terminal_kind::custom) continue;
            if (machine.can_overshoot) facts.memory = made.memories++;
            facts.meets_keywords = can_match_keyword(grammar, machine);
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
    return made;
}

} // namespace augur::detail

// An input that reaches a conflict, as tokens and as text.
#pragma once

#include <augur/detail/diagnostics/ambiguity.hpp>
#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/diagnostics/shortest_input.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>

#include <initializer_list>
#include <string_view>

namespace augur::detail {

/// Of a longer example, only the end is shown.
inline constexpr int longest_example = 30;

struct conflict_example {
    list<symbol> tokens;          // those before the point of doubt
    bool cut = false;             // more came before these
    bool ambiguous = false;       // proved
    bool other_is_longer = false; // the fault's `other` production needs more tokens than its `production`

    using lists = members<&conflict_example::tokens>;
};

constexpr conflict_example find_example(const fault& conflict, const diagnosis_input& input) {
    const shortest_inputs shortest(input.parser, input.parser_firsts);
    const shortest_inputs::route route =
        shortest.route_to(conflict.nonterminal, conflict.kind == fault_kind::first_follow ? conflict.terminal : absent);
    const list<symbol> backwards = shortest.last_tokens(route, longest_example + 1);

    conflict_example example;
    example.cut = backwards.size > longest_example;
    const int shown = example.cut ? longest_example : backwards.size;
    for (int i = shown - 1; i >= 0; --i) example.tokens.push(backwards.at[i]);
    example.ambiguous =
        conflict.kind == fault_kind::two_nullable ||
        ambiguity_search(input.parser, input.parser_firsts).proves(route, conflict.production, conflict.other);
    example.other_is_longer = shortest.length_of(conflict.other) > shortest.length_of(conflict.production);
    return example;
}

constexpr bool is_literal_text(const flat_grammar& grammar, std::string_view text) {
    for (const terminal& each : grammar.terminals)
        if (each.kind == terminal_kind::literal && each.text == text) return true;
    return false;
}

/// A short match of a pattern, if possible one that would not be read as a literal.
constexpr prose sample_of(const flat_grammar& grammar, const automaton& machine) {
    prose shortest{shortest_match(machine)};
    if (!is_literal_text(grammar, shortest.view())) return shortest;
    for (const bool longer : {false, true}) {
        for (const char last : std::string_view("xyz123XYZ")) {
            prose varied = shortest;
            varied.text.size -= longer ? 0 : 1;
            if (accepts(machine, (varied << last).view()) && !is_literal_text(grammar, varied.view())) return varied;
        }
    }
    return shortest;
}

/// The example as input. A token that has no known text appears as its name in angle brackets.
constexpr prose example_text(const conflict_example& example, const diagnosis_input& input) {
    const flat_grammar& grammar = input.written;
    list<prose> spellings(example.tokens.size);
    prose out;
    if (example.cut) out << "... ";
    for (int i = 0; i < example.tokens.size; ++i) {
        const symbol& token = example.tokens.at[i];
        const terminal& facts = grammar.terminals.at[token.index];
        int first = 0;
        while (example.tokens.at[first].index != token.index) ++first;
        prose& spelling = spellings.at[first];
        if (first == i && facts.kind == terminal_kind::literal)
            spelling = printable(facts.text);
        else if (first == i && facts.kind == terminal_kind::pattern)
            spelling = printable(sample_of(grammar, *input.automata[facts.pattern]).view());
        else if (first == i)
            spelling << '<' << printable(facts.name) << '>';
        out << spelling;
        if (i + 1 < example.tokens.size && (token.argument != no_skipping || facts.kind == terminal_kind::element))
            out << ' ';
    }
    return tail_of(out, 2 * longest_quotation);
}

} // namespace augur::detail

// An input that reaches a conflict, as tokens and as text.
#pragma once

#include <augur/detail/diagnostics/ambiguity.hpp>
#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/diagnostics/sample.hpp>
#include <augur/detail/diagnostics/shortest_input.hpp>

namespace augur::detail {

/// Of a longer example, only the end is shown.
inline constexpr int longest_example = 30;

struct conflict_example {
    list<symbol> tokens;    // those before the point of doubt
    bool cut = false;       // more came before these
    bool ambiguous = false; // proved
    // The derivations of one input that take the fault's `production` and its `other`, unless they are too long.
    list<symbol> first_reading;
    list<symbol> second_reading;

    using lists =
        members<&conflict_example::tokens, &conflict_example::first_reading, &conflict_example::second_reading>;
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

    // Two ways to match nothing need no search: their shortest sentences are the same.
    ambiguity_search search(input.parser, input.parser_firsts);
    example.ambiguous =
        conflict.kind == fault_kind::two_nullable || search.proves(route, conflict.production, conflict.other);
    if (!example.ambiguous) return example;
    const auto derive = [&](int side, int production) {
        list<expansion> steps = search.expansions_of(side);
        steps.push({production, 0});
        return derivation_writer::write(input.parser, shortest, route, steps);
    };
    example.first_reading = derive(0, conflict.production);
    example.second_reading = derive(1, conflict.other);
    return example;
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

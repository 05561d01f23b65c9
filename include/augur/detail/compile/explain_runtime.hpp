// The words for a fault in a grammar that is known only at run time.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/diagnostics/explain.hpp>

namespace augur::detail {

/// What the words about a grammar are made from. It refers to the grammar.
constexpr diagnosis_input diagnosis_for(const runtime_grammar& grammar, notation spelling) {
    return {.tree = grammar.tree,
            .written = grammar.written,
            .written_firsts = grammar.written_firsts,
            .automata = grammar.automata_by_pattern.at,
            .parser = grammar.parser,
            .parser_firsts = grammar.firsts,
            .parser_follows = grammar.follows,
            .notation = spelling,
            .characters = grammar.characters};
}

/// `found` is one of `grammar.faults`.
constexpr explanation explain(const runtime_grammar& grammar, const fault& found, notation spelling = notation::ebnf) {
    return explain(found, diagnosis_for(grammar, spelling));
}

} // namespace augur::detail

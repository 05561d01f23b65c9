// The words for a fault in a grammar that is known only at run time.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/diagnostics/explain.hpp>

namespace augur::detail {

/// What the words about a grammar are made from. It refers to the grammar.
struct runtime_diagnosis {
    const diagnosis_input input;

    constexpr runtime_diagnosis(const runtime_grammar& grammar, const fault& /*found*/, notation spelling)
        : input{grammar.tree,
                grammar.written,
                grammar.written_firsts,
                grammar.automata_by_pattern.at,
                grammar.parser,
                grammar.firsts,
                grammar.follows,
                spelling,
                {},
                grammar.characters} {}
};

/// `found` is one of `grammar.faults`.
constexpr explanation explain(const runtime_grammar& grammar, const fault& found, notation spelling = notation::ebnf) {
    return explain(found, runtime_diagnosis(grammar, found, spelling).input);
}

} // namespace augur::detail

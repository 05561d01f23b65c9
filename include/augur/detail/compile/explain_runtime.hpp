// The words for a fault in a grammar that is known only at run time.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/diagnostics/explain.hpp>

namespace augur::detail {

/// Holds the one stage that diagnostics need and a `runtime_grammar` does not keep.
class runtime_diagnosis {
    flat_grammar unfactored_;
    first_facts unfactored_firsts_;

public:
    const diagnosis_input input;

    constexpr runtime_diagnosis(const runtime_grammar& grammar, const fault& found, notation spelling)
        : unfactored_(is_conflict(found.kind) ? remove_left_recursion(grammar.written, grammar.written_firsts)
                                              : flat_grammar{}),
          unfactored_firsts_(first_sets(unfactored_)), input{grammar.tree,
                                                             grammar.written,
                                                             grammar.written_firsts,
                                                             grammar.automata_by_pattern.at,
                                                             unfactored_,
                                                             unfactored_firsts_,
                                                             grammar.parser,
                                                             grammar.firsts,
                                                             grammar.follows,
                                                             spelling} {}
    runtime_diagnosis(const runtime_diagnosis&) = delete;
    runtime_diagnosis& operator=(const runtime_diagnosis&) = delete;
    constexpr ~runtime_diagnosis() = default;
};

/// `found` is one of `grammar.faults`.
constexpr explanation explain(const runtime_grammar& grammar, const fault& found, notation spelling = notation::ebnf) {
    return explain(found, runtime_diagnosis(grammar, found, spelling).input);
}

} // namespace augur::detail

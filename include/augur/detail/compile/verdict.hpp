// The first mistake in a grammar. A check runs only if those before it passed, so it can rely on them.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/well_formed.hpp>
#include <augur/detail/compile/phases.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lexer/ties.hpp>

namespace augur::detail {

constexpr fault first_of(const list<fault>& faults) { return faults.size > 0 ? faults.at[0] : fault{}; }

enum class check_stage {
    names_and_types,
    terminals,
    loops,
    left_recursion,
    idle_cycles,
    productivity,
    conflicts,
    ties
};

template <const auto& G, check_stage Stage> constexpr fault run_check() {
    using enum check_stage;
    constexpr const flat_grammar& written = written_grammar<G>;
    if constexpr (Stage == names_and_types)
        return written.mistake;
    else if constexpr (Stage == terminals)
        return find_faulty_terminal(written, automata_of<G>);
    else if constexpr (Stage == loops)
        return find_nullable_loop(written, firsts_of<written_grammar<G>>);
    else if constexpr (Stage == left_recursion)
        return grammar_without_left_recursion<G>.mistake;
    else if constexpr (Stage == idle_cycles)
        return find_idle_cycle(grammar_without_left_recursion<G>, firsts_of<grammar_without_left_recursion<G>>,
                               firsts_of<written_grammar<G>>);
    else if constexpr (Stage == productivity)
        return find_rule_deriving_nothing(written);
    else if constexpr (Stage == conflicts && written.options.characters)
        return first_of(find_unsettled(analysed_of<parser_grammar<G>>, alphabet_of<G>, characters_of<G>));
    else if constexpr (Stage == conflicts)
        return first_of(find_conflicts(analysed_of<parser_grammar<G>>));
    else if constexpr (written.options.characters)
        return {};
    else
        return first_of(find_ties(analysed_of<parser_grammar<G>>, automata_of<G>));
}

template <const auto& G, check_stage Stage, check_stage... Later> constexpr fault first_failed_check() {
    constexpr fault found = run_check<G, Stage>();
    if constexpr (found.kind != fault_kind::none || sizeof...(Later) == 0)
        return found;
    else
        return first_failed_check<G, Later...>();
}

template <const auto& G>
inline constexpr fault verdict =
    first_failed_check<G, check_stage::names_and_types, check_stage::terminals, check_stage::loops,
                       check_stage::left_recursion, check_stage::idle_cycles, check_stage::productivity,
                       check_stage::conflicts, check_stage::ties>();

} // namespace augur::detail

// The faults that one compile reports: the verdict, and after a conflict or a tie the others that have their own cause.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/compile/verdict.hpp>
#include <augur/detail/diagnostics/echoes.hpp>

namespace augur::detail {

struct fault_list {
    list<fault> faults;

    using lists = members<&fault_list::faults>;
};

template <const auto& G> struct all_conflicts_phase {
    static constexpr int guess = 64;
    static constexpr fault_list run() {
        if constexpr (written_grammar<G>.options.characters)
            return {find_character_conflicts(alphabet_of<G>, characters_of<G>)};
        else
            return {find_conflicts(analysed_of<parser_grammar<G>>)};
    }
};

template <const auto& G> struct all_ties_phase {
    static constexpr int guess = 64;
    static constexpr fault_list run() {
        if constexpr (written_grammar<G>.options.characters)
            return {};
        else
            return {find_ties(analysed_of<parser_grammar<G>>, automata_of<G>)};
    }
};

template <const auto& G> struct causes_phase {
    static constexpr int guess = most_reported_faults;
    static constexpr fault_list run() {
        return {find_causes(analysed_of<parser_grammar<G>>, firsts_of<written_grammar<G>>,
                            frozen<all_conflicts_phase<G>>.faults, frozen<all_ties_phase<G>>.faults)};
    }
};

/// Only for a grammar with a mistake.
template <const auto& G> constexpr int reported_fault_count() {
    if constexpr (is_local_doubt(verdict<G>.kind))
        return frozen<causes_phase<G>>.faults.size;
    else
        return 1;
}

template <const auto& G, int Nth> inline constexpr fault reported_fault = frozen<causes_phase<G>>.faults.at[Nth];
template <const auto& G> inline constexpr fault reported_fault<G, 0> = verdict<G>;

} // namespace augur::detail

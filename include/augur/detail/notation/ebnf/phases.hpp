// Translates a grammar's text at compile time, in phases that each have a fresh step budget.
#pragma once

#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/detail/support/freeze.hpp>

#include <utility>

namespace augur::detail {

template <class Parsing> struct difference_phase {
    static constexpr int guess = 3 * Parsing::guess;
    static constexpr difference_patterns run() { return find_differences(frozen<Parsing>); }
};

template <class Parsing> inline constexpr const difference_patterns& differences_in = frozen<difference_phase<Parsing>>;

template <class Parsing, int Entry> struct difference_automaton_phase {
    static constexpr int guess = automaton_guess(differences_in<Parsing>.text_of(Entry));
    static constexpr automaton run() {
        return compile_difference(differences_in<Parsing>, Entry,
                                  unicode_properties<difference_automaton_phase>::table);
    }
};

template <class Parsing, int Entry> struct elimination_phase {
    static constexpr int guess = 2 * difference_automaton_phase<Parsing, Entry>::guess;
    static constexpr regular_expression run() {
        return write_out_difference(differences_in<Parsing>, Entry, frozen<difference_automaton_phase<Parsing, Entry>>);
    }
};

template <class Parsing> struct translation_phase {
    static constexpr int guess = 3 * Parsing::guess;

    static constexpr ebnf_grammar run() {
        if constexpr (has_differences_to_write_out(frozen<Parsing>))
            return with_differences(std::make_integer_sequence<int, differences_in<Parsing>.entries.size>{});
        else
            return translate_ebnf(frozen<Parsing>, ebnf_differences{difference_patterns(), nullptr});
    }

    template <int... Entry>
    static constexpr ebnf_grammar with_differences(std::integer_sequence<int, Entry...> /*entries*/) {
        const regular_expression* const expressions[] = {&frozen<elimination_phase<Parsing, Entry>>..., nullptr};
        return translate_ebnf(frozen<Parsing>, ebnf_differences{differences_in<Parsing>, expressions});
    }
};

/// What `translate_ebnf` makes of the tree that the phase `Parsing` yields.
template <class Parsing> inline constexpr const ebnf_grammar& translation_of = frozen<translation_phase<Parsing>>;

} // namespace augur::detail

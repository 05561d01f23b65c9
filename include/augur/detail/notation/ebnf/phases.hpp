// Translates a grammar's text at compile time, in phases that each have a fresh step budget.
#pragma once

#include <augur/detail/notation/ebnf/reader.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

template <class Parsing> struct translation_phase {
    static constexpr int guess = 3 * Parsing::guess;
    static constexpr ebnf_grammar run() { return translate_ebnf(frozen<Parsing>); }
};

/// What `translate_ebnf` makes of the tree that the phase `Parsing` yields.
template <class Parsing> inline constexpr const ebnf_grammar& translation_of = frozen<translation_phase<Parsing>>;

} // namespace augur::detail

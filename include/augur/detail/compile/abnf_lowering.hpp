// Keeps Unicode's case folding, where a program has included it, away from the strings of ABNF.
#pragma once

#include <augur/detail/compile/phases.hpp>

#include <type_traits>

namespace augur::detail {

template <const auto& G>
    requires(!std::remove_cvref_t<decltype(G)>::is_ebnf)
struct lowering_phase<G> {
    static constexpr int guess = 4 * syntax_of<G>.nodes.size + 16;
    static constexpr flat_grammar run() { return lower(syntax_of<G>); }
};

} // namespace augur::detail

// The program of a constexpr grammar, planned once by the compiler.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/plan.hpp>

#include <type_traits>

namespace augur::detail {

template <const auto& G> struct program_guess {
    static constexpr int guess = 2 * parser_grammar<G>.symbols.size + 64;
    static constexpr int guess_for(const block* /*list*/) { return 4 * parser_grammar<G>.nonterminals.size; }
    static constexpr int guess_for(const component* /*list*/) { return 4 * parser_grammar<G>.nonterminals.size; }
    static constexpr int guess_for(const body* /*list*/) { return 3 * parser_grammar<G>.productions.size; }
};

template <const auto& G, bool WithValues> struct program_phase : program_guess<G> {
    static constexpr program run() {
        return plan_program(syntax_of<G>, analysed_of<parser_grammar<G>>, WithValues, followers_of<G>);
    }
};

template <const auto& G, listener_needs Needs> struct listening_phase : program_guess<G> {
    static constexpr program run() {
        return plan_listening(analysed_of<parser_grammar<G>>, followers_of<G>, characters_of<G>,
                              frozen<program_phase<G, false>>, Needs);
    }
};

template <const auto& G, bool WithValues, listener_needs Needs = listener_needs{}>
inline constexpr const program& program_of =
    frozen<std::conditional_t<Needs.listens, listening_phase<G, Needs>, program_phase<G, WithValues>>>;

} // namespace augur::detail

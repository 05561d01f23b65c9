// The program of a constexpr grammar, planned once by the compiler.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/plan.hpp>

namespace augur::detail {

template <const auto& G, bool WithValues> struct program_phase {
    static constexpr int guess = 4 * parser_grammar<G>.symbols.size + 16;
    static constexpr program run() {
        return plan_program(syntax_of<G>, analysed_of<parser_grammar<G>>, WithValues, followers_of<G>);
    }
};
template <const auto& G, bool WithValues>
inline constexpr const program& program_of = frozen<program_phase<G, WithValues>>;

} // namespace augur::detail

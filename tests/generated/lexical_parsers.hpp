// Holds the generated recogniser and parser of a grammar with overlapping terminals to the character-level reference.
#pragma once

#include "helpers/lexical_check.hpp"

#include <augur/ebnf.hpp>

namespace augur::test::generated {

/// With an action, `parse` runs on other functions than `matches`.
inline constexpr auto nothing = [](const auto&... /*values*/) {};

template <const auto& G> void compare_lexing(unsigned seed) {
    const lexical_grammar plain = random_lexical_grammar(seed);
    INFO(plain.ebnf);
    for (const std::string& text : lexical_inputs(plain, seed, 200)) {
        INFO("input: " << text);
        const auto parsed = parse<G>(text);
        REQUIRE(matches<G>(text) == static_cast<bool>(parsed));
        check_against_reference(plain, text, parsed ? nullptr : &parsed.error());
    }
}

} // namespace augur::test::generated

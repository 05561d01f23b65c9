// Holds a parser's result on one input to the character-level reference.
#pragma once

#include "helpers/catch.hpp"
#include "helpers/lexical_reference.hpp"

#include <augur/error.hpp>

namespace augur::test {

/// `error` is null if the parser accepted.
inline void check_against_reference(const lexical_grammar& grammar, std::string_view text, const parse_error* error) {
    const lexical_outcome strict = lexical_reference(grammar).run(text);
    if (grammar.looks_ahead && strict.met_soft_word) {
        // Only some decisions look ahead, and only those try the word as a name.
        if (error == nullptr) REQUIRE((strict.accepted || lexical_reference(grammar, true).run(text).accepted));
        if (error != nullptr) REQUIRE(!(strict.accepted && lexical_reference(grammar, true).run(text).accepted));
        return;
    }
    REQUIRE((error == nullptr) == strict.accepted);
    if (error == nullptr) return;
    REQUIRE(error->offset() == strict.offset);
    const name_set expected = error->expected();
    REQUIRE(std::set<std::string>(expected.begin(), expected.end()) == strict.expected);
}

} // namespace augur::test

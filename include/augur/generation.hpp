// What `generate`, in <augur/generate.hpp>, takes and returns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace augur {

/// A text that the token called `name` matches.
struct token_example {
    std::string name;
    std::string text;
};

struct generation_options {
    /// The same seed gives the same sentences, on every platform.
    std::uint64_t seed = 0;
    /// Once every production is covered, random sentences are added until there are this many.
    std::size_t count = 0;
    /// About how many tokens and rules a sentence may have beyond the fewest that it needs.
    int size = 40;
    /// A token that has examples is written only as one of them. Custom tokens and predicates usually need some.
    std::vector<token_example> examples = {};
};

struct generated_sentences {
    /// The grammar accepts each of them. Actions were not asked.
    std::vector<std::string> sentences;
    /// The reachable productions for which no sentence was found, as in `rule ::= 'a' b`.
    std::vector<std::string> uncovered;
};

} // namespace augur

// A pattern with a syntax error.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"label"> label;

#ifdef BROKEN
constexpr auto g = grammar(label = token<"word", "[a-z]+(-[a-z]+">);
#else
constexpr auto g = grammar(label = token<"word", "[a-z]+(-[a-z]+)*">);
#endif

static_assert(augur::check<g>());

// expect: malformed pattern in token `word` in rule `label` (line 6).
// expect: At position 6 of `[a-z]+<HERE>(-[a-z]+`: this ( is never closed.
// expect: Fix: add ), or write \( for a parenthesis.

// A pattern that matches the empty string.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"ordinal"> ordinal;

#ifdef BROKEN
constexpr auto g = grammar(ordinal = "#" >> token<"digits", "[0-9]*">);
#else
constexpr auto g = grammar(ordinal = "#" >> -token<"digits", "[0-9]+">);
#endif

static_assert(augur::check<g>());

// expect: token `digits` in rule `ordinal` (line 6) can be empty.
// expect: Its pattern `[0-9]*` is nullable: it matches the empty string.
// expect: Fix: make it match at least one character, for example with `+` in place of `*`, and write `-digits` where
// expect: it may be absent.

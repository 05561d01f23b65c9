// A loop over a nullable rule, in a grammar that is local to a function.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"S"> start;
constexpr rule<"Item"> item;

void check_local_grammar() {
#ifdef BROKEN
    static constexpr auto g = grammar(start = *item, item = *lit("x"));
#else
    static constexpr auto g = grammar(start = *item, item = "x");
#endif

    augur::check<g>();
}

// expect: loop over something nullable in rule `S` (line 6).
// expect: `*Item` could repeat forever, because rule `Item` (line 7) is nullable: it can match nothing.
// expect: Fix: make each round match at least one token.

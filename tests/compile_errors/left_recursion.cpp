// Left recursion behind a nullable rule.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"A"> a;
constexpr rule<"B"> b;
constexpr rule<"W"> w;

#ifdef BROKEN
constexpr auto g = grammar(a = b, b = w >> a, w = *lit("w"));
#else
constexpr auto g = grammar(a = b, b = w >> "(" >> -a >> ")", w = *lit("w"));
#endif

static_assert(augur::check<g>());

// expect: left recursion in rule `B` (line 7): A -> B -> A, through `W >> A`.
// expect: It is hidden behind the nullable `W`. Every alternative recurses, so the rule derives nothing.
// expect: Fix: add an alternative that does not lead back to the rule.

// A rule that never ends.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"nest"> nest;

#ifdef BROKEN
constexpr auto g = grammar(nest = "(" >> nest >> ")");
#else
constexpr auto g = grammar(nest = "(" >> -nest >> ")");
#endif

static_assert(augur::check<g>());

// expect: rule `nest` (line 6) derives nothing.
// expect: No input can complete `"(" >> nest >> ")"`, because every alternative needs the rule again, or another that
// expect: never ends.
// expect: Fix: add an alternative that ends the recursion, or make the recursive part optional.

// A rule with two definitions.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr rule<"answer"> answer;

#ifdef BROKEN
constexpr auto g = grammar(answer = "yes", answer = "no");
#else
constexpr auto g = grammar(answer = lit("yes") | "no");
#endif

static_assert(augur::check<g>());

// expect: rule `answer` (line 6) is defined twice.
// expect: It is `"yes"` and also `"no"`.
// expect: Fix: join the two definitions with `|`, or give one of them another name.

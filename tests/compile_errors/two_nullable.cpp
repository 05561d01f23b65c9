// Two ways to match nothing.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"call"> call;

#ifdef BROKEN
constexpr auto g = grammar(call = name >> "(" >> (*name | -lit("...")) >> ")");
#else
constexpr auto g = grammar(call = name >> "(" >> (*name | "...") >> ")");
#endif

static_assert(augur::check<g>());

// expect: two nullable alternatives in rule `call` (line 7).
// expect: After `a(`, both `*name` and `-lit("...")` can match nothing.
// expect: The grammar is ambiguous: `a()` can be read
// expect: as `a ( #1[[]] )`
// expect: or `a ( #2[[]] )`.
// expect: Fix: leave only one way to match nothing.

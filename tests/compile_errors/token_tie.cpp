// Two patterns that match the same text at one decision.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr auto hex = token<"hex", "[0-9a-f]+">;
constexpr rule<"atom"> atom;

#ifdef BROKEN
constexpr auto g = grammar(atom = name | hex);
#else
constexpr auto g = grammar(atom = name | hex.rank(1));
#endif

static_assert(augur::check<g>());

// expect: two tokens can tie in rule `atom` (line 8).
// expect: One decision sees both `name` and `hex`, and both match `a`.
// expect: Fix: make them match different texts, or write `hex.rank(1)` to let it win. That may lose sentences, though
// expect: a short search found none.

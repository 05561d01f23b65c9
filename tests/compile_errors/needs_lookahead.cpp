// A trailing comma needs a second token.
#include <augur/augur.hpp>

#include <string_view>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"list"> list;

#ifdef BROKEN
constexpr auto g = grammar(list = "[" >> name % "," >> -lit(",") >> "]");
#else
constexpr auto g = grammar(list = "[" >> lookahead<2>(name % ",") >> -lit(",") >> "]");
#endif

bool is_list(std::string_view text) { return augur::matches<g>(text); }

// expect: FIRST/FOLLOW conflict in rule `list` (line 9).
// expect: After `[a`, the token `,` can continue `name % ","` or follow it.
// expect: Fix: write `lookahead<2>(name % ",")`, since 2 tokens settle it.

// Two alternatives that no fixed number of tokens tells apart.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"stmt"> stmt;
constexpr rule<"lvalue"> lvalue;
constexpr rule<"rvalue"> rvalue;
constexpr auto nested = rule_set(lvalue = name | "(" >> lvalue >> ")", rvalue = name | "(" >> rvalue >> ")");

#ifdef BROKEN
constexpr auto g = grammar(stmt = lvalue >> "=" >> rvalue | rvalue >> ";", nested);
#else
constexpr auto g = grammar(stmt = lvalue >> "=" >> rvalue | rvalue >> ";", nested, auto_lookahead);
#endif

static_assert(augur::check<g>());

// expect: FIRST/FIRST conflict in rule `stmt` (line 7).
// expect: At the start of the input, the token `name` can start both `lvalue >> "=" >> rvalue` and `rvalue >> ";"`. So
// expect: can `(`. Left factoring stopped at its limit of 12 nested substitutions.
// expect: Fix: add the option `auto_lookahead`.

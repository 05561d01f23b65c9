// Two alternatives that no fixed number of tokens tells apart.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"stmt"> stmt;
constexpr rule<"target"> target;
constexpr rule<"value"> value;
constexpr auto nested = rule_set(target = name | "(" >> target >> ")", value = name | "(" >> value >> ")");

#ifdef BROKEN
constexpr auto g = grammar(stmt = target >> "=" >> value | value >> ";", nested);
#else
constexpr auto g = grammar(stmt = backtrack(target >> "=" >> value) | value >> ";", nested);
#endif

static_assert(augur::check<g>());

// expect: FIRST/FIRST conflict in rule `stmt` (line 7).
// expect: At the start of the input, the token `name` can start both `target >> "=" >> value` and `value >> ";"`. So
// expect: can `(`. No lookahead of up to 8 tokens was found to settle it.
// expect: Fix: write `backtrack(target >> "=" >> value)`, which tries it first and takes it whenever it matches.

// The dangling else. No use of the grammar may add a second error.
#include <augur/augur.hpp>

#include <string_view>

using namespace augur::dsl;

constexpr rule<"stmt", int> stmt;
constexpr rule<"elsePart"> else_part;
constexpr rule<"exp"> condition;
constexpr auto statements =
    rule_set(stmt = lit("if") >> "(" >> condition >> ")" >> stmt >> else_part | lit("other").map([] { return 7; }),
             condition = lit("0") | "1", skip<" +">);

#ifdef BROKEN
constexpr auto g = grammar(statements, else_part = "else" >> stmt | eps);
#else
constexpr auto g = grammar(statements, else_part = greedy("else" >> stmt | eps));
#endif

static_assert(augur::parse<g>("if (0) other else other").value() == 7);
static_assert(augur::matches<g>("other"));
static_assert(!augur::matches<g>("else"));
static_assert(augur::check<g>());

int value_or_offset(std::string_view text) {
    auto parsed = augur::parse<g>(text);
    return parsed ? parsed.value() : static_cast<int>(parsed.error().offset());
}

// expect: FIRST/FOLLOW conflict in rule `elsePart` (line 9).
// expect: After `if ( 0 ) if ( 0 ) other`, the token `else` can start `"else" >> stmt` or follow the empty
// expect: alternative.
// expect: The grammar is ambiguous: `if ( 0 ) if ( 0 ) other else other` can be read
// expect: as `if ( 0 ) stmt[if ( 0 ) other else other] elsePart[]`
// expect: or `if ( 0 ) stmt[if ( 0 ) other elsePart[]] else other`.
// expect: Fix: write `greedy("else" >> stmt | eps)` to always take the first reading. That may lose sentences, though
// expect: a short search found none.

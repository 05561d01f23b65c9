// Six mistakes, each with its own cause, of which one compile reports five.
// The fifth is one token with a `.when` at each level of a table.
#include <augur/augur.hpp>

using namespace augur::dsl;

constexpr auto op = token<"op", "[-+*^]">;
constexpr auto sums = op.when<int>([](int /*state*/, std::string_view text) { return text == "+"; });
constexpr auto products = op.when<int>([](int /*state*/, std::string_view text) { return text == "*"; });
constexpr auto powers = op.when<int>([](int /*state*/, std::string_view text) { return text == "^"; });
constexpr auto name = token<"name", "[a-z]+">;
constexpr auto hex = token<"hex", "[0-9a-f]+">;

constexpr rule<"start"> start;
constexpr rule<"list"> list;
constexpr rule<"branch"> branch;
constexpr rule<"call"> call;
constexpr rule<"twice"> twice;
constexpr rule<"expr"> expr;
constexpr rule<"atom"> atom;
constexpr auto top = start = list | branch | call | twice | "=" >> expr | atom;

#ifdef BROKEN
constexpr auto g =
    grammar(top, list = "[" >> lit("x") % "," >> -lit(",") >> "]", branch = "?" >> branch >> -(":" >> branch) | ".",
            call = "(" >> (*lit("x") | -lit("y")) >> ")", twice = "!" >> (+lit("x") | lit("x") >> "x"),
            expr = operator_table(lit("1"), infix_left(sums), infix_left(products), infix_right(powers)),
            atom = "#" >> (name | hex));
#else
constexpr auto g = grammar(top, list = "[" >> lookahead<2>(lit("x") % ",") >> -lit(",") >> "]",
                           branch = "?" >> branch >> greedy(-(":" >> branch)) | ".",
                           call = "(" >> (*lit("x") | "y") >> ")", twice = "!" >> +lit("x"),
                           expr = operator_table(lit("1"), infix_left(sums.rank(2)), infix_left(products.rank(3)),
                                                 infix_right(powers.rank(4))),
                           atom = "#" >> (name | hex.rank(1)));
#endif

constexpr int state = 0;
static_assert(augur::matches<g>("=1+1*1^1+1", state));

// errors: 5
// expect: FIRST/FOLLOW conflict in rule `list`
// expect: Fix: write `lookahead<2>(lit("x") % ",")`, since 2 tokens settle it.
// expect: FIRST/FOLLOW conflict in rule `branch`
// expect: Fix: write `greedy(-(":" >> branch))`
// expect: two nullable alternatives in rule `call`
// expect: FIRST/FIRST conflict in rule `twice`
// expect: two predicates can tie in rule `expr` (line 19).
// expect: One decision sees `op` with two different `.when`, and nothing says which wins if both hold.
// expect: Fix: give each `.when` a rank of its own, such as `.when<...>(...).rank(2)` and `.when<...>(...).rank(3)`.
// expect: Of those that hold, the highest wins.

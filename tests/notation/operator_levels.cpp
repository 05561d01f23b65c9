// Mixed levels and held operands in EBNF text.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/ebnf.hpp>
#include <augur/report.hpp>

#include <string>

using namespace augur::dsl;

namespace {

constexpr rule<"e"> e;
constexpr auto written =
    grammar(e = operator_table("x", infix_left("&"),
                               infix_left("B" >> inner_operand >> "&", postfix_operators("L" >> tighter_operand))));
constexpr char source[] = "e ::= operator_table('x', infix_left('&'), "
                          "infix_left('B' inner_operand() '&', postfix_operators('L' tighter_operand())))";
constexpr auto from_text = augur::ebnf<source>();

} // namespace

TEST_CASE("mixed levels and held operands are read and printed") {
    const std::string level = "infix_left('B' inner_operand() '&', postfix_operators('L' tighter_operand()))";
    CHECK(augur::to_ebnf<written>().find(level) != std::string::npos);
    CHECK(augur::to_ebnf<from_text>() == augur::to_ebnf<written>());
    CHECK(augur::matches<from_text>("xBxLx&x&x"));
    CHECK_FALSE(augur::matches<from_text>("xBxLx"));
    CHECK(augur::to_html<from_text>().find("tighter_operand") != std::string::npos);
}

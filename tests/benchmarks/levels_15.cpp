// An operator table as tall as C's, of which the input uses two levels.
#include "arithmetic_frame.hpp"

namespace bench {
namespace {

using namespace arithmetic_frame;

// clang-format off
constexpr auto language = grammar(
    expression = operator_table(operand,
        infix_left(lit(",").map([](integer a, integer b) -> integer { return a * 31 + b; })),
        infix_right(lit("?:").map([](integer a, integer b) -> integer { return a != 0 ? a : b; })),
        infix_left(lit("||").map([](integer a, integer b) -> integer { return a != 0 || b != 0; })),
        infix_left(lit("&&").map([](integer a, integer b) -> integer { return a != 0 && b != 0; })),
        infix_left(lit("|").map([](integer a, integer b) -> integer { return a | b; })),
        infix_left(lit("^").map([](integer a, integer b) -> integer { return a ^ b; })),
        infix_left(lit("&").map([](integer a, integer b) -> integer { return a & b; })),
        infix_left(lit("==").map([](integer a, integer b) -> integer { return a == b; })),
        infix_left(lit("<").map([](integer a, integer b) -> integer { return a < b; })),
        infix_left(lit("<<").map([](integer a, integer b) -> integer { return a << b % 64; })),
        infix_left(lit("+").map(add), lit("-").map(subtract)),
        infix_left(lit("*").map(multiply), lit("/").map(divide)),
        infix_left(lit("%").map([](integer a, integer b) -> integer { return b == 0 ? a : a % b; })),
        prefix_operators(lit("~").map([](integer a) { return ~a; })),
        postfix_operators(lit("!").map([](integer a) -> integer { return a == 0; }))),
    blanks);
// clang-format on

const entrant entered("levels", "15 levels", evaluate<language>);

} // namespace
} // namespace bench

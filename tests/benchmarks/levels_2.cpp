// An operator table with only the levels that the input uses.
#include "arithmetic_frame.hpp"

namespace bench {
namespace {

using namespace arithmetic_frame;

// clang-format off
constexpr auto language = grammar(
    expression = operator_table(operand,
        infix_left(lit("+").map(add), lit("-").map(subtract)),
        infix_left(lit("*").map(multiply), lit("/").map(divide))),
    blanks);
// clang-format on

const entrant entered("levels", "2 levels", evaluate<language>);

} // namespace
} // namespace bench

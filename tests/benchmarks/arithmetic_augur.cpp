// Arithmetic evaluated through Augur's operator table.
#include "arithmetic_frame.hpp"

namespace bench {
namespace {

using namespace arithmetic_frame;

// clang-format off
constexpr auto language = grammar(
    expression = operator_table(operand,
        infix_left(lit("+").map(add), lit("-").map(subtract)),
        infix_left(lit("*").map(multiply), lit("/").map(divide)),
        prefix_operators(lit("-").map(negate))),
    blanks);
// clang-format on

const entrant entered("arithmetic", "Augur", evaluate<language>);

} // namespace
} // namespace bench

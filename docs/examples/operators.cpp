// The examples of operator tables in docs/reference.md.
#include <augur/augur.hpp>

#include <functional>

using namespace augur;
using namespace augur::dsl;

template <class T = void> constexpr rule<"r", T> r;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto blanks = skip<" +">;

// clang-format off
constexpr auto between = [](int n, int low, int high) { return low <= n && n <= high; };
constexpr auto g = grammar(r<int> = operator_table(number,
    infix_left(lit("and").map(std::logical_and{})),
    infix_left(("between" >> inner_operand >> "and").map(between),
               postfix_operators(lit("is_zero").map(std::logical_not{}))),
    infix_left(lit("+").map(std::plus{}))), blanks);
static_assert(parse<g>("3 between 1 + 1 and 4 and 0 is_zero").value() == 1);
// clang-format on

int main() {}

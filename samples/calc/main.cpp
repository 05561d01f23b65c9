// augur-calc: evaluates an arithmetic expression.
#include "calc/grammar.hpp"
#include "common/command.hpp"

#include <string>

// The same parser runs in the compiler.
static_assert(augur::parse<calc::language>("2 * (3 + 4) - 1").value() == 13);
static_assert(augur::parse<calc::language>("1 / (2 - 2)").error().message() == "division by zero");
static_assert(augur::parse<calc::language>("2 * (3 +").error().message() == "expected expression, found end of input");

int main(int argc, char** argv) {
    const sample::command command({.name = "augur-calc",
                                   .summary = "Prints the value of an expression of 64-bit integers with + - * / % and "
                                              "parentheses.\nDivision rounds towards zero.",
                                   .operand = "EXPRESSION"},
                                  argc, argv);
    const sample::input input = command.read();
    const auto result = augur::parse<calc::language>(input.text);
    return result ? command.write(std::to_string(result.value()) + '\n') : input.report(result.error());
}

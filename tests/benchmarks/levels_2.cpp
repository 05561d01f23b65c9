// An operator table with only the levels that the input uses.
#include "arithmetic.hpp"
#include "entrant.hpp"

#include <augur/augur.hpp>

namespace bench {
namespace {

using namespace augur::dsl;

constexpr auto number = token<"number", "[0-9]+">.map(as<integer>);
constexpr rule<"expression", integer> expression;

// clang-format off
constexpr auto language = grammar(
    expression = operator_table(number | "(" >> expression >> ")",
        infix_left(lit("+").map(add), lit("-").map(subtract)),
        infix_left(lit("*").map(multiply), lit("/").map(divide))),
    skip<"[ \t\r\n]+">);
// clang-format on

answer run(std::string_view text) {
    const auto result = augur::parse<language>(text);
    return result ? answer{true, result.value()} : answer{};
}

const entrant entered("levels", "2 levels", run);

} // namespace
} // namespace bench

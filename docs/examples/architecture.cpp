// The grammar that docs/architecture.md follows.
#include <augur/augur.hpp>

#include <functional>

using namespace augur::dsl;

constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr rule<"sum", int> sum;
constexpr auto g = grammar(sum = (sum >> "+" >> number).map(std::plus{}) | number, skip<" +">);

static_assert(augur::parse<g>("1 + 2 + 3").value() == 6);
static_assert(augur::analysis<g>.first("sum").size() == 1 && augur::analysis<g>.first("sum").contains("number"));
static_assert(augur::analysis<g>.follow("sum").size() == 2 && augur::analysis<g>.follow("sum").contains("+"));

int main() {}

// The examples of docs/lifetimes.md.
#include <augur/augur.hpp>

#include <string>
#include <string_view>
#include <vector>

using namespace augur::dsl;

constexpr auto word = token<"word", "[a-z]+">;
constexpr auto words = grammar(rule<"words", std::vector<std::string_view>>() = word % ",");

constexpr auto size = grammar(rule<"size", int>() = token<"digits", "[0-9]+">.map(as<long long>));
static_assert(augur::parse<size>("5000000000").error().kind() == augur::error_kind::range);

constexpr auto dangling = grammar(rule<"name", std::string_view>() = word.map(construct<std::string>));
static_assert(!augur::is_valid<dangling>);

std::string read_text() { return "one,two"; }

int main() {
    const auto parsed = augur::parse<words>(read_text());
    const std::string_view first = parsed.value().front(); // valid for as long as `parsed`
    return first == "one" ? 0 : 1;
}

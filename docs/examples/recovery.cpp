// Every error in one call, with a tree or a partial value.
#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <cstdio>
#include <string_view>
#include <vector>

using namespace augur::dsl;

constexpr rule<"sums", std::vector<int>> sums;
constexpr rule<"entry", int> entry;
constexpr rule<"sum", int> sum;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);

// clang-format off
constexpr auto sheet = grammar(
    sums = *entry,
    (entry = sum >> ";").fallback(-1),
    sum = (sum >> "+" >> number).map([](int a, int b) { return a + b; }) | number,
    skip<"[ \n]+">, synchronize_on(";"));
// clang-format on

int main() {
    const std::string_view text = "1 + 2;\n3 + ;\n4 + + 5;\n6;";
    const augur::recovered_tree found = augur::recover<sheet>(text, {.max_errors = 20});
    for (const augur::parse_error& error : found.errors())
        std::printf("%zu:%zu: %s\n", error.line(), error.column(), error.message().data());

    const auto partial = augur::parse_recovering<sheet>(text);
    const bool as_described = partial.value() == std::vector{3, -1, -1, 6};

    return as_described && found.errors().size() == 2 && to_source(found.tree()) == text ? 0 : 1;
}

// Parse trees, traces and derivations.
#include <augur/augur.hpp>
#include <augur/tree.hpp>

#include <cstdio>
#include <string>

using namespace augur::dsl;

constexpr rule<"sum"> sum;
constexpr rule<"term"> term;
constexpr auto number = token<"number", "[0-9]+">;
constexpr auto sums = grammar(sum = sum >> "-" >> term | term, term = number | "(" >> sum >> ")", skip<" +">);

int main() {
    const augur::tree_result parsed = augur::make_tree<sums>("3 - 4");
    if (!parsed) return 1;
    const augur::parse_tree& tree = parsed.tree();
    std::fputs(to_text(tree).c_str(), stdout);

    std::string numbers;
    for (const augur::parse_node node : tree)
        if (node.name() == "number") numbers += node.text();

    const augur::parse_trace steps = augur::trace<sums>("3 - 4");
    std::fputs(to_text(steps).c_str(), stdout);
    std::fputs(derivation_text(steps).c_str(), stdout);

    return numbers == "34" && to_source(tree) == "3 - 4" && steps.derivation.back() == "number - number" ? 0 : 1;
}

// Random character grammars have exactly the language that a general recogniser finds, in every mode.
#include "helpers/bnf.hpp"
#include "helpers/character_grammar.hpp"
#include "helpers/driver.hpp"
#include "helpers/random_count.hpp"

namespace augur::test {
namespace {

std::size_t characters_before(std::string_view text, std::size_t offset) {
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.begin() + offset, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

void check_input(const character_grammar& grammar, const detail::parse_tables& tables,
                 const std::vector<std::string_view>& input, bool every_mode) {
    const std::string text = joined(input);
    INFO("input: " << text);
    const general_recogniser reference(grammar, input);
    const tree_result tree = detail::make_tree(tables, text);
    REQUIRE(static_cast<bool>(tree) == reference.accepts());
    if (every_mode)
        check_modes_agree(text, tree ? "" : summary(tree.error()), tree, detail::recover(tables, text),
                          [&](std::size_t chunk_size) { return feed(tables, text, chunk_size); });
    if (!tree) return;
    for (const parse_node node : tree.tree())
        if (node.kind() == tree_kind::rule)
            REQUIRE(reference.matches(node.name()[0], characters_before(text, node.span().begin),
                                      characters_before(text, node.span().end)));
}

} // namespace

TEST_CASE("a character grammar that passes the check has exactly its language") {
    int with_automata = 0;
    int ambiguous = 0;
    int unsettled = 0;
    for (unsigned seed = 0; seed < random_count(300); ++seed) {
        const character_grammar grammar = random_character_grammar(seed);
        INFO("seed " << seed << ": " << grammar.bnf);
        const bnf compiled(grammar.bnf + (seed % 2 == 0 ? "with_actions;" : ""));
        unsettled += compiled->characters.failures.size > 0 ? 1 : 0;
        if (compiled->faults.size > 0 || compiled->characters.states.size == 0) continue;
        ++with_automata;
        ambiguous += std::any_of(compiled->characters.decisions.begin(), compiled->characters.decisions.end(),
                                 [](const auto& each) { return each.is_ambiguous; });
        const detail::runtime_tables tables(*compiled);
        const auto inputs = character_inputs(grammar, seed, 30);
        for (std::size_t index = 0; index < inputs.size(); ++index)
            check_input(grammar, tables, inputs[index], index < 3);
    }
    CAPTURE(with_automata, ambiguous, unsettled);
    CHECK(with_automata >= 20);
    CHECK(ambiguous >= 5);
}

} // namespace augur::test

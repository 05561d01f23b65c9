// Automatic lookahead on random grammars of tokens, against their sentences and trees found by brute force.
#include "helpers/bnf.hpp"
#include "helpers/driver.hpp"
#include "helpers/random_count.hpp"
#include "helpers/reference.hpp"

#include <algorithm>

namespace augur::test {
namespace {

constexpr std::size_t longest = 7;

std::string without_blanks(std::string text) {
    std::erase(text, ' ');
    return text;
}

void compare(const plain_grammar& plain, const detail::parse_tables& tables) {
    const short_language language(plain, longest);
    int modes_left = 3;
    for (const std::string& prefix : language.prefixes()) {
        INFO("input: " << prefix);
        const auto sentence = language.sentences().find(prefix);
        const tree_result tree = detail::make_tree(tables, prefix);
        REQUIRE(static_cast<bool>(tree) == (sentence != language.sentences().end()));
        if (tree) {
            REQUIRE(sentence->second.size() == 1);
            REQUIRE(without_blanks(shape(tree.tree())) == *sentence->second.begin());
        } else {
            REQUIRE(tree.error().offset() == prefix.size());
        }
        if (prefix.size() >= 4 && modes_left-- > 0)
            check_modes_agree(prefix, tree ? "" : summary(tree.error()), tree, detail::recover(tables, prefix),
                              [&](std::size_t chunk_size) { return feed(tables, prefix, chunk_size); });
        for (const char next : std::string(prefix.size() < longest ? "abcd" : ""))
            if (!language.prefixes().contains(prefix + next)) REQUIRE(!detail::table_parse(tables, prefix + next));
    }
}

} // namespace

TEST_CASE("a grammar that automatic lookahead accepts is unambiguous and loses no sentence") {
    int settled = 0;
    int unbounded = 0;
    for (unsigned seed = 0; seed < random_count(700); ++seed) {
        std::mt19937 random(seed);
        const plain_grammar plain = random_grammar(random);
        INFO("seed " << seed << ": " << plain.text);
        const std::string actions = seed % 2 == 0 ? "with_actions;" : "";
        const bnf automatic(plain.text + actions + "auto_lookahead;");
        if (bnf(plain.text + actions)->faults.size == 0) {
            REQUIRE(automatic->faults.size == 0);
            if (seed % 8 != 0) continue;
        } else if (automatic->faults.size > 0) {
            continue;
        } else {
            ++settled;
        }
        unbounded +=
            std::any_of(automatic->parser.nonterminals.begin(), automatic->parser.nonterminals.end(),
                        [](const auto& each) { return each.tokens_seen == detail::lookahead_reach::unbounded; });
        compare(plain, detail::runtime_tables(*automatic));
    }
    CAPTURE(settled, unbounded);
    CHECK(settled >= 20);
    CHECK(unbounded >= 1);
}

} // namespace augur::test

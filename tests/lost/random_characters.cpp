// Holds the search for lost inputs in character grammars to a general recogniser.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/character_grammar.hpp"
#include "helpers/random_count.hpp"

#include <augur/detail/lost/warnings.hpp>
#include <augur/table.hpp>

using namespace augur;
using namespace augur::test;

namespace {

constexpr std::size_t longest_text = 90; // larger grammars mostly have conflicts, which are slow to find
constexpr std::size_t longest_recognised = 31;

/// The recogniser knows four characters. Only `[^x]` has any other, and it has `y` too.
std::vector<std::string_view> characters_of(std::string_view text) {
    std::vector<std::string_view> found;
    detail::for_each_character(text, [&found](detail::decoded /*character*/, std::string_view bytes) {
        found.push_back(std::ranges::count(test_characters, bytes) > 0 ? bytes : "y");
    });
    return found;
}

/// With every rule's choice marked `greedy`.
std::string made_greedy(const std::string& text) {
    std::string marked;
    bool is_in_rule = false;
    for (const char each : text) {
        if (each == ';' && is_in_rule) marked += ')';
        marked += each;
        if (each == '=') marked += "greedy(";
        if (each == '=' || each == ';') is_in_rule = each == '=';
    }
    return marked;
}

} // namespace

TEST_CASE("a character grammar loses inputs only to a mark, and each that is reported is lost") {
    int reported = 0;
    for (unsigned seed = 0; seed < random_count(300); ++seed) {
        const character_grammar plain = random_character_grammar(seed);
        if (plain.bnf.size() > longest_text) continue;
        for (const bool is_marked : {false, true}) {
            const std::string text = is_marked ? made_greedy(plain.bnf) : plain.bnf;
            const bnf grammar(text);
            if (grammar->faults.size > 0) continue;
            const detail::parse_tables tables = detail::search_tables_of(*grammar);
            for (const detail::loss& each : detail::find_losses(tables, detail::find_derivations(tables))) {
                const std::string_view input = detail::text_in(each.input);
                CAPTURE(seed, text, input);
                REQUIRE(is_marked);
                REQUIRE(!detail::table_parse(tables, input));
                const std::vector<std::string_view> characters = characters_of(input);
                if (characters.size() <= longest_recognised) REQUIRE(general_recogniser(plain, characters).accepts());
                ++reported;
            }
        }
    }
    CHECK(reported > 3);
}

// Holds the search for lost inputs in character grammars to a matcher that tries every way.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/random_count.hpp"
#include "helpers/regular_grammar.hpp"

#include <augur/detail/lost/warnings.hpp>
#include <augur/table.hpp>

using namespace augur;
using namespace augur::test;

TEST_CASE("a character grammar loses inputs only to a mark, and each that is reported is lost") {
    int reported = 0;
    for (unsigned seed = 0; seed < random_count(60); ++seed) {
        const regular_part body = random_regular_part(seed, 3);
        for (const std::string mark : {"", "greedy"}) {
            const std::string text = "s = " + body.text(mark) + "; characters;";
            const bnf grammar(text);
            if (grammar->faults.size > 0) continue;
            const detail::parse_tables tables = detail::search_tables_of(*grammar);
            for (const detail::loss& each : detail::find_losses(tables, detail::find_derivations(tables))) {
                const std::string_view input = detail::text_in(each.input);
                CAPTURE(seed, text, input);
                REQUIRE(!mark.empty());
                REQUIRE(body.matches(input));
                REQUIRE(!detail::table_parse(tables, input));
                ++reported;
            }
        }
    }
    CHECK(reported > 5);
}

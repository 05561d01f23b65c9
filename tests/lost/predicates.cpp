// The search for lost inputs derives nothing that a predicate forbids, and calls none of the user's code.
#include "helpers/catch.hpp"

#include <augur/dsl.hpp>
#include <augur/report.hpp>

using namespace augur::dsl;

namespace {

constexpr rule<"s"> s;

struct settings {
    augur::runtime_words<int> units;
};

constexpr auto plain = grammar(s = lit("a") >> "b" >> "c" | lit("a") >> "d" | lit("ab") >> "d");
constexpr auto forbidden =
    grammar(s = lit("a") >> (not_followed_by(lit("b") >> "c") >> "b" >> "c" | "d") | lit("ab") >> "d");
constexpr auto with_words = grammar(s = lit("a") >> ("b" >> discard(word_from<"unit", &settings::units>) | "d") |
                                        "ab" >> -discard(word_from<"unit", &settings::units>));

template <const auto& G> bool has_lost_input() { return augur::to_html<G>().find("lost input") != std::string::npos; }

} // namespace

TEST_CASE("no lost input depends on a predicate or on a word set") {
    static_assert(augur::is_valid<forbidden> && augur::is_valid<with_words>);
    CHECK(has_lost_input<plain>());
    CHECK(augur::to_html<plain>().find("write `lit(&quot;a&quot;).preferred()`") != std::string::npos);
    CHECK(!has_lost_input<forbidden>());
    CHECK(!has_lost_input<with_words>());
    CHECK(augur::rewritten_text<forbidden>().find("/* unless ") != std::string::npos);
}

// Decisions that look a word up by its number agree with the table machine, which compares terminals one by one.
#include "helpers/catch.hpp"
#include "helpers/engines.hpp"
#include "helpers/random_count.hpp"

#include <memory>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::detail::word_index_of;

constexpr rule<"items"> items;
constexpr rule<"item"> item;
constexpr rule<"tail"> tail;

// Each alternative has its own punctuation, so that a wrong choice shows as a wrong offset.
// clang-format off
constexpr auto lower_name = token<"name", "[a-z][a-z_]*">;
constexpr auto exact_case = grammar(
    items = *item,
    item  = keyword("if") >> "!" | keyword("in") >> "#" | keyword("iffy") >> "%" | soft_keyword("inn") >> "&"
          | keyword("a") >> "*" | "END" >> lit("+") | "ENDS" >> lit("/") | lit("on-on") >> ":" | "on" >> lit("<")
          | soft_keyword("rather_long_keyword") >> "=" | soft_keyword("fifteen_letters") >> ">"
          | lower_name >> "?" | "(" >> tail >> "inn" >> ")" | "[" >> tail >> lower_name >> "]",
    tail  = -(keyword("as") >> "@"),
    skip<" +">, skip<"--[^\n]*\n">);

constexpr auto wide_name = token<"name", R"([A-Za-z_\u{80}-\u{10FFFF}][A-Za-z0-9_$\u{80}-\u{10FFFF}]*)">;
constexpr auto any_case = grammar(
    items = *item,
    item  = lookahead<2>(keyword("select").ignore_case() >> "!" | keyword("Set") >> "#" | soft_keyword("SET") >> "%"
          | soft_keyword("key").ignore_case().preferred() >> "&" | soft_keyword("left").ignore_case() >> "*"
          | keyword("xor").ignore_case() >> "+" | token<"blob", "[xX]'[0-9]*'"> >> "/"
          | wide_name >> "?" | wide_name >> "." >> wide_name | keyword("not_2").ignore_case().no_word_boundary() >> ":"
          | "(" >> tail >> soft_keyword("left").ignore_case() >> ")" | "[" >> tail >> "]"),
    tail  = -(wide_name >> "@"),
    skip<" +">);
// clang-format on

static_assert(word_index_of<exact_case>.is_used() && !word_index_of<exact_case>.ignores_case);
static_assert(word_index_of<any_case>.is_used() && word_index_of<any_case>.ignores_case);
static_assert(augur::matches<any_case>("SeLeCt! selects? Set# SET% set? a.b KEY& (a@ Left) x'1'/"));
static_assert(!augur::matches<any_case>("a.select") && !augur::matches<any_case>("key$?"));

/// Tries each word in each frame, with each mark after it, both near the end of the input and far from it.
template <const auto& G> void compare(const std::vector<std::string>& stems, const std::vector<std::string>& frames) {
    using namespace augur::test::engines;
    const std::vector<std::string> endings = {"",  "",  "",     "",    "s",   "_", "2",
                                              "$", "é", "\xFF", "-on", "'1'", " ", "--\n"};
    constexpr std::string_view marks = "!#%&*+/:<=>?@)]";
    augur::detail::state_handle none;
    std::mt19937 random(1);
    int accepted = 0;
    for (unsigned left = augur::test::random_count(6000); left > 0; --left) {
        std::string text = frames[random() % frames.size()];
        text += stems[random() % stems.size()];
        text += endings[random() % endings.size()];
        text.append(random() % 16 == 0 ? 0 : 1, marks[random() % marks.size()]);
        text.append(random() % 24, ' ');
        // A block of its own lets a sanitizer see any read past the end.
        const std::unique_ptr<char[]> block(new char[text.size()]);
        const std::string_view exact(block.get(), text.copy(block.get(), text.size()));
        const std::string expected = table_outcome(augur::detail::tables_of<G>(), exact, false, none);
        if (generated_outcome<G, false>(exact, none) != expected) FAIL("\"" << text << "\" should be " << expected);
        accepted += expected.starts_with("accepted") ? 1 : 0;
    }
    CHECK(accepted > 50);
}

} // namespace

TEST_CASE("keywords are told from names as the table machine tells them") {
    compare<exact_case>({"if", "in", "iffy", "ifff", "inn", "a", "b", "as", "END", "ENDS", "End", "on", "i",
                         "rather_long_keyword", "rather_long_keywor", "fifteen_letters", "fifteen_letterz"},
                        {"", "", "if! ", "(", "[", "(as@", "[as@ "});
}

TEST_CASE("keywords that ignore case are told from names as the table machine tells them") {
    compare<any_case>({"select", "SELECT", "sElect", "selekt", "Set", "SET", "set", "key", "KEY", "left", "Left", "xor",
                       "XOR", "x", "not_2", "NOT_2", "NOT\x7F\x12", "é", "a_name_of_more_than_sixteen"},
                      {"", "", "a? ", "a.", "(", "[", "(a@"});
}

// `ignore_case` with Unicode's simple case folding, in both engines.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"

#include <augur/table.hpp>
#include <augur/unicode.hpp>

#include <random>

namespace augur::test {
namespace {

using namespace dsl;

constexpr rule<"s"> s;
constexpr rule<"part"> part;
constexpr auto blanks = skip<" +">;
constexpr auto name = token<"name", R"(\p{L}+)">;

template <const auto& G> bool accepted(std::string_view text) {
    CAPTURE(text);
    REQUIRE(matches<G>(text) == static_cast<bool>(table_parse<G>(text)));
    REQUIRE(matches<G>(text) == feed(detail::tables_of<G>(), text, 1).error.empty());
    return matches<G>(text);
}

constexpr auto words = grammar(s = keyword("für").ignore_case() >> name | keyword("maß").ignore_case() >> "!" |
                                   keyword("ok").ignore_case() >> "?" | lit("ΟΔΟΣ").ignore_case() >> "." | name >> "=",
                               blanks);
constexpr auto bytes = grammar(s = lit("für").ignore_case(), raw_bytes);
constexpr auto one_terminal = grammar(s = lit("für").ignore_case() >> "!" | lit("FÜR").ignore_case() >> "?");
constexpr auto tied = grammar(s = lit("für").ignore_case() >> "!" | "FÜR?" | lit("FÜR") >> "?");
// The Kelvin sign and `k!` start with different bytes, and only the second use of `part` can go on with `k!`.
constexpr auto elsewhere =
    grammar(s = "1" >> part >> "!" | "2" >> part >> lit("k!").ignore_case(), part = "a" >> -lit("\u212A"));
// The shortest of these literals has the most bytes.
constexpr auto lengths =
    grammar(s = *(lit("\u212A").ignore_case().map(say<"1">) | lit("ks").ignore_case().map(say<"2">) |
                  lit("ß").ignore_case().map(say<"3">) | lit("ẞk").ignore_case().map(say<"4">)));

/// What `lengths` says of a text in which `k`, `s` and `z` stand for all cases of k, s and ß.
std::string longest_matches(std::string_view text) {
    constexpr std::pair<std::string_view, char> literals[] = {{"ks", '2'}, {"zk", '4'}, {"k", '1'}, {"z", '3'}};
    std::string numbers;
    while (!text.empty()) {
        const auto* found = literals;
        while (found != std::end(literals) && !text.starts_with(found->first)) ++found;
        if (found == std::end(literals)) return "error";
        numbers += found->second;
        text.remove_prefix(found->first.size());
    }
    return numbers;
}

} // namespace

TEST_CASE("a literal that ignores case takes every spelling with the same folding") {
    CHECK_BOTH(matches<words>("FÜR x"));
    CHECK(accepted<words>("FüR x"));
    CHECK(!accepted<words>("FUR x"));
    CHECK(!accepted<words>("FÜRx"));
    CHECK(accepted<words>("MAẞ!"));
    CHECK(!accepted<words>("MASS!"));
    CHECK(accepted<words>("O\u212A?"));
    CHECK(accepted<words>("οδος."));
    CHECK(accepted<words>("οδοσ."));
    CHECK(accepted<bytes>("FüR"));
    CHECK(!accepted<bytes>("FÜR"));
}

TEST_CASE("a keyword reserves all its spellings") {
    CHECK(accepted<words>("für fürs"));
    for (const char* const spelling : {"FÜR", "MAẞ", "Maß", "o\u212A", "OK"})
        CHECK(!accepted<words>(std::string("für ") + spelling));
}

TEST_CASE("spellings with the same folding are one terminal, or tie") {
    CHECK(accepted<one_terminal>("Für?"));
    CHECK(accepted<one_terminal>("FÜr!"));
    static_assert(detail::verdict<tied>.kind == detail::fault_kind::token_tie);
    CHECK(accepted<elsewhere>("1a\u212A!"));
    CHECK(accepted<elsewhere>("2a\u212A!"));
}

TEST_CASE("only k and s of the ASCII letters have a case past ASCII") {
    for (const detail::case_pair& pair : detail::case_pairs)
        if (pair.from >= 0x80 && pair.to < 0x80) CHECK(detail::may_have_wide_case(static_cast<char>(pair.to)));
}

TEST_CASE("the longest literal is that of the most characters, in any spelling") {
    constexpr std::pair<char, std::string_view> spellings[] = {{'k', "k"}, {'k', "K"}, {'k', "\u212A"}, {'s', "s"},
                                                               {'s', "ſ"}, {'z', "ß"}, {'z', "ẞ"}};
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        std::string plain;
        std::string text;
        for (auto count = random() % 6; count > 0; --count) {
            const auto& [letter, spelling] = spellings[random() % std::size(spellings)];
            plain += letter;
            text += spelling;
        }
        CAPTURE(text);
        CHECK(said<lengths>(text) == longest_matches(plain));
        CHECK(accepted<lengths>(text) == (longest_matches(plain) != "error"));
    }
}

} // namespace augur::test

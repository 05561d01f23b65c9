// Whole literals, word characters, and the end of a custom token.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"

#include <augur/table.hpp>
#include <augur/unicode.hpp>

namespace augur::test {
namespace {

using namespace dsl;
using namespace std::string_view_literals;

constexpr rule<"s"> s;
constexpr auto blanks = skip<" +">;

/// Both engines have to agree, also on a stream of single bytes.
template <const auto& G> bool accepted(std::string_view text) {
    CAPTURE(text);
    REQUIRE(matches<G>(text) == static_cast<bool>(table_parse<G>(text)));
    REQUIRE(matches<G>(text) == feed(detail::tables_of<G>(), text, 1).error.empty());
    return matches<G>(text);
}

constexpr auto binary = grammar(s = lit("\x01\x00") >> token<"body", "[\\x00-\\xFF]*!"> | lit("\x00\x01"), raw_bytes);

constexpr char padded[16] = "let";
constexpr char magic[] = "\0a\0";
constexpr char unterminated[] = {'a', 'b'};
constexpr const char* pointer = "a\0b";

constexpr auto name = token<"name", R"([_\p{XID_Start}]\p{XID_Continue}*)">;
constexpr auto unicode_names = grammar(s = keyword("return") >> (name | "→") | keyword("café") >> name, blanks);
constexpr auto free_text = grammar(
    s = "say" >> (token<"w", R"([a-z]+|"[^"]*")"> | token<"text", "[^a-z\"!][^!]*">) >> "!", blanks, skip<"rem[^\n]*">);
constexpr auto cyrillic = grammar(s = keyword("если") >> token<"w", "[а-я]+">, blanks);
constexpr auto wide_blank = grammar(s = keyword("if") >> token<"w", "[a-z\u00A0-ÿ]+">, skip<"\u00A0">);
constexpr auto latin_1 = grammar(s = keyword("if") >> token<"w", "[a-z\\x80-\\xFF]+">, blanks, raw_bytes);

constexpr auto dollar_name = token<"w", "[a-z$-]+">;
constexpr auto undeclared = grammar(s = keyword("as") >> dollar_name, blanks);
constexpr auto declared = grammar(s = keyword("as") >> (dollar_name | "1") | "-" >> lit("x$") >> dollar_name, blanks,
                                  word_characters<"[a-z$-]">);
constexpr auto few_words =
    grammar(s = lit("a") >> "!" | token<"w", "[a-z1]+"> >> "?", blanks, word_characters<"[a-z]">);

constexpr auto scan_counted = [](std::string_view rest) { return static_cast<std::size_t>(rest[0] - '0') + 1; };
constexpr auto counted = grammar(s = +custom_token<"counted", "[0-9]", scan_counted>);

} // namespace

TEST_CASE("a literal is whole, zero bytes included") {
    CHECK(!accepted<binary>("\x01\x07!"));
    CHECK(accepted<binary>("\x01\x00!"sv));
    CHECK(accepted<binary>("\x00\x01"sv));
    static_assert(keyword("a\0b").facts.text == "a\0b"sv);
    static_assert(soft_keyword("a\0\0").facts.text == "a\0\0"sv);
    static_assert(lit(magic).facts.text == "\0a\0"sv);
    static_assert(lit(unterminated).facts.text == "ab");
}

TEST_CASE("a buffer and a pointer end at their first zero") {
#if AUGUR_GNU_EXTENSIONS
    static_assert(lit(padded).facts.text == "let");
#endif
    static_assert(lit(pointer).facts.text == "a");
    static_assert(lit("a\0b"sv).facts.text == "a\0b"sv);
    char buffer[8] = "ab\0c";
    CHECK(keyword(buffer).facts.text == "ab");
}

TEST_CASE("word boundaries know the characters of the grammar's names") {
    CHECK_BOTH(!matches<unicode_names>("returné"));
    CHECK(!accepted<unicode_names>("returné"));
    CHECK(!accepted<unicode_names>("return٣"));
    CHECK(accepted<unicode_names>("return é"));
    CHECK(accepted<unicode_names>("return→"));
    CHECK(!accepted<unicode_names>("caféx"));
    CHECK(accepted<unicode_names>("café x"));
    CHECK(!accepted<cyrillic>("еслиб"));
    CHECK(accepted<cyrillic>("если б"));
    CHECK(!accepted<latin_1>("if\xE9"));
    CHECK(accepted<latin_1>("if \xE9"));
}

TEST_CASE("strings, comments, free text and skipped characters make no word characters") {
    CHECK(accepted<free_text>("sayé!"));
    static_assert(detail::lexicon_of<free_text>.wide_words.size == 0);
    CHECK(accepted<wide_blank>("if\u00A0x"));
    CHECK(!accepted<wide_blank>("ifé"));
}

TEST_CASE("a grammar can declare its word characters") {
    CHECK(accepted<undeclared>("as$y"));
    CHECK_BOTH(!matches<declared>("as$y"));
    CHECK(!accepted<declared>("as-y"));
    CHECK(accepted<declared>("as $y"));
    CHECK(accepted<declared>("as1"));
    CHECK(accepted<declared>("-x$ y"));
    CHECK(!accepted<declared>("-x$y"));
    CHECK(accepted<few_words>("a1?"));
}

TEST_CASE("a custom token that ends past the input is an error") {
    CHECK(accepted<counted>("2ab1c"));
    CHECK(!accepted<counted>("9ab"));
    CHECK_BOTH(fails_at<counted>("1a9ab", 2, error_kind::rejected));
    CHECK(parse<counted>("9ab").error().message() == "the input ends inside this token");
    CHECK(table_parse<counted>("9ab").error().message() == "the input ends inside this token");
}

} // namespace augur::test

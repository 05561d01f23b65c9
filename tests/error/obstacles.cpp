// No message says "expected X, found X": it gives the cause instead.
#include "helpers/checks.hpp"
#include "helpers/lexical_reference.hpp"

#include <augur/detail/entry/table_parse.hpp>
#include <augur/detail/print/grammar_messages.hpp>
#include <augur/message.hpp>
#include <augur/table.hpp>

#include <string>
#include <string_view>

namespace {

using namespace augur;

std::string message(const std::string& ebnf, std::string_view text) {
    const detail::text_grammar read(ebnf + "\n@token w ::= [a-z]+\n@skip blank ::= [ #xA]+\n");
    REQUIRE(read.is_valid());
    const detail::runtime_tables tables(read.grammar);
    return std::string(detail::table_parse(tables, text).error().message());
}

TEST_CASE("a message names the word boundary, the reserved word and the skipped line end") {
    CHECK(message("s ::= '&#x' [0-9a-f]+ ';' w", "&#x41;") ==
          "expected '&#x', found '&#x41', which has no word boundary after '&#x'");
    CHECK(message("s ::= 'in' w", "index") == "expected 'in', found 'index'");
    CHECK(message("s ::= keyword('if') w", "if if") == "expected w, found 'if', which is a reserved word");
    CHECK(message("s ::= keyword('if') w", "if if2") == "expected w, found 'if2'");
    CHECK(message("s ::= (w '=' w (';' | #xA))*", "a = b\nc = d") ==
          "expected ';' or '\\n', found 'c'; the line end before it was skipped");
    CHECK(message("s ::= (w '=' w (';' | #xA))*", "a = b c") == "expected ';' or '\\n', found 'c'");
}

namespace typed {
using namespace dsl;
using namespace dsl::indentation;

constexpr rule<"s"> s;
constexpr auto w = token<"w", "[a-z]+">;
constexpr auto allowed = [](bool answer, std::string_view) { return answer; };
constexpr auto conditions = grammar(s = "1" >> w.when<bool>(allowed) | "2" >> lit("+").when<bool>(allowed), skip<" +">);
constexpr auto comparisons = grammar(s = operator_table(lit("x"), infix_nonassociative("<"), infix_left("+")));
constexpr auto query = grammar(s = keyword("SELECT").ignore_case() >> w | w >> "=", skip<" +">);
constexpr auto macro = grammar(s = w >> lit("!").touching(), skip<" +">);
constexpr auto braces = grammar(s = "{" >> *w >> "}", skip<" +">);
constexpr auto undented = grammar(s = w >> newline >> indent >> w >> newline, skip<" +">);
} // namespace typed

TEST_CASE("a message names the predicate and the operator that refused") {
    bool answer = false;
    CHECK(parse<typed::conditions>("1 ab", answer).error().message() ==
          "expected w, found 'ab', which does not meet the condition on w");
    CHECK(parse<typed::conditions>("2 +", answer).error().message() ==
          "expected '+', but '+' does not meet the condition on it");
    CHECK_BOTH(
        parse<typed::comparisons>("x<x<x").error().message() ==
        "expected '+' or end of input, found '<', which cannot be chained with the non-associative operator before it");
    CHECK(parse<typed::comparisons>("x<<x").error().message() == "expected 'x', found '<'");
}

TEST_CASE("a message says that a terminal must touch") {
    CHECK(parse<typed::macro>("a !").error().message() == "expected '!', but '!' must touch the token before it");
    CHECK(parse<typed::macro>("a ?").error().message() == "expected '!', found '?'");
}

TEST_CASE("the end of the input is not what is wrong where a dedent is due") {
    CHECK(parse<typed::undented>("a\n b\n").error().message() == "expected end of input, found an unexpected dedent");
}

TEST_CASE("a keyword in another case is no misspelling if case is ignored") {
    CHECK(parse<typed::query>("select 1").error().message() == "expected w, found '1'");
    CHECK(parse<typed::query>("selct a").error().suggestion() == "SELECT");
}

TEST_CASE("a bracket is said to lack its closer only when the input has ended") {
    const auto printed = [](std::string_view text) { return format_error(parse<typed::braces>(text).error(), {"in"}); };
    CHECK(printed("{ a = b }").ends_with("in:1:1: note: this '{' is still open at the error\n"));
    CHECK(printed("{ a").ends_with("in:1:1: note: no '}' has closed this '{'\n"));
}

TEST_CASE("on random grammars, what was found is never among what was expected") {
    int errors = 0;
    int boundaries = 0;
    int reserved = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        const test::lexical_grammar plain = test::random_lexical_grammar(seed);
        const detail::text_grammar read(plain.ebnf);
        if (!read.is_valid()) continue;
        const detail::runtime_tables tables(read.grammar);
        for (const std::string& text : test::lexical_inputs(plain, seed, 20)) {
            const table_result parsed = detail::table_parse(tables, text);
            if (parsed) continue;
            const std::string said(parsed.error().message());
            INFO(plain.ebnf << "input: " << text << "\n" << said);
            ++errors;
            for (const std::string_view name : parsed.error().expected()) {
                REQUIRE(said.find("found '" + std::string(name) + "'") == std::string::npos);
                REQUIRE(!said.ends_with("found " + std::string(name)));
            }
            if (said.ends_with("is a reserved word")) {
                ++reserved;
                REQUIRE(parsed.error().found() == "bb");
            }
            if (said.find("no word boundary") != std::string::npos) {
                ++boundaries;
                const char next = text.at(parsed.error().offset() + parsed.error().found().size());
                REQUIRE((next == 'a' || next == 'b'));
            }
        }
    }
    CHECK(errors > 1000);
    CHECK(boundaries > 0);
    CHECK(reserved > 0);
}

} // namespace

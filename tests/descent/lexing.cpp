// Contextual lexing, skipping and encodings, through whole grammars.
#include "helpers/checks.hpp"

#include <augur/unicode.hpp>

#include <functional>
#include <string>

namespace {

using namespace augur::dsl;
using augur::end_of_input, augur::error_kind, augur::is_valid, augur::matches, augur::parse;
using augur::test::are, augur::test::fails_at, augur::test::note, augur::test::repeated, augur::test::said,
    augur::test::say;

constexpr auto blanks = skip<"[ \r\n]+">;
constexpr auto id = token<"id", "[a-z]+">;
constexpr rule<"S"> s;
constexpr rule<"T"> t;

constexpr auto prefixes = grammar(s = lit("add").map(say<"short">) | lit("address").map(say<"long">));

TEST_CASE("the longer of two literals wins, whatever their order") {
    CHECK_BOTH(said<prefixes>("address") == "long" && said<prefixes>("add") == "short" &&
               said<prefixes>("addr") == "error");
}

constexpr auto words =
    grammar(s = "set" >> (lit("on").map(say<"switch">) | id.map(say<"id ">)) | lit("0x").no_word_boundary() >> id |
                keyword("Select").ignore_case() >> id | keyword("end") | "<" >> t >> ">" | lit(">>"),
            t = id >> -("<" >> t >> ">"), blanks, skip<"#[^\n]*">);

TEST_CASE("words, keywords and what is skipped") {
    CHECK_BOTH(said<words>("set only") == "id only" && said<words>("set on") == "switch" && !matches<words>("seton"));
    CHECK_BOTH(matches<words>("0xff") && matches<words>("sELECT set") && matches<words>("<a<b>>"));
    CHECK_BOTH(!matches<words>("set end") && !matches<words>("set select") && matches<words>("set ending"));
    CHECK_BOTH(matches<words>("# first\n  # second\nset x # last") && matches<words>("\xEF\xBB\xBF end"));
}

constexpr auto numbers = grammar(s = +token<"word", R"([\p{L}]+)"> >> token<"num", "[0-9]+">, blanks);

TEST_CASE("errors have a position in bytes, lines and code points") {
    CHECK_BOTH(fails_at<numbers>("a 12 x", 5) && are(parse<numbers>("a 12 x").error().expected(), {end_of_input}));
    CHECK_BOTH(parse<numbers>("é é ?").error().column() == 5 && parse<numbers>("é é ?").error().offset() == 6);
    CHECK_BOTH(parse<numbers>("a\nb\r\nc\r d?").error().line() == 4 &&
               parse<numbers>("a\nb\r\nc\r d?").error().column() == 3);
    CHECK_BOTH(parse<numbers>("\xEF\xBB\xBF?").error().column() == 1 && fails_at<numbers>("", 0));
    CHECK(!parse<numbers>(std::string_view{}));
}

constexpr auto characters = grammar(s = *token<"any", ".">);
constexpr auto bytes = grammar(s = "\x81" >> *token<"high", R"([\x80-\xFF])">, raw_bytes);

TEST_CASE("patterns match only UTF-8 unless the grammar asks for bytes") {
    CHECK_BOTH(matches<characters>("aé€") && fails_at<characters>("ab\x81"
                                                                  "c",
                                                                  2, error_kind::encoding));
    CHECK_BOTH(matches<bytes>("\x81\xFF\xC0") && !matches<bytes>("\xEF\xBB\xBF\x81"));
}

constexpr auto hex = token<"hex", "[0-9a-f]+">;
constexpr auto tied = grammar(s = id | hex);
constexpr auto ranked = grammar(s = id.map(say<"id">) | hex.rank(1).map(say<"hex">));
constexpr auto apart = grammar(s = "x" >> id | "#" >> hex);

TEST_CASE("tokens may tie only at different decisions or with different ranks") {
    CHECK_BOTH(!is_valid<tied> && is_valid<apart>);
    CHECK_BOTH(said<ranked>("face") == "hexface" && said<ranked>("fact") == "idfact");
}

constexpr rule<"Str"> str;
constexpr rule<"Sum", int> sum;
constexpr rule<"Term", int> term;
constexpr auto digit = [](int value) {
    return note(std::string_view("0123456789").substr(static_cast<std::size_t>(value), 1));
};
constexpr auto strings = grammar(
    s = str % ",",
    str = no_skip("\"" >> *(token<"text", R"([^"$]+)">.map(say<"|">) | "${" >> sum.map(digit).map(say<"=">) >> "}") >>
                  "\""),
    sum = with_skip((term % "+").fold(0, std::plus{}), skip<" +">),
    term = token<"n", "[0-9]">.map(as<int>) | "(" >> sum >> ")", skip<"_+">);

TEST_CASE("a rule can skip something else, and the rules that it uses inherit that") {
    CHECK_BOTH(said<strings>(R"(" a ${ 1 + 2 } b")") == "| a =3| b");
    CHECK_BOTH(said<strings>(R"(_"_"_,_"${( 1 )}"_)") == "|_=1" && said<strings>(R"("${_1}")") == "error");
}

constexpr augur::checked<std::size_t> scan_comment(std::string_view rest) {
    std::size_t open = 0;
    for (std::size_t at = 0; at < rest.size(); ++at) {
        if (rest.substr(at).starts_with("(*"))
            ++open, ++at;
        else if (open == 0)
            return std::size_t{0};
        else if (rest.substr(at).starts_with("*)") && (++at, --open == 0))
            return at + 1;
    }
    return augur::reject("this comment is never closed");
}
constexpr auto long_bracket = custom_token<"long", R"(\[)", [](std::string_view rest) -> std::size_t {
    const std::size_t opener = rest.find('[', 1);
    if (opener == std::string_view::npos) return 0;
    const std::size_t closer = rest.find(note("]", rest.substr(1, opener - 1), "]"), opener);
    return closer == std::string_view::npos ? 0 : closer + opener + 1;
}>;
constexpr auto inside = [](std::string_view text) {
    return text.substr(text.find('[', 1) + 1, text.size() - 2 * text.find('[', 1) - 2);
};
constexpr auto scanned = grammar(s = long_bracket.map(inside).map(say<"">) | "[" >> id >> "]" | "(" >> s >> ")", blanks,
                                 skip_token(custom_token<"comment", R"(\()", scan_comment>));
constexpr auto scanner_tie = grammar(s = long_bracket | token<"bracket", R"(\[+)">);

TEST_CASE("custom tokens count, nest, skip and refuse") {
    CHECK_BOTH(said<scanned>("[=[x]]=]") == "x]" && matches<scanned>("[x]") &&
               matches<scanned>("(* a (* b *) *) ( [x] )"));
    CHECK_BOTH(!matches<scanned>("[x] (* (* *)") && !is_valid<scanner_tie>);
    note log;
    const auto unclosed = parse<scanned>("[x] (* (* *)", log);
    CHECK((unclosed.error().offset() == 4 && unclosed.error().reason() == "this comment is never closed"));
}

constexpr auto comment = token<"comment", R"(/\*([^*]|\*+[^*/])*\*+/)">;
constexpr auto failing = grammar(s = *(lit("/") | "*" | comment), blanks);
constexpr auto failing_skip = grammar(s = *(lit("/") | "*"), blanks, skip_token(comment));

TEST_CASE("a longest match that keeps failing takes linear time") {
    const std::string text = repeated("/* ", 1'000'000);
    CHECK(matches<failing>(text));
    CHECK(matches<failing_skip>(text));
    CHECK(parse<failing_skip>(text + "?").error().offset() == text.size());
}

constexpr rule<"block"> block;
constexpr auto indented = grammar(
    block = +s,
    s = id.map(say<"">) >> (indentation::newline | ":" >> indentation::newline >> indentation::indent.map(say<"{">) >>
                                                       block >> indentation::dedent.map(say<"}">)),
    skip<"[ \t]+">, skip<"#[^\r\n]*">);

TEST_CASE("indentation gives newline, indent and dedent") {
    CHECK_BOTH(said<indented>("\n# top\na:\n  b:\n\n      # odd\n    c\nd") == "a{b{c}}d");
    CHECK_BOTH(said<indented>("a:\r\n\tb:\r\n\t\tc\r\n\td\r\n") == "a{b{c}d}" && said<indented>("a:\r b") == "a{b}");
    note log;
    CHECK(parse<indented>("a\n  b\n", log).error().offset() == 4);
    CHECK(parse<indented>("a:\nb\n", log).error().offset() == 3);
    CHECK(parse<indented>("a:\n    b\n  c\n", log).error().reason() ==
          "the indentation of this line matches no enclosing block");
    CHECK(parse<indented>("a:\n\tb\n        c\n", log).error().reason().starts_with("tabs and spaces"));
    CHECK(parse<indented>(" a", log).error().reason() == "the first line must not be indented");
    std::string deep;
    for (std::size_t level = 0; level <= 101; ++level) deep += std::string(level, ' ') + "a:\n";
    CHECK(!matches<indented>(deep + std::string(102, ' ') + "a"));
    CHECK(matches<indented>(deep.substr(0, deep.find(std::string(100, ' '))) + std::string(100, ' ') + "a"));
}

} // namespace

// Predicates beside operators, exact lexing, token conditions, lookahead, token input and deep nesting.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"

#include <array>

namespace augur::test {
namespace {

using namespace dsl;

constexpr rule<"s"> s;
constexpr rule<"t"> t;
constexpr rule<"u"> u;
constexpr auto name = token<"name", "[a-z]+">;
constexpr auto blanks = skip<" +">;

constexpr rule<"e", std::string> e;
constexpr auto bracket = [](const auto&... parts) { return (std::string("(") + ... + parts) + ')'; };
constexpr auto operators =
    grammar(e = operator_table(name.map(construct<std::string>),
                               infix_left((not_followed_by(lit("|") >> "|") >> "|").map(bracket)),
                               infix_left(lit("*").map(bracket))),
            blanks);

// "<=" follows `t` in `s`, but not inside the predicate.
constexpr auto lexing = grammar(s = followed_by(t >> "=") >> "a" >> "<=" | "b" >> t >> "<=", t = "a" >> -lit("<"));
constexpr auto shorter = grammar(s = followed_by(lit("<=") >> "x") >> "<=" >> "x" | lit("<") >> "=" >> "y");
constexpr auto looking = grammar(s = *lookahead<2>(t >> ":" | u >> "=") >> "end", t = not_followed_by("no") >> name,
                                 u = name, blanks, strict);

constexpr auto initial = name.when<note>([](const note& state, std::string_view text) { return state == text; });
constexpr auto conditional = grammar(s = *(not_followed_by(initial) >> name) >> ".", blanks);

constexpr auto nested =
    grammar(s = followed_by(t >> "!") >> t >> "!" | t >> "?", t = "(" >> s >> ")" | "x", max_depth<200>);

struct item {
    int kind;
};
constexpr auto one = discard(input_token<"one", item, 1>);
constexpr auto two = discard(input_token<"two", item, 2>);
constexpr auto items = grammar(s = *(not_followed_by(one >> two) >> one) >> one >> two);

template <const auto& G> bool accepts(std::string_view text) {
    CAPTURE(text);
    const auto parsed = parse<G>(text);
    check_modes_agree(text, parsed ? "" : summary(parsed.error()), make_tree<G>(text), recover<G>(text),
                      [&](std::size_t size) {
                          stream<G> parser;
                          return feed(parser, text, size);
                      });
    return static_cast<bool>(parsed);
}

} // namespace

TEST_CASE("a predicate may lead an operator") {
    CHECK(parse<operators>("a | b * c | d").value() == "((a(bc))d)");
    CHECK(parse_prefix<operators>("a | b || c").consumed() == 6);
    CHECK(!accepts<operators>("a | b || c"));
}

TEST_CASE("a predicate lexes for itself, and a shorter token gets its turn when it fails") {
    CHECK((accepts<lexing>("a<=") && accepts<lexing>("ba<=") && accepts<lexing>("ba<<=")));
    CHECK((accepts<shorter>("<=x") && accepts<shorter>("<=y") && !accepts<shorter>("<=z")));
}

TEST_CASE("a predicate in a rule holds beside lookahead") {
    CHECK((accepts<looking>("a: no= b= end") && !accepts<looking>("a: no: end")));
}

TEST_CASE("a predicate may ask for a token with a condition") {
    note state("stop");
    CHECK(matches<conditional>("a b .", state));
    const auto parsed = parse<conditional>("a stop .", state);
    CHECK(parsed.error().offset() == 2);
    CHECK(parsed.error().expected().contains("something else"));
}

TEST_CASE("nested predicates take no exponential time, and count as nesting") {
    CHECK(accepts<nested>(times("(", 40) + "x!" + times(")!", 20) + times(")?", 20)));
    CHECK(!accepts<nested>(times("(", 40) + "x"));
    CHECK(fails_at<nested>(times("(", 5000), make_tree<nested>(times("(", 5000)).error().offset(), error_kind::depth));
}

TEST_CASE("a predicate looks at the caller's tokens") {
    CHECK(matches<items>(std::array<item, 4>{{{1}, {1}, {1}, {2}}}));
    CHECK(recover<items>(std::array<item, 2>{{{1}, {1}}}).errors().size() == 1);
}

} // namespace augur::test

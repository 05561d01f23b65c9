// `auto_lookahead` in grammars of tokens, in both engines.
#include "helpers/checks.hpp"

#include <augur/table.hpp>

namespace augur::test {
namespace {

using namespace dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto blanks = skip<" +">;
constexpr rule<"s"> s;
constexpr rule<"a"> a;
constexpr rule<"b"> b;

template <const auto& G> bool accepted(std::string_view text) {
    CAPTURE(text);
    REQUIRE(matches<G>(text) == static_cast<bool>(table_parse<G>(text)));
    return matches<G>(text);
}

constexpr auto trailing_comma = rule_set(s = "[" >> name % "," >> -lit(",") >> "]", blanks);
constexpr auto two_tokens = grammar(trailing_comma, auto_lookahead);
constexpr auto one_token = grammar(trailing_comma);

// The actions differ before the alternatives do, so factoring cannot help.
constexpr auto stretch =
    grammar(s = eps.map(say<"set ">) >> a >> "=" >> number.map([](int) {}) | eps.map(say<"call ">) >> b >> "(" >> ")",
            a = name.map(say<"a:">) % ".", b = name.map(say<"b:">) % ".", blanks, auto_lookahead);

constexpr auto labels = grammar(s = *(name % "." >> ":") >> name % "." >> ";", blanks, auto_lookahead);

// The textbook's grammar that is LL(2) but not strong LL(2).
constexpr auto by_context =
    grammar(s = "x" >> a >> "x" >> "x" | "y" >> a >> "y" >> "x", a = lit("y") | eps, auto_lookahead);

constexpr auto dangling = grammar(s = "if" >> s >> -("else" >> s) | "x", blanks, auto_lookahead);
constexpr auto settled = grammar(s = "if" >> s >> greedy(-("else" >> s)) | "x", blanks, auto_lookahead);

constexpr auto soft =
    grammar(s = soft_keyword("print") >> number.map([](int) {}) | name >> "=" >> name, blanks, auto_lookahead);

// C's `sizeof`, and a choice that has to be factored through it.
constexpr rule<"unary", int> unary;
constexpr rule<"cast", int> cast;
constexpr auto sizes =
    grammar(cast = unary | ("(" >> discard(name) >> ")" >> cast).map(std::negate{}),
            unary = number | "(" >> cast >> ")" | (keyword("sizeof") >> unary).map([](int n) {
                return 10 * n;
            }) | (keyword("sizeof") >> "(" >> name >> ")").map([](std::string_view type) { return int(type.size()); }),
            blanks, auto_lookahead);

} // namespace

TEST_CASE("automatic lookahead is asked for") {
    static_assert(!is_valid<one_token>);
    CHECK_BOTH(matches<two_tokens>("[a, b,]"));
    CHECK(accepted<two_tokens>("[a, b]"));
    CHECK(!accepted<two_tokens>("[a,,]"));
}

TEST_CASE("a decision looks past a regular stretch, and runs only the actions of the path it takes") {
    CHECK(said<stretch>("p.q.r.s.t.u.v.w.x = 1") == "set a:pa:qa:ra:sa:ta:ua:va:wa:x");
    CHECK_BOTH(said<stretch>("p.q()") == "call b:pb:q");
    CHECK(accepted<labels>("a.b.c.d.e.f: g: h.i.j.k.l.m;"));
    CHECK(!accepted<labels>("a.b.c.d.e.f: g:"));
    CHECK(are(parse<labels>("a.b.c.d.e.f ?").error().expected(), {".", ":", ";"}));
    CHECK(parse<labels>("a.b.c.d.e.f ?").error().offset() == 12);
    CHECK(accepted<labels>(repeated("a.", 100'000) + "a;"));
}

TEST_CASE("the real context settles what FOLLOW cannot") {
    for (const std::string_view text : {"xxx", "xyxx", "yyx", "yyyx"}) CHECK(accepted<by_context>(text));
    for (const std::string_view text : {"xyx", "yxx", "yyxx"}) CHECK(!accepted<by_context>(text));
}

TEST_CASE("an ambiguity between tokens stays an error") {
    static_assert(!is_valid<dangling>);
    CHECK(accepted<settled>("if if x else x else x"));
}

TEST_CASE("automatic lookahead tries a soft keyword as a name") {
    CHECK(accepted<soft>("print 1"));
    CHECK(accepted<soft>("print = print"));
    CHECK(!accepted<soft>("print"));
}

TEST_CASE("factoring through a rule leaves that rule's own prefixes alone") {
    CHECK_BOTH(parse<sizes>("(int) sizeof sizeof (long)").value() == -40);
    CHECK(parse<sizes>("sizeof ((char) 2)").value() == -20);
    CHECK(!accepted<sizes>("sizeof (int) 2"));
}

} // namespace augur::test

// A terminal that can follow a rule only somewhere else never wins, in either engine.
#include "helpers/checks.hpp"

#include <augur/table.hpp>

namespace augur::test {
namespace {

using namespace dsl;

constexpr auto w = token<"w", "[a-z]+">;
constexpr auto file = token<"file", "[a-z./]+">;
constexpr auto blanks = skip<" +">;
constexpr rule<"s"> s;
constexpr rule<"path"> path;

template <const auto& G> bool accepted(std::string_view text) {
    CAPTURE(text);
    REQUIRE(matches<G>(text) == static_cast<bool>(table_parse<G>(text)));
    return matches<G>(text);
}

constexpr auto commands = grammar(s = "use" >> path >> ";" | "save" >> path >> file, path = w % ".", blanks);

constexpr rule<"s", int> counting;
constexpr rule<"path", int> parts;
constexpr auto count = [](int total, std::string_view) { return total + 1; };
constexpr auto counted = grammar(counting = "use" >> parts >> ";" | "save" >> parts >> discard(file),
                                 parts = (w % ".").fold(0, count), blanks);

// The second token of the lookahead lies outside `path`.
constexpr auto dotted = grammar(s = "use" >> path >> ";" | "save" >> path >> "." >> file.rank(1),
                                path = w >> lookahead<2>(*("." >> w)), blanks);

constexpr auto tried =
    grammar(s = backtrack(path >> ";") >> "!" | backtrack("=" >> path) >> ";" | "==" >> path >> file | w >> "?",
            path = w >> *("." >> w), blanks);

constexpr auto call_or_name = grammar(s = lookahead<2>(soft_keyword("f") >> "(" | w >> ";"), blanks);
constexpr auto closing_word = grammar(s = lookahead<2>(*(w >> "=")) >> soft_keyword("end") >> ";", blanks);
constexpr auto same_after =
    grammar(s = lookahead<2>(soft_keyword("f") >> "(" >> "1" | w >> "(" >> "2" | w >> ";"), blanks);

constexpr auto committed = grammar(s = backtrack("a" >> -lit("xy")) >> ";" | lit("a") >> "xz", no_warnings);

constexpr auto always_follows = grammar(s = path >> ".." >> path >> "..", path = w % ".");

} // namespace

TEST_CASE("a token that follows a rule only elsewhere does not win") {
    CHECK_BOTH(matches<commands>("use a.b;"));
    CHECK(accepted<commands>("use a.b.c ;"));
    CHECK(accepted<commands>("save a ./b"));
    CHECK(accepted<commands>("save a.b"));
    CHECK(!accepted<commands>("use a./b;"));
    CHECK_BOTH(parse<counted>("use a.b.c;").value() == 3);
    CHECK_BOTH(parse<counted>("save a.b.c").value() == 1);
    CHECK(parse<commands>("use a.;").error().message() == "expected w, found ';'");
}

TEST_CASE("lookahead sees only what can really follow") {
    CHECK_BOTH(matches<dotted>("use a.b.c;"));
    CHECK(accepted<dotted>("use a.b;"));
    CHECK(accepted<dotted>("save a.b.c"));
    CHECK(!accepted<dotted>("save a"));
    CHECK(are(parse<dotted>("use a./;").error().expected(), {"w"}));
}

TEST_CASE("a trial sees only what can really follow") {
    CHECK(accepted<tried>("a.b;!"));
    CHECK(accepted<tried>("=a.b;"));
    CHECK(accepted<tried>("==a.b"));
    CHECK(accepted<tried>("a?"));
}

TEST_CASE("a trial ends before text that only begins like a terminal") {
    CHECK(accepted<committed>("axy;"));
    CHECK(!accepted<committed>("axz"));
}

TEST_CASE("inside lookahead a soft keyword is also tried as a name") {
    CHECK_BOTH(matches<call_or_name>("f;"));
    CHECK(accepted<call_or_name>("f;"));
    CHECK(accepted<call_or_name>("f("));
    CHECK(!accepted<call_or_name>("g("));
    CHECK(accepted<closing_word>("a = end = end;"));
    CHECK(accepted<closing_word>("end;"));
    CHECK(!accepted<closing_word>("end ="));
}

TEST_CASE("where the lookahead runs out, a soft keyword is the keyword") {
    CHECK(accepted<same_after>("f(1"));
    CHECK(!accepted<same_after>("f(2"));
    CHECK(accepted<same_after>("g(2"));
    CHECK(accepted<same_after>("f;"));
}

TEST_CASE("only a terminal that may be missing is kept track of") {
    CHECK(detail::followers_of<always_follows>.is_empty());
    CHECK(!detail::followers_of<commands>.is_empty());
    CHECK(accepted<always_follows>("a.b..c.."));
}

} // namespace augur::test

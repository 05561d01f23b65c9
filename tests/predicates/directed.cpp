// `followed_by` and `not_followed_by` in both engines: what they match, settle, refuse and say.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"
#include "predicates/reference.hpp"

namespace augur::test {
namespace {

using namespace dsl;
using detail::fault_kind;

constexpr rule<"S"> s;
constexpr rule<"T"> t;
constexpr auto a = lit("a");
constexpr auto b = lit("b");
constexpr auto c = lit("c");
constexpr auto name = token<"name", "[a-z]+">;

// As many a as b as c.
constexpr rule<"U"> u;
constexpr auto triple = grammar(s = followed_by(t >> c) >> +a >> u, t = a >> -t >> b, u = b >> -u >> c);
constexpr auto until = grammar(s = *t >> a >> b >> c, t = not_followed_by(a >> b >> c) >> (a | b | c));
constexpr auto at_end = grammar(s = *(a >> followed_by(b >> c) >> b | a >> not_followed_by(b) | c));

constexpr auto block = grammar(s = *(not_followed_by("end") >> name.map(say<"n">)) >> ".", skip<" +">);
constexpr auto classified = grammar(
    s = *((name >> followed_by(lit("(").map(say<"never">))).map(say<"call ">) | name.map(say<"name ">) | "(" | ")"),
    skip<" +">);

template <const auto& G> void check_against_reference(std::size_t longest) {
    int sentences = 0;
    for (const std::string& text : all_texts("abc", longest)) {
        CAPTURE(text);
        const auto parsed = parse<G>(text);
        REQUIRE(static_cast<bool>(parsed) == every_derivation(detail::syntax_of<G>, text).accepts());
        const tree_result tree = make_tree<G>(text);
        REQUIRE((tree ? "" : summary(tree.error())) == (parsed ? "" : summary(parsed.error())));
        sentences += parsed ? 1 : 0;
    }
    CHECK(sentences > 1);
}

template <auto Make> constexpr auto made = Make();
template <auto Make> constexpr fault_kind fault_of = detail::verdict<made<Make>>.kind;
template <auto Make> constexpr std::string_view words_of = detail::explanation_of<made<Make>>.view();

} // namespace

TEST_CASE("predicates accept what the reference does, first, last and inside a rule") {
    check_against_reference<triple>(6);
    check_against_reference<until>(5);
    check_against_reference<at_end>(5);
    CHECK_BOTH(matches<triple>("aabbcc") && !matches<triple>("aabbbccc"));
}

TEST_CASE("a predicate runs no action, and picks between alternatives that differ in nothing else") {
    CHECK_BOTH(said<classified>("f (x) y") == "call fname xname y");
}

TEST_CASE("a failed predicate expects only what could have come") {
    note log;
    CHECK(said<block>("ab ending .") == "nabnending");
    CHECK(parse<block>("ab end .", log).error().message() == "expected '.' or something else, found 'end'");
    CHECK(parse<block>("ab ?", log).error().message() == "expected '.' or name, found '?'");
    CHECK(parse<triple>("aabc").error().message() == "expected 'b', found 'c'");
    CHECK(fails_at<triple>("abbcc", 2));
}

TEST_CASE("a predicate that cannot work, or settles nothing, is refused") {
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(*a) >> b); }> == fault_kind::predicate_never_fails);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = not_followed_by(-a) >> b); }> == fault_kind::predicate_never_holds);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = not_followed_by(a) >> a); }> == fault_kind::predicate_never_holds);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(a) >> b); }> == fault_kind::predicate_never_holds);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(s) >> a); }> == fault_kind::predicate_left_recursive);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(a) >> s >> b | a); }> == fault_kind::left_recursion);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(*a >> a) >> a); }> == fault_kind::first_follow);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = not_followed_by(c) >> a >> b | a); }> == fault_kind::first_first);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = not_followed_by(a >> b) >> a >> c | a >> a); }> ==
                   fault_kind::first_first);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = not_followed_by(a >> b) >> a >> c | a >> b); }> ==
                   fault_kind::none);
    STATIC_REQUIRE(fault_of<[] { return grammar(s = followed_by(a >> b) >> a >> b | a); }> == fault_kind::none);
}

TEST_CASE("the mistake in a predicate is named") {
    using Catch::Contains;
    CHECK_THAT(std::string(words_of<[] { return grammar(s = followed_by(*a) >> b); }>),
               Contains("can never fail.\n`*lit(\"a\")` can be empty"));
    CHECK_THAT(std::string(words_of<[] { return grammar(s = not_followed_by(a) >> a); }>),
               Contains("can never hold.\nWhat it asks of `\"a\"` rules out every token"));
    CHECK_THAT(std::string(words_of<[] { return grammar(s = followed_by(s) >> a); }>),
               Contains("left-recursive predicate in rule `S`"));
}

} // namespace augur::test

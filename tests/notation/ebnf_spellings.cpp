// The newer spellings of EBNF at compile time, in print and in diagrams.
#include "helpers/catch.hpp"

#include <augur/ebnf.hpp>
#include <augur/report.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::dsl;

constexpr std::string_view text = R"(
    s ::= not_followed_by(n '!') n touching(n){0,2} '!'?
    @token n ::= [0-9]
    @skip ' '
    @word_characters [a-z$]
)";
constexpr auto sums =
    augur::ebnf<text>(augur::on<"n">(as<int>), augur::on<"s", int>([](int sum, const std::vector<int>& more) {
                          for (const int each : more) sum += each;
                          return sum;
                      }));

constexpr auto comment = token<"comment", "#[a-z]*">;
constexpr rule<"s"> one;
constexpr auto noting = grammar(one = lit("a"), skip_token(comment.map([](std::string_view /*text*/) {})));

} // namespace

TEST_CASE("ebnf: a marked use of a token runs the token's action") {
    CHECK(augur::parse<sums>(" 123 !").value() == 6);
    CHECK_FALSE(augur::parse<sums>("1 2"));
    CHECK_FALSE(augur::parse<sums>("1234"));
    CHECK_FALSE(augur::parse<sums>("1!"));
}

TEST_CASE("ebnf: counts, predicates and marks are printed and drawn") {
    CHECK(augur::to_ebnf<sums>() == "s ::= not_followed_by(n '!') n touching(n){0,2} '!'?\n\n"
                                    "@skip ' '\n@word_characters [$a-z]\n@token n ::= [0-9]\n");
    const std::string page = augur::to_html<sums>("sums");
    for (const char* const caption : {">not_followed_by</text>", ">touching</text>", ">{0,2}</text>"})
        CHECK(page.find(caption) != std::string::npos);
}

TEST_CASE("ebnf: a skip with an action is printed once") {
    CHECK(augur::to_ebnf<noting>() == "s ::= 'a'\n\n@skip comment ::= '#' [a-z]*\n");
}

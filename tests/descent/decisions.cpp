// Operator tables, deeper lookahead, backtracking, predicates, and the ways to start and stop a parse.
#include "helpers/checks.hpp"

#include <functional>
#include <string>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::end_of_input, augur::error_kind, augur::is_valid, augur::matches, augur::parse, augur::parse_prefix;
using augur::test::are, augur::test::fails_at, augur::test::note, augur::test::repeated, augur::test::said,
    augur::test::say;

constexpr auto blanks = skip<" +">;
constexpr auto id = token<"id", "[a-z]+">;
constexpr rule<"S"> s;
constexpr rule<"E"> e;
constexpr rule<"A"> a;

constexpr rule<"expr", note> expr;
template <augur::fixed_string Name>
constexpr auto node = [](auto... parts) { return note("(", Name.view(), note(" ", parts)..., ")"); };
constexpr auto table = grammar(
    expr = operator_table(id | "(" >> expr >> ")", infix_right(("?" >> expr >> ":").map(node<"?">)),
                          infix_left(lit("||").map(node<"||">)), prefix_operators(lit("~").map(node<"~">)),
                          infix_nonassociative(lit("<").map(node<"<">)),
                          infix_left(lit("+").map(node<"+">), lit("-").map(node<"-">)),
                          prefix_operators(lit("-").map(node<"neg">), "+"), infix_right(lit("^").map(node<"^">)),
                          postfix_operators(lit("!").map(node<"!">), ("(" >> expr >> ")").map(node<"call">),
                                            ("[" >> expr >> "]").map(node<"at">))),
    blanks);

TEST_CASE("an operator table follows precedence and associativity") {
    CHECK_BOTH(parse<table>("a - b - c").value() == "(- (- a b) c)" &&
               parse<table>("a ^ b ^ c").value() == "(^ a (^ b c))");
    CHECK_BOTH(parse<table>("-a ^ -b + +c").value() == "(+ (neg (^ a (neg b))) c)");
    CHECK_BOTH(parse<table>("f(a + b)[i]! ^ c").value() == "(^ (! (at (call f (+ a b)) i)) c)");
    CHECK_BOTH(parse<table>("a || b ? c ? d : e : f ? g : h").value() == "(? (|| a b) (? c d e) (? f g h))");
    CHECK_BOTH(parse<table>("a < b || ~ c < d").value() == "(|| (< a b) (~ (< c d)))");
}

TEST_CASE("a non-associative operator does not chain, however deep it stands") {
    CHECK_BOTH(fails_at<table>("a < b < c", 6) && fails_at<table>("x || a < b < c", 11) &&
               fails_at<table>("~ a < b < c", 8));
    CHECK_BOTH(
        are(parse<table>("a < b < c").error().expected(), {end_of_input, "?", "||", "+", "-", "^", "!", "(", "["}));
    CHECK_BOTH(matches<table>("(a < b) < c"));
}

constexpr auto through_table = grammar(
    s = (id >> "=" >> e).map(say<"=">) | e,
    e = operator_table(id.map(say<"">), infix_left(lit("+").map(say<"+">)), infix_left(lit("*").map(say<"*">))));
constexpr auto followed = grammar(s = e >> "+", e = operator_table(id, infix_left("+")));

TEST_CASE("operator tables take part in factoring and in the conflict check") {
    CHECK_BOTH(said<through_table>("a=b*c") == "bc*=a" && said<through_table>("a*b+c*d") == "ab*cd*+");
    CHECK_BOTH(!is_valid<followed>);
}

constexpr auto two_words =
    grammar(expr = lookahead<2>(operator_table(id, infix_left((keyword("not") >> keyword("like")).map(node<"unlike">)),
                                               infix_left(lit("+").map(node<"+">)),
                                               postfix_operators(("not" >> keyword("null")).map(node<"set">)))),
            blanks);

TEST_CASE("with lookahead, operators of different levels may start alike") {
    CHECK_BOTH(parse<two_words>("a + b not like c + d not null").value() == "(unlike (+ a b) (+ c (set d)))");
    CHECK_BOTH(fails_at<two_words>("a + b not c", 10) &&
               are(parse<two_words>("a + b not c").error().expected(), {"like", "null"}));
}

constexpr auto angled =
    grammar(s = "<" >> e >> ">", e = lookahead<2>(operator_table(id, infix_left(">"), infix_left("+"))));

TEST_CASE("with lookahead, an operator may also follow its table") {
    CHECK_BOTH(matches<angled>("<a>b+c>") && matches<angled>("<a+b>") && fails_at<angled>("<a>b", 4));
}

constexpr auto items = id.map(say<"">) % ",";
constexpr auto trailing_one = grammar(s = items >> -lit(","));
constexpr auto trailing_two = grammar(s = lookahead<2>(items) >> -lit(","));
constexpr auto optional_three = -(lit("a") >> "a" >> "a" >> "x").map(say<"taken">);
constexpr auto too_short = grammar(s = lookahead<3>(optional_three) >> "a" >> "a" >> "a" >> "y");
constexpr auto long_enough = grammar(s = lookahead<4>(optional_three) >> "a" >> "a" >> "a" >> "y");

TEST_CASE("lookahead settles a decision if k tokens are enough") {
    CHECK_BOTH(!is_valid<trailing_one> && !is_valid<too_short>);
    CHECK_BOTH(said<trailing_two>("a,b,") == "ab" && said<trailing_two>("a,b") == "ab" &&
               said<trailing_two>("a,,") == "error");
    CHECK_BOTH(said<long_enough>("aaay") == "" && said<long_enough>("aaaxaaay") == "taken");
    note log;
    const auto failed = parse<long_enough>("aaaz", log);
    CHECK((failed.error().offset() == 3 && are(failed.error().expected(), {"x", "y"})));
}

constexpr rule<"B"> b;
constexpr auto trials = grammar(
    s = backtrack(a >> "x") >> eps.map(say<"!">) | b >> "y" | backtrack(soft_keyword("match") >> id >> ":") | id >> "=",
    a = lit("(").map(say<"a">) >> -a >> ")", b = lit("(").map(say<"b">) >> -b >> ")", blanks);
constexpr auto nested =
    grammar(e = backtrack(a >> "+") >> e | backtrack(a >> "-") >> e | a, a = id.map(say<"">) | "(" >> e >> ")");

TEST_CASE("backtracking runs no action on an abandoned path") {
    CHECK_BOTH(said<trials>("(())x") == "aa!" && said<trials>("(())y") == "bb");
    CHECK_BOTH(matches<trials>("match x:") && matches<trials>("match =") && matches<trials>("matches ="));
    note log;
    const auto failed = parse<trials>("(())z", log);
    CHECK((failed.error().offset() == 4 && are(failed.error().expected(), {"x", "y"})));
}

TEST_CASE("nested backtracking does not take exponential time") {
    const std::string deep = repeated("(", 200) + "a+b" + repeated(")", 200);
    CHECK(said<nested>(deep) == "ab");
    CHECK(matches<nested>(repeated(deep + "-", 5) + deep));
    note log;
    CHECK(parse<nested>(deep.substr(0, deep.size() - 1), log).error().offset() == deep.size() - 1);
    CHECK(parse<nested>(repeated("(", 100'000), log).error().kind() == error_kind::depth);
}

constexpr auto type_name = id.when<note>([](const note& log, std::string_view name) {
                                 return std::string_view(log).find(note("type:", name, ";")) != std::string_view::npos;
                             }).named("type name");
constexpr auto typedefs =
    grammar(s = *(a >> ";"),
            a = keyword("typedef") >> id.map(say<"type:">) >> eps.map(say<";">) |
                (type_name >> "*" >> id).map(say<" declare ">) | (id >> "*" >> id).map(say<" multiply ">),
            blanks);

TEST_CASE("a predicate on the caller's state tells tokens apart") {
    CHECK_BOTH(said<typedefs>("t * x; typedef t; t * x; u * x;") == " multiply txtype:t; declare tx multiply ux");
    note log;
    const auto failed = parse<typedefs>("typedef t; t * x; ?", log);
    CHECK((failed.error().offset() == 18 &&
           are(failed.error().expected(), {end_of_input, "typedef", "type name", "id"})));
    CHECK(matches<typedefs>("t * x;", log));
}

constexpr rule<"total", int> total;
constexpr rule<"product", int> product;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto totals =
    grammar(total = (product % "++").fold(0, std::plus{}), product = (number % "*").fold(1, std::multiplies{}), blanks);

TEST_CASE("a parse can start at any rule and stop before the end") {
    constexpr const auto& products = augur::starting_at<totals, product>;
    CHECK_BOTH(parse<products>("2 * 3").value() == 6 && !matches<products>("2 ++ 3"));
    CHECK_BOTH(parse_prefix<totals>("1 ++ 2 +x").value() == 3 && parse_prefix<totals>("1 ++ 2 +x").consumed() == 7);
    CHECK_BOTH(parse_prefix<totals>("1 ++ x").error().offset() == 5);
}

enum class sort { digits = 258, plus, open, close, other = 9000 };
struct lexeme {
    sort kind;
    int value = 0;
};
constexpr auto from_lexer = grammar(
    total = (product % input_token<"plus", lexeme, sort::plus>).fold(0, std::plus{}),
    product = input_token<"number", lexeme, sort::digits>.map(with_span([](augur::source_span span, lexeme item) {
        return item.value * static_cast<int>(span.end);
    })) | discard(input_token<"open", lexeme, sort::open>) >> total >>
                  discard(input_token<"close", lexeme, sort::close>));

TEST_CASE("the input can be a caller's own tokens") {
    static constexpr lexeme good[] = {{sort::digits, 5}, {sort::plus}, {sort::open}, {sort::digits, 10}, {sort::close}};
    CHECK_BOTH(parse<from_lexer>(good).value() == 45);
    const std::vector<lexeme> bad = {{sort::open}, {sort::digits, 1}, {sort::other}};
    const auto failed = parse<from_lexer>(bad);
    CHECK((!matches<from_lexer>(bad) && failed.error().offset() == 2 &&
           are(failed.error().expected(), {"plus", "close"})));
}

} // namespace

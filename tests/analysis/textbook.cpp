// Classic grammars with their known sets, conflicts and results.
#include "helpers/checks.hpp"

#include <algorithm>
#include <functional>

namespace {

using namespace augur::dsl;
using augur::analysis, augur::end_of_input, augur::is_valid, augur::matches, augur::parse;
using augur::test::are, augur::test::note, augur::test::said, augur::test::say;

constexpr auto blanks = skip<" +">;
constexpr rule<"stmt"> stmt;
constexpr rule<"exp"> expression;

constexpr rule<"optexpr"> optexpr;
constexpr auto statements =
    grammar(stmt = lit("expr") >> ";" | lit("if") >> "(" >> "expr" >> ")" >> stmt |
                   lit("for") >> "(" >> optexpr >> ";" >> optexpr >> ";" >> optexpr >> ")" >> stmt | "other",
            optexpr = eps | "expr", blanks);

TEST_CASE("textbook: statements") {
    constexpr const auto& sets = analysis<statements>;
    CHECK_BOTH(!sets.nullable("stmt") && sets.nullable("optexpr") && sets.is_ll1());
    CHECK_BOTH(are(sets.first("stmt"), {"expr", "for", "if", "other"}) && are(sets.follow("stmt"), {end_of_input}));
    CHECK_BOTH(are(sets.first("optexpr"), {"expr"}) && are(sets.follow("optexpr"), {")", ";"}));
    CHECK_BOTH(are(sets.predict("optexpr", 0), {")", ";"}) && are(sets.predict("optexpr", 1), {"expr"}));
    CHECK_BOTH(matches<statements>("for ( ; expr ; expr ) other") && !matches<statements>("for ( ; expr ) other"));
    CHECK(sets.first("no such rule").empty());
    CHECK(*std::ranges::find(sets.first("stmt"), "for") == "for");
}

constexpr rule<"S"> s;
constexpr rule<"L"> l;
constexpr rule<"E"> e;
constexpr auto num = token<"num", "num">;
constexpr auto blocks = grammar(s = "if" >> e >> "then" >> s >> "else" >> s | "begin" >> s >> l | "print" >> e,
                                l = "end" | ";" >> s >> l, e = (num >> "=" >> num).map([](auto, auto) {}), blanks);

TEST_CASE("textbook: begin, print and end") {
    constexpr const auto& sets = analysis<blocks>;
    CHECK_BOTH(sets.is_ll1() && are(sets.first("S"), {"begin", "if", "print"}) && are(sets.first("L"), {";", "end"}));
    CHECK_BOTH(are(sets.follow("S"), {end_of_input, ";", "else", "end"}) &&
               are(sets.follow("L"), {end_of_input, ";", "else", "end"}));
    CHECK_BOTH(are(sets.first("E"), {"num"}) && are(sets.follow("E"), {end_of_input, ";", "else", "end", "then"}));
    CHECK_BOTH(matches<blocks>("begin print num = num ; print num = num end"));
    const std::string many = "begin " + augur::test::repeated("print num=num;", 1'000'000) + "print num=num end";
    CHECK(matches<blocks>(many));
    CHECK(parse<blocks>(many));
}

constexpr auto parentheses = grammar(s = "(" >> s >> ")" >> s | eps);

TEST_CASE("textbook: balanced parentheses") {
    constexpr const auto& sets = analysis<parentheses>;
    CHECK_BOTH(sets.is_ll1() && sets.nullable("S") && are(sets.first("S"), {"("}) &&
               are(sets.follow("S"), {end_of_input, ")"}));
    CHECK_BOTH(matches<parentheses>("") && matches<parentheses>("(()())()") && !matches<parentheses>("(()"));
    CHECK(matches<parentheses>(augur::test::repeated("()", 100'000)));
}

namespace louden {
constexpr rule<"exp", int> sum;
constexpr rule<"addop", int> addop;
constexpr rule<"term", int> term;
constexpr rule<"mulop"> mulop;
constexpr rule<"factor", int> factor;
constexpr auto number = token<"number", "[0-9]+">;
constexpr auto expressions =
    grammar(sum = (sum >> addop >> term).map([](int a, int sign, int b) { return a + sign * b; }) | term,
            addop = lit("+").map([] { return 1; }) | lit("-").map([] { return -1; }),
            term = (term >> mulop >> factor).map(std::multiplies{}) | factor, mulop = "*",
            factor = "(" >> sum >> ")" | number.map(as<int>), blanks);
constexpr auto postfix = grammar(e = e >> "+" >> s >> eps.map(say<"+ ">) | e >> "-" >> s >> eps.map(say<"- ">) | s,
                                 s = number.map(say<"">) >> eps.map(say<" ">), blanks);

TEST_CASE("textbook: left-recursive expressions") {
    constexpr const auto& sets = analysis<expressions>;
    CHECK_BOTH(!sets.is_ll1() && is_valid<expressions>);
    CHECK_BOTH(are(sets.first("exp"), {"(", "number"}) && are(sets.follow("exp"), {end_of_input, ")", "+", "-"}));
    CHECK_BOTH(are(sets.first("addop"), {"+", "-"}) && are(sets.follow("addop"), {"(", "number"}) &&
               are(sets.follow("mulop"), {"(", "number"}));
    CHECK_BOTH(are(sets.follow("term"), {end_of_input, ")", "*", "+", "-"}) &&
               are(sets.follow("factor"), {end_of_input, ")", "*", "+", "-"}));
    CHECK_BOTH(are(sets.predict("exp", 0), {"(", "number"}) && are(sets.predict("exp", 1), {"(", "number"}));
    CHECK_BOTH(parse<expressions>("3 - 4 - 5").value() == -6 && parse<expressions>("2 * (3 + 4) - 1").value() == 13);
    CHECK_BOTH(said<postfix>("9 - 5 + 2") == "9 5 - 2 + ");
}
} // namespace louden

constexpr rule<"E'"> e_tail;
constexpr rule<"T"> t;
constexpr rule<"T'"> t_tail;
constexpr rule<"F"> f;
constexpr auto tails =
    grammar(e = t >> e_tail, e_tail = "+" >> t >> e_tail | "-" >> t >> e_tail | eps, t = f >> t_tail,
            t_tail = "*" >> f >> t_tail | "/" >> f >> t_tail | eps, f = lit("id") | "num" | "(" >> e >> ")");

TEST_CASE("textbook: expressions without left recursion") {
    constexpr const auto& sets = analysis<tails>;
    CHECK_BOTH(sets.is_ll1() && sets.nullable("E'") && sets.nullable("T'") && !sets.nullable("E"));
    CHECK_BOTH(are(sets.first("E"), {"(", "id", "num"}) && are(sets.first("E'"), {"+", "-"}) &&
               are(sets.first("T'"), {"*", "/"}));
    CHECK_BOTH(are(sets.follow("E'"), {end_of_input, ")"}) && are(sets.follow("T'"), {end_of_input, ")", "+", "-"}));
    CHECK_BOTH(are(sets.follow("F"), {end_of_input, ")", "*", "+", "-", "/"}));
    CHECK(matches<tails>(augur::test::repeated("id*num+", 100'000) + "id"));
    // FOLLOW holds ")" too, but nothing is open here.
    CHECK_BOTH(are(parse<tails>("id?").error().expected(), {end_of_input, "*", "+", "-", "/"}));
    CHECK_BOTH(are(parse<tails>("(id").error().expected(), {")", "*", "+", "-", "/"}));
}

constexpr rule<"ifStmt"> if_stmt;
constexpr rule<"elsePart"> else_part;
constexpr auto conditionals =
    rule_set(stmt = if_stmt | lit("other").map(say<"other ">),
             if_stmt = "if" >> lit("(") >> expression >> ")" >> stmt >> else_part >> eps.map(say<"end ">),
             expression = lit("0") | "1", blanks);
constexpr auto else_branch = lit("else").map(say<"else ">) >> stmt | eps;
constexpr auto dangling = grammar(conditionals, else_part = else_branch);
constexpr auto nearest = grammar(conditionals, else_part = greedy(else_branch));

TEST_CASE("textbook: dangling else") {
    constexpr const auto& sets = analysis<dangling>;
    CHECK_BOTH(!sets.is_ll1() && !is_valid<dangling> && is_valid<nearest> && sets.nullable("elsePart"));
    CHECK_BOTH(are(sets.first("stmt"), {"if", "other"}) && are(sets.follow("stmt"), {end_of_input, "else"}));
    CHECK_BOTH(are(sets.follow("elsePart"), {end_of_input, "else"}) && are(sets.follow("exp"), {")"}));
    CHECK_BOTH(sets.predict("elsePart", 0).contains("else") && sets.predict("elsePart", 1).contains("else"));
    CHECK_BOTH(said<nearest>("if ( 0 ) if ( 1 ) other else other") == "other else other end end ");
}

constexpr rule<"X"> x;
constexpr rule<"Y"> y;
constexpr rule<"Z"> z;
constexpr auto ambiguous = grammar(z = "d" | x >> y >> z, y = eps | "c", x = y | "a");

TEST_CASE("textbook: nullable symbols, ambiguous") {
    constexpr const auto& sets = analysis<ambiguous>;
    CHECK_BOTH(!is_valid<ambiguous> && !sets.is_ll1() && !sets.nullable("Z") && sets.nullable("Y") &&
               sets.nullable("X"));
    CHECK_BOTH(are(sets.first("Z"), {"a", "c", "d"}) && are(sets.first("Y"), {"c"}) &&
               are(sets.first("X"), {"a", "c"}));
    CHECK_BOTH(are(sets.follow("Z"), {end_of_input}) && are(sets.follow("Y"), {"a", "c", "d"}) &&
               are(sets.follow("X"), {"a", "c", "d"}));
}

constexpr rule<"assign"> assign;
constexpr rule<"call"> call;
constexpr auto id = token<"id", "[a-z]">;
constexpr auto calls = rule_set(stmt = assign | call | "other", assign = (id >> ":=" >> expression).map(say<"assign ">),
                                call = (id >> "(" >> expression >> ")").map(say<"call ">), expression = "num", blanks);
constexpr auto factored = grammar(calls);
constexpr auto unfactored = grammar(calls, strict);

TEST_CASE("textbook: assignment or call") {
    constexpr const auto& sets = analysis<factored>;
    CHECK_BOTH(!sets.is_ll1() && !is_valid<unfactored> && are(sets.first("stmt"), {"id", "other"}) &&
               are(sets.follow("exp"), {end_of_input, ")"}));
    CHECK_BOTH(said<factored>("a := num") == "assign a" && said<factored>("f(num)") == "call f" &&
               said<factored>("other") == "");
}

constexpr rule<"seq"> seq;
constexpr auto sequences = grammar(seq = stmt >> ";" >> seq | stmt, stmt = "s");

TEST_CASE("textbook: common prefix") {
    CHECK_BOTH(!analysis<sequences>.is_ll1() && are(analysis<sequences>.follow("stmt"), {end_of_input, ";"}));
    CHECK_BOTH(matches<sequences>("s;s;s") && !matches<sequences>("s;"));
    CHECK(matches<sequences>(augur::test::repeated("s;", 100'000) + "s"));
}

constexpr rule<"A", note> a;
constexpr rule<"B", note> b;
constexpr auto indirect = grammar(
    a = (b >> "c").map([](note inner) { return note("A(", inner, "c)"); }) | lit("a").map([] { return note("a"); }),
    b = (a >> "d").map([](note inner) { return note("B(", inner, "d)"); }) | lit("b").map([] { return note("b"); }),
    blanks);

TEST_CASE("textbook: indirect left recursion") {
    constexpr const auto& sets = analysis<indirect>;
    CHECK_BOTH(are(sets.first("A"), {"a", "b"}) && are(sets.follow("A"), {end_of_input, "d"}) &&
               are(sets.follow("B"), {"c"}));
    CHECK_BOTH(parse<indirect>("a d c d c").value() == "A(B(A(B(ad)c)d)c)" &&
               parse<indirect>("b c d c").value() == "A(B(A(bc)d)c)");
    CHECK_BOTH(!matches<indirect>("a d"));
}

constexpr auto with_leftovers = grammar(s = lit("a") >> -t, t = "b", x = y >> "c" >> "a", y = id);
constexpr auto with_undefined = grammar(s = "a" >> t);

TEST_CASE("analysis lists what the start rule cannot reach, and survives mistakes") {
    CHECK_BOTH(are(analysis<with_leftovers>.unreachable_rules(), {"X", "Y"}) &&
               are(analysis<with_leftovers>.unreachable_tokens(), {"c", "id"}));
    CHECK_BOTH(analysis<statements>.unreachable_rules().empty() && analysis<statements>.unreachable_tokens().empty());
    CHECK_BOTH(!is_valid<with_undefined> && are(analysis<with_undefined>.first("S"), {"a"}));
}

} // namespace

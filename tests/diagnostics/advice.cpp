// Grammars for which the obvious advice is wrong, and mistakes that are none because no input reaches them.
#include "helpers/catch.hpp"

#include <augur/augur.hpp>
#include <augur/detail/print/grammar_messages.hpp>
#include <augur/generate.hpp>
#include <augur/table.hpp>

#include <string>

namespace {

using augur::detail::text_grammar;
using Catch::Contains;

std::string first_error(const std::string& text) { return text_grammar(text).messages(false).at(0).words; }

TEST_CASE("a fix is spelled in EBNF, which has no escapes") {
    CHECK_THAT(first_error("s ::= b b 'x'  b ::= (#x20 | #xA)*"), Contains("write `greedy((' ' | #xA)*)`"));
    CHECK_THAT(first_error("s ::= keyword('if')? keyword('if') 'x'"), Contains("`lookahead<2>(keyword('if')?)`"));
    CHECK_THAT(first_error("s ::= bytes(#xFF 'a')? bytes(#xFF 'a')"), Contains("`lookahead<2>(bytes(#xFF 'a')?)`"));
    CHECK_THAT(first_error("s ::= 'a'? 'b' 'a'? 'a'"), Contains("`lookahead<2>('a'?)` (number 2 of 2 alike)"));
}

TEST_CASE("a fix that keeps every sentence comes before one that does not") {
    const std::string text = "s ::= v ' '?  v ::= u | 'd'+ 'n'  u ::= 'd'+ | 'd'+ ' ' 't'";
    CHECK_THAT(first_error(text), Contains("Fix: add the option `@auto_lookahead`."));
    const text_grammar fixed(text + " @auto_lookahead");
    REQUIRE(fixed.is_valid());
    CHECK(augur::detail::table_parse(augur::detail::runtime_tables(fixed.grammar), "d "));
}

TEST_CASE("automatic lookahead is named wherever it works") {
    CHECK_THAT(first_error("s ::= 'a'? 'a' 'b'"),
               Contains("2 tokens settle it. So does the option `@auto_lookahead`."));
    CHECK_THAT(first_error("s ::= ('a'* 'b')? 'a'* 'c'"), Contains("Fix: add the option `@auto_lookahead`."));
    CHECK_THAT(first_error("s ::= (n 'b')? n 'c'  n ::= '(' n* ')'"), !Contains("auto_lookahead"));
}

TEST_CASE("a conflict between characters shows what both ways can read") {
    const std::string words = first_error("@characters  s ::= (n 'b')? n 'c'  n ::= '(' n* ')'");
    CHECK_THAT(words, Contains("conflict in rule `s`"));
    CHECK_THAT(words, Contains("Both can go on with `("));
    CHECK_THAT(words, Contains("past a recursion"));
}

TEST_CASE("counts are spelled, and named when they make a grammar too large") {
    CHECK_THAT(first_error("s ::= 'a'{2,3} 'a'"), Contains("'a'{2,3}"));
    CHECK_THAT(first_error("s ::= (('a' 'b'){1000} 'c'){1000}"), Contains("With its counts written out"));
}

TEST_CASE("a fix that loses a sentence shows one") {
    CHECK_THAT(first_error("s ::= 'a'* 'a'+"),
               Contains("`greedy('a'*)` to always take the first reading. But the sentence `a` is then rejected."));
    CHECK_THAT(first_error("s ::= [0-9] | [1-9] [0-9]+"),
               Contains("add `@rank<1> ranked ::= [1-9]` at the end and write `ranked` for each `[1-9]` to let it win. "
                        "But the sentence `1` is then rejected."));
}

TEST_CASE("a fix does not just move the conflict") {
    CHECK_THAT(first_error("s ::= v '{'?  v ::= u | 'e' 'b'  u ::= 'e' 'a' | 'e' 'a' '{' 'q'"),
               Contains("write `lookahead<2>(u | 'e' 'b')` and write `lookahead<2>('e' 'a' | 'e' 'a' '{' 'q')` in "
                        "rule `u`"));
}

TEST_CASE("backtrack goes where it hides nothing, and then where it reads less") {
    const std::string tags =
        " empty ::= '<' n (' ' n)* ' '? '/>'  start ::= '<' n (' ' n)* ' '? '>'  n ::= 'n' | '{' e '}'";
    CHECK_THAT(first_error("e ::= empty | start e* '</>'" + tags), Contains("write `backtrack(empty)`"));
    CHECK_THAT(first_error("e ::= start e* '</>' | empty" + tags), Contains("write `backtrack(empty)`"));
    CHECK_THAT(first_error("e ::= l | r '=' e  l ::= 'a' | '(' l ')' | '[' e ']'  r ::= 'a' | '(' r ')' | '[' e ']'"),
               Contains("write `backtrack(r '=' e)`") && Contains("its limit of 12 nested substitutions"));
}

TEST_CASE("the pair to blame is one that lookahead does not settle") {
    CHECK_THAT(first_error("e ::= operator_table('w', prefix_operators('!'), infix_left('!'? '=', '#', '#' '!'), "
                           "postfix_operators('!'? '?'))"),
               Contains("the token `#` can continue both") &&
                   Contains("ambiguous: `w#!w` can be read\nas `e#2[w # e[! w]]`\nor `e#3[w # ! w]`."));
}

TEST_CASE("recursion that the start rule never reaches is no mistake") {
    for (const char* const unreached : {"u ::= ('a'?)*", "u ::= 'a' u", "u ::= u 'a'", "u ::= 'w'? u 'a' | 'b'",
                                        "u ::= v | 'a'  v ::= u", "u ::= u 'a' | 'b' @strict"}) {
        INFO(unreached);
        CHECK(!text_grammar(std::string("s ::= u ") + unreached).is_valid());
        const text_grammar made(std::string("s ::= 'x'+  t ::= u 'a' | u 'b' | s ") + unreached);
        REQUIRE(made.is_valid());
        CHECK_THAT(made.messages().at(1).words, Contains("rule `u` cannot be reached"));
        const augur::detail::runtime_tables tables(made.grammar);
        CHECK(augur::detail::table_parse(tables, "xx"));
        CHECK(!augur::detail::table_parse(tables, "a"));
    }
}

using namespace augur::dsl;
constexpr rule<"s"> s;
constexpr rule<"loop"> loop;
constexpr rule<"endless"> endless;
constexpr rule<"hidden"> hidden;
constexpr auto with_dead_rules =
    grammar(s = s >> "x" | "x", loop = *-lit("a"), endless = "a" >> endless, hidden = -lit("w") >> hidden >> s | loop);

TEST_CASE("both engines and the generator pass over such rules") {
    static_assert(augur::matches<with_dead_rules>("xx"));
    CHECK(!augur::matches<with_dead_rules>("a"));
    CHECK(augur::table_parse<with_dead_rules>("xx"));
    CHECK(augur::generate<with_dead_rules>().sentences.size() > 0);
}

} // namespace

// What `augur check` says of grammars that lose inputs, and that it is quiet about the others.
#include "helpers/catch.hpp"

#include <augur/report.hpp>
#include <augur/table.hpp>
#include <augur/unicode.hpp>

#include <fstream>
#include <sstream>
#include <string>

namespace detail = augur::detail;

namespace {

const std::string words = " @token w ::= [a-z]+";
const std::string numbers = " @token n ::= [0-9]+";
const std::string blanks = " @skip b ::= [#x20#xA]+";

std::string warnings(const std::string& text) {
    const detail::text_grammar read(text, detail::unicode_properties<void>::table);
    REQUIRE(read.is_valid());
    std::string all;
    for (const detail::grammar_message& each : read.messages()) all += each.words + '\n';
    return all;
}

bool accepts(const std::string& text, std::string_view input) {
    const detail::text_grammar read(text);
    REQUIRE(read.is_valid());
    return static_cast<bool>(detail::table_parse(detail::runtime_tables(read.grammar), input));
}

void check_says(const std::string& text, std::initializer_list<std::string_view> parts) {
    const std::string said = warnings(text);
    INFO(text << "\n" << said);
    for (const std::string_view part : parts) CHECK(said.find(part) != std::string::npos);
}

} // namespace

TEST_CASE("each cause of a lost input is named, with the input") {
    check_says("s ::= 'a' 'b' 'c' | 'ab' 'd'", {"lost input in rule `s` (line 1): `abc` is a sentence",
                                                "`'ab'` takes `ab`", "No input reaches `'a' 'b' 'c'`"});
    check_says("s ::= '0' 'x' n | n" + numbers, {"`0` is a sentence", "the literal `'0'` wins over a token"});
    check_says("s ::= real | n '..' n @token real ::= [0-9]+ '.' [0-9]*" + numbers, {"`0..0`", "`real` takes `0.`"});
    check_says("s ::= w ('/' w | re)* @token re ::= '/' [^/]+ '/'" + words + blanks, {"`a / a / a`"});
    check_says("s ::= w w" + words, {"`aa`", "No input reaches `w w`"});
    check_says("s ::= d | m n @rank<1> @token d ::= [0-9] @token m ::= [1-9]" + numbers, {"`10`", "higher rank"});
    check_says("s ::= (w '=' w (';' | #xA))*" + words + blanks, {"`a = a \\n`", "the skip `b` hides it"});
    check_says("s ::= doc? 'class' w @token doc ::= '///' [^#xA]* @skip c ::= '//' [^#xA]*" + words + blanks,
               {"is parsed without its `doc`", "the skip `c` hides it", "No input reaches `doc`"});
    check_says("s ::= x 'e' x ::= backtrack(p) | p 'b' p ::= '(' p ')' | 'a' @strict", {"`(a)be`", "`backtrack(p)`"});
    check_says("s ::= 'a' 'b' | 'ab'", {"no input reaches `'a' 'b'`"});
}

TEST_CASE("a fix for a lost input, once pasted, leaves no warning, or else names its price") {
    check_says("ref ::= '&#x' [0-9a-f]+ ';'" + blanks, {"`&#xa ;`", "Fix: write `no_word_boundary('&#x')`."});
    CHECK(warnings("ref ::= no_word_boundary('&#x') [0-9a-f]+ ';'" + blanks).empty());

    check_says("s ::= 'if' w | w '=' w" + words + blanks,
               {"`if = a`", "`lookahead<2>(...)` around `'if' w | w '=' w`"});
    CHECK(warnings("s ::= lookahead<2>('if' w | w '=' w)" + words + blanks).empty());

    const std::string comments = " @token doc ::= '///' [^#xA]* @skip c ::= '//' [^#xA]*" + words + blanks;
    check_says("s ::= doc? 'class' w" + comments, {"Fix: write `over_skip(doc)`."});
    CHECK(warnings("s ::= over_skip(doc)? 'class' w" + comments) == "");
    check_says("s ::= (w '=' w (';' | #xA))*" + words + blanks, {"Fix: write `over_skip(#xA)`."});
    CHECK(warnings("s ::= (w '=' w (';' | over_skip(#xA)))*" + words + blanks) == "");

    check_says("s ::= 'a' 'b' 'c' | 'ab' 'd'", {"Fix: write `preferred('a')`. But that loses `abd`."});
    check_says("s ::= keyword('do') '.' | p '!' @token p ::= [a-z.]+", {"Fix: write `preferred(keyword('do'))`."});
    CHECK(accepts("s ::= preferred('a') 'b' 'c' | 'ab' 'd'", "abc"));
    CHECK(!accepts("s ::= preferred('a') 'b' 'c' | 'ab' 'd'", "abd"));

    check_says("@characters s ::= greedy('ab'?) [a-z] 'c'", {"`ac`", "Fix: remove the mark on `'ab'?`."});
    CHECK(accepts("@characters s ::= 'ab'? [a-z] 'c'", "ac"));

    check_says("s ::= greedy(('a' 'b')?) 'a' 'c'", {"`ac`", "Fix: write `lookahead<2>` in place of the mark"});
    CHECK(warnings("s ::= lookahead<2>(('a' 'b')?) 'a' 'c'").empty());
}

TEST_CASE("what a blank prevents, or the user asked for, is no lost input") {
    CHECK(warnings("s ::= 'a' 'b' 'c' | 'ab' 'd'" + blanks) == "");
    CHECK(warnings("s ::= n n w w" + numbers + words + blanks) == "");
    CHECK(warnings("s ::= keyword('if') w | w '=' w" + words + blanks) == "");
    CHECK(warnings("s ::= greedy('if' s ('else' s)?) | 'x'" + blanks) == "");
    CHECK(warnings("s ::= '#include' w | '-' '-' w @skip c ::= '--' [^#xA]*" + words + blanks) == "");
    CHECK(warnings("s ::= over_skip(doc)? w w (over_skip(#xA) | ';') @token doc ::= '///' [^#xA]*" + words + blanks) ==
          "");
    CHECK(warnings("s ::= w '=' rest @token rest ::= [^#xA]+" + words + blanks) == "");
}

TEST_CASE("a text whose trailing context fails is no sentence") {
    CHECK(warnings("s ::= call '(' | t w @token call ::= [a-z]+ &'(' @token t ::= [0-9]+ ![a-z0-9]" + words + blanks) ==
          "");
    CHECK(warnings("s ::= t w '(' @token t ::= [a-z]+ &'('" + words).find("lost input") == std::string::npos);
    CHECK(warnings("s ::= real | n '..' n @token real ::= [0-9]+ '.' !'.' [0-9]*" + numbers) == "");
    CHECK(warnings("s ::= c c @token c ::= '/*' [^#xA]*? '*/'") == "");
}

TEST_CASE("a literal that ignores case takes a token's text in either case") {
    check_says("s ::= ignore_case('if') u | u '=' u @token u ::= [A-Z]+" + blanks, {"`IF = A`"});
}

TEST_CASE("a terminal that has to touch the one before it can lose its text to that one") {
    check_says("s ::= w touching('x') '!'" + words + blanks, {"`ax !`", "its longest match is `ax`"});
    check_says("s ::= 'a' touching(n)" + numbers + blanks, {"`a0`", "word boundary"});
    CHECK(warnings("s ::= w (touching('(') ')' | '(' w ')')" + words + blanks) == "");
}

TEST_CASE("a word boundary goes by the declared word characters") {
    const std::string rule = "s ::= 'a' touching('$')" + blanks;
    CHECK(warnings(rule) == "");
    check_says(rule + " @word_characters [a-z$]", {"`a$`", "word boundary"});
}

TEST_CASE("counts and automatic lookahead lose nothing by themselves") {
    CHECK(warnings("s ::= w{2,4} n{3}" + words + numbers + blanks) == "");
    CHECK(warnings("@auto_lookahead s ::= (w % '.' ':')* w % '.' ';' | 'if' n" + words + numbers + blanks) == "");
    CHECK(warnings("@characters s ::= [a-z]+ [a-z]{2} 'a' | 'ab' ' '* ' '*") == "");
}

TEST_CASE("a token that touches a keyword is tried with a text that ends the word") {
    check_says("s ::= keyword('do') p p @token p ::= [a-z.]+", {"`do.a`"});
}

TEST_CASE("the sample grammars lose no input") {
    for (const char* const name : {"blocks", "json", "lua"}) {
        std::ostringstream text;
        text << std::ifstream(std::string(AUGUR_SOURCE_DIR "/samples/grammars/") + name + ".ebnf").rdbuf();
        CHECK(warnings(text.str()) == "");
    }
}

TEST_CASE("the report page shows a lost input") {
    const detail::text_grammar read("s ::= '<' 'b' 'c' | '<b' 'd'");
    const std::string page = detail::to_html(read.subject, "lost");
    CHECK(page.find("`&lt;bc` is a sentence") != std::string::npos);
}

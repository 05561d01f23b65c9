// Character grammars, counts and the marks of specifications in EBNF, read at run time.
#include "helpers/catch.hpp"
#include "helpers/ebnf_reference.hpp"
#include "helpers/random_count.hpp"

#include <augur/detail/generate/sentences.hpp>
#include <augur/detail/print/ebnf_printer.hpp>
#include <augur/detail/print/grammar_messages.hpp>
#include <augur/table.hpp>

#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::detail;
using namespace augur::test;

std::string printed(const text_grammar& read) {
    return ebnf_printer(read.grammar, printed_names(read.grammar, {})).print();
}

/// The grammar, and what it is printed as, accept just the `good` texts.
void check_language(const std::string& source, const std::vector<std::string>& good,
                    const std::vector<std::string>& bad) {
    for (const std::string& text : {source, printed(text_grammar(source))}) {
        INFO(text);
        const text_grammar read(text);
        for (const grammar_message& each : read.messages(false)) FAIL(each.words);
        const runtime_tables tables(read.grammar);
        for (const std::string& each : good) {
            INFO(each);
            CHECK(table_parse(tables, each));
        }
        for (const std::string& each : bad) {
            INFO(each);
            CHECK_FALSE(table_parse(tables, each));
        }
    }
}

std::string complaint(const std::string& text) {
    const ebnf_mistake mistake = read_ebnf(text).mistake;
    return mistake ? std::string(describe_mistake(mistake, text).view()) : "none";
}

std::string random_expression(std::mt19937& random, int depth, bool may_use_rule) {
    const char* const leaves[] = {"'a'", "'b'", "'x'", "'ab'", "[ab]", "[^a]", "#xE9", "[b#xE9]", "[^b]*", "r"};
    const char* const counts[] = {"?", "*", "+", "{2}", "{1,}", "{0,2}"};
    const char* const signs[] = {" ", " | ", " - "};
    if (depth == 0 || random() % 5 == 0) return leaves[random() % (std::size(leaves) - (may_use_rule ? 0 : 1))];
    std::string text = '(' + random_expression(random, depth - 1, may_use_rule);
    if (random() % 4 == 0) return text + ')' + counts[random() % std::size(counts)];
    text += signs[random() % std::size(signs)];
    return text + random_expression(random, depth - 1, may_use_rule) + ')';
}

} // namespace

TEST_CASE("ebnf: random character grammars with subtractions and counts agree with a general recogniser") {
    const unsigned rounds = random_count(80);
    unsigned with_difference = 0;
    for (unsigned seed = 0; seed < rounds; ++seed) {
        std::mt19937 random(seed);
        std::string text = "@characters\ns ::= " + random_expression(random, 3, true);
        text += ' ' + random_expression(random, 1, true);
        text += "\nr ::= " + random_expression(random, 2, false) + '\n';
        INFO(text);
        const text_grammar read(text);
        if (!read.is_valid()) continue;
        with_difference += text.find(" - ") == std::string::npos ? 0U : 1U;
        const text_grammar again(printed(read));
        REQUIRE(again.is_valid());
        const runtime_tables tables(read.grammar);
        const runtime_tables tables_again(again.grammar);
        reference_ebnf reference(text);
        for (int round = 0; round < 16; ++round) {
            std::u32string input = reference.derive("s", random, 6).substr(0, 12);
            if (round % 2 == 1) input = mutated(input, U"abx\u00E9", random);
            INFO(to_utf8(input));
            const bool is_sentence = reference.accepts("s", input);
            const std::string bytes = to_utf8(input);
            REQUIRE(static_cast<bool>(table_parse(tables, bytes)) == is_sentence);
            REQUIRE(static_cast<bool>(table_parse(tables_again, bytes)) == is_sentence);
        }
    }
    CHECK(with_difference > rounds / 4);
}

TEST_CASE("ebnf: a subtraction in a character grammar may be empty, or be followed by its own characters") {
    check_language("@characters s ::= '<' (c* - (c* ']]>' c*)) ']]>' c ::= [^#x0]", {"<]]>", "<a]]]]>", "<]>]]>"},
                   {"<]]>]]>", "<]]"});
    check_language("@characters s ::= ([a-z]+ - 'if') 'f'", {"if", "ifff"}, {"iff", "f"});
    check_language("@characters @raw_bytes s ::= ([#x80-#xFF]+ - (#xFF #xFE)) #x0?", {"\xFF", "\xFF\xFE\x80"},
                   {"\xFF\xFE", "a"});
    check_language("@characters @ignore_case 'xml' s ::= [A-Za-z]+ - 'xml'", {"xm", "XMLs"}, {"xml", "XmL"});
}

TEST_CASE("ebnf: neighbouring characters of a choice merge, but names and a rule's few alternatives do not") {
    const text_grammar read(
        "@characters s ::= ('a' | [b-d] | ignore_case('x') | t | 'yz' | #x30){2,3} t ::= '+' | '-'");
    CHECK(printed(read) == "s ::= ([Xa-dx] | t | 'yz' | '0'){2,3}\nt ::= '+' | '-'\n\n@characters\n");
    const augur::generated_sentences made = generate(read.grammar, {.count = 20});
    CHECK(made.uncovered.empty());
    CHECK(made.sentences.size() == 20);
    check_language("@characters @ignore_case 'a' s ::= ('a' | 'b' | '') '.'", {"A.", "a.", "b.", "."}, {"B."});
}

TEST_CASE("ebnf: what a character grammar cannot have is refused") {
    const char* const cases[][2] = {{"@token t ::= 'a'", "has no tokens"},
                                    {"@skip ' '", "skips nothing"},
                                    {"@pass ' '", "skips nothing"},
                                    {"t ::= keyword('a')", "only in a grammar of tokens"},
                                    {"t ::= followed_by('a')", "only in a grammar of tokens"},
                                    {"t ::= @newline", "only in a grammar of tokens"},
                                    {"@ignore_case s", "only in strings"},
                                    {"t ::= bytes(#xFF)", "add @raw_bytes"},
                                    {"t ::= !'a' 'b'", "a character grammar has none"},
                                    {"t ::= 'a'+ - ('a' !'b')", "a subtraction cannot hold"},
                                    {"t ::= 'a' t - 'b' @start t", "refers to itself"},
                                    {"t ::= [ab]+ - 'a'{300}", "limit of 200 states"},
                                    {"t ::= [ab]+ - ([ab]* 'a' [ab]{5})", "limit of 2000 expressions"}};
    for (const auto& [text, words] : cases) {
        const std::string found = complaint(std::string("@characters s ::= 'x' ") + text);
        INFO(text << " gives " << found);
        CHECK(found.find(words) != std::string::npos);
    }
}

TEST_CASE("ebnf: counts and automatic lookahead in a grammar of tokens") {
    check_language("s ::= 'a'{2} 'b'{1,} 'c'{0,2} 'd'{0}", {"aab", "aabbbcc"}, {"ab", "aa", "aabccc", "aabd"});
    const std::string rules = "s ::= ('a' 'b')* 'a'";
    CHECK_FALSE(text_grammar(rules).is_valid());
    check_language("@auto_lookahead " + rules, {"a", "aba"}, {"ab"});
}

TEST_CASE("ebnf: predicates") {
    const std::string words = " @token w ::= [a-z]+ @skip ' '";
    check_language("s ::= followed_by(w '!') w ('!' | '?')" + words, {"a !"}, {"a ?"});
    check_language("s ::= not_followed_by(w '!') w ('!' | '?')" + words, {"a ?"}, {"a !"});
    CHECK(printed(text_grammar("s ::= not_followed_by('a') 'b'")) == "s ::= not_followed_by('a') 'b'\n");
}

TEST_CASE("ebnf: operands that are held to a level, and postfix operators in an infix level") {
    const std::string table = "e ::= operator_table(\n    'n',\n    infix_left('&'),\n"
                              "    infix_left('<' inner_operand() '&', postfix_operators('~' tighter_operand())),\n"
                              "    infix_left('+'))\n";
    check_language(table, {"n<n+n&n&n", "n~n+n~n"}, {"n<n", "n~"});
    CHECK(printed(text_grammar(table)) == table);
    CHECK(complaint("e ::= inner_operand('n')").find("takes none") != std::string::npos);
}

TEST_CASE("ebnf: @terminals and @pass") {
    const std::string rules = "s ::= N+ @terminals N ::= D+ '.' D ::= [0-9] ";
    for (const char* const pass : {"@pass ' ' | '#' [a-z]*", "@pass ::= ' '+ | '#' [a-z]*",
                                   "@pass W C W ::= ' ' C ::= '#' [a-z]*", "@pass W ::= ' ' | '#' [a-z]*"})
        check_language(rules + pass, {"12. #ab 3."}, {"1 2.", "ab 1."});
    CHECK(read_ebnf(rules).unused_tokens.size == 0);
}

TEST_CASE("ebnf: the marks that steer the lexer") {
    const std::string blank = " @skip [#x20#xA]+";
    check_language("s ::= 'a' touching('!') touching(n) @token n ::= [0-9]" + blank, {" a!1 "}, {"a !1", "a! 1"});
    check_language("s ::= ('>' '=' 'a' | '>=' 'b')", {">=b"}, {">=a"});
    check_language("s ::= ('>' '=' 'a' | '>=' 'b') @preferred '>'", {">=a"}, {">=b"});
    check_language("s ::= (preferred(g) '=' 'a' | '>=' 'b') @token g ::= '>'", {">=a"}, {">=b"});
    const std::string comments = " @skip ' ' ('#' [a-z!]*)";
    check_language("s ::= d 'x' @over_skip d ::= '#!' [a-z]*" + comments, {"#a #!b x"}, {"#a x"});
    check_language("s ::= over_skip('#!') 'x'" + comments, {"#a #! x"}, {"#a x"});
    check_language("s ::= 'a' '-'" + blank, {"a-"}, {});
    check_language("s ::= 'a' '-' @word_characters [a-z$-]" + blank, {"a -"}, {"a-"});
    CHECK(complaint("s ::= touching(s)").starts_with("`s` is not a token"));
    CHECK(complaint("s ::= 'a' @word_characters 'ab'").starts_with("`'ab'` is not a class"));
}

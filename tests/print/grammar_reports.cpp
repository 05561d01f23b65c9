// Printed grammars, their round trips, and the plain-text reports.
#include "helpers/catch.hpp"
#include "helpers/reports.hpp"

#include <augur/generate.hpp>
#include <augur/report.hpp>

#include <random>
#include <string>

namespace {

using namespace reports;
using detail::text_grammar;

class dice {
public:
    std::size_t below(std::size_t count) { return random_() % count; }
    std::string pick(std::initializer_list<std::string_view> options) {
        return std::string(options.begin()[below(options.size())]);
    }

    std::string pattern(int depth) {
        std::string text;
        for (std::size_t count = 1 + below(3); count > 0; --count) {
            text += depth > 0 && below(4) == 0
                        ? pick({"(", "(?:", "(?i:"}) + pattern(depth - 1) + pick({")", "|)", "|b\\n)"})
                        : pick({"a",          "B",        "'",
                                "\"",         " ",        "\\n",
                                "\\x01",      "\\\\",     "\xC3\xA9",
                                "\\u{202E}",  ".",        "\\d",
                                "\\W",        "#x41",     "[^a\\]]",
                                "[\\x00-9a]", "[+-]",     "[\\D\\s]",
                                "[#x^\\\\n]", "[\\tA-F]", "[\\x80-\\xFF]"});
            text += pick({"", "", "", "?", "*", "+", "{2}", "{1,2}"});
        }
        return text;
    }

    std::string expression(int depth) {
        if (depth == 0)
            return pick({"'a'", "'b'", "'c'", "'+'", "'('", "';'", "'if'", "keyword('do')", "soft_keyword('as')",
                         "word", "number", "ignore_case('Up')", "no_word_boundary('0x')", "lit('=' #xA \"'\")", "[<>]",
                         "B", "C", "<a b>"});
        const std::string a = expression(depth - 1);
        const std::string b = expression(static_cast<int>(below(static_cast<std::size_t>(depth))));
        switch (below(14)) {
        case 0: return '(' + a + ")?";
        case 1: return '(' + a + ")*";
        case 2: return '(' + a + ")+";
        case 3: return '(' + a + ") % (" + b + ')';
        case 4: return "greedy((" + a + ")?)";
        case 5: return "lookahead<2>(" + a + " | " + b + ')';
        case 6: return "(backtrack(" + a + ") | " + b + ')';
        case 7: return below(2) == 0 ? "no_skip(" + a + ' ' + b + ')' : "with_skip(" + a + ' ' + b + ", '_')";
        case 8:
        case 9: return '(' + a + " | " + b + ')';
        default: return a + ' ' + b;
        }
    }

    std::string grammar() {
        std::string text = "A ::= " + expression(2);
        text += pick({"", " | A '!'", " | ()"});
        text += "\nB ::= '[' " + expression(2);
        text += " ']' | '.'\n@label('c') C ::= operator_table(number | '{' A '}', infix_nonassociative('=='), ";
        text += pick({"infix_left('-', '*')", "infix_right('^'), prefix_operators('~')", "postfix_operators('?' B)"});
        text += ")\n<a b> ::= 'z'\n@token word ::= [a-z]+ @token @rank<1> number ::= [0-9]+ ";
        text +=
            pick({"@skip blank ::= ' '+", "@skip ' ' @no_word_boundaries", "@skip [ #xA]+ @keyword 'if' 'nil'", ""});
        return text + pick({"", "", " @strict", " @raw_bytes", " @start B", " @max_depth<3>", " @synchronize_on ';'"});
    }

    std::string mutated(std::string text) {
        const std::size_t at = below(text.size() + 1);
        const std::size_t removed = below(3);
        return text.replace(at, removed,
                            pick({"", "a", "A", " ", "\n", "1", "if", "nil", "+", "\\", "\xC3\xA9", "\xE9", "]", "_"}));
    }

private:
    std::mt19937 random_{2024};
};

/// Both must be valid or neither, and then accept the same. Returns whether they are valid.
bool check_round_trip(const detail::runtime_grammar& original, dice& random) {
    const std::string print = detail::to_ebnf({original, unicode});
    INFO(print);
    const text_grammar reread(print, unicode);
    REQUIRE(!reread.text.mistake);
    REQUIRE(reread.is_valid() == (original.faults.size == 0));
    if (!reread.is_valid()) return false;
    const detail::runtime_tables before(original);
    const detail::runtime_tables after(reread.grammar);
    for (const detail::runtime_grammar* each : {&original, &reread.grammar}) {
        for (const std::string& sentence :
             detail::generate(*each, {.seed = random.below(99), .count = 6}, unicode).sentences) {
            if (!accepts(before, sentence) || !accepts(after, sentence)) FAIL("refused: " << sentence);
            for (int round = 0; round < 4; ++round)
                if (const std::string near = random.mutated(sentence); accepts(before, near) != accepts(after, near))
                    FAIL("they differ on: " << near);
        }
    }
    return true;
}

} // namespace

TEST_CASE("ebnf: random patterns print as the same language") {
    dice random;
    int valid = 0;
    for (int round = 0; round < 300; ++round) {
        const std::string pattern = random.pattern(2);
        INFO(pattern);
        const text_grammar frame(round % 3 == 0 ? "s ::= t @token t ::= 'x' @raw_bytes" : "s ::= t @token t ::= 'x'");
        detail::syntax tree = frame.tree;
        tree.atoms.at[1] = detail::token_atom(detail::terminal_kind::pattern, "t", pattern);
        valid += check_round_trip(detail::runtime_grammar(tree, unicode), random) ? 1 : 0;
    }
    CHECK(valid > 150);
}

TEST_CASE("ebnf: random grammars print as the same language") {
    dice random;
    int valid = 0;
    for (int round = 0; round < 250; ++round) {
        const text_grammar read(random.grammar());
        INFO(read.source);
        REQUIRE(!read.text.mistake);
        valid += check_round_trip(read.grammar, random) ? 1 : 0;
    }
    CHECK(valid > 50);
}

TEST_CASE("ebnf: a DSL grammar prints with names and bytes that read back") {
    const std::string print = augur::to_ebnf<invalid>();
    CHECK(print == "<</script#x3E> ::= '</script><img src=x>'? '</script><img src=x>'? bytes(#x1B '[2J' #xFF) "
                   "<</script#x3E_2> skip\n"
                   "never ::= ']]>--></style>'\n\n"
                   "@token <</script#x3E_2> ::= '\"&' \\p{L}\n@token skip ::= 'x'\n"
                   "@skip skip_2 ::= ' '+\n@skip skip_3 ::= '#' [^#xA]*\n");
    CHECK(detail::to_ebnf(text_grammar(print, unicode).subject) == print);
}

TEST_CASE("ebnf: marks change the language as their DSL names do") {
    const auto reads = [](const std::string& text, std::string_view input) {
        const text_grammar read(text + "\n@token id ::= [a-z]+ @skip ' '", unicode);
        REQUIRE(read.is_valid());
        return accepts(detail::runtime_tables(read.grammar), input);
    };
    CHECK(reads("s ::= id 'if'?", "if"));
    CHECK(!reads("s ::= id 'if'? @keyword 'if'", "if"));
    CHECK(!reads("s ::= id @keyword 'goto'", "goto"));
    CHECK(reads("s ::= 'if' @ignore_case 'if'", "iF"));
    CHECK(reads("s ::= t @token @ignore_case t ::= 'a' [^b]", "AC"));
    CHECK(!reads("s ::= 'a' id", "ab"));
    CHECK(reads("s ::= 'a' id @no_word_boundary 'a'", "ab"));
    CHECK(!reads("s ::= soft_keyword('a') id @no_word_boundaries", "ab"));
    CHECK(!reads("s ::= no_skip('<' '>')", "< >"));
    CHECK(reads("s ::= with_skip('<' '>', dots) dots ::= '.'*", "<..>"));
    CHECK(reads("s ::= id | x '!' @rank<1> x ::= 'x'", "x!"));
    CHECK(reads("s ::= 'a' @start t ::= 'b'", "b"));
    CHECK(!reads("s ::= '(' s? ')' @max_depth<2>", "(((())))"));
    CHECK(reads("s ::= \\p{Lu} - 'A'", "\xC3\x89"));
    CHECK(!reads("s ::= \\p{Lu} - 'A'", "A"));
    CHECK(!text_grammar("s ::= s 'a' | 'b' @strict").is_valid());
}

TEST_CASE("report: the rewritten grammar, the sets and the table are the textbook's") {
    const text_grammar sums("E ::= E '+' T | E '-' T | T  T ::= T '*' F | T '/' F | F  F ::= 'id' | '(' E ')'");
    CHECK(detail::rewritten_text(sums.subject) == "E ::= T E'\nE' ::= '+' T E' | '-' T E' | \xCE\xB5\n"
                                                  "T ::= F T'\nT' ::= '*' F T' | '/' F T' | \xCE\xB5\n"
                                                  "F ::= 'id' | '(' E ')'\n");
    CHECK(text_grammar(detail::rewritten_text(sums.subject) + "@strict").is_valid());
    CHECK(has(detail::table_text(sums.subject), "  on 'id' '(' -> E '+' T | E '-' T | T  (conflict, settled)\n"));
    CHECK(has(detail::rewritten_table_text(sums.subject), "E'\n  on '+' -> '+' T E'\n"));

    const text_grammar dangling("s ::= 'if' s e | 'x'  e ::= 'else' s | ()");
    CHECK(has(detail::sets_text(dangling.subject), "e\n  nullable: yes\n  FIRST: 'else'\n  FOLLOW: $ 'else'\n"));
    CHECK(has(detail::table_text(dangling.subject), "  on 'else' -> 'else' s | \xCE\xB5  (conflict)\n"));
}

TEST_CASE("report: grammars with early mistakes still have every report") {
    for (const char* const text : {"", "a ::= b", "a ::= ()*", "a ::= a", "a ::= 'x' a", "a ::= \\p{Nope}", "a ::= ''",
                                   "a ::= 'x' operator_table('y')", "@token t ::= 'x'"}) {
        const text_grammar read(text, unicode);
        INFO(text);
        CHECK(has(detail::to_html(read.subject, "t"), "1 error"));
        CHECK(has(detail::rewritten_text(read.subject), "mistake"));
        CHECK(!has(detail::sets_text(read.subject) + detail::table_text(read.subject), "settled"));
    }
}

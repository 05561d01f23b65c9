// Printing, round trips, generated sentences and the HTML page.
#include "helpers/catch.hpp"
#include "lua/grammar.hpp"

#include <augur/generate.hpp>
#include <augur/report.hpp>
#include <augur/table.hpp>
#include <augur/unicode.hpp>

#include <random>
#include <set>
#include <string>
#include <vector>

namespace {

namespace detail = augur::detail;
using detail::text_grammar;

constexpr detail::property_table unicode = detail::unicode_properties<void>::table;

bool has(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

bool accepts(const detail::runtime_tables& tables, std::string_view text) {
    return static_cast<bool>(detail::table_parse(tables, text));
}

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

augur::generated_sentences generated(const std::string& text, const augur::generation_options& options = {}) {
    const text_grammar read(text, unicode);
    INFO(text);
    REQUIRE(read.is_valid());
    augur::generated_sentences made = detail::generate(read.grammar, options, unicode);
    const detail::runtime_tables tables(read.grammar);
    for (const std::string& sentence : made.sentences) CHECK(accepts(tables, sentence));
    return made;
}

using namespace augur::dsl;

constexpr rule<"</script>"> hostile;
constexpr rule<"never"> never;
constexpr auto invalid =
    grammar(hostile = -lit("</script><img src=x>") >> -lit("</script><img src=x>") >> "\x1B[2J\xFF" >>
                      token<"</script>", "\"&\\p{L}">.map([](std::string_view) {}) >> token<"skip", "x">,
            never = "]]>--></style>", skip<" +">, skip<"#.*">);

constexpr auto has_size = [](std::size_t size, std::string_view text) { return text.size() == size; };
constexpr auto counted = grammar(never = token<"number", "[0-9]+">.when<std::size_t>(has_size));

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
        valid += check_round_trip(detail::runtime_grammar(tree), random) ? 1 : 0;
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

TEST_CASE("report: the page keeps a grammar's text as text") {
    const std::string page = augur::to_html<invalid>("</title><script>");
    std::set<std::string> tags;
    for (std::size_t at = page.find('<'); at != std::string::npos; at = page.find('<', at + 1))
        tags.insert(page.substr(at + 1, page.find_first_of(" >", at) - at - 1));
    for (const char* const tag : {"script", "/script", "img", "link"}) CHECK(!tags.contains(tag));
    CHECK(page.find("</style>") == page.rfind("</style>"));
    CHECK(page.find("</title>") == page.rfind("</title>"));
    CHECK(has(page, "&lt;/script&gt;&lt;img src=x&gt;"));
    CHECK(page.find_first_of("\x1B\xFF") == std::string::npos);
    CHECK(has(page, "<td class=\"bad\">"));
    CHECK(has(page, "rule `never` cannot be reached"));
}

TEST_CASE("report: every link of Lua's page leads to a part of it") {
    const std::string page = augur::to_html<lua::grammar>();
    int links = 0;
    for (std::size_t at = page.find("href=\""); at != std::string::npos; at = page.find("href=\"", at + 1), ++links)
        if (page[at + 6] != '#' || !has(page, "id=\"" + page.substr(at + 7, page.find('"', at + 7) - at - 6)))
            FAIL(page.substr(at, 20));
    CHECK(links > 100);
    CHECK(!has(page, "<td class=\"bad\">"));
    CHECK(!has(page, "http:"));
}

TEST_CASE("generate: sentences cover every production") {
    const detail::runtime_grammar lua(detail::syntax_of<lua::grammar>);
    const augur::generation_options options{.seed = 3, .examples = {{"string", "[=[x]=]"}, {"number", "0x1p4"}}};
    const augur::generated_sentences made = detail::generate(lua, options);
    CHECK(made.uncovered.empty());
    const std::string all = detail::joined(made.sentences, " ");
    for (const detail::terminal& each : lua.written.terminals)
        if (each.kind == detail::terminal_kind::literal) CHECK(has(all, each.text));
    CHECK(made.sentences == detail::generate(lua, options).sentences);
    CHECK(made.sentences != detail::generate(lua, {.seed = 4, .examples = options.examples}).sentences);
    CHECK(!detail::generate(lua, {}).uncovered.empty()); // a long string needs its example

    for (const char* const text :
         {"s ::= (id | 'a' '!')+ @token id ::= [a-c] @keyword 'a' 'b' @skip ' '",
          "s ::= '<' '<'? ';' | '<<' '!' @skip ' '", "s ::= n n @token n ::= [0-9]+ @skip c ::= '/*' [^*]* '*/'",
          "s ::= l+ l ::= 'x' @newline | ':' @newline @indent s @dedent @skip ' '",
          "e ::= operator_table('n', infix_nonassociative('<'), infix_nonassociative('='), prefix_operators('-'))",
          "s ::= 'if' s greedy(('else' s)?) | 'x' @skip ' '", "s ::= '+' s s s s | 'x'"}) {
        const augur::generated_sentences some = generated(text, {.count = 30});
        CHECK(some.uncovered.empty());
        CHECK(some.sentences.size() == 30);
    }
}

TEST_CASE("generate: what cannot be covered is listed, and the search ends") {
    using lines = std::vector<std::string>;
    CHECK(generated("s ::= 'x' | n n @token n ::= [0-9]+").uncovered == lines{"s ::= n n"});
    CHECK(generated("s ::= backtrack(a) | b a ::= 'x' b ::= 'x'").uncovered == lines{"s ::= b", "b ::= 'x'"});
    std::string huge;
    for (int level = 0; level < 40; ++level) {
        const std::string next = " r" + std::to_string(level + 1);
        huge.append(" r" + std::to_string(level) + " ::=").append(next).append(next);
    }
    const augur::generated_sentences none = generated(huge + " r40 ::= 'x'", {.count = 5});
    CHECK(none.sentences.empty());
    CHECK(none.uncovered.size() == 41);
}

TEST_CASE("generate: predicates see the caller's state") {
    std::size_t digits = 3;
    const augur::generated_sentences made = augur::generate<counted>({.count = 5}, digits);
    REQUIRE(made.sentences.size() == 5);
    for (const std::string& sentence : made.sentences) CHECK(sentence.size() == 3);
}

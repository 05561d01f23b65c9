// The words for each kind of fault, and the manual that quotes them.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"

#include <augur/check.hpp>
#include <augur/detail/compile/explain_runtime.hpp>
#include <augur/dsl.hpp>

#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::detail::notation;

std::string words(const std::string& text, notation spelling = notation::dsl) {
    const augur::test::bnf grammar(text);
    REQUIRE(grammar->faults.size > 0);
    return std::string(explain(*grammar, grammar->faults.at[0], spelling).view());
}

template <const auto& G> std::string words() {
    static_assert(!augur::is_valid<G>);
    return std::string(augur::detail::explanation_of<G>.view());
}

/// For grammars that only the DSL can write. It spares the compiler the work.
template <const auto& G> std::string words_at_run_time() {
    const augur::detail::runtime_grammar grammar(augur::detail::syntax_of<G>);
    REQUIRE(grammar.faults.size > 0);
    return std::string(explain(grammar, grammar.faults.at[0], notation::dsl).view());
}

/// `count` copies of `piece`, in which `#` is the copy's number and `$` the next.
std::string numbered(std::string_view piece, int count) {
    std::string text;
    for (int i = 0; i < count; ++i)
        for (const char byte : piece)
            text += byte == '#' ? std::to_string(i) : byte == '$' ? std::to_string(i + 1) : std::string(1, byte);
    return text;
}

#define CHECK_SAYS(said, part)                                                                                         \
    do {                                                                                                               \
        const std::string whole = said;                                                                                \
        INFO(whole);                                                                                                   \
        CHECK(whole.find(part) != std::string::npos);                                                                  \
    } while (false)

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"list"> list(1);
constexpr rule<"total", int> total(1);
constexpr rule<"item", int> item(2);
constexpr rule<"item"> untyped_item(3);
constexpr rule<"expr"> expr(1);

struct symbols {};
struct counts {};
struct lexeme {
    int kind;
};
constexpr auto open = input_token<"open", lexeme, 1>;
constexpr auto far = input_token<"far", lexeme, 300>;

constexpr auto bad_fold = grammar(total = (*name).fold(0, [](int sum, int next) { return sum + next; }));
constexpr auto bad_generic = grammar(total = name.map([](auto, auto) { return 0; }));
constexpr auto bad_container = grammar(total = (*name).into<std::vector<int>>().map([](const auto&) { return 0; }));
constexpr auto bad_choice = grammar(total = ("=" >> (name | "none")).map([](auto) { return 0; }));
constexpr auto two_types = grammar(list = untyped_item, item = name.map(as<int>));
constexpr auto two_states = grammar(list = lit("a").map(with_state<symbols>([](symbols&) {})) >>
                                           lit("b").map(with_state<counts>([](counts&) {})));
constexpr auto misplaced = grammar(expr = "=" >> operator_table(name, infix_left("+")));
constexpr auto mixed = grammar(list = open >> ",");
constexpr auto spread = grammar(list = open >> far);
constexpr auto table_cycle = grammar(expr = operator_table(name | expr >> "!", infix_left("+")));
constexpr auto operator_twice = grammar(expr = operator_table(name, infix_left("+"), infix_right("+")));
constexpr auto between = grammar(expr = operator_table(name, infix_left("&"), infix_left("~" >> expr >> "&")));
constexpr auto operator_follows = grammar(list = "<" >> expr >> ">", expr = operator_table(name, infix_left(">")));
constexpr auto loses_by_rank = grammar(list = token<"digit", "[0-9]"> | token<"lead", "[1-9]"> >> "0");
constexpr auto moves =
    grammar(list = (expr | lit("e") >> "b") >> -lit("{"), expr = lit("e") >> "a" | lit("e") >> "a" >> "{" >> "q");
constexpr auto own_sink = grammar(list = (*name).into<std::vector<std::string_view>>() >> name >> ";");
constexpr auto loop_of_optional = grammar(list = *-lit("a"));
constexpr auto early_action = grammar(expr = eps.map([] {}) >> expr >> "+" | name);

const std::map<std::string, std::string>& said() {
    static const std::map<std::string, std::string> all = {
        {"fold", words<bad_fold>()},
        {"generic", words<bad_generic>()},
        {"container", words<bad_container>()},
        {"choice", words<bad_choice>()},
        {"two types", words<two_types>()},
        {"two states", words<two_states>()},
        {"misplaced", words_at_run_time<misplaced>()},
        {"mixed", words_at_run_time<mixed>()},
        {"spread", words_at_run_time<spread>()},
        {"table cycle", words_at_run_time<table_cycle>()},
        {"operator twice", words_at_run_time<operator_twice>()},
        {"operator follows", words_at_run_time<operator_follows>()},
        {"between", words_at_run_time<between>()},
        {"early action", words_at_run_time<early_action>()},
        {"no rules", words("")},
        {"too large", words("S = " + numbered("'a' ", 8000) + ";")},
        {"too many terminals", words("S = " + numbered("'a#' ", 1024) + ";")},
        {"large cycle", words(numbered("R# = R$ 'a' | '(#' R# ')';", 30) + "R30 = R0 'b' | 'c';")},
        {"strict prefix", words("S = 'a' 'b' | 'a' 'c'; strict;")},
        {"strict recursion", words("S = S 'b' | 'a'; strict;")},
        {"hidden", words("A = W A 'x' | 'y'; W = 'w'?;")},
        {"idle", words("A = B | 'x'; B = A 'y'?;")},
        {"same sentence", words("S = A | B; A = 'x' 'y'?; B = 'x';")},
        {"lost sentence", words("S = 'a'* 'a'+;", notation::ebnf)},
        {"empty literal", words("S = 'a' '';")},
    };
    return all;
}

TEST_CASE("the dangling else") {
    const std::string text = "stmt = ifStmt | 'other'; ifStmt = 'if' '(' exp ')' stmt elsePart;"
                             "elsePart = 'else' stmt | ; exp = '0' | '1'; skip /[ ]+/;";
    CHECK(words(text) == "FIRST/FOLLOW conflict in rule `elsePart` (line 3).\n"
                         "After `if ( 0 ) if ( 0 ) other`, the token `else` can start `\"else\" >> stmt` or follow the "
                         "empty alternative.\n"
                         "The grammar is ambiguous: `if ( 0 ) if ( 0 ) other else other` can be read\n"
                         "as `if ( 0 ) stmt[ifStmt[if ( 0 ) other else other]] elsePart[]`\n"
                         "or `if ( 0 ) stmt[ifStmt[if ( 0 ) other elsePart[]]] else other`.\n"
                         "Fix: write `greedy(\"else\" >> stmt | eps)` to always take the first reading. That may lose "
                         "sentences, though a short search found none.");
    CHECK_SAYS(words(text, notation::ebnf), "write `greedy('else' stmt | ())`");

    const augur::test::bnf grammar(text);
    const augur::detail::explanation found = explain(*grammar, grammar->faults.at[0]);
    CHECK(found.line == 3);
    CHECK(grammar->tree.atom_of(found.node + 1).text == "else");
}

TEST_CASE("an example is the shortest input that reaches the conflict") {
    CHECK_SAYS(words("S = 'a' 'b' 'c' X | P X; P = 'q' 'q' 'q' | 'p' 'p'; X = 'x' | 'x';"),
               "After `pp`, the token `x`");
    // The shorter way to X has no `x` after it.
    CHECK_SAYS(words("S = 'a' X 'y' | 'b' 'c' X N 'x'; X = 'x'?; N = 'n'?;"), "After `bc`, the token `x`");
    CHECK_SAYS(words("S = 'a' /[a-z]+/ /[0-9][0-9]+/ X; X = 'b' | 'b'; skip /[ ]+/;"), "After `a x 00`,");
    CHECK_SAYS(words("S = 'go' no_skip('<' '-' X); X = 'b' | 'b'; skip /[ ]+/;"), "After `go <-`,");
}

TEST_CASE("conflicts in generated rules are told in the written ones") {
    CHECK_SAYS(words("E = E '+' E | 'n';"),
               "After `n+n`, the token `+` can continue `E >> \"+\" >> E` or follow a "
               "complete `E`.\nThe grammar is ambiguous: `n+n+n` can be read\nas `n + E[n + n]`\nor `E[n + n] + n`.");
    CHECK_SAYS(words("S = ('a' 'b' | 'a') 'b' 'c';", notation::ebnf),
               "After `a`, the token `b` can continue `'a' 'b'` or follow the complete `'a'`.");
    CHECK_SAYS(words("E = E '+' E | 'n';"), "use an `operator_table`");
    CHECK_SAYS(said().at("same sentence"), "both `A` and `B`");
    CHECK_SAYS(said().at("operator twice"), "After `a`, the token `+` can continue both `expr >> \"+\" >> expr`");
    CHECK_SAYS(said().at("between"), "move the tighter levels into a table of their own");
    CHECK_SAYS(said().at("operator follows"), "put `lookahead<2>` around the operator table");
}

TEST_CASE("a conflict names its remedy") {
    CHECK_SAYS(words("S = ('a' 'b' 'c')? 'a' 'b' 'd';", notation::ebnf), "write `lookahead<3>(('a' 'b' 'c')?)`");
    CHECK_SAYS(words("S = lookahead2(('a' 'b' 'c')?) 'a' 'b' 'd';", notation::ebnf), "write `lookahead<3>((");
    CHECK_SAYS(words("S = ('a'+ 'b')? 'a'+ 'c';", notation::ebnf), "add the option `@auto_lookahead`");
    CHECK_SAYS(words("S = (A 'b')? A 'c'; A = '(' (A 'b')* ')';", notation::ebnf), "write `backtrack(A 'b')`");
    CHECK_SAYS(words("S = ('a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g')* ('a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g')*;"),
               "Fix: write `greedy(*(");
    CHECK_SAYS(words("S = X* X; X = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g';"),
               "So can `b`, `c`, `d`, `e` and 2 more.");
    CHECK_SAYS(words_at_run_time<own_sink>(), "put `lookahead<2>` around the repetition `*name`");
    CHECK_SAYS(said().at("strict prefix"), "remove the option `strict`");
    CHECK_SAYS(words("S = 'a' 'b' | 'a' 'b'; strict;"),
               "as `S#1[a b]`\nor `S#2[a b]`.\nFix: remove or change one of the two");
    CHECK_SAYS(words("S = /[a-z]+/ | /[b-z]/;", notation::ebnf),
               "both match `b`.\nFix: make them match different "
               "texts, or add `@rank<1> ranked ::= [b-z]` at the end");
}

TEST_CASE("left recursion shows its cycle and why it stays") {
    CHECK_SAYS(words("A = A 'x';"), "left recursion in rule `A` (line 1): A -> A, through `A >> \"x\"`.\n"
                                    "Every alternative recurses, so the rule derives nothing.");
    CHECK_SAYS(words("Z = 'd' | X Y Z; Y = | 'c'; X = Y | 'a';"), "just itself. It cannot be removed, because it is "
                                                                  "hidden behind `X`, which is nullable");
    CHECK_SAYS(words("A = (B 'b' | 'a') 'x'; B = C 'c'; C = A 'd'; strict;"), "A -> B -> C -> A");
    CHECK_SAYS(words("A = W A 'x' | 'y'; W = 'w'?; strict;"), "hidden behind `W`");
    CHECK_SAYS(said().at("strict recursion"), "Fix: remove `strict`");
    CHECK_SAYS(said().at("hidden"), "hidden behind `W`");
    CHECK_SAYS(said().at("idle"), "A -> B -> A");
    CHECK_SAYS(said().at("idle"), "without consuming any input");
    CHECK_SAYS(said().at("table cycle"), "through an operator table");
    CHECK_SAYS(said().at("early action"), "because an action");
}

TEST_CASE("a nullable loop names what is nullable") {
    CHECK_SAYS(words("S = ('a' | ('b'? Item))+; Item = 'x'*;"), "rule `Item` (line 2) is nullable");
    CHECK_SAYS(words("S = ('a'?)*;", notation::ebnf),
               "`('a'?)*` could repeat forever, because `'a'?` can match nothing");
    CHECK_SAYS(words("S = 'a'? % ('b'?);"), "both the item and the separator");
}

TEST_CASE("limits are named with their numbers") {
    CHECK_SAYS(said().at("too large"), "8003 expressions, over the limit of 8000");
    CHECK_SAYS(said().at("too many terminals"), "1025 with the end of input, over the limit of 1024");
    CHECK_SAYS(said().at("large cycle"), "the limit of 815 productions");
    CHECK_SAYS(said().at("spread"), "`open` is kind 1 and `far` is kind 300, but the limit is a range of 255");
}

TEST_CASE("type faults name the types") {
    CHECK_SAYS(said().at("fold"), "The total is `int` and each item of `*name` yields `std::string_view`, but the "
                                  "function takes `int, int`.");
    CHECK_SAYS(said().at("generic"), "`name` yields `std::string_view`.\n");
    CHECK_SAYS(said().at("container"), "`std::string_view`, which `std::vector<int>` does not accept");
    CHECK_SAYS(said().at("choice"), "`name` yields `std::string_view`, but `\"none\"` yields no value");
    CHECK_SAYS(said().at("two types"), "rule `item` (line 3) as `void`, but rule `item` (line 2) is defined as `int`");
    CHECK_SAYS(said().at("two states"), "asks for `counts`, but");
    CHECK(augur::detail::short_type_names("const std::vector<std::__cxx11::basic_string<char, std::char_traits<char>, "
                                          "std::allocator<char> >, std::allocator<std::basic_string<char> > > &")
              .view() == "const std::vector<std::string>&");
}

TEST_CASE("constant evaluation gives the same words") {
    CHECK(words<operator_follows>() == said().at("operator follows"));
    CHECK(words<loses_by_rank>() == words_at_run_time<loses_by_rank>());
    CHECK_SAYS(words<loses_by_rank>(), "But the sentence `1` is then rejected.");
    CHECK(words<moves>() == words_at_run_time<moves>());
    CHECK_SAYS(words<loop_of_optional>(), "write `*lit(\"a\")` in its place");
    CHECK(words<table_cycle>() == said().at("table cycle"));
}

TEST_CASE("users' text is escaped and cut") {
    CHECK_SAYS(words("S = '\x1B[2J\n\xFF\xC2\x9B\xC3\xA9' X; X = 'a' | 'a';"), "`\\x1B[2J\\n\\xFF\\u{9B}\xC3\xA9`");
    const std::string doubling = "S = R0 X; X = 'x' | 'x';" + numbered("R# = R$ R$;", 60) + "R60 = 'a';";
    CHECK_SAYS(words(doubling), "After `... " + std::string(30, 'a') + "`");

    const std::string odd = "'" + numbered("\"\\\x01\xC3\xA9", 200) + "'";
    const std::string rule(500, 'R');
    const std::string many = numbered(odd + " ", 50);
    for (const std::string& text : {rule + " = " + many + "(" + many + ")? (" + many + ")?;",
                                    rule + " = " + many + "; " + rule + " = " + many + ";",
                                    "S = /" + numbered("\x01\xC3\xA9", 300) + "(" + numbered("\x01", 300) + "/;"}) {
        const std::string cut = words(text);
        CHECK(cut.size() < 1500);
        const augur::detail::literal_text literal = augur::detail::as_literal_text(cut);
        CHECK_SAYS(std::string(literal.text.at, literal.text.at + literal.text.size), " Fix: ");
        for (const augur::detail::index_range part : literal.parts)
            CHECK(part.end - part.begin <= augur::detail::longest_part);
    }
}

TEST_CASE("for Clang 16 a message is split between words, and not inside a short quotation") {
    const augur::detail::literal_text literal =
        augur::detail::as_literal_text("in the rule that is called `a b c d e`, there\nFix: \xC3\xA9");
    std::vector<std::string> parts;
    for (const auto [begin, end] : literal.parts) parts.emplace_back(literal.text.at + begin, literal.text.at + end);
    CHECK(parts == std::vector<std::string>{"in the rule that is called ", "`a b c d e`, there ", "Fix: <U+00E9>"});
}

TEST_CASE("the manual quotes real messages") {
    const std::filesystem::path root = AUGUR_SOURCE_DIR;
    std::ostringstream known;
    for (const auto& [what, text] : said()) known << text << '\n';
    // The compile-error tests hold these lines to what the compilers print.
    for (const auto& file : std::filesystem::directory_iterator(root / "tests/compile_errors")) {
        std::ifstream source(file.path());
        for (std::string line; file.path().extension() == ".cpp" && std::getline(source, line);)
            if (line.starts_with("// expect:")) known << line << '\n';
    }
    // And tests/warnings holds the compilers to these words.
    known << std::ifstream(root / "include/augur/detail/platform/user_warning.hpp").rdbuf();
    std::ifstream page(root / "docs/compile-errors.md");
    int quoted = 0;
    bool in_block = false;
    for (std::string line; std::getline(page, line);) {
        if (line.starts_with("```")) {
            in_block = line == "```text";
        } else if (in_block) {
            INFO(line);
            CHECK(known.str().find(line) != std::string::npos);
            ++quoted;
        }
    }
    CHECK(quoted > 90);
}

} // namespace

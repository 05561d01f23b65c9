// The machine, its traces and its trees, on run-time grammars.
#include "helpers/driver.hpp"

#include <array>
#include <cstdlib>
#include <random>

using namespace augur;
using namespace augur::test;

namespace {

constexpr const char* parentheses = "S = '(' S ')' S | ; skip /[ ]+/;";
constexpr const char* sums = "E = E '-' T | T; T = /[0-9]+/ | '(' E ')'; skip /[ \\n]+/; skip /#[^\\n]*/;";

std::string random_expression(std::mt19937& random, int depth) {
    std::string out;
    for (auto alternatives = 1 + random() % 3; alternatives > 0; --alternatives) {
        for (auto items = random() % 8 == 0 ? 0 : 1 + random() % 3; items > 0; --items) {
            const auto pick = random() % 20;
            if (pick < 11)
                out.append("'").append(1, "abcde"[random() % 5]).append("'");
            else if (pick < 18 || depth == 0)
                out += "ABCW"[random() % 4];
            else
                out.append(pick == 18 ? "(" : "backtrack(").append(random_expression(random, depth - 1)) += ')';
            out.append(1, "?*+            "[random() % 15]) += ' ';
        }
        if (alternatives > 1) out += "| ";
    }
    return out;
}

std::string random_grammar(std::mt19937& random) {
    std::string out;
    for (const char* const rule : {"A = ", "B = ", "C = "})
        out.append(rule).append(std::array{"(", "greedy(", "lookahead3("}[random() % 3]) +=
            random_expression(random, 1) + ");";
    return out + "W = ; skip /[ ]+/;";
}

} // namespace

TEST_CASE("all modes agree, with and without the index") {
    for (const exercise& each : exercises()) {
        INFO(each.grammar);
        const driver parser(each.grammar);
        const detail::parse_tables& tables = parser.tables();
        const detail::parse_tables plain{tables, tables.lexemes, tables.keywords, tables.automata, tables.nesting};
        int sentences = 0;
        for_each_input(parser, each, 120, [&](const std::string& text) {
            const table_result parsed = detail::table_parse(plain, text);
            sentences += parsed ? 1 : 0;
            check_modes_agree(text, parsed ? "" : summary(parsed.error()), parser.tree(text), parser.recover(text),
                              [&](std::size_t size) { return feed(tables, text, size); });
        });
        CHECK(sentences >= 5);
        CHECK(sentences < 115);
    }
}

TEST_CASE("all modes agree on random grammars") {
    const char* const setting = std::getenv("AUGUR_RANDOM_GRAMMARS");
    std::mt19937 random(3);
    for (int wanted = setting != nullptr ? std::stoi(setting) : 40; wanted > 0;) {
        const std::string grammar = random_grammar(random);
        if (!driver::is_valid(grammar)) continue;
        --wanted;
        INFO(grammar);
        const driver parser(grammar);
        for_each_input(parser, {"", {"a ", "b ", "c ", "d ", "e "}}, 20, [&](const std::string& text) {
            const table_result parsed = parser.parse(text);
            check_modes_agree(text, parsed ? "" : summary(parsed.error()), parser.tree(text), parser.recover(text),
                              [&](std::size_t size) { return feed(parser.tables(), text, size); });
        });
    }
}

TEST_CASE("the trace and the derivation read like a textbook's") {
    const parse_trace steps = driver(parentheses).trace("( )");
    CHECK(steps);
    CHECK(to_text(steps) == "    stack  input  action\n"
                            "      S $  ( ) $  expand S -> ( S ) S\n"
                            "( S ) S $  ( ) $  match (\n"
                            "  S ) S $    ) $  expand S -> ε\n"
                            "    ) S $    ) $  match )\n"
                            "      S $      $  expand S -> ε\n"
                            "        $      $  accept\n");
    CHECK(derivation_text(steps) == "   S\n=> ( S ) S\n=> ( ) S\n=> ( )\n");
    CHECK(driver(parentheses).trace("").derivation == std::vector<std::string>{"S", "ε"});
}

TEST_CASE("a trace shows rewritten rules, ends at an error and keeps its rows short") {
    const driver parser(sums);
    const parse_trace failed = parser.trace("1 - \x1B");
    CHECK(failed.steps[0].action == "expand E -> T E'");
    CHECK(failed.steps.back().stack == "T E' $");
    CHECK(failed.steps.back().input == "\\x1B $");
    CHECK(failed.steps.back().action == "error");
    CHECK(failed.error->offset() == 4);
    for (const trace_step& step : parser.trace(times("(", 300) + "1" + times(")", 300)).steps)
        REQUIRE(step.stack.size() + step.input.size() < 200);
}

TEST_CASE("trees follow the grammar as written") {
    const auto tree_of = [](const char* grammar, std::string_view text) {
        return shape(driver(grammar).tree(text).tree());
    };
    CHECK(tree_of(sums, "3 - 4 - 5") == "E(E(E(T(3)) - T(4)) - T(5))");
    CHECK(tree_of("A = B 'c' | 'a'; B = A 'd' | 'b';", "bcdc") == "A(B(A(B(b) c) d) c)");
    CHECK(tree_of("A = W V A 'x' | 'a'; W = ; V = ;", "axx") == "A(W() V() A(W() V() A(a) x) x)");
    CHECK(tree_of("S = Set | Call; Set = 'i' '=' 'n'; Call = 'i' '[' 'n' ']';", "i[n]") == "S(Call(i [ n ]))");
    CHECK(tree_of("S = X 'b' 'c' | Y 'b' 'd'; X = 'a'; Y = 'a';", "abd") == "S(Y(a) b d)");
    CHECK(tree_of("Q = S ';' Q | S; S = 's';", "s;s") == "Q(S(s) ; Q(S(s)))");
    CHECK(tree_of("S = 'i' S L | 'o'; L = greedy('e' S | );", "iioeo") == "S(i S(i S(o) L(e S(o))) L())");
    CHECK(tree_of("S = backtrack(L '=' L) | L '!'; L = 'n'+;", "nn!") == "S(L(n n) !)");
}

TEST_CASE("spans leave out skipped text, and the tree keeps it") {
    const driver parser("S = '<' F '>'; F = G 'ab' G; G = 'cd'?; skip /[ ]+/;");
    const std::string_view text = "\xEF\xBB\xBF < ab > ";
    const parse_tree tree = parser.tree(text).tree();
    CHECK(to_text(tree) == R"(document 0..11
  skipped "\u{FEFF} " 0..4
  S 4..10
    "<" 4..5
    skipped " " 5..6
    F 6..8
      G 6..6
      "ab" 6..8
      G 8..8
    skipped " " 8..9
    ">" 9..10
  skipped " " 10..11
)");
    CHECK(is_lossless(tree, text));
    CHECK(sizeof(detail::tree_record) == 20);
    CHECK(to_text(driver(parentheses).tree({}).tree()) == "document 0..0\n  S 0..0\n");
}

TEST_CASE("trees can be walked and filtered") {
    const driver parser(sums);
    const parse_tree tree = parser.tree("(1) - 2 # two").tree();
    CHECK(shape(tree.syntax_tree()) == "E(T(( T(1) )) - T(2))");
    CHECK(shape(tree.filter([](parse_node node) { return node.name() == "T" || node.name() == "[0-9]+"; })) ==
          "T(T(1)) T(2)");
    CHECK(to_source(tree.without_skipped()) == "(1)-2");
    CHECK(tree.root().children().size() == 2);
    const driver optional("S = A 'x'; A = B; B = 'b'?;");
    CHECK(shape(optional.tree("x").tree().syntax_tree()) == "S(x)");

    std::string visited;
    (*tree.root().children().begin())
        .walk(
            [&](parse_node node) {
                if (node.kind() == tree_kind::rule) visited += node.name();
                return node.name() != "T";
            },
            [&](parse_node node) { visited += node.kind() == tree_kind::rule ? "." : ""; });
    CHECK(visited == "EET..T..");
}

TEST_CASE("any bytes stay text in every format") {
    const driver parser("S = /[a&\"\\\\]+/;");
    // NOLINTNEXTLINE(misc-misleading-bidirectional): the override is what must come out escaped
    const parse_tree tree = parser.recover("a&\"\\\x1B\xFF\xE2\x80\xAE").tree();
    CHECK(to_text(tree.filter([](parse_node node) { return node.kind() == tree_kind::error; })) ==
          "document 0..9\n  error \"\\x1B\\xFF\\u{202E}\" 4..9\n");
    CHECK(to_json(tree) == R"({"kind":"document","name":"document","begin":0,"end":9,"children":[)"
                           R"({"kind":"rule","name":"S","begin":0,"end":4,"children":[)"
                           R"({"kind":"token","name":"[a&\"\\\\]+","begin":0,"end":4,"text":"a&\"\\"}]},)"
                           R"({"kind":"error","name":"error","begin":4,"end":9,"text":"\u001B\uFFFD\u202E"}]})"
                           "\n");
    CHECK(to_dot(tree) == R"(digraph tree {
  ordering=out;
  n0 [label="document"];
  n1 [label="S"];
  n0 -> n1;
  n2 [label="[a&amp;\"\\\\]+ \"a&amp;\\\"\\\\\"", shape=box];
  n1 -> n2;
  n3 [label="error \"\\x1B\\xFF\\u{202E}\"", shape=box, color=red];
  n0 -> n3;
}
)");
}

TEST_CASE("nesting is limited by max_depth alone") {
    const std::size_t depth = 1'000'000;
    const std::string text = times("[", depth) + times("]", depth);
    const table_result refused = driver("V = '[' V? ']';").parse(text);
    CHECK(refused.error().kind() == error_kind::depth);
    CHECK(refused.error().offset() == 1024);
    CHECK(refused.error().message().find("max_depth") != std::string_view::npos);

    const driver parser("V = '[' V? ']'; max_depth 1000000;");
    const parse_tree tree = parser.tree(text).tree();
    CHECK(tree.size() == 3 * depth + 1);
    CHECK(to_source(tree) == text);
}

TEST_CASE("the output for a deep tree is linear") {
    const driver parser("L = L 'a' | 'a';");
    const std::string text(40'000, 'a');
    const parse_tree tree = parser.tree(text).tree().syntax_tree();
    CHECK(tree.size() == 80'001);
    for (const std::string& output : {to_text(tree), to_json(tree), to_dot(tree)})
        CHECK(output.size() < 120 * tree.size());
}

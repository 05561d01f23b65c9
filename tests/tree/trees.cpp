// Parse trees and their writers, on run-time grammars.
#include "helpers/driver.hpp"

using namespace augur;
using namespace augur::test;

namespace {

constexpr const char* parentheses = "S = '(' S ')' S | ; skip /[ ]+/;";
constexpr const char* sums = "E = E '-' T | T; T = /[0-9]+/ | '(' E ')'; skip /[ \\n]+/; skip /#[^\\n]*/;";

} // namespace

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

TEST_CASE("the output for a deep tree is linear") {
    const driver parser("L = L 'a' | 'a';");
    const std::string text(40'000, 'a');
    const parse_tree tree = parser.tree(text).tree().syntax_tree();
    CHECK(tree.size() == 80'001);
    for (const std::string& output : {to_text(tree), to_json(tree), to_dot(tree)})
        CHECK(output.size() < 120 * tree.size());
}

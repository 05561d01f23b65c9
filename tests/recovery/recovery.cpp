// Recovery on run-time grammars.
#include "helpers/driver.hpp"

#include <random>

using namespace augur;
using namespace augur::test;

namespace {

using places = std::vector<std::size_t>;

constexpr const char* statements = "P = S*; S = /[a-z]+/ '=' E ';' | \"if\" E \"then\" S* \"end\"; E = E '+' T | T;"
                                   "T = /[0-9]+/ | /[a-z]+/ | /\"([^\"\\\\\\n]|\\\\n)*\"/ | '(' E ')'; skip /[ \\n]+/;";

constexpr std::size_t no_cap = 1'000'000;

} // namespace

TEST_CASE("one token is inserted, deleted or replaced") {
    const driver parser(statements);
    const auto repaired = [&](std::string_view text, std::size_t offset) {
        const recovered_tree result = parser.recover(text);
        CHECK(offsets(result) == places{offset});
        CHECK(!result.truncated());
        return shape(result.tree().syntax_tree());
    };
    CHECK(repaired("a = 1 b = 2;", 6) == "P(S(a = T(1) ?;) S(b = T(2) ;))");
    CHECK(repaired("a = = 1;", 4) == "S(a = T(<=> 1) ;)");
    CHECK(repaired("a + 1;", 2) == "S(a <+> ?= T(1) ;)");
    CHECK(repaired("a = (1;", 6) == "S(a = T(( T(1) ?)) ;)");
    CHECK(repaired("a = 1;)", 6) == "S(a = T(1) ;) <)>");
    CHECK(repaired(R"(a = "x\q y"; b = "z";)", 4) == R"(P(S(a = T(<"x\q y"> ?[a-z]+) ;) S(b = T("z") ;)))");
}

TEST_CASE("a repair starts from before the empty productions") {
    // By the time `2` fails, the sum has been closed.
    CHECK(shape(driver(statements).recover("a = 1 2;").tree().syntax_tree()) == "S(a = E(T(1) ?+ T(2)) ;)");
}

TEST_CASE("a repair may lie before the token at which the error shows") {
    const driver parser(statements);
    const recovered_tree result = parser.recover("x + 1 then a = 1; end b = 2;");
    CHECK(offsets(result) == places{2});
    CHECK(shape(result.tree()).starts_with("P(S(?if E("));
}

TEST_CASE("a repair inside a guard decides it") {
    const driver parser("S = (backtrack(L '=' L ';') | 'n' '!')*; L = 'n' % ',';");
    const std::string text = "n!" + times("n,", 60) + "n=nn;n!n,n=;n!";
    const recovered_tree result = parser.recover(text);
    CHECK(offsets(result) == places{125, 133});
    const std::string tree = shape(result.tree());
    CHECK(tree.substr(tree.find('=')) == "= L(n ?, n) ; n ! L(n , n) = L(?n) ; n !)");
}

TEST_CASE("panic mode resumes in a rule that is in progress") {
    const driver parser(statements);
    const recovered_tree result = parser.recover("if ) ) ) then a = 1; end\nb = + + + ;\nc = ((((3");
    CHECK(offsets(result) == places{3, 29, 46});
    CHECK(result.errors()[2].line() == 3);
    CHECK(result.errors()[2].unclosed()->position.column == 8);
    CHECK(shape(result.tree().syntax_tree()) == "P(S(if <) ) )> ?E then S(a = T(1) ;) end) S(b = <+ + +> ?E ;) "
                                                "S(c = T(( T(( T(( T(( T(3) ?)) ?)) ?)) ?)) ?;))");
}

TEST_CASE("every line's error is found") {
    const driver parser(statements);
    const recovered_tree result = parser.recover(times("a = 1 + ;\nb = 2 3;\nc 4;\n", 20));
    REQUIRE(result.errors().size() == 60);
    for (std::size_t index = 0; index < 60; ++index) CHECK(result.errors()[index].line() == index + 1);
}

TEST_CASE("an unclosed comment is one error") {
    const driver parser(R"(S = (/[0-9]/ % '/' ';')*; skip /[ \n]+/; skip /\/\*([^*]|\*+[^*\/])*\*+\//;)");
    for (const std::string_view text : {"1; /* or 2/3/4 or\n5/6/7 x 8;", "1 /* or 2/3/4 or\n5/6/7 x 8;"}) {
        const recovered_tree result = parser.recover(text);
        CHECK(result.errors().size() == 1);
        CHECK(!result.truncated());
        CHECK(is_lossless(result.tree(), text));
    }
}

TEST_CASE("nothing is reported before the bad byte that broke a token") {
    const driver parser(R"(S = ('/' | '*' | 'n' ';')*; skip /[ ]+/; skip /\/\*([^*]|\*+[^*\/])*\*+\//;)");
    const std::string text = "n /* n; n; = n; n; n; \x94 */ n; n; n; n n;";
    const recovered_tree result = parser.recover(text);
    CHECK(offsets(result) == places{22, 38});
    CHECK(summary(result.errors()[0]) == summary(parser.parse(text).error()));
}

TEST_CASE("errors are capped") {
    const driver parser(statements);
    const std::string text = times("a = 1 + ;\n", 5);
    for (const std::size_t cap : {0U, 1U, 4U, 5U}) {
        const recovered_tree result = parser.recover(text, cap);
        CHECK(result.errors().size() == (cap > 0 ? cap : 1));
        CHECK(result.truncated() == (cap < 5));
        CHECK(is_lossless(result.tree(), text));
    }
}

TEST_CASE("too deep a nesting ends recovery") {
    const driver parser(statements);
    const std::string text = "a 1; b = " + times("(", 5000);
    const recovered_tree result = parser.recover(text);
    REQUIRE(result.errors().size() == 2);
    CHECK(result.errors()[1].kind() == error_kind::depth);
    CHECK(result.truncated());
    CHECK(is_lossless(result.tree(), text));
}

TEST_CASE("garbage gives ordered errors and a lossless tree") {
    std::mt19937 random(2);
    for (const exercise& each : exercises()) {
        INFO(each.grammar);
        const driver parser(each.grammar);
        for (int round = 0; round < 6; ++round) {
            std::string text;
            while (text.size() < 300) {
                text += each.pieces[random() % each.pieces.size()];
                if (random() % 16 == 0) text += static_cast<char>(random());
            }
            INFO(text);
            const recovered_tree result = parser.recover(text, no_cap);
            REQUIRE(is_lossless(result.tree(), text));
            REQUIRE(static_cast<bool>(result) == static_cast<bool>(parser.parse(text)));
            const places found = offsets(result);
            for (std::size_t index = 1; index < found.size(); ++index) REQUIRE(found[index - 1] < found[index]);
        }
    }
}

// A run that walked the whole stack or input for each error would take hundreds of millions of steps.
TEST_CASE("recovery takes linear time") {
    const driver list("S = 'a' S | ;");
    CHECK(list.recover(times("a", 200'000) + times("#aaaa", 5'000), no_cap).errors().size() == 5'000);

    const driver nested("V = '[' V* ']' | 'a'; max_depth 1000000;");
    const recovered_tree deep = nested.recover(times("[", 100'000) + times("###aaaa", 2'000), no_cap);
    CHECK(deep.errors().size() == 2'001);
    CHECK(!deep.truncated());

    const driver dangling("S = 'i' S greedy(('e' S)?) | 'x'+; max_depth 1000000;");
    const recovered_tree rationed = dangling.recover(times("i", 20'000) + times("xxxx#", 4'000), no_cap);
    CHECK(rationed.truncated());
    CHECK(rationed.errors().size() > 10);

    CHECK(driver(statements).recover(times("\x01) ", 100'000), no_cap).errors().size() == 1);
}

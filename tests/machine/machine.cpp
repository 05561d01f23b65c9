// The machine and its traces, on run-time grammars.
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

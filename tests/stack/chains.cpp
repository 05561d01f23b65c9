// `max_chain` bounds the depth of the values that loops build.
#include "helpers/checks.hpp"

#include <augur/recover.hpp>

#include <algorithm>
#include <memory>
#include <random>
#include <string>
#include <vector>

namespace {

using namespace augur::dsl;
using augur::error_kind, augur::parse;
using augur::test::fails_at, augur::test::repeated;

// These grammars yield the height of the tree that they would build, which is the reference for the limit.
constexpr auto leaf = lit("x").map([] { return 0; });
constexpr auto join = [](int left, int right) { return std::max(left, right) + 1; };
constexpr auto raise = [](int operand) { return operand + 1; };
constexpr auto highest = [](const std::vector<int>& items) { return *std::max_element(items.begin(), items.end()); };

constexpr rule<"E", int> e;
constexpr rule<"T", int> t;
constexpr rule<"A", int> a;
constexpr auto operand = a = leaf | "(" >> (e % ",").map(highest) >> ")";
constexpr auto table = rule_set(e = operator_table(a, infix_left(lit("+").map(join)), infix_left(lit("*").map(join)),
                                                   postfix_operators(lit("!").map(raise))),
                                operand);
constexpr auto recursion =
    rule_set(e = (e >> "+" >> t).map(join) | t, t = (t >> "*" >> a).map(join) | (t >> "!").map(raise) | a, operand);

constexpr int limit = 4;
constexpr auto free_table = grammar(table);
constexpr auto limited_table = grammar(table, max_chain<limit>);
constexpr auto free_recursion = grammar(recursion);
constexpr auto limited_recursion = grammar(recursion, max_chain<limit>);

std::string random_expression(std::mt19937& random, int depth) {
    std::string text;
    for (auto count = 1 + random() % 3; count > 0; --count) {
        if (depth > 0 && random() % 3 == 0) {
            text += "(" + random_expression(random, depth - 1);
            while (random() % 3 == 0) text += "," + random_expression(random, depth - 1);
            text += ")";
        } else {
            text += "x";
        }
        if (random() % 6 == 0) text += "!";
        if (count > 1) text += random() % 2 == 0 ? "+" : "*";
    }
    return text;
}

template <const auto& Free, const auto& Limited> void check_limit_is_exact() {
    std::mt19937 random(1);
    int refused = 0;
    for (int round = 0; round < 1000; ++round) {
        const std::string text = random_expression(random, 3);
        INFO(text);
        const auto limited = parse<Limited>(text);
        REQUIRE(static_cast<bool>(limited) == (parse<Free>(text).value() <= limit));
        const auto recovered = augur::parse_recovering<Limited>(text);
        REQUIRE(recovered.errors().empty() == static_cast<bool>(limited));
        if (limited) continue;
        REQUIRE(recovered.errors()[0].kind() == error_kind::depth);
        REQUIRE(recovered.errors()[0].offset() == limited.error().offset());
        ++refused;
        REQUIRE(limited.error().kind() == error_kind::depth);
    }
    CHECK((refused > 100 && refused < 900));
}

TEST_CASE("max_chain refuses exactly the values that are too high") {
    check_limit_is_exact<free_table, limited_table>();
    check_limit_is_exact<free_recursion, limited_recursion>();
    CHECK(fails_at<limited_table>("((x+x+x)+x)+x+x+x", 15, error_kind::depth));
    CHECK(parse<limited_table>("(" + repeated("x+x+x,", 100) + "x)"));
    CHECK(augur::matches<limited_table>(repeated("x+", 100) + "x"));
    CHECK(augur::parse_prefix<limited_table>("x!!!!! rest").error().kind() == error_kind::depth);
}

constexpr auto in_constants = grammar(e = (e >> "+" >> leaf).map(join) | leaf, max_chain<2>);

TEST_CASE("max_chain holds in constant expressions") {
    CHECK_BOTH(parse<in_constants>("x+x+x").value() == 2 && fails_at<in_constants>("x+x+x+x", 7, error_kind::depth));
}

struct node {
    std::unique_ptr<node> left = nullptr;
};
constexpr rule<"sum", node> sum;
constexpr auto add = [](node left, node /*right*/) { return node{std::make_unique<node>(std::move(left))}; };
constexpr auto sums =
    grammar(sum = operator_table(lit("1").map([] { return node{}; }), infix_left(lit("+").map(add))), max_chain<1000>);

TEST_CASE("a million terms give an error, and no overflow in the destructor") {
    CHECK(parse<sums>(repeated("1+", 1000) + "1"));
    for (const char* const ending : {"1", "?"}) {
        const auto parsed = parse<sums>(repeated("1+", 1'000'000) + ending);
        CHECK(parsed.error().message() == "this chain is longer than the limit of 1000 links (max_chain)");
    }
    CHECK(augur::parse_recovering<sums>(repeated("1+", 100'000) + "1").errors().size() == 1);
}

} // namespace

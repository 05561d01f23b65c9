// The examples of docs/tutorial.md.
#include <augur/augur.hpp>
#include <augur/message.hpp>
#include <augur/recover.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace augur::dsl;

namespace recognising {
constexpr auto name = token<"name", "[a-z]+">;
constexpr auto number = token<"number", "[0-9]+">;
constexpr rule<"program"> program;
constexpr rule<"assignment"> assignment;
constexpr rule<"sum"> sum;

// clang-format off
constexpr auto language = grammar(
    program    = *assignment,
    assignment = keyword("let") >> name >> "=" >> sum >> ";",
    sum        = sum >> "+" >> (name | number) | name | number,
    skip<"[ \t\r\n]+">, skip<"#[^\n]*">);
// clang-format on

static_assert(augur::matches<language>("let a = 1; let b = a + 2;  # three"));
static_assert(!augur::matches<language>("let let = 1;"));
} // namespace recognising

namespace building {
using recognising::name, recognising::number;

struct node {
    std::string text;
    std::unique_ptr<node> left = nullptr;
    std::unique_ptr<node> right = nullptr;
};
struct statement {
    std::string target;
    node value;
};

constexpr auto binary(const char* symbol) {
    return lit(symbol).map([symbol](node left, node right) {
        return node{symbol, std::make_unique<node>(std::move(left)), std::make_unique<node>(std::move(right))};
    });
}

constexpr rule<"program", std::vector<statement>> program;
constexpr rule<"assignment", statement> assignment;
constexpr rule<"expression", node> expression;

// clang-format off
constexpr auto language = grammar(
    program     = *assignment,
    assignment  = keyword("let") >> name >> "=" >> expression >> ";",
    (expression = operator_table(name | number | "(" >> expression >> ")",
                                 infix_left(binary("+"), binary("-")),
                                 infix_left(binary("*"), binary("/"))))
        .label("expression").fallback([] { return node{"?"}; }),
    max_chain<256>,
    skip<"[ \t\r\n]+">, skip<"#[^\n]*">);
// clang-format on
} // namespace building

int main() {
    using building::language;
    const auto parsed = augur::parse<language>("let a = 1 + 2 * 3;");
    if (!parsed || parsed.value()[0].value.right->text != "*") return 1;

    std::string sum = "let a = 1";
    for (int term = 1; term < 1'000'000; ++term) sum += "+1";
    if (augur::parse<language>(sum + ";").error().kind() != augur::error_kind::depth) return 1;

    const std::string_view text = "let a = (1 + ;\nlet b = 2 * 3\nlet c = b;";
    const auto broken = augur::parse<language>(text);
    if (!broken) augur::print_error(broken.error(), {"input", text});

    const auto partial = augur::parse_recovering<language>(text);
    for (const augur::parse_error& error : partial.errors()) augur::print_error(error, {"input", text});
    const bool as_described = partial.errors().size() == 2 && partial.value().size() == 3;
    return as_described && partial.value()[1].value.text == "*" && broken.error().column() == 14 ? 0 : 1;
}

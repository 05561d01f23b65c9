// The examples of docs/ebnf.md.
#include <augur/ebnf.hpp>
#include <augur/generate.hpp>
#include <augur/report.hpp>

#include <cassert>
#include <functional>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

namespace {

// clang-format off
using augur::on, augur::pass, augur::dsl::as;

constexpr std::string_view calc_text = R"(
    expr   ::= expr '+' term | expr '-' term | term
    term   ::= term '*' factor | factor
    factor ::= number | '(' expr ')'
    @token number ::= [0-9]+
    @skip  blank  ::= [#x20#x9#xA#xD]+
)";

constexpr auto calc = augur::ebnf<calc_text>(
    on<"expr", int>(std::plus{}, std::minus{}, pass),
    on<"term", int>(std::multiplies{}, pass),
    on<"factor", int>(),
    on<"number">(as<int>));

static_assert(augur::parse<calc>("2 * (3 + 4) - 1").value() == 13);

struct member;
struct json {
    std::variant<std::nullptr_t, bool, double, std::string, std::vector<json>, std::vector<member>> value;
};
struct member {
    std::string key;
    json value;
};

constexpr std::string_view json_text = R"(
    value  ::= object | array | string | number | 'true' | 'false' | 'null'
    object ::= '{' (member (',' member)*)? '}'
    member ::= string ':' value
    array  ::= '[' (value (',' value)*)? ']'
    @token string ::= '"' ([^"\#x0-#x1F] | '\' (["\/bfnrt] | 'u' [0-9a-fA-F]{4}))* '"'
    @token number ::= '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+-]? [0-9]+)?
    @skip  blank  ::= [#x20#x9#xA#xD]+
)";

constexpr auto or_empty = []<class List>(std::optional<List> items) { return items ? std::move(*items) : List(); };

constexpr auto document = augur::ebnf<json_text>(
    on<"value", json>(pass, pass, pass, pass, [] { return true; }, [] { return false; }, [] { return nullptr; }),
    on<"object", std::vector<member>>(or_empty),
    on<"member", member>(),
    on<"array", std::vector<json>>(or_empty),
    on<"string">([](std::string_view text) { return std::string(text.substr(1, text.size() - 2)); }),
    on<"number">(as<double>));
// clang-format on

} // namespace

int main() {
    const json parsed = augur::parse<document>(R"({"a": [1.5, true, null], "b": {}})").value();
    const auto& members = std::get<std::vector<member>>(parsed.value);
    assert(members.size() == 2 && members[1].key == "b");
    const auto& items = std::get<std::vector<json>>(members[0].value.value);
    assert(items.size() == 3 && std::get<double>(items[0].value) == 1.5 && std::get<bool>(items[1].value));

    const std::string rewritten = augur::rewritten_text<calc>();
    assert(rewritten.starts_with("expr ::= term expr'\n"));
    const std::string page = augur::to_html<calc>("Calculator");
    assert(page.find("<title>Calculator</title>") != std::string::npos);

    const augur::generated_sentences made = augur::generate<document>({.seed = 7, .count = 100});
    assert(made.uncovered.empty() && made.sentences.size() == 100);
    for (const std::string& sentence : made.sentences) {
        const auto result = augur::parse<document>(sentence);
        assert(result || result.error().kind() == augur::error_kind::range);
    }
}

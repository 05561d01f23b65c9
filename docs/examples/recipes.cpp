// The examples of docs/recipes.md and README.md.
#include <augur/augur.hpp>
#include <augur/unicode.hpp>

#include <functional>
#include <optional>
#include <string_view>

using namespace augur::dsl;

// clang-format off
namespace calculator {
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr rule<"expr", int> expr;
constexpr rule<"term", int> term;
constexpr rule<"factor", int> factor;

constexpr auto calc = grammar(
    expr   = (expr >> "+" >> term).map(std::plus{}) | (expr >> "-" >> term).map(std::minus{}) | term,
    term   = (term >> "*" >> factor).map(std::multiplies{}) | factor,
    factor = number | "(" >> expr >> ")",
    skip<"[ \t\r\n]+">);

static_assert(augur::parse<calc>("2 * (3 + 4) - 1").value() == 13);
} // namespace calculator

constexpr auto name = token<"name", R"([\p{XID_Start}_]\p{XID_Continue}*)">;
constexpr rule<"statement"> statement;
constexpr rule<"expression"> expression;

namespace keywords {
constexpr auto g = grammar(
    statement = keyword("return") >> name
              | backtrack(soft_keyword("match") >> name >> ":") >> statement
              | name >> "=" >> name,
    skip<" +">);
static_assert(augur::matches<g>("match é: match = match") && !augur::matches<g>("return = x"));
} // namespace keywords

namespace comments {
constexpr augur::checked<std::size_t> nested_comment(std::string_view rest) {
    if (!rest.starts_with("(*")) return std::size_t{0};
    for (std::size_t at = 2, open = 1; at < rest.size(); ++at) {
        if (rest.substr(at).starts_with("(*")) ++at, ++open;
        else if (rest.substr(at).starts_with("*)") && (++at, --open == 0)) return at + 1;
    }
    return augur::reject("this comment is never closed");
}

constexpr auto g = grammar(
    statement = +name,
    skip<R"(\s+)">, skip<"//[^\r\n]*">, skip<R"(/\*([^*]|\*+[^*/])*\*+/)">,
    skip_token(custom_token<"comment", R"(\()", nested_comment>));
static_assert(augur::matches<g>("a /* b */ c (* d (* e *) *) f // g"));
} // namespace comments

namespace here_documents {
constexpr augur::checked<std::size_t> here_document(std::string_view rest) {
    const std::size_t header = rest.find('\n');
    if (!rest.starts_with("<<") || header == rest.npos) return std::size_t{0};
    const std::string_view tag = rest.substr(2, header - 1); // with its line feed
    for (std::size_t line = header; line != rest.npos; line = rest.find('\n', line + 1))
        if (rest.substr(line + 1).starts_with(tag)) return line + tag.size();
    return augur::reject("no line closes this here-document");
}

constexpr auto g = grammar(statement = name >> custom_token<"text", "<", here_document>, skip<R"(\s+)">);
static_assert(augur::matches<g>("cat <<END\nEND is near\nEND\n"));
} // namespace here_documents

namespace precedence {
constexpr auto g = grammar(
    expression = operator_table(name | "(" >> expression >> ")",
        infix_right("="),
        infix_right("?" >> expression >> ":"),
        infix_nonassociative("<", "=="),
        infix_left("+", "-"),
        prefix_operators("-", "!"),
        postfix_operators("(" >> -(expression % ",") >> ")", "[" >> expression >> "]", "." >> name)),
    skip<" +">);
static_assert(augur::matches<g>("a = b < c ? -f(x, y)[i].z : d") && !augur::matches<g>("a < b < c"));
} // namespace precedence

namespace interpolation {
constexpr auto g = grammar(
    statement  = no_skip("'" >> *(token<"text", "[^'$]+"> | "${" >> expression >> "}") >> "'"),
    expression = with_skip(name % "+", skip<" +">));
static_assert(augur::matches<g>("' a ${ b + c } d'"));
} // namespace interpolation

namespace splitting {
inline constexpr auto arithmetic = rule_set(expression = name % "+", skip<" +">);
inline constexpr auto language = grammar(statement = name >> "=" >> expression, arithmetic);
static_assert(augur::matches<augur::starting_at<language, expression>>("a + b"));

// In a header, which need not include Augur:
std::optional<std::size_t> first_error(std::string_view text);

// In one source file, the only one that pays for the parser:
std::optional<std::size_t> first_error(std::string_view text) {
    const auto parsed = augur::parse<language>(text);
    return parsed ? std::nullopt : std::optional(parsed.error().offset());
}
} // namespace splitting
// clang-format on

int main() { return !splitting::first_error("a = b + c") && splitting::first_error("a = + c") == 4 ? 0 : 1; }

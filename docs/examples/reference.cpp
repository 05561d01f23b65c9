// The examples of docs/reference.md. All are checked while compiling.
#include <augur/augur.hpp>

#include <functional>
#include <optional>
#include <string_view>

using namespace augur::dsl;
using augur::matches, augur::parse;

template <class T = void> constexpr rule<"r", T> r;
constexpr auto word = token<"word", "[a-z]+">;
constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
constexpr auto blanks = skip<" +">;

namespace literals {
constexpr auto g = grammar(r<> = lit("let").ignore_case() >> word, blanks);
static_assert(matches<g>("LET x") && !matches<g>("letx"));
} // namespace literals

namespace keywords {
constexpr auto g = grammar(r<> = (keyword("if") | soft_keyword("on")) >> word, blanks);
static_assert(matches<g>("if on") && !matches<g>("on if"));
} // namespace keywords

namespace tokens {
constexpr auto g =
    grammar(r<int> = token<"hex", "[0-9a-f]+">.map(as<int, 16>) | token<"dec", "[0-9]+">.rank(1).map(as<int>));
static_assert(parse<g>("10").value() == 10 && parse<g>("1f").value() == 31);
} // namespace tokens

namespace custom_tokens {
constexpr auto counted = [](std::string_view rest) { return std::size_t(rest[0] - '0') + 1; };
constexpr auto g = grammar(r<std::string_view> = custom_token<"counted", "[0-9]", counted> >> "!");
static_assert(parse<g>("3a!c!").value() == "3a!c");
} // namespace custom_tokens

namespace predicates {
constexpr auto type = word.when<char>([](char initial, std::string_view text) { return text[0] == initial; });
constexpr auto g = grammar(r<> = type >> word | word >> "=", blanks);
constexpr char initial = 't';
static_assert(matches<g>("tree x", initial) && !matches<g>("oak x", initial));
} // namespace predicates

namespace input_tokens {
struct item {
    int kind;
    int value;
};
constexpr auto g = grammar(r<item> = discard(input_token<"plus", item, 1>) >> input_token<"number", item, 2>);
constexpr item items[] = {{1, 0}, {2, 42}};
static_assert(parse<g>(items).value().value == 42);
} // namespace input_tokens

namespace indenting {
constexpr auto g =
    grammar(r<> = +(word >> indentation::newline >> -(indentation::indent >> r<> >> indentation::dedent)));
static_assert(matches<g>("a\n  b\n  c\nd") && !matches<g>("a\n  b\n c"));
} // namespace indenting

namespace rules {
struct point {
    int x, y;
};
constexpr auto g = grammar(r<point> = number >> "," >> number);
static_assert(parse<g>("3,4").value().y == 4);
} // namespace rules

namespace sequences {
constexpr auto g = grammar(r<int> = (number >> eps.map([] { return 10; })).map(std::multiplies{}));
static_assert(parse<g>("7").value() == 70);
} // namespace sequences

namespace choices {
constexpr auto g = grammar(r<int> = (r<int> >> "-" >> number).map(std::minus{}) | number);
static_assert(parse<g>("3-4-5").value() == -6);
} // namespace choices

namespace optionals {
constexpr auto g = grammar(r<std::optional<int>> = "#" >> -number);
static_assert(!parse<g>("#").value() && parse<g>("#0").value() == 0);
} // namespace optionals

namespace repetitions {
constexpr auto g = grammar(r<int> = (number % ",").fold(0, std::plus{}));
static_assert(parse<g>("1,2,3").value() == 6);
} // namespace repetitions

namespace operator_tables {
constexpr auto g = grammar(r<int> = operator_table(number, infix_left(lit("+").map(std::plus{})),
                                                   infix_left(lit("*").map(std::multiplies{})),
                                                   prefix_operators(lit("-").map(std::negate{}))));
static_assert(parse<g>("1+2*-3").value() == -5);
} // namespace operator_tables

namespace regions {
constexpr auto g = grammar(r<> = +no_skip("@" >> word), blanks);
static_assert(matches<g>(" @a @b ") && !matches<g>("@ a"));
} // namespace regions

namespace greedy_decisions {
constexpr auto g = grammar(r<> = "if" >> r<> >> greedy(-("else" >> r<>)) | "x", blanks);
static_assert(matches<g>("if if x else x"));
} // namespace greedy_decisions

namespace deeper_lookahead {
constexpr auto g = grammar(r<> = lookahead<2>(word % ",") >> -lit(","));
static_assert(matches<g>("a,b,") && matches<g>("a,b"));
} // namespace deeper_lookahead

namespace counts {
constexpr auto g = grammar(r<int> = (*number).count<2, 3>().fold(0, std::plus{}), blanks);
static_assert(parse<g>("1 2 3").value() == 6 && !parse<g>("1") && !parse<g>("1 2 3 4"));
} // namespace counts

namespace held_operands {
constexpr auto between = [](int n, int low, int high) { return low <= n && n <= high; };
constexpr auto g =
    grammar(r<int> = operator_table(number, infix_left(lit("and").map(std::logical_and{})),
                                    infix_left(("between" >> inner_operand >> "and").map(between),
                                               postfix_operators(lit("is_zero").map(std::logical_not{}))),
                                    infix_left(lit("+").map(std::plus{}))),
            blanks);
static_assert(parse<g>("3 between 1 + 1 and 4 and 0 is_zero").value() == 1);
} // namespace held_operands

namespace backtracking {
constexpr auto g = grammar(r<> = -backtrack(+word >> ":") >> +word, blanks);
static_assert(matches<g>("a b: c") && matches<g>("a b c"));
} // namespace backtracking

namespace actions {
constexpr auto even = [](int n) -> augur::checked<int> {
    if (n % 2 != 0) return augur::reject("odd");
    return n;
};
constexpr auto g = grammar(r<int> = discard(word) >> number.map(even));
static_assert(parse<g>("a2").value() == 2 && parse<g>("a3").error().reason() == "odd");
} // namespace actions

namespace state_and_span {
constexpr auto measure = [](int& scale, augur::source_span span) { return scale * static_cast<int>(span.text.size()); };
constexpr auto g = grammar(r<int> = (+lit("*")).map(with_state<int>(with_span(measure))), blanks);
static_assert([](int scale) { return parse<g>(" * * ", scale).value(); }(10) == 30);
} // namespace state_and_span

namespace conversions {
constexpr auto g = grammar(r<double> = token<"real", "[0-9.e]+">.map(as<double>));
static_assert(parse<g>("0.1").value() == 0.1 && parse<g>("1e999").error().kind() == augur::error_kind::range);
} // namespace conversions

int main() {}

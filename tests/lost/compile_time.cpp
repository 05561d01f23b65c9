// The search for lost inputs in constant evaluation.
#include "helpers/catch.hpp"

#include <augur/analysis.hpp>
#include <augur/dsl.hpp>
#include <augur/ebnf.hpp>
#include <augur/parse.hpp>

#include <string>
#include <type_traits>

using namespace augur::dsl;
using augur::analysis;
using augur::loss_cause;
using augur::lost_inputs;

namespace {

constexpr rule<"s"> s;
constexpr auto digits = token<"digits", "[0-9]+">;

constexpr auto loses_zero = grammar(s = lit("0") >> "x" >> discard(digits) | discard(digits));
static_assert(lost_inputs<loses_zero>.size() == 1);
static_assert(lost_inputs<loses_zero>[0].input == "0");
static_assert(lost_inputs<loses_zero>[0].cause == loss_cause::literal_over_token);
static_assert(!augur::matches<loses_zero>("0"));

constexpr auto separated = grammar(s = lit("a") >> "b" >> "c" | lit("ab") >> "d", skip<" +">);
static_assert(lost_inputs<separated>.empty());

constexpr auto too_greedy = grammar(s = greedy(-(lit("a") >> "b")) >> "a" >> "c");
static_assert(lost_inputs<too_greedy>[0].cause == loss_cause::greedy);

constexpr char characters_text[] = "@characters s ::= greedy('ab'?) [a-z] 'c'";
constexpr auto of_characters = augur::ebnf<characters_text>();
static_assert(lost_inputs<of_characters>[0].input == "ac");

constexpr auto invalid = grammar(s = -lit("a") >> "a" >> s);
static_assert(lost_inputs<invalid>.empty());

static_assert(std::is_same_v<decltype(analysis<separated>), const augur::grammar_analysis>);
constexpr const augur::grammar_analysis& either(bool first) { return first ? analysis<separated> : analysis<invalid>; }
static_assert(either(true).is_ll1() && !either(false).is_ll1());

} // namespace

TEST_CASE("a lost input and its message can be read at run time") {
    const augur::grammar_analysis& sets = analysis<loses_zero>;
    CHECK(sets.is_ll1());
    const std::string message(lost_inputs<loses_zero>.front().message);
    CHECK(message.starts_with("lost input in rule `s`"));
    CHECK(message.find("`digits` has to take `0`, but the literal `\"0\"` wins over a token.") != std::string::npos);
}

// The search for lost inputs in constant evaluation.
#include "helpers/catch.hpp"

#include <augur/analysis.hpp>
#include <augur/dsl.hpp>
#include <augur/parse.hpp>

#include <string>

using namespace augur::dsl;
using augur::analysis;
using augur::loss_cause;

namespace {

constexpr rule<"s"> s;
constexpr auto digits = token<"digits", "[0-9]+">;

constexpr auto loses_zero = grammar(s = lit("0") >> "x" >> discard(digits) | discard(digits));
static_assert(analysis<loses_zero>.lost_inputs().size() == 1);
static_assert(analysis<loses_zero>.lost_inputs()[0].input == "0");
static_assert(analysis<loses_zero>.lost_inputs()[0].cause == loss_cause::literal_over_token);
static_assert(!augur::matches<loses_zero>("0"));

constexpr auto separated = grammar(s = lit("a") >> "b" >> "c" | lit("ab") >> "d", skip<" +">);
static_assert(analysis<separated>.lost_inputs().empty());

constexpr auto too_greedy = grammar(s = greedy(-(lit("a") >> "b")) >> "a" >> "c");
static_assert(analysis<too_greedy>.lost_inputs()[0].cause == loss_cause::greedy);

constexpr auto invalid = grammar(s = -lit("a") >> "a" >> s);
static_assert(analysis<invalid>.lost_inputs().empty());

} // namespace

TEST_CASE("a lost input and its message can be read at run time") {
    const augur::grammar_analysis& sets = analysis<loses_zero>;
    CHECK(sets.is_ll1());
    const std::string message(analysis<loses_zero>.lost_inputs().front().message);
    CHECK(message.starts_with("lost input in rule `s`"));
    CHECK(message.find("`digits` has to take `0`, but the literal `\"0\"` wins over a token.") != std::string::npos);
}

// Integer arithmetic with the usual precedence, which refuses what it cannot compute.
#pragma once

#include <augur/augur.hpp>

#include <cstdint>

namespace calc {

using integer = std::int64_t;
using outcome = augur::checked<integer>;

constexpr augur::rejection overflow() { return augur::reject("overflow: the result does not fit in 64 bits"); }

constexpr outcome add(integer a, integer b) { return __builtin_add_overflow(a, b, &a) ? outcome(overflow()) : a; }
constexpr outcome subtract(integer a, integer b) { return __builtin_sub_overflow(a, b, &a) ? outcome(overflow()) : a; }
constexpr outcome multiply(integer a, integer b) { return __builtin_mul_overflow(a, b, &a) ? outcome(overflow()) : a; }
constexpr outcome negate(integer a) { return subtract(0, a); }

/// Rounds towards zero.
constexpr outcome divide(integer a, integer b) {
    if (b == 0) return augur::reject("division by zero");
    return b == -1 ? negate(a) : a / b;
}

/// Has the sign of `a`.
constexpr outcome modulo(integer a, integer b) {
    if (b == 0) return augur::reject("division by zero");
    return b == -1 ? 0 : a % b;
}

using namespace augur::dsl;

inline constexpr auto number = token<"number", "[0-9]+">.map(as<integer>);
inline constexpr rule<"expression", integer> expression;

// clang-format off
inline constexpr auto language = grammar(
    (expression = operator_table(number | "(" >> expression >> ")",
        infix_left(lit("+").map(add), lit("-").map(subtract)),
        infix_left(lit("*").map(multiply), lit("/").map(divide), lit("%").map(modulo)),
        prefix_operators(lit("-").map(negate)))).label("expression"),
    skip<"[ \t\r\n]+">);
// clang-format on

} // namespace calc

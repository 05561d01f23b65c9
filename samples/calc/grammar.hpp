// Integer arithmetic with the usual precedence, which refuses what it cannot compute.
#pragma once

#include <augur/augur.hpp>

#include <cstdint>

namespace calc {

using integer = std::int64_t;
using outcome = augur::checked<integer>;

constexpr augur::rejection overflow() { return augur::reject("overflow: the result does not fit in 64 bits"); }

constexpr outcome add(integer a, integer b) {
    const bool fits = b < 0 ? a >= INT64_MIN - b : a <= INT64_MAX - b;
    return fits ? outcome(a + b) : overflow();
}

constexpr outcome subtract(integer a, integer b) {
    const bool fits = b < 0 ? a <= INT64_MAX + b : a >= INT64_MIN + b;
    return fits ? outcome(a - b) : overflow();
}

constexpr outcome multiply(integer a, integer b) {
    if (a == 0 || b == 0) return 0;
    if (b == -1) return subtract(0, a);
    // The product of `b` and anything between these two fits.
    const integer lowest = (b > 0 ? INT64_MIN : INT64_MAX) / b;
    const integer highest = (b > 0 ? INT64_MAX : INT64_MIN) / b;
    return a >= lowest && a <= highest ? outcome(a * b) : overflow();
}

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

// One grammar that several translation units share.
#pragma once

#include <augur/augur.hpp>

#include <functional>
#include <string_view>

namespace calculator {

using namespace augur::dsl;

inline constexpr auto number = token<"number", "[0-9]+">.map(as<int>);
inline constexpr rule<"expr", int> expr;
inline constexpr rule<"term", int> term;
inline constexpr rule<"factor", int> factor;

// clang-format off
inline constexpr auto language = grammar(
    expr   = (expr >> "+" >> term).map(std::plus{}) | (expr >> "-" >> term).map(std::minus{}) | term,
    term   = (term >> "*" >> factor).map(std::multiplies{}) | factor,
    factor = number | "(" >> expr >> ")",
    skip<"[ \t\r\n]+">);
// clang-format on

/// The value of `text`, or -1 if it is invalid.
int evaluate(std::string_view text);

/// The grammar's address, as the other translation unit sees it.
const void* language_address();

} // namespace calculator

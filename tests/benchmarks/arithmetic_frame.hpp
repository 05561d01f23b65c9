// What Augur's arithmetic evaluators share. Each adds its own operator table.
#pragma once

#include "arithmetic.hpp"
#include "entrant.hpp"

#include <augur/augur.hpp>

namespace bench::arithmetic_frame {

using namespace augur::dsl;

inline constexpr auto number = token<"number", "[0-9]+">.map(as<integer>);
inline constexpr rule<"expression", integer> expression;
inline constexpr auto operand = number | "(" >> expression >> ")";
inline constexpr auto blanks = skip<"[ \t\r\n]+">;

template <const auto& Language> answer evaluate(std::string_view text) {
    const auto result = augur::parse<Language>(text);
    return result ? answer{true, result.value()} : answer{};
}

} // namespace bench::arithmetic_frame

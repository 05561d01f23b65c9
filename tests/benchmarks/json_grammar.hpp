// RFC 8259 without actions.
#pragma once

#include <augur/augur.hpp>

namespace bench::json_syntax {

using namespace augur::dsl;

inline constexpr auto number = token<"number", R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+\-]?[0-9]+)?)">;
inline constexpr auto string = token<"string", R"re("([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*")re">;

inline constexpr rule<"value"> value;
inline constexpr rule<"object"> object;
inline constexpr rule<"member"> member;
inline constexpr rule<"array"> array;

// clang-format off
inline constexpr auto language = grammar(
    value  = object | array | string | number | "true" | "false" | "null",
    object = "{" >> -(member % ",") >> "}",
    member = string >> ":" >> value,
    array  = "[" >> -(value % ",") >> "]",
    skip<"[ \t\n\r]+">);
// clang-format on

} // namespace bench::json_syntax

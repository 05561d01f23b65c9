// The class `\p{White_Space}`.
// Written by cmake/generate_unicode.py from the Unicode Character Database 15.0.0; do not edit.
// The data is copyright Unicode, Inc., under the terms at https://www.unicode.org/terms_of_use.html.
#pragma once

#include <augur/detail/lexer/pattern/properties.hpp>

namespace augur::detail {

// clang-format off
inline constexpr char32_t white_space_bounds[] = {
    0x85, 0x86, 0xA0, 0xA1, 0x1680, 0x1681, 0x2000, 0x200B, 0x2028, 0x202A, 0x202F, 0x2030, 0x205F, 0x2060, 0x3000,
    0x3001,
};
// clang-format on

inline constexpr unicode_property white_space_property{
    .name = "White_Space",
    .ascii = {{0x0000000100003E00, 0x0000000000000000, 0, 0}},
    .bounds = white_space_bounds,
    .size = 16,
};

} // namespace augur::detail

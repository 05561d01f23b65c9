// The familiar classes of ASCII characters, as byte sets.
#pragma once

#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

/// The only bit in which a small ASCII letter differs from its capital.
inline constexpr int small_letter_bit = 0x20;

inline constexpr byte_set ascii_bytes{{~word{0}, ~word{0}, 0, 0}};
/// `0` to `9`.
inline constexpr byte_set ascii_digit_bytes{{0x03FF000000000000, 0, 0, 0}};
/// `A` to `Z`.
inline constexpr byte_set ascii_capital_bytes{{0, 0x0000000007FFFFFE, 0, 0}};
/// `a` to `z`.
inline constexpr byte_set ascii_small_letter_bytes{{0, 0x07FFFFFE00000000, 0, 0}};
/// `!` to `~`.
inline constexpr byte_set ascii_graphic_bytes{{0xFFFFFFFE00000000, 0x7FFFFFFFFFFFFFFF, 0, 0}};
/// The space, and `\t`, `\n`, `\v`, `\f` and `\r`.
inline constexpr byte_set ascii_space_bytes{{0x0000000100003E00, 0, 0, 0}};

} // namespace augur::detail

// What the integer and floating conversions share: the status, signs, digits and base prefixes.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>
#include <string_view>

namespace augur::detail {

/// Text that is both malformed and too large is malformed. Only `ok` changes the value.
enum class number_status { ok, malformed, out_of_range };

/// 0 to 35 for a digit or a letter of either case, and 36 for anything else.
constexpr unsigned digit_value(char c) {
    if (c >= '0' && c <= '9') return unsigned(c - '0');
    const int lower = c | 0x20;
    return lower >= 'a' && lower <= 'z' ? unsigned(lower - 'a' + 10) : 36;
}

/// Removes a leading sign. True if it was a minus.
AUGUR_INLINE constexpr bool take_sign(std::string_view& text) {
    if (text.empty()) return false;
    const bool negative = text[0] == '-';
    if (negative || text[0] == '+') text.remove_prefix(1);
    return negative;
}

/// Removes a leading zero and `letter`, in either case, and tells whether they were there.
constexpr bool take_base_prefix(std::string_view& text, char letter) {
    if (text.size() < 2 || text[0] != '0' || (text[1] | 0x20) != letter) return false;
    text.remove_prefix(2);
    return true;
}

/// Eight characters as the lanes of a little-endian word, in which each digit has its value.
inline std::uint64_t load_lanes(const char* at) {
    std::uint64_t lanes = 0;
    // Hides where the text came from: g++ would warn of this read in a short literal, for which it never runs.
    __asm__("" : "+r"(at));
    __builtin_memcpy(&lanes, at, 8);
    return lanes ^ 0x3030303030303030;
}

constexpr bool are_digit_lanes(std::uint64_t lanes) {
    return ((lanes | (lanes + 0x7676767676767676)) & 0x8080808080808080) == 0;
}

/// Each step merges neighbouring lanes into one of twice the width.
constexpr std::uint32_t value_of_lanes(std::uint64_t lanes) {
    lanes = (lanes * 10 + (lanes >> 8)) & 0x00ff00ff00ff00ff;
    lanes = (lanes * 100 + (lanes >> 16)) & 0x0000ffff0000ffff;
    return std::uint32_t(lanes * 10000 + (lanes >> 32));
}

} // namespace augur::detail

// What the integer and floating conversions share: the status, signs, digits and base prefixes.
#pragma once

#include <augur/support/config.hpp>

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

} // namespace augur::detail

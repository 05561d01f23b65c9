// What the integer and floating conversions share: the status, signs, digits, base prefixes and exponents.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/ascii_classes.hpp>

#include <cstdint>
#include <string_view>

namespace augur::detail {

/// Text that is both malformed and too large is malformed. Only `ok` changes the value.
enum class number_status { ok, malformed, out_of_range };

inline constexpr int largest_number_base = 36;
/// Too large for a digit in any base.
inline constexpr unsigned not_a_digit = largest_number_base;

/// 0 to 35 for a digit or a letter of either case, and otherwise `not_a_digit`.
constexpr unsigned digit_value(char c) {
    if (c >= '0' && c <= '9') return unsigned(c - '0');
    const int lower = c | small_letter_bit;
    return lower >= 'a' && lower <= 'z' ? unsigned(lower - 'a' + 10) : not_a_digit;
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
    if (text.size() < 2 || text[0] != '0' || (text[1] | small_letter_bit) != letter) return false;
    text.remove_prefix(2);
    return true;
}

/// Reads an optional sign and decimal digits. It saturates far beyond any type's range and any text's length.
constexpr bool read_exponent(std::string_view text, std::int64_t& exponent) {
    constexpr std::int64_t saturated = std::int64_t(1) << 58;
    const bool negative = take_sign(text);
    std::int64_t total = 0;
    for (const char c : text) {
        if (c < '0' || c > '9') return false;
        if (total < saturated) total = total * 10 + (c - '0');
    }
    exponent = negative ? -total : total;
    return !text.empty();
}

} // namespace augur::detail

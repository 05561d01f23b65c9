// Converts text to an integer, with a range check.
#pragma once

#include <augur/detail/number/lanes.hpp>
#include <augur/detail/number/text.hpp>
#include <augur/detail/platform/arithmetic.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// Strict language modes do not count 128-bit integers as integral.
template <class T>
concept integer_number = (std::is_integral_v<T> && !std::is_same_v<T, bool>) || std::is_same_v<T, widest_signed> ||
                         std::is_same_v<T, widest_unsigned>;

template <integer_number T> struct integer_format {
    using magnitude = std::conditional_t<sizeof(T) <= 4, std::uint32_t,
                                         std::conditional_t<sizeof(T) <= 8, std::uint64_t, widest_unsigned>>;
    static constexpr bool is_signed = T(-1) < T(1);
    static constexpr std::size_t bits = 8 * sizeof(T) - (is_signed ? 1 : 0);
    static constexpr magnitude largest = ~magnitude(0) >> (8 * sizeof(magnitude) - bits);
    /// Every decimal number of this many digits fits, as 0.301 is just below log10(2).
    static constexpr std::size_t safe_digits = bits * 301 / 1000;
};

/// Reads an optional sign, an optional 0x, 0o or 0b that suits `base`, and digits. The whole text must be the number.
/// No text is well formed in a base outside 2 to 36.
template <integer_number T> constexpr number_status parse_number(std::string_view text, T& value, int base) {
    using format = integer_format<T>;
    const bool negative = take_sign(text);
    if (base == 16) take_base_prefix(text, 'x');
    if (base == 8) take_base_prefix(text, 'o');
    if (base == 2) take_base_prefix(text, 'b');
    if (text.empty() || base < 2 || base > largest_number_base) return number_status::malformed;

    typename format::magnitude total = 0;
    bool overflow = false;
    for (const char c : text) {
        const unsigned digit = digit_value(c);
        if (digit >= unsigned(base)) return number_status::malformed;
        overflow = overflow || !append_digit(total, unsigned(base), digit);
    }
    auto limit = format::largest;
    if (negative) limit = format::is_signed ? limit + 1 : 0;
    if (overflow || total > limit) return number_status::out_of_range;
    value = static_cast<T>(negative ? 0 - total : total);
    return number_status::ok;
}

template <integer_number T> struct converted_integer {
    T value;
    number_status status;
};

// Returns the value instead of taking its address, so that the caller's variable can stay in a register.
template <integer_number T> AUGUR_NOINLINE constexpr converted_integer<T> convert_checked(std::string_view text) {
    converted_integer<T> result{};
    result.status = parse_number(text, result.value, 10);
    return result;
}

/// Reads an optional sign and decimal digits. The whole text must be the number.
template <integer_number T> AUGUR_INLINE constexpr number_status parse_number(std::string_view text, T& value) {
    using format = integer_format<T>;
    std::string_view digits = text;
    const bool negative = format::is_signed && !text.empty() && text[0] == '-';
    if (negative) digits.remove_prefix(1);
    // From one digit to `safe_digits`: for no digits the subtraction wraps around.
    if (digits.size() - 1 < format::safe_digits) [[likely]] {
        typename format::magnitude total = 0;
        const char* at = digits.data();
        const char* const end = at + digits.size();
        for (;;) {
            const auto digit = unsigned(*at - '0');
            if (digit >= 10) break;
            total = total * 10 + digit;
            ++at;
            if (at != end) continue;
            value = static_cast<T>(negative ? 0 - total : total);
            return number_status::ok;
        }
    }
    const converted_integer<T> result = convert_checked<T>(text);
    if (result.status == number_status::ok) value = result.value;
    return result.status;
}

/// The same for text after which memory may be read up to `limit`. Up to eight digits are converted at once, with no
/// branch on their number.
template <integer_number T>
AUGUR_INLINE constexpr number_status parse_number_before(const char* limit, std::string_view text, T& value) {
    using format = integer_format<T>;
    constexpr std::size_t most = format::safe_digits < 8 ? format::safe_digits : 8;
    if (!std::is_constant_evaluated() && AUGUR_IS_LITTLE_ENDIAN && limit - text.data() > 8) [[likely]] {
        const bool negative = format::is_signed && *text.data() == '-';
        const std::size_t count = text.size() - (negative ? 1 : 0);
        if (count - 1 < most) [[likely]] {
            // The shift drops what follows the text, and brings in leading zeros.
            const std::uint64_t lanes = load_lanes(text.data() + (negative ? 1 : 0)) << (64 - 8 * count);
            if (are_digit_lanes(lanes)) [[likely]] {
                const typename format::magnitude total = value_of_lanes(lanes);
                value = static_cast<T>(negative ? 0 - total : total);
                return number_status::ok;
            }
        }
    }
    return parse_number(text, value);
}

} // namespace augur::detail

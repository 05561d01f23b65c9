// Converts everyday decimal text to float or double with one integer multiplication (Eisel-Lemire), or declines.
#pragma once

#include <augur/detail/number/float_format.hpp>
#include <augur/detail/number/lanes.hpp>
#include <augur/detail/number/text.hpp>
#include <augur/detail/platform/arithmetic.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/ascii_classes.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace augur::detail {

template <class T>
concept has_quick_conversion = float_format<T>::limits::is_iec559 && (sizeof(T) == 4 || sizeof(T) == 8);

/// This many decimal digits always fit in 64 bits.
inline constexpr int quick_digit_limit = 19;
inline constexpr int quick_power_limit = 32;

/// The first 64 bits, rounded down, of each power of ten from -quick_power_limit to quick_power_limit.
inline constexpr std::uint64_t power_of_ten_bits[2 * quick_power_limit + 1] = {
    0xcfb11ead453994ba, 0x81ceb32c4b43fcf4, 0xa2425ff75e14fc31, 0xcad2f7f5359a3b3e, 0xfd87b5f28300ca0d,
    0x9e74d1b791e07e48, 0xc612062576589dda, 0xf79687aed3eec551, 0x9abe14cd44753b52, 0xc16d9a0095928a27,
    0xf1c90080baf72cb1, 0x971da05074da7bee, 0xbce5086492111aea, 0xec1e4a7db69561a5, 0x9392ee8e921d5d07,
    0xb877aa3236a4b449, 0xe69594bec44de15b, 0x901d7cf73ab0acd9, 0xb424dc35095cd80f, 0xe12e13424bb40e13,
    0x8cbccc096f5088cb, 0xafebff0bcb24aafe, 0xdbe6fecebdedd5be, 0x89705f4136b4a597, 0xabcc77118461cefc,
    0xd6bf94d5e57a42bc, 0x8637bd05af6c69b5, 0xa7c5ac471b478423, 0xd1b71758e219652b, 0x83126e978d4fdf3b,
    0xa3d70a3d70a3d70a, 0xcccccccccccccccc, 0x8000000000000000, 0xa000000000000000, 0xc800000000000000,
    0xfa00000000000000, 0x9c40000000000000, 0xc350000000000000, 0xf424000000000000, 0x9896800000000000,
    0xbebc200000000000, 0xee6b280000000000, 0x9502f90000000000, 0xba43b74000000000, 0xe8d4a51000000000,
    0x9184e72a00000000, 0xb5e620f480000000, 0xe35fa931a0000000, 0x8e1bc9bf04000000, 0xb1a2bc2ec5000000,
    0xde0b6b3a76400000, 0x8ac7230489e80000, 0xad78ebc5ac620000, 0xd8d726b7177a8000, 0x878678326eac9000,
    0xa968163f0a57b400, 0xd3c21bcecceda100, 0x84595161401484a0, 0xa56fa5b99019a5c8, 0xcecb8f27f4200f3a,
    0x813f3978f8940984, 0xa18f07d736b90be5, 0xc9f2c9cd04674ede, 0xfc6f7c4045812296, 0x9dc5ada82b70b59d,
};

/// Appends decimal digits to `total`, which may wrap around. Returns where they stop.
AUGUR_INLINE constexpr const char* append_digits(const char* at, const char* end, std::uint64_t& total) {
    for (; at != end && unsigned(*at - '0') < 10; ++at) total = total * 10 + unsigned(*at - '0');
    return at;
}

/// Appends the `count` bytes before `end`, at most eight, if all are digits. Reads eight bytes in any case.
AUGUR_INLINE bool append_word(const char* end, int count, std::uint64_t& total) {
    static constexpr std::uint32_t powers[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
    const std::uint64_t lanes = load_lanes(end - 8) & ~std::uint64_t(0) << (64 - 8 * count);
    if (!are_digit_lanes(lanes)) return false;
    total = total * powers[count] + value_of_lanes(lanes);
    return true;
}

/// As `append_digits`, but a word at a time in long text. The last word overlaps the one before it.
AUGUR_INLINE constexpr const char* append_many_digits(const char* at, const char* end, std::uint64_t& total) {
    if (AUGUR_IS_LITTLE_ENDIAN && !std::is_constant_evaluated() && end - at >= 8) {
        while (end - at > 8 && append_word(at + 8, 8, total)) at += 8;
        if (end - at <= 8 && append_word(end, int(end - at), total)) return end;
    }
    return append_digits(at, end, total);
}

/// Rounds `digits`, which is not zero, times ten to the `power`. Declines unless the result is certain and normal.
template <has_quick_conversion T> AUGUR_INLINE constexpr bool round_quickly(std::uint64_t digits, int power, T& value) {
    using format = float_format<T>;
    using bits_type = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
    const int zeros = AUGUR_LEADING_ZEROS(digits);
    // Two roundings down: the true product is at least this, and less than this plus two.
    const std::uint64_t product = multiply_high(digits << zeros, power_of_ten_bits[power + quick_power_limit]);
    const int top = 62 + int(product >> 63);
    const int dropped = top + 1 - format::precision;
    const std::uint64_t half = std::uint64_t(1) << (dropped - 1);
    // So close to halfway, the error in the product could decide the rounding.
    if (half - (product & (2 * half - 1)) < 2) return false;

    constexpr int log2_of_ten = 217706; // in units of 2^-16
    const int first_bit = top + 1 - zeros + (power * log2_of_ten >> 16);
    const int biased = first_bit + format::highest_bit;
    if (biased < 1 || first_bit >= format::highest_bit) return false;
    // The significand's leading one, and any carry out of it, add to the exponent field.
    const bits_type rounded = bits_type(((product >> (dropped - 1)) + 1) >> 1);
    value = AUGUR_BIT_CAST(T, bits_type((bits_type(biased - 1) << (format::precision - 1)) + rounded));
    return true;
}

/// Converts text that has no sign. Declines anything malformed, and more digits than the limit.
template <has_quick_conversion T> AUGUR_INLINE constexpr bool convert_quickly(std::string_view text, T& value) {
    const char* const end = text.data() + text.size();
    std::uint64_t digits = 0;
    const char* at = append_digits(text.data(), end, digits);
    std::int64_t count = at - text.data();
    std::int64_t power = 0;
    if (at != end && *at == '.') {
        const char* const fraction = at + 1;
        at = append_many_digits(fraction, end, digits);
        power = fraction - at;
        count -= power;
    }
    if (count == 0 || count > quick_digit_limit) return false;
    if (at != end) {
        std::int64_t exponent = 0;
        if ((*at | small_letter_bit) != 'e' || !read_exponent(std::string_view(at + 1, end), exponent)) return false;
        power += exponent;
    }
    if (digits == 0) {
        value = 0;
        return true;
    }
    return power >= -quick_power_limit && power <= quick_power_limit && round_quickly(digits, int(power), value);
}

} // namespace augur::detail

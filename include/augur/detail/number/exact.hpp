// Converts any floating-point text by long division of big integers. Slow, but right for every input and type.
#pragma once

#include <augur/detail/number/big.hpp>
#include <augur/detail/number/float_format.hpp>
#include <augur/detail/number/text.hpp>
#include <augur/detail/platform/arithmetic.hpp>
#include <augur/detail/support/ascii_classes.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// The number `digits` times the radix to the power `scale`, and a little more if `truncated`.
template <class T> struct significand {
    typename float_format<T>::big digits;
    int count = 0;
    std::int64_t scale = 0;
    bool truncated = false;

    /// Removes digits and at most one point from `text`, keeping `limit` significant digits. False if there is no
    /// digit.
    constexpr bool take(std::string_view& text, unsigned radix, int limit) {
        bool after_point = false;
        bool has_digit = false;
        // Digits are gathered in one word, to spare most passes over the big integer.
        constexpr std::uint32_t full_factor = 1U << 28; // one more hexadecimal digit would overflow
        std::uint32_t gathered = 0;
        std::uint32_t factor = 1;
        for (; !text.empty(); text.remove_prefix(1)) {
            const unsigned digit = digit_value(text[0]);
            if (digit >= radix) {
                if (text[0] != '.' || after_point) break;
                after_point = true;
                continue;
            }
            has_digit = true;
            if (after_point) --scale;
            if (count == limit) {
                ++scale;
                truncated = truncated || digit != 0;
            } else if (count > 0 || digit != 0) {
                ++count;
                gathered = gathered * radix + digit;
                factor *= radix;
                if (factor < full_factor) continue;
                digits.multiply_add(factor, gathered);
                gathered = 0;
                factor = 1;
            }
        }
        digits.multiply_add(factor, gathered);
        return has_digit;
    }
};

template <class T> T through_memory(T value) {
    const volatile T stored = value;
    return stored;
}

/// Keeps -ffast-math from merging the factors of successive steps into one, which could overflow or vanish.
template <class T> constexpr T as_one_step(T value) {
    return std::is_constant_evaluated() ? value : through_memory(value);
}

/// Exact whenever the result can be represented.
template <class T> constexpr T scale_by_power_of_two(T value, int exponent) {
    constexpr T step = T(1U << 30);
    for (; exponent >= 30; exponent -= 30) value = as_one_step(value * step);
    for (; exponent <= -30; exponent += 30) value = as_one_step(value / step);
    return exponent >= 0 ? value * T(1U << exponent) : value / T(1U << -exponent);
}

/// Rounds `number.digits` times 5 to the `fives` times 2 to the `twos`. The digits are not zero, and are used up.
template <class T>
constexpr number_status round_exactly(significand<T>& number, int fives, std::int64_t twos, T& value) {
    using format = float_format<T>;
    typename format::big& numerator = number.digits;
    typename format::big denominator;
    denominator.multiply_add(1, 1);
    (fives >= 0 ? numerator : denominator).multiply_by_power_of_five(fives >= 0 ? fives : -fives);

    // Bring the quotient into [1, 2), which makes `twos` the position of its first bit.
    const int excess = numerator.bit_length() - denominator.bit_length();
    (excess >= 0 ? denominator : numerator).shift_left(excess >= 0 ? excess : -excess);
    twos += excess;
    if (numerator.is_below(denominator)) {
        numerator.shift_left(1);
        --twos;
    }
    if (twos > format::highest_bit) return number_status::out_of_range;
    if (twos < format::lowest_bit - 1) {
        value = 0;
        return number_status::ok;
    }

    const int first_bit = int(twos);
    const int normal_last_bit = first_bit - format::precision + 1;
    const int last_bit = normal_last_bit > format::lowest_bit ? normal_last_bit : format::lowest_bit;
    // Long division, one bit at a time.
    T quotient = 0;
    bool odd = false;
    bool all_ones = true;
    for (int position = first_bit; position >= last_bit; --position) {
        odd = !numerator.is_below(denominator);
        if (odd) numerator.subtract(denominator);
        numerator.shift_left(1);
        quotient = quotient * 2 + T(odd ? 1 : 0);
        all_ones = all_ones && odd;
    }
    // The doubled remainder decides the rounding. Exactly half rounds to even.
    const bool at_least_half = !numerator.is_below(denominator);
    if (at_least_half && (odd || number.truncated || denominator.is_below(numerator))) {
        if (all_ones && first_bit == format::highest_bit) return number_status::out_of_range;
        quotient += 1;
    }
    value = scale_by_power_of_two(quotient, last_bit);
    return number_status::ok;
}

/// Whether `text` is the lower-case `name`, in any mix of cases.
constexpr bool spells(std::string_view text, std::string_view name) {
    if (text.size() != name.size()) return false;
    for (unsigned i = 0; i < name.size(); ++i)
        if ((text[i] | small_letter_bit) != name[i]) return false;
    return true;
}

/// Converts text that has no sign.
template <class T> constexpr number_status convert_exactly(std::string_view text, T& value) {
    using format = float_format<T>;
    if (spells(text, "inf") || spells(text, "infinity") || spells(text, "nan")) {
        if constexpr (has_only_finite_numbers) {
            return number_status::out_of_range;
        } else {
            value = spells(text, "nan") ? format::limits::quiet_NaN() : format::limits::infinity();
            return number_status::ok;
        }
    }
    const bool hexadecimal = take_base_prefix(text, 'x');
    significand<T> number;
    if (!number.take(text, hexadecimal ? 16 : 10,
                     hexadecimal ? format::decisive_hexadecimal_digits : format::decisive_digits))
        return number_status::malformed;
    std::int64_t exponent = 0;
    if (!text.empty()) {
        if ((text[0] | small_letter_bit) != (hexadecimal ? 'p' : 'e')) return number_status::malformed;
        text.remove_prefix(1);
        if (!read_exponent(text, exponent)) return number_status::malformed;
    }

    if (number.count == 0 || (!hexadecimal && exponent + number.scale + number.count <= format::vanishing_power)) {
        value = 0;
        return number_status::ok;
    }
    if (hexadecimal) return round_exactly(number, 0, exponent + 4 * number.scale, value);
    exponent += number.scale;
    if (exponent + number.count - 1 > format::limits::max_exponent10) return number_status::out_of_range;
    return round_exactly(number, int(exponent), exponent, value);
}

} // namespace augur::detail

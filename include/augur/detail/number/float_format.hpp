// The measures of a floating-point type that conversion needs.
#pragma once

#include <augur/detail/number/big.hpp>

#include <limits>

namespace augur::detail {

template <class T> struct float_format {
    using limits = std::numeric_limits<T>;
    static constexpr int precision = limits::digits;
    /// The powers of two of the largest number's first bit and of the smallest subnormal.
    static constexpr int highest_bit = limits::max_exponent - 1;
    static constexpr int lowest_bit = limits::min_exponent - precision;
    /// No point halfway between two numbers has more significant decimal digits, so later digits only break ties.
    /// The factors are log10(2) and log10(5), rounded up.
    static constexpr int decisive_digits = (precision + 1) * 302 / 1000 + (1 - lowest_bit) * 699 / 1000 + 3;
    static constexpr int decisive_hexadecimal_digits = precision / 4 + 3;
    /// Everything below this power of ten rounds to zero.
    static constexpr int vanishing_power = (lowest_bit - 1) * 302 / 1000 - 1;

    // A decimal digit takes under 3.33 bits and a factor of five under 2.33.
    static constexpr int numerator_bits = decisive_digits * 333 / 100;
    static constexpr int denominator_bits = (decisive_digits - vanishing_power) * 233 / 100;
    using big = big_unsigned<(numerator_bits > denominator_bits ? numerator_bits : denominator_bits) + 8>;
};

} // namespace augur::detail

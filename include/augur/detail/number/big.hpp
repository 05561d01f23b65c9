// An unsigned integer of fixed capacity, with just the operations that exact rounding needs.
#pragma once

#include <augur/detail/platform/bits.hpp>

#include <cstdint>

namespace augur::detail {

/// The caller keeps every value below two to the power `Bits`.
template <int Bits> struct big_unsigned {
    /// Least significant first. Only the first `size` are initialised, and the last of those is not zero.
    std::uint32_t limbs[unsigned(Bits) / 32 + 1];
    int size = 0;

    constexpr void multiply_add(std::uint32_t factor, std::uint32_t addend) {
        std::uint64_t carry = addend;
        for (int i = 0; i < size; ++i) {
            carry += std::uint64_t(limbs[i]) * factor;
            limbs[i] = std::uint32_t(carry);
            carry >>= 32;
        }
        if (carry != 0) limbs[size++] = std::uint32_t(carry);
    }

    constexpr void multiply_by_power_of_five(int exponent) {
        constexpr std::uint32_t five_to_the_13th = 1220703125;
        for (; exponent >= 13; exponent -= 13) multiply_add(five_to_the_13th, 0);
        for (; exponent > 0; --exponent) multiply_add(5, 0);
    }

    constexpr void shift_left(int count) {
        multiply_add(std::uint32_t(1) << (count % 32), 0);
        const int whole = count / 32;
        if (whole == 0 || size == 0) return;
        for (int i = size - 1; i >= 0; --i) limbs[i + whole] = limbs[i];
        for (int i = 0; i < whole; ++i) limbs[i] = 0;
        size += whole;
    }

    [[nodiscard]] constexpr int bit_length() const {
        // The builtin counts in 64 bits, so it finds 32 zeros more than the limb has.
        return size == 0 ? 0 : 32 * size + 32 - AUGUR_LEADING_ZEROS(limbs[size - 1]);
    }

    [[nodiscard]] constexpr bool is_below(const big_unsigned& other) const {
        if (size != other.size) return size < other.size;
        for (int i = size - 1; i >= 0; --i)
            if (limbs[i] != other.limbs[i]) return limbs[i] < other.limbs[i];
        return false;
    }

    /// `other` must not be larger.
    constexpr void subtract(const big_unsigned& other) {
        std::int64_t borrow = 0;
        for (int i = 0; i < size; ++i) {
            borrow += std::int64_t(limbs[i]) - (i < other.size ? other.limbs[i] : 0);
            limbs[i] = std::uint32_t(borrow);
            borrow >>= 32;
        }
        while (size > 0 && limbs[size - 1] == 0) --size;
    }
};

} // namespace augur::detail

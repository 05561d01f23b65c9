// A set of byte values.
#pragma once

#include <augur/detail/platform/bits.hpp>

#include <cstdint>

namespace augur::detail {

using word = std::uint64_t;

struct byte_set {
    word bits[4]{};

    [[nodiscard]] constexpr bool contains(unsigned byte) const { return (bits[byte >> 6] >> (byte & 63) & 1) != 0; }
    [[nodiscard]] constexpr bool empty() const { return (bits[0] | bits[1] | bits[2] | bits[3]) == 0; }
    [[nodiscard]] constexpr int count() const {
        return AUGUR_COUNT_BITS(bits[0]) + AUGUR_COUNT_BITS(bits[1]) + AUGUR_COUNT_BITS(bits[2]) +
               AUGUR_COUNT_BITS(bits[3]);
    }
    constexpr void insert(unsigned byte) { bits[byte >> 6] |= word{1} << (byte & 63); }
    /// Inserts `low` to `high`, both included.
    constexpr void insert(unsigned low, unsigned high) {
        for (unsigned i = low >> 6; i <= high >> 6; ++i)
            bits[i] |= (i == low >> 6 ? ~word{0} << (low & 63) : ~word{0}) &
                       (i == high >> 6 ? ~word{0} >> (63 - (high & 63)) : ~word{0});
    }

    friend constexpr byte_set operator|(const byte_set& a, const byte_set& b) {
        return {{a.bits[0] | b.bits[0], a.bits[1] | b.bits[1], a.bits[2] | b.bits[2], a.bits[3] | b.bits[3]}};
    }
    friend constexpr byte_set operator&(const byte_set& a, const byte_set& b) {
        return {{a.bits[0] & b.bits[0], a.bits[1] & b.bits[1], a.bits[2] & b.bits[2], a.bits[3] & b.bits[3]}};
    }
    friend constexpr byte_set operator~(const byte_set& a) {
        return {{~a.bits[0], ~a.bits[1], ~a.bits[2], ~a.bits[3]}};
    }
    friend constexpr bool operator==(const byte_set& a, const byte_set& b) {
        return a.bits[0] == b.bits[0] && a.bits[1] == b.bits[1] && a.bits[2] == b.bits[2] && a.bits[3] == b.bits[3];
    }
};

/// Letters, digits and the underscore of ASCII: what `\w` matches and what a word boundary looks at.
inline constexpr byte_set word_bytes{{0x03FF000000000000, 0x07FFFFFE87FFFFFE, 0, 0}};

} // namespace augur::detail

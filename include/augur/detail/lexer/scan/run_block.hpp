// Tests a block of bytes at once: a vector where the target has them, and otherwise a machine word.
#pragma once

#include <augur/detail/lexer/scan/byte_ranges.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/vector_block.hpp>
#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

// Each kind of block offers the same operations. A test gives `flags`, one for each byte, which combine with `|`, `&`,
// `^` and `~`. `gather` turns them into a word, which is zero if none is set, and in which `first` finds the first.

#if AUGUR_VECTOR_RUNS

/// A set with more ranges than this is looked up byte by byte.
inline constexpr int max_block_ranges = byte_ranges::capacity;

#else

/// A byte's flag is its top bit; the other bits mean nothing.
struct word_block {
    using flags = word;
    static constexpr int size = sizeof(word);
    static constexpr word low_bits = 0x0101010101010101;
    static constexpr word top_bits = low_bits * 0x80;

    word bytes = 0;

    AUGUR_INLINE explicit word_block(const char* at) {
        // The first byte of the text must be the lowest of the word.
        if constexpr (AUGUR_IS_LITTLE_ENDIAN)
            AUGUR_MEMCPY(&bytes, at, size);
        else
            for (int i = 0; i < size; ++i) bytes |= word{static_cast<unsigned char>(at[i])} << 8 * i;
    }

    /// The `Count` values from `Low` on, wrapping around from 255 to 0.
    template <unsigned Low, unsigned Count> [[nodiscard]] AUGUR_INLINE flags within() const {
        return Low + Count <= 256 ? at_least<Low>() & ~at_least<Low + Count>()
                                  : at_least<Low>() | ~at_least<(Low + Count) % 256>();
    }

    template <unsigned Bound> [[nodiscard]] AUGUR_INLINE flags at_least() const {
        // Adding to the low seven bits carries into a byte's top bit and never into its neighbour.
        const word carried = (bytes & ~top_bits) + low_bits * (Bound <= 128 ? 128 - Bound : 256 - Bound % 257);
        return Bound <= 128 ? carried | bytes : carried & bytes;
    }

    AUGUR_INLINE static word gather(flags set) { return set & top_bits; }
    AUGUR_INLINE static unsigned first(word gathered) { return unsigned(AUGUR_LOWEST_BIT(gathered)) / 8; }
};

using narrow_block = word_block;
using broad_block = word_block;

/// A set with more ranges than this is faster to look up byte by byte.
inline constexpr int max_block_ranges = 4;

#endif

} // namespace augur::detail

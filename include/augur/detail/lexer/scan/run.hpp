// Skips a run of bytes that belong to one set.
#pragma once

#include <augur/detail/lexer/scan/byte_ranges.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/run_block.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <type_traits>

namespace augur::detail {

/// Flags the bytes that are not in the set, judging by its ranges from `Index` on.
template <set_argument Set, int Index = 0, class Block>
AUGUR_INLINE typename Block::flags outside_set(const Block& block) {
    constexpr const byte_ranges& ranges = ranges_of<Set>;
    constexpr unsigned low = ranges.low[Index];
    constexpr unsigned size = ranges.size[Index];
    if constexpr (ranges.count == 0)
        return ranges.complemented ? typename Block::flags{} : ~typename Block::flags{};
    else if constexpr (Index + 1 == ranges.count && ranges.complemented)
        return block.template within<low, size>();
    else if constexpr (Index + 1 == ranges.count)
        return block.template within<(low + size) % 256, 256 - size>();
    else if constexpr (ranges.complemented)
        return block.template within<low, size>() | outside_set<Set, Index + 1>(block);
    else
        return ~block.template within<low, size>() & outside_set<Set, Index + 1>(block);
}

template <set_argument Set> AUGUR_INLINE constexpr const char* skip_run_plain(const char* at, const char* end) {
    while (at != end && in_set<Set>(static_cast<unsigned char>(*at))) ++at;
    return at;
}

template <set_argument Set, class Block> AUGUR_INLINE const char* skip_blocks(const char* at, const char* end) {
    if constexpr (ranges_of<Set>.count <= max_block_ranges) {
        while (AUGUR_EXPECT(end - at >= Block::size, 1)) {
            if (const auto outside = Block::gather(outside_set<Set>(Block(at))); outside != 0)
                return at + Block::first(outside);
            at += Block::size;
#if AUGUR_COMPILER_IS_CLANG
            // Most runs end in their first block, so Clang must not set up counters for a long loop.
            AUGUR_HIDE_FROM_OPTIMISER(at);
#endif
        }
    }
    return skip_run_plain<Set>(at, end);
}

/// How many of the `Size` bytes at `at`, which must all be readable, are in the set before one is not.
template <set_argument Set, std::size_t Size> AUGUR_INLINE std::size_t short_run(const char* at) {
    if constexpr (Size == narrow_block::size && ranges_of<Set>.count <= max_block_ranges) {
        const auto outside = narrow_block::gather(outside_set<Set>(narrow_block(at)));
        return outside == 0 ? Size : static_cast<std::size_t>(narrow_block::first(outside));
    } else {
        return static_cast<std::size_t>(skip_blocks<Set, narrow_block>(at, at + Size) - at);
    }
}

/// Each range holds up to two constants in registers, for each size of block. More ranges would spill them.
inline constexpr int max_broad_ranges = 4;

template <set_argument Set>
inline constexpr bool suits_broad_blocks =
    !std::is_same_v<broad_block, narrow_block> && ranges_of<Set>.count <= max_broad_ranges;

/// Returns the first position whose byte is not in the set, or `end`.
/// For runs that tend to be short, `Singles` bytes are first tested one by one, since a predicted branch costs far less
/// than waiting for a block's answer; narrow blocks, which answer sooner than broad ones, read the rest.
template <set_argument Set, int Singles = 0>
AUGUR_INLINE constexpr const char* skip_run(const char* at, const char* end) {
    static_assert(Singles <= 2);
    if (AUGUR_IS_CONSTANT_EVALUATED()) return skip_run_plain<Set>(at, end);
    if constexpr (Singles == 0 && suits_broad_blocks<Set>) {
        // Most runs end early, so one narrow block goes ahead of the broad ones.
        if (AUGUR_EXPECT(end - at >= narrow_block::size, 1)) {
            const auto outside = narrow_block::gather(outside_set<Set>(narrow_block(at)));
            if (outside != 0) return at + narrow_block::first(outside);
            at += narrow_block::size;
        }
        return skip_blocks<Set, broad_block>(at, end);
    } else if constexpr (Singles == 0) {
        return skip_blocks<Set, narrow_block>(at, end);
    } else {
        if (at == end || !in_set<Set>(static_cast<unsigned char>(*at))) return at;
        ++at;
        if (Singles == 2 && (at == end || !in_set<Set>(static_cast<unsigned char>(*at)))) return at;
        return skip_blocks<Set, narrow_block>(at + (Singles - 1), end);
    }
}

// Names and indentation repeat, so the branch that ends one is mostly predicted, and the parse runs on without waiting
// for the answer of a block.

template <set_argument Set> AUGUR_NOINLINE const char* skip_rest_of_name(const char* at, const char* end) {
    return skip_blocks<Set, narrow_block>(at, end);
}

template <set_argument Set> AUGUR_INLINE const char* skip_name(const char* at, const char* end) {
    constexpr std::ptrdiff_t longest_usual = 24;
    if (AUGUR_EXPECT(end - at >= longest_usual, 1)) {
        const char* const limit = at + longest_usual;
        for (; at != limit; ++at)
            if (!table_of<Set>.contains[static_cast<unsigned char>(*at)]) return at;
    }
    return skip_rest_of_name<Set>(at, end);
}

/// The set must have the space.
template <set_argument Set> AUGUR_INLINE const char* skip_indentation(const char* at, const char* end) {
    constexpr const char* spaces = "    ";
    constexpr std::ptrdiff_t stride = 4;
    while (at != end && in_set<Set>(static_cast<unsigned char>(*at))) {
        if (end - at < stride || AUGUR_MEMCMP(at, spaces, stride) != 0) {
            ++at;
            continue;
        }
        do at += stride;
        while (end - at >= stride && AUGUR_MEMCMP(at, spaces, stride) == 0);
    }
    return at;
}

} // namespace augur::detail

// Skips a run of bytes that belong to one set.
#pragma once

#include <augur/lexer/scan/byte_ranges.hpp>
#include <augur/lexer/scan/byte_test.hpp>
#include <augur/lexer/scan/run_block.hpp>
#include <augur/support/config.hpp>

namespace augur::detail {

/// Flags the bytes that lie in one of the set's ranges, which may be those of its complement.
template <set_argument Set, int Index = 0, class Block>
AUGUR_INLINE typename Block::flags in_ranges(const Block& block) {
    constexpr const byte_ranges& ranges = ranges_of<Set>;
    if constexpr (ranges.count == 0)
        return typename Block::flags{};
    else if constexpr (Index + 1 == ranges.count)
        return block.template within<ranges.low[Index], ranges.size[Index]>();
    else
        return block.template within<ranges.low[Index], ranges.size[Index]>() | in_ranges<Set, Index + 1>(block);
}

/// Gathers the bytes at `at` that are not in the set.
template <set_argument Set, class Block> AUGUR_INLINE auto gather_outside(const char* at) {
    if constexpr (ranges_of<Set>.complemented)
        return Block::gather(in_ranges<Set>(Block(at)));
    else
        return Block::gather_clear(in_ranges<Set>(Block(at)));
}

template <set_argument Set> AUGUR_INLINE constexpr const char* skip_run_plain(const char* at, const char* end) {
    while (at != end && in_set<Set>(static_cast<unsigned char>(*at))) ++at;
    return at;
}

/// Finishes a run that is long or near the end of the input. Keeping this out of line keeps scanners small.
template <set_argument Set> AUGUR_NOINLINE const char* skip_long_run(const char* at, const char* end) {
    for (; end - at >= broad_block::size; at += broad_block::size)
        if (const auto outside = gather_outside<Set, broad_block>(at); outside != 0)
            return at + broad_block::first(outside);
    return skip_run_plain<Set>(at, end);
}

/// Returns the first position whose byte is not in the set, or `end`.
template <set_argument Set> AUGUR_INLINE constexpr const char* skip_run(const char* at, const char* end) {
    if constexpr (ranges_of<Set>.count <= max_block_ranges) {
        if (!__builtin_is_constant_evaluated()) {
            for (; __builtin_expect(end - at >= narrow_block::size, 1); at += narrow_block::size)
                if (const auto outside = gather_outside<Set, narrow_block>(at); __builtin_expect(outside != 0, 1))
                    return at + narrow_block::first(outside);
        }
    }
    return skip_run_plain<Set>(at, end);
}

} // namespace augur::detail

// Skips a run of bytes that belong to one set.
#pragma once

#include <augur/lexer/scan/byte_ranges.hpp>
#include <augur/lexer/scan/byte_test.hpp>
#include <augur/lexer/scan/run_block.hpp>
#include <augur/support/config.hpp>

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

/// Returns the first position whose byte is not in the set, or `end`. The first `Singles` bytes are tested one by one:
/// a branch that is predicted costs far less than waiting for a block's answer.
template <set_argument Set, int Singles = 0>
AUGUR_INLINE constexpr const char* skip_run(const char* at, const char* end) {
    if constexpr (Singles > 0) {
        if (at == end || !in_set<Set>(static_cast<unsigned char>(*at))) return at;
        return skip_run<Set, Singles - 1>(at + 1, end);
    } else {
        if constexpr (ranges_of<Set>.count <= max_block_ranges) {
            if (!__builtin_is_constant_evaluated())
                for (; __builtin_expect(end - at >= narrow_block::size, 1); at += narrow_block::size)
                    if (const auto outside = narrow_block::gather(outside_set<Set>(narrow_block(at))); outside != 0)
                        return at + narrow_block::first(outside);
        }
        return skip_run_plain<Set>(at, end);
    }
}

} // namespace augur::detail

// Skips a run that admits every code point past ASCII, checking its UTF-8 on the way.
#pragma once

#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Skips valid code points that are wide or in `Ascii`.
template <set_argument Ascii> constexpr const char* skip_text_plain(const char* at, const char* end) {
    while (at != end) {
        const unsigned byte = static_cast<unsigned char>(*at);
        const int size = byte < 0x80 ? int{in_set<Ascii>(byte)} : decode_utf8(at, end).size;
        if (size == 0) break;
        at += size;
    }
    return at;
}

/// Flags the bytes of a block that are invalid, given the blocks that start one, two and three bytes sooner.
template <class Block>
AUGUR_INLINE typename Block::flags utf8_faults(Block here, Block before, Block two_before, Block three_before) {
    // Lead bytes from C0, E0 and F0 on call for one, two and three continuation bytes, which lie from 80 to BF.
    const auto must_continue = before.template within<0xC0, 64>() | two_before.template within<0xE0, 32>() |
                               three_before.template within<0xF0, 16>();
    const auto below_a0 = here.template within<0x80, 32>();
    const auto below_90 = here.template within<0x80, 16>();
    const auto overlong = (before.template within<0xE0, 1>() & below_a0) |
                          (before.template within<0xF0, 1>() & below_90) | here.template within<0xC0, 2>();
    const auto surrogate = before.template within<0xED, 1>() & ~below_a0;
    const auto too_high = (before.template within<0xF4, 1>() & ~below_90) | here.template within<0xF5, 11>();
    return (must_continue ^ here.template within<0x80, 64>()) | overlong | surrogate | too_high;
}

/// Given valid UTF-8 up to `at`, steps back to the start of a code point that `at` would cut.
AUGUR_INLINE const char* code_point_boundary(const char* at) {
    if (static_cast<unsigned char>(at[-1]) >= 0xC0) return at - 1;
    if (static_cast<unsigned char>(at[-2]) >= 0xE0) return at - 2;
    return static_cast<unsigned char>(at[-3]) >= 0xF0 ? at - 3 : at;
}

/// Skips whole blocks, of which there must be one. Returns true if `at` is then at the end of the run, and false if it
/// is at some character from which to go on one by one.
template <set_argument Allowed, class Block> AUGUR_INLINE bool skip_text_blocks(const char*& at, const char* end) {
    const char* next = at;
    Block here(next);
    Block before = here.template after_zeros<1>();
    Block two_before = here.template after_zeros<2>();
    Block three_before = here.template after_zeros<3>();
    while (Block::gather(utf8_faults(here, before, two_before, three_before)) == 0) {
        if (const auto outside = Block::gather(outside_set<Allowed>(here)); outside != 0) {
            at = next + Block::first(outside);
            return true;
        }
        next += Block::size;
        if (end - next < Block::size) break;
        here = Block(next);
        before = Block(next - 1);
        two_before = Block(next - 2);
        three_before = Block(next - 3);
    }
    if (next != at) at = code_point_boundary(next);
    return false;
}

/// Returns the first position that holds an ASCII byte outside `Ascii` or invalid UTF-8, or `end`.
template <set_argument Ascii> AUGUR_NOINLINE const char* skip_text(const char* at, const char* end) {
    constexpr byte_set allowed = Ascii.bytes() | ~ascii_bytes;
    if constexpr (AUGUR_VECTOR_RUNS && ranges_of<allowed>.count <= max_block_ranges)
        if (end - at >= broad_block::size && skip_text_blocks<allowed, broad_block>(at, end)) return at;
    return skip_text_plain<Ascii>(at, end);
}

} // namespace augur::detail

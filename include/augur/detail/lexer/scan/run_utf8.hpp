// Skips a run that admits every code point past ASCII, checking its UTF-8 on the way.
#pragma once

#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Skips valid code points that are wide or in `Ascii`, until one starts at or after `limit`.
template <set_argument Ascii>
constexpr const char* skip_text_plain(const char* at, const char* limit, const char* end) {
    while (at < limit) {
        const unsigned byte = static_cast<unsigned char>(*at);
        const int size = byte < 0x80 ? int{in_set<Ascii>(byte)} : decode_utf8(at, end).size;
        if (size == 0) break;
        at += size;
    }
    return at;
}

/// Flags the bytes that the three before them, which must be readable, make invalid.
template <class Block> AUGUR_INLINE typename Block::flags utf8_faults(const char* at) {
    const Block here(at);
    const Block before(at - 1);
    // Lead bytes from C0, E0 and F0 on call for one, two and three continuation bytes, which lie from 80 to BF.
    const auto must_continue = before.template within<0xC0, 64>() | Block(at - 2).template within<0xE0, 32>() |
                               Block(at - 3).template within<0xF0, 16>();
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

/// Returns the first position that holds an ASCII byte outside `Ascii` or invalid UTF-8, or `end`.
template <set_argument Ascii> AUGUR_NOINLINE const char* skip_text(const char* at, const char* end) {
    constexpr byte_set allowed = Ascii.bytes() | ~ascii_bytes;
    constexpr int look_back = 3;
    if constexpr (AUGUR_VECTOR_RUNS && ranges_of<allowed>.count <= max_block_ranges) {
        if (end - at >= look_back + broad_block::size) {
            // `utf8_faults` reads the bytes before a block, so the first few are taken one by one.
            const char* const limit = at + look_back;
            at = skip_text_plain<Ascii>(at, limit, end);
            if (at < limit) return at;
            for (; end - at >= broad_block::size; at += broad_block::size) {
                const auto stops =
                    broad_block::gather(outside_set<allowed>(broad_block(at)) | utf8_faults<broad_block>(at));
                if (stops != 0) return code_point_boundary(at + broad_block::first(stops));
            }
            at = code_point_boundary(at);
        }
    }
    return skip_text_plain<Ascii>(at, end, end);
}

} // namespace augur::detail

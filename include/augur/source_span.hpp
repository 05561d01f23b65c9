// The part of the input that an expression matched.
#pragma once

#include <cstddef>
#include <string_view>

namespace augur {

/// The input that an expression matched, from its first token to its last. Skipped text around it is left out.
struct source_span {
    /// Zero-based offsets: bytes of text, or items of a token sequence.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// The text between the offsets. Empty for a token sequence.
    std::string_view text;
};

} // namespace augur

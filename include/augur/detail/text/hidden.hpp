// The characters that messages, trees, traces and reports write as escapes.
#pragma once

#include <augur/detail/platform/config.hpp>

namespace augur::detail {

/// C0, delete and C1, on which a terminal may act.
constexpr bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

/// The line and paragraph separators, and the embeddings, overrides and isolates that change the direction of text.
constexpr bool rearranges_lines(char32_t code) {
    return (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

/// Whether a character commands a terminal, breaks a line, reorders the text around it or cannot be seen.
/// The two joiners are not among them: Persian words and emoji are spelt with those.
/// All are below U+10000, so four hexadecimal digits hold any of them.
constexpr bool is_hidden(char32_t code) {
    if (code < 0x7F) return code < 0x20;              // most text, without a further call
    return is_control(code) || rearranges_lines(code) //
           || code == 0xA0 || code == 0xAD            // no-break space, soft hyphen
           || code == 0x61C                           // Arabic letter mark
           || code == 0x200B                          // zero-width space
           || code == 0x200E || code == 0x200F        // direction marks
           || (code >= 0x2060 && code <= 0x206F)      // word joiner, invisible operators, deprecated formats
           || code == 0xFEFF                          // byte-order mark
           || (code >= 0xFFF9 && code <= 0xFFFB)      // interlinear annotations
           || code == 0xFFFE || code == 0xFFFF;       // not characters
}

} // namespace augur::detail

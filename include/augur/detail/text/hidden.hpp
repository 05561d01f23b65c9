// The characters that messages, trees, traces and reports write as escapes.
#pragma once

namespace augur::detail {

/// Whether a character commands a terminal, breaks a line, reorders the text around it or cannot be seen.
/// All are below U+10000, so four hexadecimal digits hold any of them.
constexpr bool is_hidden(char32_t code) {
    if (code < 0x7F) return code < 0x20;         // C0 controls
    return code <= 0xA0                          // delete, C1 controls, no-break space
           || code == 0xAD                       // soft hyphen
           || code == 0x61C                      // Arabic letter mark
           || (code >= 0x200B && code <= 0x200F) // zero-width space, joiners, direction marks
           || (code >= 0x2028 && code <= 0x202E) // line and paragraph separators, direction overrides
           || (code >= 0x2060 && code <= 0x206F) // word joiner, invisible operators, direction isolates
           || code == 0xFEFF                     // byte-order mark
           || (code >= 0xFFF9 && code <= 0xFFFB) // interlinear annotations
           || code == 0xFFFE || code == 0xFFFF;  // not characters
}

} // namespace augur::detail

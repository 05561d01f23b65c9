// Whether text is safe for a terminal. It shares no code with the library.
#pragma once

#include <cstddef>
#include <string_view>

namespace augur::fuzz {

/// Whether `text` is UTF-8 and `allowed` holds for each code point.
inline bool is_utf8(std::string_view text, bool (*allowed)(char32_t) = [](char32_t) { return true; }) {
    for (std::size_t at = 0; at < text.size();) {
        char32_t code = static_cast<unsigned char>(text[at++]);
        if (code >= 0x80) {
            if (code < 0xC0 || code > 0xF7) return false;
            int more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
            const char32_t least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
            for (code &= 0x3FU >> more; more > 0; --more) {
                if (at == text.size() || (text[at] & 0xC0) != 0x80) return false;
                code = code << 6 | static_cast<char32_t>(text[at++] & 0x3F);
            }
            if (code < least || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return false;
        }
        if (!allowed(code)) return false;
    }
    return true;
}

/// UTF-8 with no control but the line feed, and nothing that reorders the display.
inline bool is_printable(std::string_view text) {
    return is_utf8(text, [](char32_t code) {
        return code == '\n' || !(code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x202A && code <= 0x202E) ||
                                 (code >= 0x2066 && code <= 0x2069));
    });
}

} // namespace augur::fuzz

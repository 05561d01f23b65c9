// Writes text as a JSON string.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace sample {

/// Appends UTF-8 `text` in quotes. Whatever could command a terminal or reorder its display is escaped too.
inline void append_json_string(std::string& out, std::string_view text) {
    const auto byte = [text](std::size_t at) { return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U; };
    out += '"';
    std::size_t copied = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned code = byte(at);
        std::size_t size = 1;
        if (code == 0xC2 && byte(at + 1) >= 0x80 && byte(at + 1) < 0xA0) {
            code = byte(at + 1);
            size = 2;
        } else if (code == 0xE2 && (byte(at + 1) & 0xFE) == 0x80 && (byte(at + 2) & 0xC0) == 0x80) {
            code = 0x2000 | (byte(at + 1) & 0x3F) << 6 | (byte(at + 2) & 0x3F);
            size = 3;
            if (!(code >= 0x2028 && code <= 0x202E) && !(code >= 0x2066 && code <= 0x2069)) continue;
        } else if (code >= 0x20 && code != '"' && code != '\\' && code != 0x7F) {
            continue;
        }
        out.append(text, copied, at - copied) += '\\';
        const std::size_t brief = size == 1 ? std::string_view("\"\\\b\f\n\r\t").find(text[at]) : text.npos;
        if (brief != text.npos) {
            out += "\"\\bfnrt"[brief];
        } else {
            out += 'u';
            for (int shift = 12; shift >= 0; shift -= 4) out += "0123456789abcdef"[code >> shift & 15];
        }
        copied = at + size;
        at = copied - 1;
    }
    out.append(text, copied) += '"';
}

/// Ends an array or object whose every item was followed by a comma.
inline void close_json(std::string& out, char bracket) {
    if (out.back() == ',') out.pop_back();
    out += bracket;
}

} // namespace sample

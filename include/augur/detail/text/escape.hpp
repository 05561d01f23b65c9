// Writes arbitrary bytes so that they stay plain text in a terminal, in JSON and in DOT.
#pragma once

#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

inline void append_hex_digits(std::string& out, char32_t value, int digits) {
    for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) out += "0123456789ABCDEF"[value >> shift & 15];
}

/// Calls `write(character, bytes)` for each code point, and for each invalid byte with a `size` of zero.
template <class Write> void for_each_character(std::string_view text, const Write& write) {
    while (!text.empty()) {
        const decoded character = decode_utf8(text.data(), text.data() + text.size());
        const auto size = static_cast<std::size_t>(character.size > 0 ? character.size : 1);
        write(character, text.substr(0, size));
        text.remove_prefix(size);
    }
}

/// The escapes that C and JSON share. Returns whether there is one.
inline bool append_short_escape(std::string& out, char byte, bool quoted) {
    if (byte != '\n' && byte != '\r' && byte != '\t' && !(quoted && (byte == '"' || byte == '\\'))) return false;
    out += '\\';
    out += byte == '\n' ? 'n' : byte == '\r' ? 'r' : byte == '\t' ? 't' : byte;
    return true;
}

/// For a terminal: `\n`, `\x1B`, `\u{202E}`, and `\xFF` for an invalid byte. `quoted` also escapes `"` and `\`.
inline void append_visible(std::string& out, std::string_view text, bool quoted = false) {
    for_each_character(text, [&](decoded character, std::string_view bytes) {
        if (append_short_escape(out, bytes[0], quoted)) return;
        if (character.size > 0 && !is_hidden(character.code_point)) {
            out += bytes;
        } else if (character.size <= 1) {
            out += "\\x";
            append_hex_digits(out, static_cast<unsigned char>(bytes[0]), 2);
        } else {
            out += "\\u{";
            append_hex_digits(out, character.code_point, 4);
            out += '}';
        }
    });
}

/// For a terminal, between double quotes.
inline void append_quoted(std::string& out, std::string_view text) {
    out += '"';
    append_visible(out, text, true);
    out += '"';
}

/// A JSON string with its quotes. JSON cannot hold an invalid byte, so each becomes U+FFFD.
inline void append_json_string(std::string& out, std::string_view text) {
    out += '"';
    for_each_character(text, [&](decoded character, std::string_view bytes) {
        if (append_short_escape(out, bytes[0], true)) return;
        if (character.size > 0 && !is_hidden(character.code_point)) {
            out += bytes;
        } else {
            out += "\\u";
            append_hex_digits(out, character.size > 0 ? character.code_point : 0xFFFD, 4);
        }
    });
    out += '"';
}

/// A DOT string with its quotes, which Graphviz shows as a terminal shows `append_visible`.
inline void append_dot_string(std::string& out, std::string_view text) {
    // Graphviz refuses a quoted string of more than 16 KiB, but joins several.
    constexpr std::size_t piece = 4096;
    std::string visible;
    append_visible(visible, text);
    out += '"';
    std::size_t begin = out.size();
    for (const char byte : visible) {
        if (out.size() - begin >= piece && (byte & 0xC0) != 0x80) {
            out += "\" + \"";
            begin = out.size();
        }
        if (byte == '"' || byte == '\\') out += '\\';
        out += byte;
        if (byte == '&') out += "amp;";
    }
    out += '"';
}

} // namespace augur::detail

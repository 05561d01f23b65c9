// Writes arbitrary bytes so that they stay plain text in a terminal, in JSON and in DOT.
#pragma once

#include <augur/detail/text/json_string.hpp>
#include <augur/detail/text/shown_character.hpp>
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

/// For a terminal: `\n`, `\x1B`, `\u{202E}`, and `\xFF` for an invalid byte. `quoted` also escapes `"` and `\`.
inline void append_visible(std::string& out, std::string_view text, bool quoted = false) {
    for_each_character(text, [&](decoded character, std::string_view bytes) {
        if (quoted && (bytes[0] == '"' || bytes[0] == '\\')) out += '\\';
        if (is_visible(character))
            out += bytes;
        else
            out += shown_character(bytes.data(), bytes.data() + bytes.size()).text();
    });
}

/// For a terminal, between double quotes.
inline void append_quoted(std::string& out, std::string_view text) {
    out += '"';
    append_visible(out, text, true);
    out += '"';
}

/// A JSON string with its quotes, in which what `append_visible` escapes is escaped.
inline void append_json_string(std::string& out, std::string_view text) { append_json<strict_json>(out, text); }

/// A DOT string with its quotes, which Graphviz shows as a terminal shows `append_visible`.
inline void append_dot_string(std::string& out, std::string_view text) {
    // Graphviz refuses a quoted string of more than 16 KiB, but joins several.
    constexpr std::size_t longest_piece = 4096;
    std::string visible;
    append_visible(visible, text);
    out += '"';
    std::size_t piece_begin = out.size();
    for (const char byte : visible) {
        if (out.size() - piece_begin >= longest_piece && !is_utf8_continuation(byte)) {
            out += "\" + \"";
            piece_begin = out.size();
        }
        if (byte == '"' || byte == '\\') out += '\\';
        out += byte;
        // Graphviz would read `&lt;` as an entity.
        if (byte == '&') out += "amp;";
    }
    out += '"';
}

} // namespace augur::detail

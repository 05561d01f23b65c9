// Writes text as a JSON string, in either of two styles that decode to the same characters.
#pragma once

#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/shown_character.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string>
#include <string_view>

namespace augur::detail {

/// For data. It escapes what JSON must, and what could command a terminal or reorder its display.
struct plain_json {
    static constexpr std::string_view hex_digits = "0123456789abcdef";
    static constexpr bool replaces_invalid_bytes = false;

    static constexpr bool escapes(char32_t code) { return is_control(code) || rearranges_lines(code); }
    static constexpr char letter_for(char byte) {
        if (byte == '\b') return 'b';
        return byte == '\f' ? 'f' : escape_letter(byte);
    }
};

/// For input that someone inspects, as in a tree. It escapes all that is hidden, and an invalid byte becomes U+FFFD.
struct strict_json {
    static constexpr std::string_view hex_digits = "0123456789ABCDEF";
    static constexpr bool replaces_invalid_bytes = true;

    static constexpr bool escapes(char32_t code) { return is_hidden(code); }
    static constexpr char letter_for(char byte) { return escape_letter(byte); }
};

constexpr bool is_json_syntax(char byte) { return byte == '"' || byte == '\\'; }

/// `lead` is the first byte of the character `code`.
template <class Style> void append_json_escape(std::string& out, char lead, char32_t code) {
    out += '\\';
    if (const char letter = is_json_syntax(lead) ? lead : Style::letter_for(lead); letter != 0) {
        out += letter;
        return;
    }
    out += 'u';
    for (int shift = 12; shift >= 0; shift -= 4) out += Style::hex_digits[code >> shift & 15];
}

/// Appends `text` between quotes.
template <class Style> void append_json(std::string& out, std::string_view text) {
    constexpr char32_t replacement_character = 0xFFFD;
    const char* const end = text.data() + text.size();
    const char* unwritten = text.data();
    out += '"';
    for (const char* at = text.data(); at != end;) {
        if (*at >= ' ' && *at <= '~' && !is_json_syntax(*at)) {
            ++at;
            continue;
        }
        const decoded character = decode_utf8(at, end);
        const bool is_valid = character.size > 0;
        const char* const next = at + (is_valid ? character.size : 1);
        if (is_valid ? is_json_syntax(*at) || Style::escapes(character.code_point) : Style::replaces_invalid_bytes) {
            out += std::string_view(unwritten, at);
            append_json_escape<Style>(out, *at, is_valid ? character.code_point : replacement_character);
            unwritten = next;
        }
        at = next;
    }
    out += std::string_view(unwritten, end);
    out += '"';
}

} // namespace augur::detail

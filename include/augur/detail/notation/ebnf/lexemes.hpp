// How the notation spells names, digits and character codes.
#pragma once

#include <augur/detail/support/list.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

inline constexpr std::string_view ebnf_epsilon = "\xCE\xB5";

constexpr bool is_decimal_digit(char byte) { return byte >= '0' && byte <= '9'; }

/// `absent` for any other byte.
constexpr int hexadecimal_value(char byte) {
    if (byte >= '0' && byte <= '9') return byte - '0';
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'f' ? (byte | 0x20) - 'a' + 10 : absent;
}

/// Reads `#xN` if it is at `at`, and otherwise returns `absent`. A value past Unicode stops growing.
constexpr int read_character_code(const char* text, int& at, int end) {
    if (end - at < 3 || text[at] != '#' || text[at + 1] != 'x' || hexadecimal_value(text[at + 2]) == absent)
        return absent;
    int code = 0;
    for (at += 2; at < end && hexadecimal_value(text[at]) != absent; ++at)
        if (code <= int{last_code_point}) code = code * 16 + hexadecimal_value(text[at]);
    return code;
}

/// The length of the plain name at the start of the text, or zero. Hyphens and dots may be inside, primes at the end.
constexpr int plain_name_size(const char* text, int size) {
    int at = 0;
    int end = 0;
    for (; at < size; ++at) {
        const char byte = text[at];
        if ((byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
            (at > 0 && byte >= '0' && byte <= '9')) {
            end = at + 1;
        } else if ((byte & 0x80) != 0) {
            const decoded letter = decode_utf8(text + at, text + size);
            // Blanks, typographic quotes and arrows lie in these blocks.
            if (letter.code_point < 0xC0 || (letter.code_point >= 0x2000 && letter.code_point < 0x3040) ||
                letter.code_point == 0xFEFF)
                break;
            at += letter.size - 1;
            end = at + 1;
        } else if (at == 0 || at != end || (byte != '-' && byte != '.')) {
            break;
        }
    }
    while (end > 0 && end < size && text[end] == '\'') ++end;
    return end;
}

} // namespace augur::detail

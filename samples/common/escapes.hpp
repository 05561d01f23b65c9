// The pieces of backslash escapes that JSON and TOML have in common.
#pragma once

#include <string>
#include <string_view>

namespace sample {

/// The character that a backslash and `letter` stand for.
constexpr char escaped_character(char letter) {
    switch (letter) {
    case 'b': return '\b';
    case 'f': return '\f';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    default: return letter;
    }
}

/// `digits` must be at most eight hexadecimal digits.
constexpr char32_t hexadecimal(std::string_view digits) {
    char32_t value = 0;
    for (const char digit : digits)
        value = value << 4 | static_cast<char32_t>(digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10);
    return value;
}

constexpr bool is_scalar_value(char32_t code) { return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF); }

inline void append_utf8(std::string& out, char32_t code) {
    const int trailing = int{code >= 0x80} + int{code >= 0x800} + int{code >= 0x10000};
    constexpr unsigned leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    out += static_cast<char>(leads[trailing] | code >> 6 * trailing);
    for (int i = trailing - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

} // namespace sample

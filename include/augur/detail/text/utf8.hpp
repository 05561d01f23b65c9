// Reads and writes single code points in UTF-8.
#pragma once

#include <augur/detail/platform/config.hpp>

namespace augur::detail {

inline constexpr char32_t last_code_point = 0x10FFFF;

/// UTF-16 writes a code point past U+FFFF as a pair of these, so they are not characters themselves.
inline constexpr char32_t first_surrogate = 0xD800;
inline constexpr char32_t last_surrogate = 0xDFFF;

constexpr bool is_surrogate(char32_t code) { return code >= first_surrogate && code <= last_surrogate; }

/// Whether a byte can only stand inside a character, after its lead byte.
constexpr bool is_utf8_continuation(char byte) { return (byte & 0xC0) == 0x80; }

/// `size` is the number of bytes read, or 0 for bytes that are invalid or cut off.
struct decoded {
    char32_t code_point = 0;
    int size = 0;
};

/// The length of the sequence that `lead` announces, or 0 if no code point starts with that byte.
constexpr int utf8_size(unsigned lead) {
    if (lead < 0xC2) return lead < 0x80 ? 1 : 0;
    if (lead < 0xF0) return lead < 0xE0 ? 2 : 3;
    return lead < 0xF5 ? 4 : 0;
}

/// Overlong forms, surrogates and values past U+10FFFF all show in the second byte.
constexpr bool utf8_second_fits(unsigned lead, unsigned second) {
    if (second < 0x80 || second > 0xBF) return false;
    if (second < 0x90) return lead != 0xE0 && lead != 0xF0;
    if (second < 0xA0) return lead != 0xE0 && lead != 0xF4;
    return lead != 0xED && lead != 0xF4;
}

constexpr decoded decode_utf8(const char* at, const char* end) {
    if (at == end) return {};
    const unsigned lead = static_cast<unsigned char>(*at);
    if (lead < 0x80) return {lead, 1};
    const int size = utf8_size(lead);
    if (size == 0 || end - at < size || !utf8_second_fits(lead, static_cast<unsigned char>(at[1]))) return {};
    char32_t code_point = lead & (0x7FU >> size);
    for (int i = 1; i < size; ++i) {
        const unsigned byte = static_cast<unsigned char>(at[i]);
        if ((byte & 0xC0) != 0x80) return {};
        code_point = code_point << 6 | (byte & 0x3F);
    }
    return {code_point, size};
}

/// Whether the bytes are the start of a code point that more input could complete.
constexpr bool is_truncated_utf8(const char* at, const char* end) {
    if (at == end) return false;
    const unsigned lead = static_cast<unsigned char>(*at);
    if (end - at >= utf8_size(lead)) return false;
    if (end - at > 1 && !utf8_second_fits(lead, static_cast<unsigned char>(at[1]))) return false;
    return end - at < 3 || is_utf8_continuation(at[2]);
}

/// Writes at most four bytes and returns their number.
constexpr int encode_utf8(char32_t code_point, char* out) {
    if (code_point < 0x80) {
        *out = static_cast<char>(code_point);
        return 1;
    }
    const int size = 2 + int{code_point >= 0x800} + int{code_point >= 0x10000};
    for (int i = size - 1; i > 0; --i) {
        out[i] = static_cast<char>(0x80 | (code_point & 0x3F));
        code_point >>= 6;
    }
    // The lead byte starts with as many ones as the sequence has bytes.
    *out = static_cast<char>(0xFF00U >> size | code_point);
    return size;
}

} // namespace augur::detail

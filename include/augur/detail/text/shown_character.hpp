// One character of input as a terminal should show it.
#pragma once

#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Whether a character is valid and is shown as itself.
constexpr bool is_visible(decoded character) { return character.size > 0 && !is_hidden(character.code_point); }

/// The letter that stands for `byte` after a backslash, in C and in JSON, or zero.
constexpr char escape_letter(char byte) {
    switch (byte) {
    case '\n': return 'n';
    case '\r': return 'r';
    case '\t': return 't';
    default: return 0;
    }
}

/// The character itself, or an escape such as `\n`, `\x1B` or `\u{202E}`. An invalid byte is escaped too.
class shown_character {
public:
    std::size_t read = 1; // bytes of input
    bool is_escape = false;
    char32_t code = 0; // unless it is an escape

    /// `at` must not be `end`.
    constexpr shown_character(const char* at, const char* end) {
        const decoded character = decode_utf8(at, end);
        if (character.size > 0) read = static_cast<std::size_t>(character.size);
        if (is_visible(character)) {
            code = character.code_point;
            for (; size_ != read; ++size_) bytes_[size_] = at[size_];
            return;
        }
        is_escape = true;
        put('\\');
        if (const char letter = escape_letter(*at); letter != 0) {
            put(letter);
        } else if (read == 1) {
            put('x');
            put_hex_digits(static_cast<unsigned char>(*at), 2);
        } else {
            put('u');
            put('{');
            put_hex_digits(character.code_point, 4);
            put('}');
        }
    }

    [[nodiscard]] constexpr std::string_view text() const { return {bytes_, size_}; }

private:
    constexpr void put(char byte) { bytes_[size_++] = byte; }

    constexpr void put_hex_digits(char32_t value, int digits) {
        for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) put("0123456789ABCDEF"[value >> shift & 15]);
    }

    char bytes_[8]{};
    std::size_t size_ = 0;
};

} // namespace augur::detail

// A line of text of bounded size that is safe to show on a terminal.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// One character of input as it is shown: itself, or an escape such as `\n`, `\x1B` or `\u{202E}`.
struct shown_character {
    char bytes[8]{};
    std::size_t size = 0;
    std::size_t read = 1; // bytes of input
    char32_t code = 0;    // zero for an escape

    /// `at` must not be `end`.
    constexpr shown_character(const char* at, const char* end) {
        const decoded character = decode_utf8(at, end);
        if (character.size > 0) read = static_cast<std::size_t>(character.size);
        if (character.size > 0 && !is_hidden(character.code_point)) {
            code = character.code_point;
            for (; size != read; ++size) bytes[size] = at[size];
            return;
        }
        bytes[size++] = '\\';
        if (*at == '\n' || *at == '\r' || *at == '\t') {
            bytes[size++] = *at == '\n' ? 'n' : *at == '\r' ? 'r' : 't';
            return;
        }
        const bool wide = read > 1;
        const char32_t value = wide ? character.code_point : static_cast<unsigned char>(*at);
        bytes[size++] = wide ? 'u' : 'x';
        if (wide) bytes[size++] = '{';
        for (int shift = wide ? 12 : 4; shift >= 0; shift -= 4) bytes[size++] = "0123456789ABCDEF"[value >> shift & 15];
        if (wide) bytes[size++] = '}';
    }

    [[nodiscard]] constexpr std::string_view text() const { return {bytes, size}; }
};

class message_text {
public:
    /// Longer text is cut between two characters and ends in "...".
    static constexpr std::size_t max_size = 500;

    [[nodiscard]] constexpr std::string_view view() const { return {bytes_, size_}; }

    /// Appends at most `most` characters of `piece`, escaped.
    [[gnu::cold]] AUGUR_NOINLINE constexpr void append(std::string_view piece, std::size_t most = max_size) {
        const char* const end = piece.data() + piece.size();
        for (const char* at = piece.data(); at != end && !full_; --most) {
            const shown_character shown(at, end);
            full_ = size_ + shown.size > max_size - 3;
            const bool cut = full_ || most == 0;
            for (const char byte : cut ? "..." : shown.text()) bytes_[size_++] = byte;
            full_ = full_ || size_ > max_size - 3;
            at = cut ? end : at + shown.read;
        }
    }

    [[gnu::cold]] AUGUR_NOINLINE constexpr void quote(std::string_view piece) {
        const std::string_view mark = piece.starts_with('\'') ? "\"" : "'";
        append(mark);
        append(piece, longest_quote);
        append(mark);
    }

private:
    static constexpr std::size_t longest_quote = 40;

    char bytes_[max_size + 1]{};
    unsigned short size_ = 0;
    bool full_ = false;
};

} // namespace augur::detail

// A line of text of bounded size that is safe to show on a terminal.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/text/shown_character.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

class message_text {
public:
    /// Longer text is cut between two characters and ends in "...".
    static constexpr std::size_t max_size = 500;

    [[nodiscard]] constexpr std::string_view view() const { return {bytes_, size_}; }

    /// Appends at most `most` characters of `piece`, escaped.
    AUGUR_COLD AUGUR_NOINLINE constexpr void append(std::string_view piece, std::size_t most = max_size) {
        const char* const end = piece.data() + piece.size();
        for (const char* at = piece.data(); at != end && !full_; --most) {
            const shown_character shown(at, end);
            const std::string_view text = shown.text();
            const bool fits = size_ + text.size() <= size_before_ellipsis;
            if (!fits || most == 0) {
                put("...");
                full_ = !fits || size_ > size_before_ellipsis;
                return;
            }
            put(text);
            at += shown.read;
        }
    }

    /// Appends the start of `piece`, escaped, between quotation marks.
    AUGUR_COLD AUGUR_NOINLINE constexpr void quote(std::string_view piece) {
        const std::string_view mark = piece.starts_with('\'') ? "\"" : "'";
        append(mark);
        append(piece, longest_quote);
        append(mark);
    }

private:
    static constexpr std::size_t longest_quote = 40;
    static constexpr std::size_t size_before_ellipsis = max_size - 3;

    constexpr void put(std::string_view text) {
        for (const char byte : text) bytes_[size_++] = byte;
    }

    char bytes_[max_size + 1]{};
    unsigned short size_ = 0;
    bool full_ = false;
};

} // namespace augur::detail

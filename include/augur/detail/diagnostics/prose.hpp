// Builds the text of a message, in which users' text is escaped and cut to length.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/list.hpp>
#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

// In bytes. They keep the longest message well inside what a compiler may print for one mistake.
inline constexpr int longest_name = 48;
inline constexpr int longest_quotation = 120;

/// Prose quotes with backticks and has no apostrophes, because compilers put a backslash before the other quotes.
struct prose {
    list<char> text;

    constexpr prose& operator<<(char byte) {
        text.push(byte);
        return *this;
    }
    constexpr prose& operator<<(const char* words) {
        text.append(words, static_cast<int>(AUGUR_STRLEN(words)));
        return *this;
    }
    constexpr prose& operator<<(std::string_view words) {
        text.append(words.data(), static_cast<int>(words.size()));
        return *this;
    }
    constexpr prose& operator<<(const prose& part) {
        text.append(part.text.at, part.text.size);
        return *this;
    }
    constexpr prose& operator<<(int number) {
        if (number < 0) text.push('-');
        return digits(number < 0 ? 0U - static_cast<unsigned>(number) : static_cast<unsigned>(number), 10, 1);
    }

    constexpr prose& digits(unsigned number, unsigned base, int at_least) {
        if (number >= base || at_least > 1) digits(number / base, base, at_least - 1);
        return *this << "0123456789ABCDEF"[number % base];
    }

    [[nodiscard]] constexpr std::string_view view() const { return {text.at, static_cast<std::size_t>(text.size)}; }
};

constexpr bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

/// The first `most` bytes, and an ellipsis if there were more.
constexpr prose head_of(prose whole, int most) {
    if (whole.text.size <= most) return whole;
    while (most > 0 && continues_character(whole.text.at[most])) --most;
    whole.text.size = most;
    whole << "...";
    return whole;
}

/// The last `most` bytes, after an ellipsis if there were more.
constexpr prose tail_of(prose whole, int most) {
    if (whole.text.size <= most) return whole;
    int begin = whole.text.size - most;
    while (begin < whole.text.size && continues_character(whole.text.at[begin])) ++begin;
    prose tail;
    tail << "..." << whole.view().substr(static_cast<std::size_t>(begin));
    return tail;
}

/// The start of a user's text, with controls and invalid bytes as escapes. So are the characters in `special`.
constexpr prose printable(std::string_view text, int most = longest_name, std::string_view special = {}) {
    prose out;
    for (const char *at = text.data(), *end = at + text.size(); at != end && out.text.size <= most;) {
        const auto [code, size] = decode_utf8(at, end);
        if (code == '\n' || code == '\r' || code == '\t')
            out << (code == '\n' ? "\\n" : code == '\r' ? "\\r" : "\\t");
        else if (code < ' ' || code == 0x7F)
            (out << "\\x").digits(static_cast<unsigned char>(*at), 16, 2);
        else if (size > 1 && is_hidden(code))
            (out << "\\u{").digits(code, 16, 1) << '}';
        else if (!special.empty() && special.find(*at) != std::string_view::npos)
            out << '\\' << *at;
        else
            out.text.append(at, size);
        at += size > 0 ? size : 1;
    }
    return head_of(static_cast<prose&&>(out), most);
}

constexpr prose backticked(const prose& inner) {
    prose out;
    out << '`' << inner << '`';
    return out;
}

constexpr prose backticked(std::string_view name) { return backticked(printable(name)); }

} // namespace augur::detail

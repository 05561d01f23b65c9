// Fits a message to the ways in which compilers print text.
#pragma once

#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Clang 16 cuts a string in a template argument after this many characters.
inline constexpr int longest_part = 34;
/// Bytes of a message as a string literal. With the compiler's own text, one mistake stays under 4 KB.
inline constexpr int longest_literal = 1400;

/// A message for a compiler that prints it as a string literal, where line ends and UTF-8 would turn into octal.
struct literal_text {
    list<char> text;         // one line of ASCII
    list<index_range> parts; // of at most `longest_part` bytes

    using lists = members<&literal_text::text, &literal_text::parts>;
};

/// Where the part that starts at `begin` ends: after a line, or else before a quotation that would fit a part of its
/// own, or else after a word.
constexpr int end_of_part(const list<char>& text, int begin, bool quoting) {
    int after_word = 0;
    for (int at = begin; at < begin + longest_part; ++at) {
        if (at + 1 == text.size || text.at[at] == '\n') return at + 1;
        if (text.at[at] == '`') quoting = !quoting;
        if (text.at[at] == '`' && quoting) {
            int close = at + 1;
            while (close < text.size && close < at + longest_part && text.at[close] != '`') ++close;
            if (close + 2 < at + longest_part) at = close - 1;
        } else if (text.at[at] == ' ') {
            after_word = at + 1;
        }
    }
    return after_word > 0 ? after_word : begin + longest_part;
}

/// The bytes that a compiler prints for one byte of a message, at most.
constexpr int printed_size(char byte) {
    constexpr int code_size = 9; // of <U+1F600>
    if ((byte & 0x80) != 0) return continues_character(byte) ? 0 : code_size;
    return byte == '"' || byte == '\'' || byte == '\\' || byte == '?' ? 2 : 1;
}

constexpr int printed_size(std::string_view words) {
    int size = 0;
    for (const char byte : words) size += printed_size(byte);
    return size;
}

/// Appends `words` with `<U+N>` for each character beyond ASCII, cut where it would print as more than `most` bytes.
constexpr void append_ascii(prose& ascii, std::string_view words, int most) {
    for (const char *at = words.data(), *end = at + words.size(); at != end;) {
        most -= printed_size(*at);
        if (most < 0) {
            ascii << "...";
            return;
        }
        const auto [code, size] = static_cast<unsigned char>(*at) < 0x80 ? decoded{0, 1} : decode_utf8(at, end);
        if (size == 1)
            ascii.text.push(*at);
        else
            (ascii << "<U+").digits(code, 16, 4) << '>';
        at += size > 0 ? size : 1;
    }
}

/// The message cut to what a compiler may print. The fix is on the last line, and matters more than the details.
constexpr prose as_short_ascii(std::string_view words) {
    constexpr int longest_fix = longest_literal - longest_literal / 5;
    const std::size_t line_end = words.rfind('\n');
    const std::size_t last_line = line_end == std::string_view::npos ? 0 : line_end;
    const int fix_size = printed_size(words.substr(last_line));
    prose ascii;
    append_ascii(ascii, words.substr(0, last_line),
                 longest_literal - (fix_size < longest_fix ? fix_size : longest_fix));
    append_ascii(ascii, words.substr(last_line), longest_fix);
    return ascii;
}

constexpr literal_text as_literal_text(std::string_view words) {
    prose ascii = as_short_ascii(words);
    literal_text made{static_cast<list<char>&&>(ascii.text), {}};
    bool quoting = false;
    for (int at = 0; at < made.text.size;) {
        const int end = end_of_part(made.text, at, quoting);
        made.parts.push({at, end});
        for (; at < end; ++at) {
            if (made.text.at[at] == '`') quoting = !quoting;
            if (made.text.at[at] == '\n') made.text.at[at] = ' ';
        }
    }
    return made;
}

/// A message for a compiler that prints it as it is, with its later lines indented.
constexpr prose as_indented_text(std::string_view words) {
    prose out;
    for (const char byte : words) {
        out << byte;
        if (byte == '\n') out << "    ";
    }
    return out;
}

} // namespace augur::detail

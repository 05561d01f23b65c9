// Fits a message to the ways in which compilers print text.
#pragma once

#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>

#include <string_view>

namespace augur::detail {

/// Clang 16 cuts a string in a template argument after this many characters.
inline constexpr int longest_part = 34;
/// Bytes of a message as a string literal; its fix may add a third. With the compiler's own text, one mistake stays
/// under 4 KB.
inline constexpr int longest_literal = 1100;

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

/// The message with `<U+N>` for each character beyond ASCII, cut to what a compiler may print.
constexpr prose as_short_ascii(std::string_view words) {
    prose ascii;
    int escapes = 0; // backslashes that the compiler will add
    for (const char *at = words.data(), *end = at + words.size(); at != end;) {
        if (ascii.text.size + escapes > longest_literal) {
            // The fix is on the last line, and matters more than the rest of the details.
            ascii << "...";
            const std::size_t last_line = words.rfind('\n');
            if (last_line == std::string_view::npos || at > words.data() + last_line) break;
            at = words.data() + last_line;
            escapes -= longest_literal / 3;
        }
        const auto [code, size] = static_cast<unsigned char>(*at) < 0x80 ? decoded{0, 1} : decode_utf8(at, end);
        escapes += int{*at == '"' || *at == '\'' || *at == '\\' || *at == '?'};
        if (size == 1)
            ascii.text.push(*at);
        else
            (ascii << "<U+").digits(code, 16, 4) << '>';
        at += size > 0 ? size : 1;
    }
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

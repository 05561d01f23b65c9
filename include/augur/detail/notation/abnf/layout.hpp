// Passes over what lies between the elements of ABNF: blanks, comments, line ends and an RFC's page breaks.
#pragma once

#include <augur/detail/grammar/case_folding.hpp>
#include <augur/detail/notation/ebnf/lexemes.hpp>

#include <string_view>

namespace augur::detail {

/// Whether a line ends a page of an RFC, as `Crocker & Overell  Standards Track  [Page 4]` does.
constexpr bool is_page_footer(std::string_view line) {
    constexpr std::string_view opening = " [Page ";
    const std::size_t open = line.rfind(opening);
    if (open == std::string_view::npos || line.find_first_of("=;\"") != std::string_view::npos) return false;
    const std::string_view number = line.substr(open + opening.size());
    return number.size() > 1 && number.find_first_not_of("0123456789") == number.size() - 1;
}

/// Whether a line starts a page of an RFC, as `RFC 5234  ABNF  January 2008` does.
constexpr bool is_page_header(std::string_view line) {
    constexpr std::string_view opening = "RFC ";
    if (!line.starts_with(opening)) return false;
    const std::size_t past_number = line.find_first_not_of("0123456789", opening.size());
    return past_number != opening.size() && past_number != std::string_view::npos && line[past_number] == ' ';
}

/// A position in the text, which rests only before an element, a sign or the end.
class abnf_cursor {
public:
    const char* text;
    int size;
    int at = 0;
    int previous_end = 0; // of what was read last
    int indent = 0;       // the column of `at` if it is the first thing on its line, and otherwise `absent`

    constexpr explicit abnf_cursor(std::string_view source)
        : text(source.data()), size(static_cast<int>(source.size())) {
        if (source.starts_with("\xEF\xBB\xBF")) at = 3;
        pass_lines();
    }

    /// The byte at `at`. A line feed stands for the end of the text.
    [[nodiscard]] constexpr char peek() const { return at < size ? text[at] : '\n'; }

    constexpr bool take(char wanted) {
        if (at == size || text[at] != wanted) return false;
        ++at;
        return true;
    }

    /// Call this after reading something.
    constexpr void pass_blanks() {
        previous_end = at;
        indent = absent;
        at = past_spaces(at);
        if (at == size || (text[at] != ';' && text[at] != '\n' && text[at] != '\r')) return;
        at = end_of_line(at);
        pass_lines();
    }

    constexpr void pass_rest_of_line() {
        at = end_of_line(at);
        pass_lines();
    }

    /// The end of the name that starts at `from`, or `from` itself.
    [[nodiscard]] constexpr int past_name(int from) const {
        if (from == size || !is_ascii_letter(text[from])) return from;
        for (; from < size; ++from) {
            const char byte = text[from];
            const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
            if (!is_letter && byte != '-' && (byte < '0' || byte > '9')) break;
        }
        return from;
    }

    /// No element holds an equals sign, so one after a name starts a rule however that name is indented.
    [[nodiscard]] constexpr bool sees_rule() const {
        const int end = past_name(at);
        if (end == at) return false;
        abnf_cursor ahead = *this;
        ahead.at = end;
        ahead.pass_blanks();
        return ahead.peek() == '=';
    }

private:
    static constexpr int tab_width = 8;

    /// Web pages pad their rules with no-break spaces.
    [[nodiscard]] constexpr int past_spaces(int from) const {
        for (; from < size; ++from) {
            if (text[from] == ' ' || text[from] == '\t' || text[from] == '\f') continue;
            if (text[from] != '\xC2' || from + 1 == size || text[from + 1] != '\xA0') break;
            ++from;
        }
        return from;
    }

    [[nodiscard]] constexpr int end_of_line(int from) const {
        while (from < size && text[from] != '\n' && text[from] != '\r') ++from;
        return from;
    }

    [[nodiscard]] constexpr int width_of(int begin, int end) const {
        int width = 0;
        for (; begin != end; ++begin) {
            if (text[begin] == '\t') width += tab_width - width % tab_width;
            if (text[begin] == ' ' || text[begin] == '\xA0') ++width;
        }
        return width;
    }

    /// Neither kind of line is valid ABNF, where a count has an element directly after it.
    [[nodiscard]] constexpr bool sees_page_break() const {
        int end = end_of_line(at);
        while (text[end - 1] == ' ' || text[end - 1] == '\f') --end;
        const std::string_view line(text + at, static_cast<unsigned>(end - at));
        return (text[at] == 'R' && is_page_header(line)) || (text[end - 1] == ']' && is_page_footer(line));
    }

    /// Goes from the start or the end of a line to the next line that holds ABNF.
    constexpr void pass_lines() {
        while (true) {
            while (at < size && (text[at] == '\n' || text[at] == '\r')) ++at;
            const int line = at;
            at = past_spaces(at);
            if (at == size) return;
            const bool is_blank = text[at] == ';' || text[at] == '\n' || text[at] == '\r';
            if (!is_blank && (!is_ascii_letter(text[at]) || !sees_page_break())) {
                indent = width_of(line, at);
                return;
            }
            at = end_of_line(at);
        }
    }
};

} // namespace augur::detail

// The source line around an offset, made safe for a terminal, and the caret's place under it.
#pragma once

#include <augur/detail/lexer/literal.hpp>
#include <augur/detail/text/display_width.hpp>
#include <augur/detail/text/message_text.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

/// Appends `text` with controls and invalid bytes escaped.
inline void append_shown(std::string& out, std::string_view text) {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end;) {
        const shown_character shown(at, end);
        out += shown.text();
        at += shown.read;
    }
}

struct excerpt {
    std::string line;
    std::size_t caret = 0; // in terminal columns
};

/// A line is cut to about this many terminal columns, of which at most `excerpt_lead` come before the caret.
inline constexpr std::size_t excerpt_width = 110;
inline constexpr std::size_t excerpt_lead = 80;

/// Where the excerpt starts: the start of the line, or a character boundary at most `reach` bytes before `offset`.
inline std::size_t excerpt_start(std::string_view text, std::size_t offset, std::size_t reach) {
    std::size_t start = offset;
    while (start > 0 && offset - start < reach && text[start - 1] != '\n' && text[start - 1] != '\r') --start;
    if (offset - start == reach)
        for (int passed = 0; passed < 3 && (text[start] & 0xC0) == 0x80; ++passed) ++start;
    return start;
}

/// Takes constant time, however long the line is. Tabs become spaces, so the caret does not depend on tab stops.
inline excerpt make_excerpt(std::string_view text, std::size_t offset) {
    constexpr std::size_t tab_width = 4;
    constexpr std::size_t reach = 4 * excerpt_lead;
    if (offset > 0 && offset < text.size() && text[offset - 1] == '\r' && text[offset] == '\n') --offset;
    const std::size_t mark = byte_order_mark_size(text);
    text.remove_prefix(mark);
    offset = offset > mark ? offset - mark : 0;

    const char* const end = text.data() + text.size();
    const char* const target = text.data() + offset;
    const auto width_of = [](const shown_character& shown, bool is_tab, std::size_t column) {
        if (is_tab) return tab_width - column % tab_width;
        return shown.code == 0 ? shown.size : static_cast<std::size_t>(display_width(shown.code));
    };

    const char* at = text.data() + excerpt_start(text, offset, reach);
    std::size_t lead = 0;
    for (const char* each = at; each < target; each += shown_character(each, end).read)
        lead += width_of({each, end}, *each == '\t', 0);
    for (; lead > excerpt_lead; at += shown_character(at, end).read) lead -= width_of({at, end}, *at == '\t', 0);

    excerpt made;
    if (at != text.data() && at[-1] != '\n' && at[-1] != '\r') made.line = "...";
    made.caret = made.line.size();
    for (std::size_t column = made.caret; at != end && *at != '\n' && *at != '\r';) {
        if (at > target && (column >= excerpt_width || static_cast<std::size_t>(at - target) > reach)) {
            made.line += "...";
            break;
        }
        const shown_character shown(at, end);
        const std::size_t width = width_of(shown, *at == '\t', column);
        if (*at == '\t')
            made.line.append(width, ' ');
        else
            made.line += shown.text();
        column += width;
        at += shown.read;
        if (at <= target) made.caret = column;
    }
    return made;
}

} // namespace augur::detail

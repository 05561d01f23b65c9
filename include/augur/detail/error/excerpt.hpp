// The source line around an offset, made safe for a terminal, and the caret's place under it.
#pragma once

#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/text/display_width.hpp>
#include <augur/detail/text/shown_character.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

struct excerpt {
    std::string line;
    std::size_t caret = 0; // in terminal columns
};

/// A line is cut to about this many terminal columns, of which at most `excerpt_lead` come before the caret.
inline constexpr std::size_t excerpt_width = 110;
inline constexpr std::size_t excerpt_lead = 80;
/// Bytes to look at on either side of the caret. Characters without width could otherwise go on for ever.
inline constexpr std::size_t excerpt_reach = 4 * excerpt_lead;

/// The terminal columns that the character at `at` takes when it is shown at `column`.
inline std::size_t shown_width(const shown_character& shown, const char* at, std::size_t column) {
    constexpr std::size_t tab_width = 4;
    if (*at == '\t') return tab_width - column % tab_width;
    return shown.is_escape ? shown.text().size() : static_cast<std::size_t>(display_width(shown.code));
}

/// The start of the line that holds `offset`, or else the first character within reach.
inline std::size_t line_start_in_reach(std::string_view text, std::size_t offset) {
    std::size_t start = offset;
    while (start > 0 && offset - start < excerpt_reach && !is_cr_or_lf(text[start - 1])) --start;
    if (offset - start == excerpt_reach)
        for (int passed = 0; passed < 3 && is_utf8_continuation(text[start]); ++passed) ++start;
    return start;
}

/// The first character to show, so that at most `excerpt_lead` columns come before `offset`.
inline const char* excerpt_start(std::string_view text, std::size_t offset) {
    const char* const end = text.data() + text.size();
    const char* start = text.data() + line_start_in_reach(text, offset);
    std::size_t lead = 0;
    for (const char* at = start; at < text.data() + offset;) {
        const shown_character shown(at, end);
        lead += shown_width(shown, at, 0);
        at += shown.read;
    }
    while (lead > excerpt_lead) {
        const shown_character dropped(start, end);
        lead -= shown_width(dropped, start, 0);
        start += dropped.read;
    }
    return start;
}

/// Takes constant time, however long the line is. Tabs become spaces, so the caret does not depend on tab stops.
inline excerpt make_excerpt(std::string_view text, std::size_t offset) {
    const bool inside_crlf = offset > 0 && offset < text.size() && text[offset - 1] == '\r' && text[offset] == '\n';
    if (inside_crlf) --offset;
    const std::size_t mark = byte_order_mark_size(text);
    text.remove_prefix(mark);
    offset = offset > mark ? offset - mark : 0;

    const char* const end = text.data() + text.size();
    const char* const target = text.data() + offset;
    const char* at = excerpt_start(text, offset);
    excerpt made;
    if (at != text.data() && !is_cr_or_lf(at[-1])) made.line = "...";
    made.caret = made.line.size();
    for (std::size_t column = made.caret; at != end && !is_cr_or_lf(*at);) {
        if (at > target && (column >= excerpt_width || static_cast<std::size_t>(at - target) > excerpt_reach)) {
            made.line += "...";
            break;
        }
        const shown_character shown(at, end);
        const std::size_t width = shown_width(shown, at, column);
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

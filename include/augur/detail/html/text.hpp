// Text that stays text in HTML and SVG.
#pragma once

#include <augur/detail/text/escape.hpp>

#include <string>
#include <string_view>

namespace augur::detail {

/// Safe between tags and in a quoted attribute. Controls are shown as in a terminal, but with `lines`, line ends and
/// tabs are kept.
inline std::string html_text(std::string_view text, bool lines = false) {
    std::string out;
    for_each_character(text, [&](decoded /*character*/, std::string_view bytes) {
        switch (bytes[0]) {
        case '&': out += "&amp;"; break;
        case '<': out += "&lt;"; break;
        case '>': out += "&gt;"; break;
        case '"': out += "&quot;"; break;
        case '\'': out += "&#39;"; break;
        default:
            if (lines && (bytes == "\n" || bytes == "\r" || bytes == "\t"))
                out += bytes;
            else
                append_visible(out, bytes);
        }
    });
    return out;
}

inline std::string html_badge(const std::string& style, const std::string& html) {
    return " <span class=\"badge " + style + "\">" + html + "</span>";
}

} // namespace augur::detail

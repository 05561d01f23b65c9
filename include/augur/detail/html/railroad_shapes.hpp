// The pieces of a railroad diagram, as SVG.
#pragma once

#include <augur/detail/html/text.hpp>
#include <augur/detail/text/display_width.hpp>

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

/// A piece of track that is entered at (0, 0) and left at (width, 0). All measures are pixels.
struct track {
    static constexpr int bend = 10; // the radius of a curve
    static constexpr int gap = 10;

    int width = 0;
    int above = 0;
    int below = 0;
    std::string svg = {};

    /// Draws a path in which each `%` stands for the next number.
    void draw(std::string_view shape, std::initializer_list<int> numbers) { add("<path d=\"", shape, "\"/>", numbers); }

    /// Adds markup. Only `shape` has numbers filled in, so that a `%` in the other two stays text.
    void add(std::string_view open, std::string_view shape, std::string_view close,
             std::initializer_list<int> numbers) {
        svg += open;
        const int* next = numbers.begin();
        for (const char byte : shape) {
            if (byte != '%') {
                svg += byte;
                continue;
            }
            svg += std::to_string(*next);
            ++next;
        }
        svg += close;
    }

    void place(const track& part, int x, int y) {
        if (!part.svg.empty()) add("<g transform=\"", "translate(% %)\">", part.svg + "</g>", {x, y});
        if (part.above - y > above) above = part.above - y;
        if (part.below + y > below) below = part.below + y;
    }
};

/// In the columns of a monospaced font.
inline int text_columns(std::string_view text) {
    std::string visible;
    append_visible(visible, text);
    int columns = 0;
    for_each_character(visible,
                       [&](decoded character, std::string_view) { columns += display_width(character.code_point); });
    return columns;
}

/// A box of CSS class `style`, which links to `anchor` unless that is empty.
inline track station(std::string_view text, std::string_view style, const std::string& anchor = {}) {
    track made{8 * text_columns(text) + 20, 12, 12};
    made.svg = (anchor.empty() ? "<g" : "<a href=\"#" + anchor + '"') + " class=\"" + std::string(style) + "\">";
    made.add("<rect ", R"(y="-12" width="%" height="24" rx="%"/><text x="%" y="4">)", html_text(text),
             {made.width, style == "rule" ? 3 : 12, made.width / 2});
    made.svg += anchor.empty() ? "</text></g>" : "</text></a>";
    return made;
}

/// One part after the other. What does not fit in `room` goes on in a row below.
inline track in_series(const std::vector<track>& parts, int room) {
    std::vector<track> rows(1);
    int widest = 0;
    for (const track& part : parts) {
        if (rows.back().width > 0 && rows.back().width + part.width > room) rows.emplace_back();
        track& row = rows.back();
        const int lead = row.width > 0 ? track::gap : 0;
        if (lead > 0) row.draw("M% 0h%", {row.width, lead});
        row.place(part, row.width + lead, 0);
        row.width += lead + part.width;
        if (row.width > widest) widest = row.width;
    }
    if (rows.size() == 1) return rows[0];

    constexpr int bend = track::bend;
    track made{widest + 5 * bend};
    made.draw("M0 0h%", {2 * bend});
    int y = 0;
    for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
        made.place(rows[i], 2 * bend, y);
        const int back = y + rows[i].below + bend;
        const int next = back + bend + rows[i + 1].above;
        made.draw("M% %q10 0 10 10V%q0 10-10 10H20q-10 0-10 10V%q0 10 10 10",
                  {2 * bend + rows[i].width, y, back - bend, next - bend});
        y = next;
    }
    made.place(rows.back(), 2 * bend, y);
    made.draw("M% %H%q10 0 10-10V10q0-10 10-10", {2 * bend + rows.back().width, y, made.width - 2 * bend});
    return made;
}

/// The first part on the line, and the others below it.
inline track in_parallel(const std::vector<track>& parts) {
    constexpr int bend = track::bend;
    track made;
    for (const track& part : parts)
        if (part.width + 4 * bend > made.width) made.width = part.width + 4 * bend;
    int y = 0;
    for (const track& part : parts) {
        if (&part == parts.data()) {
            made.draw("M0 0H20M% 0H%", {2 * bend + part.width, made.width});
        } else {
            const int lowest = made.below + track::gap - 2 + part.above;
            y = lowest > y + 2 * bend ? lowest : y + 2 * bend;
            made.draw("M0 0q10 0 10 10V%q0 10 10 10M% %H%q10 0 10-10V10q0-10 10-10",
                      {y - bend, 2 * bend + part.width, y, made.width - 2 * bend});
        }
        made.place(part, 2 * bend, y);
    }
    return made;
}

/// `part` on the line, with a way around it above.
inline track bypassed(const track& part) {
    constexpr int bend = track::bend;
    const int height = part.above + track::gap > 2 * bend ? part.above + track::gap : 2 * bend;
    track made{part.width + 4 * bend, height};
    made.draw("M0 0H20M% 0h20M0 0q10 0 10-10V%q0-10 10-10h%q10 0 10 10V-10q0 10 10 10",
              {2 * bend + part.width, bend - height, part.width});
    made.place(part, 2 * bend, 0);
    return made;
}

/// `part` on the line, with a way back through `between` below.
inline track looped(const track& part, const track& between = {}) {
    constexpr int bend = track::bend;
    const int inner = part.width > between.width ? part.width : between.width;
    const int lowest = part.below + track::gap + between.above;
    const int y = lowest > 2 * bend ? lowest : 2 * bend;
    const int left = 2 * bend + (inner - part.width) / 2;
    const int back = 2 * bend + (inner - between.width) / 2;
    track made{inner + 4 * bend};
    made.draw("M0 0H%M% 0H%M% 0q10 0 10 10V%q0 10-10 10H%M% %H20q-10 0-10-10V10q0-10 10-10M7 %l3-4 3 4",
              {left, left + part.width, made.width, made.width - 2 * bend, y - bend, back + between.width, back, y,
               y / 2 + 2});
    made.place(part, left, 0);
    made.place(between, back, y);
    return made;
}

/// `part` in a dashed frame with a caption.
inline track framed(const track& part, std::string_view caption) {
    const int needed = 7 * text_columns(caption);
    track made{(part.width > needed ? part.width : needed) + 16, part.above + 22, part.below + 6};
    made.add("<rect class=\"frame\" ", R"(y="%" width="%" height="%" rx="6"/><text class="caption" x="7" y="%">)",
             html_text(caption) + "</text>", {-made.above, made.width, made.above + made.below, 13 - made.above});
    made.draw("M0 0h8M% 0H%", {8 + part.width, made.width});
    made.place(part, 8, 0);
    return made;
}

/// A whole SVG element: `line` between the marks for its start and its end.
inline std::string diagram(const track& line, std::string_view title) {
    track made;
    made.add("<svg role=\"group\" ", R"(width="%" height="%" aria-label=")", html_text(title) + "\">",
             {line.width + 44, line.above + line.below + 20});
    const int y = line.above + 10;
    made.draw("M2 %v14m4 0v-14m0 7H22M% %h16m0-7v14m4 0v-14", {y - 7, line.width + 22, y});
    made.place(line, 22, y);
    return made.svg + "</svg>";
}

} // namespace augur::detail

// Errors as a compiler prints them: the position, the message, the source line and a caret.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/excerpt.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#if defined(_WIN32)
#include <io.h>
#elif __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace augur {

/// The input that an error is about.
struct message_source {
    /// Printed before the position.
    std::string_view name = "<input>";
    /// What was parsed. Without it, as for a token sequence, no source line is shown.
    std::string_view text = {};
    /// The offset of `text` in the whole input, for a stream that has kept only a part.
    std::size_t offset = 0;
};

namespace detail {

class message_writer {
public:
    std::string out;

    message_writer(const message_source& source, bool color) : source_(source), color_(color) {}

    void heading(const source_position& position, bool is_error) {
        style("1");
        append_shown(out, source_.name);
        out += ':' + std::to_string(position.line) + ':' + std::to_string(position.column) + ": ";
        style(is_error ? "1;31" : "1;36");
        out += is_error ? "error: " : "note: ";
        style("0");
    }

    void quote(std::string_view name) {
        message_text quoted;
        quoted.quote(name);
        out += quoted.view();
    }

    /// Ends the heading, and shows the line with `remark` beside the caret.
    void show(const source_position& position, std::string_view remark = {}) {
        out += '\n';
        const std::size_t offset = position.offset - source_.offset;
        if (source_.text.empty() || position.offset < source_.offset || offset > source_.text.size()) return;
        const excerpt shown = make_excerpt(source_.text, offset);
        const std::string number = std::to_string(position.line);
        const std::size_t gutter = number.size() < 5 ? 5 : number.size();
        out.append(gutter - number.size(), ' ') += number + (shown.line.empty() ? " |" : " | ") + shown.line + '\n';
        out.append(gutter, ' ').append(" | ").append(shown.caret, ' ');
        style("1;32");
        out += '^';
        style("0");
        if (!remark.empty()) append_shown(out.append(" while parsing "), remark);
        out += '\n';
    }

private:
    void style(std::string_view code) {
        if (color_) out.append("\x1B[").append(code) += 'm';
    }

    const message_source& source_;
    bool color_;
};

} // namespace detail

/// The line and column of a byte offset in UTF-8 text. An offset past the end counts as the end.
[[nodiscard]] constexpr source_position locate(std::string_view text, std::size_t offset) {
    return detail::line_cursor(text).move_to(offset < text.size() ? offset : text.size());
}

/// `text` with what a message would escape escaped: controls, invisible characters and invalid bytes.
[[nodiscard]] inline std::string printable(std::string_view text) {
    std::string shown;
    detail::append_shown(shown, text);
    return shown;
}

/// The error and its notes, each line ending in a newline. Only `color` adds control characters.
[[nodiscard]] inline std::string format_error(const parse_error& error, const message_source& source,
                                              bool color = false) {
    detail::message_writer writer(source, color);
    writer.heading(error.position(), true);
    writer.out += error.message();
    writer.show(error.position(), error.rule());
    if (const auto& token = error.broken()) {
        const bool at_begin = token->unclosed && token->begin.offset != error.offset();
        writer.heading(at_begin ? token->begin : token->stop, false);
        detail::append_shown(writer.out.append(at_begin ? "an unclosed " : "the "), token->name);
        writer.out += at_begin ? " begins here" : token->unclosed ? " is still open here" : " breaks off here";
        writer.show(at_begin ? token->begin : token->stop);
    } else if (const auto& bracket = error.unclosed(); bracket && bracket->position.line > 0) {
        writer.heading(bracket->position, false);
        writer.out += "no ";
        writer.quote(bracket->closer);
        const bool pairs = !detail::is_word_byte(bracket->closer[0]) || detail::is_word_byte(bracket->opener[0]);
        writer.out += pairs ? " has closed this " : " has closed what begins with this ";
        writer.quote(bracket->opener);
        writer.show(bracket->position);
    }
    return static_cast<std::string&&>(writer.out);
}

/// Whether `stream` is a terminal, NO_COLOR is unset or empty, and TERM is not "dumb".
[[nodiscard]] inline bool wants_color([[maybe_unused]] std::FILE* stream) {
    const char* const refusal = std::getenv("NO_COLOR");
    const char* const terminal = std::getenv("TERM");
    if ((refusal != nullptr && *refusal != 0) || (terminal != nullptr && std::string_view(terminal) == "dumb"))
        return false;
#if defined(_WIN32)
    return _isatty(_fileno(stream)) != 0;
#elif __has_include(<unistd.h>)
    return isatty(fileno(stream)) != 0;
#else
    return false;
#endif
}

/// Writes `format_error` to `stream`, in color if it `wants_color`. Returns whether the write succeeded.
inline bool print_error(const parse_error& error, const message_source& source, std::FILE* stream = stderr) {
    const std::string text = format_error(error, source, wants_color(stream));
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size();
}

} // namespace augur

AUGUR_END_HEADER

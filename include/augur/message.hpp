// Errors as a compiler prints them: the position, the message, the source line and a caret.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/error/message_writer.hpp>
#include <augur/detail/platform/terminal.hpp>
#include <augur/detail/text/escape.hpp>
#include <augur/detail/text/json_string.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

namespace augur {

/// The line and column of a byte offset in UTF-8 text. An offset past the end counts as the end.
[[nodiscard]] constexpr source_position locate(std::string_view text, std::size_t offset) {
    return detail::line_cursor(text).move_to(offset < text.size() ? offset : text.size());
}

/// `text` with what a message would escape escaped: controls, invisible characters and invalid bytes.
[[nodiscard]] inline std::string printable(std::string_view text) {
    std::string shown;
    detail::append_visible(shown, text);
    return shown;
}

/// Appends `text` to `out` as a JSON string, with its quotes. Besides what JSON requires, it escapes what could command
/// a terminal or reorder its display. `text` should be UTF-8: an invalid byte is copied as it is.
inline void append_json_string(std::string& out, std::string_view text) {
    detail::append_json<detail::plain_json>(out, text);
}

/// The error and its notes, each line ending in a newline. Only `color` adds control characters.
[[nodiscard]] inline std::string format_error(const parse_error& error, const message_source& source,
                                              bool color = false) {
    return detail::message_writer(source, color).write(error);
}

/// Whether `stream` is a terminal, NO_COLOR is unset or empty, and TERM is not "dumb".
[[nodiscard]] inline bool wants_color(std::FILE* stream) {
    const char* const refusal = std::getenv("NO_COLOR");
    const char* const terminal = std::getenv("TERM");
    if (refusal != nullptr && *refusal != 0) return false;
    if (terminal != nullptr && std::string_view(terminal) == "dumb") return false;
    return detail::is_terminal_stream(stream);
}

/// Writes `format_error` to `stream`, in color if it `wants_color`. Returns whether the write succeeded.
inline bool print_error(const parse_error& error, const message_source& source, std::FILE* stream = stderr) {
    const std::string text = format_error(error, source, wants_color(stream));
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size();
}

} // namespace augur

AUGUR_END_HEADER

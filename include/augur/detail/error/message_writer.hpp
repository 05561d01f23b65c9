// Lays out an error and its notes, each as a heading, a source line and a caret.
#pragma once

#include <augur/detail/error/excerpt.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/text/escape.hpp>
#include <augur/detail/text/message_text.hpp>
#include <augur/error.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace augur::detail {

class message_writer {
public:
    std::string out;

    message_writer(const message_source& source, bool color) : source_(source), color_(color) {}

    /// The error and its note.
    std::string write(const parse_error& error) && {
        heading(error.position(), /*is_error=*/true);
        out += error.message();
        show(error.position(), error.rule());
        if (const auto& token = error.broken())
            write_note(*token, error.offset());
        else if (const auto& bracket = error.unclosed(); bracket && is_located(bracket->position))
            write_note(*bracket, /*input_has_ended=*/error.found().empty());
        return static_cast<std::string&&>(out);
    }

    /// Starts a line with the position, and "error: " or "note: ".
    void heading(const source_position& position, bool is_error) {
        set_style(bold);
        append_visible(out, source_.name);
        out += ':' + std::to_string(position.line) + ':' + std::to_string(position.column) + ": ";
        set_style(is_error ? bold_red : bold_cyan);
        out += is_error ? "error: " : "note: ";
        set_style(plain);
    }

    /// Ends the heading, and shows the line if it is at hand, with `rule` beside the caret.
    void show(const source_position& position, std::string_view rule = {}) {
        out += '\n';
        if (source_.text.empty() || position.offset < source_.offset ||
            position.offset - source_.offset > source_.text.size())
            return;
        const excerpt shown = make_excerpt(source_.text, position.offset - source_.offset);
        const std::string number = std::to_string(position.line);
        const std::size_t gutter = number.size() < narrowest_gutter ? narrowest_gutter : number.size();
        out.append(gutter - number.size(), ' ');
        out += number + (shown.line.empty() ? " |" : " | ") + shown.line + '\n';

        out.append(gutter, ' ').append(" | ").append(shown.caret, ' ');
        set_style(bold_green);
        out += '^';
        set_style(plain);
        if (!rule.empty()) out += " while parsing ";
        append_visible(out, rule);
        out += '\n';
    }

private:
    static constexpr std::string_view plain = "\x1B[0m";
    static constexpr std::string_view bold = "\x1B[1m";
    static constexpr std::string_view bold_red = "\x1B[1;31m";
    static constexpr std::string_view bold_green = "\x1B[1;32m";
    static constexpr std::string_view bold_cyan = "\x1B[1;36m";
    static constexpr std::size_t narrowest_gutter = 5;

    /// A stream may have dropped the text of a bracket before its line was counted.
    static bool is_located(const source_position& position) { return position.line > 0; }

    void write_note(const broken_token& token, std::size_t error_offset) {
        const bool shows_begin = token.unclosed && token.begin.offset != error_offset;
        const source_position& position = shows_begin ? token.begin : token.stop;
        heading(position, /*is_error=*/false);
        out += shows_begin ? "an unclosed " : "the ";
        append_visible(out, token.name);
        if (shows_begin)
            out += " begins here";
        else
            out += token.unclosed ? " is still open here" : " breaks off here";
        show(position);
    }

    /// Nothing after the error has been read, so only at the end of the input is the closer known to be missing.
    void write_note(const unclosed_bracket& bracket, bool input_has_ended) {
        const bool is_pair = !is_word_byte(bracket.closer[0]) || is_word_byte(bracket.opener[0]);
        heading(bracket.position, /*is_error=*/false);
        if (input_has_ended) {
            out += "no ";
            write_quoted(bracket.closer);
            out += is_pair ? " has closed this " : " has closed what begins with this ";
            write_quoted(bracket.opener);
        } else {
            out += is_pair ? "this " : "what begins with this ";
            write_quoted(bracket.opener);
            out += " is still open at the error";
        }
        show(bracket.position);
    }

    void write_quoted(std::string_view name) {
        message_text quoted;
        quoted.quote(name);
        out += quoted.view();
    }

    void set_style(std::string_view style) {
        if (color_) out += style;
    }

    const message_source& source_;
    bool color_;
};

} // namespace augur::detail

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
    /// `text` is the part of the input called `name` that starts at offset `base`.
    message_writer(std::string_view name, std::string_view text, std::size_t base, bool color)
        : name_(name), text_(text), base_(base), color_(color) {}

    std::string write(const parse_error& error) && {
        write_heading(error.position(), bold_red, "error: ");
        out_ += error.message();
        write_excerpt(error.position(), error.rule());
        if (const auto& token = error.broken())
            write_note(*token, error.offset());
        else if (const auto& bracket = error.unclosed(); bracket && is_located(bracket->position))
            write_note(*bracket);
        return static_cast<std::string&&>(out_);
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
        write_heading(position, bold_cyan, "note: ");
        out_ += shows_begin ? "an unclosed " : "the ";
        append_visible(out_, token.name);
        if (shows_begin)
            out_ += " begins here";
        else
            out_ += token.unclosed ? " is still open here" : " breaks off here";
        write_excerpt(position);
    }

    void write_note(const unclosed_bracket& bracket) {
        const bool is_pair = !is_word_byte(bracket.closer[0]) || is_word_byte(bracket.opener[0]);
        write_heading(bracket.position, bold_cyan, "note: ");
        out_ += "no ";
        write_quoted(bracket.closer);
        out_ += is_pair ? " has closed this " : " has closed what begins with this ";
        write_quoted(bracket.opener);
        write_excerpt(bracket.position);
    }

    void write_heading(const source_position& position, std::string_view style, std::string_view severity) {
        set_style(bold);
        append_visible(out_, name_);
        out_ += ':' + std::to_string(position.line) + ':' + std::to_string(position.column) + ": ";
        set_style(style);
        out_ += severity;
        set_style(plain);
    }

    void write_quoted(std::string_view name) {
        message_text quoted;
        quoted.quote(name);
        out_ += quoted.view();
    }

    /// Ends the heading, and shows the line if it is at hand, with `rule` beside the caret.
    void write_excerpt(const source_position& position, std::string_view rule = {}) {
        out_ += '\n';
        if (text_.empty() || position.offset < base_ || position.offset - base_ > text_.size()) return;
        const excerpt shown = make_excerpt(text_, position.offset - base_);
        const std::string number = std::to_string(position.line);
        const std::size_t gutter = number.size() < narrowest_gutter ? narrowest_gutter : number.size();
        out_.append(gutter - number.size(), ' ');
        out_ += number + (shown.line.empty() ? " |" : " | ") + shown.line + '\n';

        out_.append(gutter, ' ').append(" | ").append(shown.caret, ' ');
        set_style(bold_green);
        out_ += '^';
        set_style(plain);
        if (!rule.empty()) out_ += " while parsing ";
        append_visible(out_, rule);
        out_ += '\n';
    }

    void set_style(std::string_view style) {
        if (color_) out_ += style;
    }

    std::string_view name_;
    std::string_view text_;
    std::size_t base_;
    bool color_;
    std::string out_;
};

} // namespace augur::detail

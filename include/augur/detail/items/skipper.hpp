// Finds the end of an item that has a syntax error.
#pragma once

#include <augur/detail/error/brackets.hpp>
#include <augur/detail/items/bounds.hpp>
#include <augur/detail/stream/source.hpp>

#include <cstddef>

namespace augur::detail {

/// Whether the source has halted at its own limit, which no skipping gets past.
inline bool has_met_token_limit(const stream_source& source) {
    return source.why && source.why->message().ends_with("(max_token_size)");
}

/// It knows literals, quoted tokens and skipped text. Other patterns would match too much outside their places.
class item_skipper {
public:
    enum class outcome : unsigned char { goes_on, starved, done, refused };

    /// The indentation at the start of an item.
    indentation_state layout;

    item_skipper(const parse_tables& tables, const item_shape& shape, const item_bounds& bounds, stream_source& source)
        : tables_(tables), bounds_(bounds), source_(source), loop_(tables.grammar.symbols.at[shape.loop_call].index),
          mode_(tables.grammar.nonterminals.at[loop_].mode) {}

    /// Starts at `offset`, inside so many `brackets`. The item takes in at least the text before `least_end`.
    void begin(std::size_t offset, std::size_t brackets, std::size_t least_end) {
        if (known_.size == 0) learn_terminals();
        source_.guard_begin = stream_source::no_guard;
        source_.why.reset();
        move_to(offset);
        brackets_ = brackets;
        least_end_ = least_end;
        quote_ = no_quote;
        is_in_word_ = false;
        has_ended_ = false;
    }

    /// When it is done, the source is where a turn starts.
    outcome run() {
        outcome reached = source_.wake() ? outcome::goes_on : outcome::starved;
        while (reached == outcome::goes_on) reached = step();
        return reached;
    }

private:
    static constexpr int no_quote = absent;

    struct found_token {
        int terminal = absent;
        std::size_t size = 0;
    };

    [[nodiscard]] bool is_bound(int index) const {
        return has_terminal(bounds_.separators, index) || has_terminal(bounds_.terminators, index) ||
               has_terminal(bounds_.closers, index);
    }

    void learn_terminals() {
        const flat_grammar& grammar = tables_.grammar;
        word in_mode[max_set_words]{};
        for (const symbol& item : grammar.symbols)
            if (item.kind == symbol_kind::terminal && item.argument == mode_) add_terminal(in_mode, item.index);
        word after_item[max_set_words]{};
        tables_.visible(loop_, after_item);
        for (int index = end_terminal + 1; index < grammar.terminals.size; ++index) {
            const terminal& each = grammar.terminals.at[index];
            if (each.kind == terminal_kind::newline) newline_ = index;
            if (is_layout(each.kind) && is_bound(index)) ends_with_line_ = true;
            if (is_layout(each.kind) || each.role == terminal_role::field) continue;
            const byte_set quotes = quotes_opening(index);
            quotes_ = quotes_ | quotes;
            const bool is_plain =
                each.kind == terminal_kind::literal ? each.text.size() > 1 || quotes.empty() : !quotes.empty();
            if (is_bound(index) || (is_plain && has_terminal(in_mode, index))) known_.push(index);
            if (each.over_skip && is_bound(index)) add_terminal(stops_in_item_, index);
            if (each.over_skip && has_terminal(after_item, index)) add_terminal(stops_after_item_, index);
        }
    }

    /// The quotation marks that a terminal starts with, unless it can start with any letter too.
    [[nodiscard]] byte_set quotes_opening(int index) const {
        const byte_set& first = tables_.lexemes.lexemes.at[index].first;
        byte_set quotes;
        if ((first & word_bytes) == word_bytes) return quotes;
        for (unsigned byte = 0; byte < first_wide; ++byte)
            if (is_quotation_mark(static_cast<char>(byte)) && first.contains(byte)) quotes.insert(byte);
        return quotes;
    }

    void move_to(std::size_t offset) { source_.restore({offset, layout, offset}); }

    /// After the source has halted. A custom token that refuses simply does not match.
    outcome after_halt() {
        if (source_.starved()) return outcome::starved;
        if (has_met_token_limit(source_)) return outcome::refused;
        source_.why.reset();
        return outcome::goes_on;
    }

    outcome skip_blanks() {
        const std::size_t before = source_.offset();
        const word* const stops = has_ended_ ? stops_after_item_ : stops_in_item_;
        const bool skipped =
            mode_ == no_skipping || source_.skip(mode_, tables_.grammar.features.over_skip ? stops : nullptr);
        if (source_.offset() != before) is_in_word_ = false;
        return skipped ? outcome::goes_on : after_halt();
    }

    outcome step() {
        if (quote_ == no_quote)
            if (const outcome skipped = skip_blanks(); skipped != outcome::goes_on) return skipped;
        if (has_ended_) return outcome::done;
        const int byte = source_.next_unit();
        if (byte == end_of_input_unit) return source_.finished() ? outcome::done : outcome::starved;
        const bool ends_line = byte == '\n' || byte == '\r';
        if (quote_ != no_quote) return pass_quoted(byte, ends_line);
        if (ends_line && ends_with_line_ && newline_ != absent) return pass_line_end();

        found_token found;
        if (const outcome scanned = find_token(byte, found); scanned != outcome::goes_on) return scanned;
        if (found.terminal != absent) return pass_token(found);
        if (quotes_.contains(static_cast<unsigned>(byte))) quote_ = byte;
        is_escaped_ = false;
        is_in_word_ = is_word_byte(static_cast<char>(byte));
        source_.pass_token(source_.offset() + 1);
        return outcome::goes_on;
    }

    /// A malformed string still ends at its quotation mark, or else with its line.
    outcome pass_quoted(int byte, bool ends_line) {
        if (ends_line || (byte == quote_ && !is_escaped_)) quote_ = no_quote;
        is_escaped_ = byte == '\\' && !is_escaped_;
        if (!ends_line) source_.pass_token(source_.offset() + 1);
        return outcome::goes_on;
    }

    outcome find_token(int byte, found_token& longest) {
        for (const int index : known_) {
            const lexeme& facts = tables_.lexemes.lexemes.at[index];
            if (!facts.first.contains(static_cast<unsigned>(byte)) || (facts.bounded && is_in_word_)) continue;
            const std::size_t size = source_.match(index);
            if (source_.halted())
                if (const outcome halted = after_halt(); halted != outcome::goes_on) return halted;
            if (size == no_match || size < longest.size) continue;
            if (size > longest.size || is_bound(index)) longest = {index, size};
        }
        return outcome::goes_on;
    }

    outcome pass_token(const found_token& found) {
        const bracket_role role = bracket_role_of(tables_.grammar.terminals.at[found.terminal]);
        const bool is_inner = has_terminal(bounds_.inner, found.terminal);
        const bool closes = role.closes != bracket_shape::none;
        const bool follows_item = has_terminal(bounds_.separators, found.terminal) ||
                                  (has_terminal(bounds_.closers, found.terminal) && (closes || !is_inner));
        if (follows_item && (brackets_ == 0 || !is_inner) && source_.offset() >= least_end_) return outcome::done;

        source_.pass_token(source_.offset() + found.size);
        is_in_word_ = false;
        if (role.opens != bracket_shape::none) ++brackets_;
        if (closes && brackets_ > 0) --brackets_;
        has_ended_ = has_terminal(bounds_.terminators, found.terminal) && (brackets_ == 0 || !is_inner) &&
                     source_.offset() >= least_end_;
        return outcome::goes_on;
    }

    /// The item takes in the lines that are indented further than its first.
    outcome pass_line_end() {
        const std::size_t line_end = source_.offset();
        is_in_word_ = false;
        if (!source_.consume(newline_, 0)) {
            const outcome halted = after_halt();
            if (halted == outcome::goes_on) move_to(source_.refused_at > line_end ? source_.refused_at : line_end + 1);
            return halted;
        }
        const std::size_t next_text = source_.offset() + source_.layout().pending_gap();
        const bool is_separator = has_terminal(bounds_.separators, newline_);
        const bool is_indented = source_.layout().sees(terminal_kind::indent, nullptr, nullptr);
        if (is_indented || (is_separator ? line_end : next_text) < least_end_) {
            move_to(next_text);
            return outcome::goes_on;
        }
        if (is_separator) move_to(line_end);
        return outcome::done;
    }

    const parse_tables& tables_;
    const item_bounds& bounds_;
    stream_source& source_;
    int loop_;
    int mode_;

    // Learnt at the first error.
    list<int> known_; // terminals
    byte_set quotes_;
    int newline_ = absent;
    bool ends_with_line_ = false;
    word stops_in_item_[max_set_words]{};
    word stops_after_item_[max_set_words]{};

    std::size_t brackets_ = 0;
    std::size_t least_end_ = 0;
    int quote_ = no_quote; // the mark that opened a malformed string
    bool is_escaped_ = false;
    bool is_in_word_ = false;
    bool has_ended_ = false; // only skipped text is left
};

} // namespace augur::detail

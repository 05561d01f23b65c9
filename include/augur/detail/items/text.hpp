// The input that a stream of items holds, and the errors in it.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/items/code.hpp>
#include <augur/detail/stream/source.hpp>

#include <cstddef>
#include <optional>
#include <string_view>

namespace augur::detail {

class item_text {
    list<scan_memory> memories_;

public:
    stream_source source;

    item_text(const parse_tables& tables, state_handle& state, std::size_t max_token_size)
        : memories_(tables.lexemes.memories), source(tables, memories_.at, state, max_token_size), tables_(tables),
          lines_({}, tables.grammar.options.raw_bytes) {}

    /// Says that no text before `offset` is needed any more.
    void release(std::size_t offset) {
        if (offset >= error_context && offset > kept_) kept_ = offset;
    }

    /// Old text is dropped only once it outweighs the text that has to move, which keeps the time linear.
    void append(std::string_view piece) {
        const bool drops = kept_ - source.origin() > error_context + (source.arrived() - kept_);
        if (drops) count_lines();
        source.append(drops ? kept_ : source.origin(), piece);
    }

    [[nodiscard]] text_window window(std::size_t begin, std::size_t end) const {
        return {source.between(begin, end), begin};
    }

    source_position position_of(std::size_t offset) { return cursor_up_to(source.arrived()).move_to(offset); }

    /// Gives the open brackets their lines and columns, before their text is released.
    void locate(error_trail& trail) {
        line_cursor cursor = cursor_up_to(source.arrived());
        trail.locate(cursor);
    }

    /// Words the error from the same text however it was split. Empty while that text has not arrived.
    template <class Machine>
    std::optional<parse_error> explain(const Machine& stopped, machine_status status, error_trail& trail) {
        std::size_t end = source.arrived();
        if (status == machine_status::mismatch) {
            const std::size_t failed = stopped.farthest + source.layout().pending_gap();
            const std::size_t read = failed > source.reach() ? failed : source.reach();
            const std::string_view after = source.between(read < end ? read : end, end).substr(0, error_context);
            const std::size_t line_end = after.find('\n');
            const bool has_line_end = line_end != std::string_view::npos;
            if (!has_line_end && after.size() < error_context && !source.finished()) return std::nullopt;
            if (read < end) end = read + (has_line_end ? line_end + 1 : after.size());
        }
        failure_reporter reporter(tables_, source);
        reporter.cursor() = cursor_up_to(end);
        const parse_error error = reporter.explain(source, stopped, status, trail);
        lines_.effort = reporter.cursor().effort;
        return error;
    }

private:
    /// An error looks at the start of the input to guess its encoding, and at the text that follows it.
    static constexpr std::size_t error_context = 256;

    void count_lines() {
        lines_.slide(source.between(source.origin(), source.arrived()), source.origin());
        lines_.move_to(kept_);
    }

    /// A copy, since a cursor cannot move back into a line whose start is gone.
    line_cursor cursor_up_to(std::size_t end) {
        count_lines();
        line_cursor cursor = lines_;
        cursor.slide(source.between(kept_, end), kept_);
        return cursor;
    }

    const parse_tables& tables_;
    line_cursor lines_; // never past `kept_`
    std::size_t kept_ = 0;
};

} // namespace augur::detail

// Parses input that arrives in chunks, in bounded memory.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/stream/events.hpp>
#include <augur/detail/stream/source.hpp>
#include <augur/detail/support/present.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>

namespace augur {

struct stream_options {
    /// The longest token or single piece of skipped text, and the farthest that a guard may look ahead, in bytes.
    std::size_t max_token_size = std::size_t{1} << 20;
    /// How many rules and parts of rules may be in progress. Each item of a list that is written with tail recursion
    /// stays in progress until the list ends; an item of `*a` or of a left-recursive list does not.
    std::size_t max_open_rules = 100'000;
};

/// What every `stream<G>` is.
class stream_parser {
public:
    /// For the library's use.
    stream_parser(const detail::parse_tables& tables, const stream_options& options, detail::state_handle& state)
        : max_open_rules_(options.max_open_rules), memories_(tables.lexemes.memories),
          source_(tables, memories_.at, state, options.max_token_size), events_(tables.grammar, source_),
          observer_{events_, detail::error_trail(tables)}, machine_(tables, source_, observer_),
          reporter_(tables, source_), grammar_(tables.grammar) {}

    /// Calls `handler` for each event that the input so far settles. Returns false once there is an error. The handler
    /// must not call the stream. After `finish`, chunks are ignored.
    template <std::invocable<const stream_event&> Handler> bool feed(std::string_view chunk, Handler&& handler) {
        auto call = [&handler](const stream_event& event) { handler(event); };
        listen(call);
        for (; !chunk.empty() && !error_ && !source_.finished(); chunk.remove_prefix(take(chunk))) {
        }
        return !error_;
    }

    /// Ends the input and sends the last events. Returns whether the input was a sentence.
    template <std::invocable<const stream_event&> Handler> bool finish(Handler&& handler) {
        auto call = [&handler](const stream_event& event) { handler(event); };
        listen(call);
        source_.finish();
        if (!error_) run();
        return !error_;
    }

    /// Aborts the program unless `feed` or `finish` has returned false.
    [[nodiscard]] const parse_error& error() const { return detail::present(error_); }

    /// The bytes of input that the stream holds.
    [[nodiscard]] std::size_t buffered() const { return source_.arrived() - source_.origin(); }

private:
    using status = detail::machine_status;

    static constexpr std::size_t piece_size = 1 << 16;
    /// An error looks at the start of the input to guess its encoding, and at the text that follows it.
    static constexpr std::size_t error_context = 256;

    template <class Call> void listen(Call& call) {
        events_.handler = {&call,
                           [](void* object, const stream_event& event) { (*static_cast<Call*>(object))(event); }};
    }

    /// A large chunk is taken piece by piece, so that it is never held whole. Returns how much was taken.
    std::size_t take(std::string_view chunk) {
        const std::string_view piece = chunk.substr(0, piece_size);
        const std::size_t needed = needed_from();
        const bool drops = needed - source_.origin() > error_context + (source_.arrived() - needed);
        if (drops) pass_to(needed);
        source_.append(drops ? needed : source_.origin(), piece);
        run();
        return piece.size();
    }

    /// An error may also speak of the token before it.
    [[nodiscard]] std::size_t needed_from() const {
        const std::size_t oldest = machine_.oldest_offset();
        const std::size_t last_token = observer_.trail.last_begin;
        if (oldest < error_context) return 0;
        return oldest - last_token <= source_.limit() ? last_token : oldest;
    }

    /// Counts the lines up to `offset`.
    void pass_to(std::size_t offset) {
        reporter_.cursor().slide(source_.between(source_.origin(), source_.arrived()), source_.origin());
        if (offset == 0) return;
        reporter_.locate(observer_.trail);
        reporter_.cursor().move_to(offset);
    }

    void run() {
        if (status_ == status::rejected && source_.starved()) {
            if (!source_.wake()) return;
            status_ = started_ ? machine_.resume() : status::running;
        }
        if (!started_ && status_ == status::running) {
            started_ = source_.start();
            if (!started_) status_ = status::rejected;
        }
        while (status_ == status::running) status_ = step();
        if (status_ != status::accepted && !source_.starved()) explain();
    }

    status step() {
        source_.guard_begin = machine_.in_guard() ? machine_.oldest_offset() : detail::no_match;
        if (machine_.in_guard()) return machine_.step();
        if (static_cast<std::size_t>(machine_.frame_count()) > max_open_rules_ ||
            events_.extents() / symbols_per_rule > max_open_rules_)
            return refuse_more_rules();
        // A grammar need not close its brackets.
        if (static_cast<std::size_t>(observer_.trail.depth()) > max_open_rules_) observer_.trail.return_to(0);
        const detail::machine_frame& top = machine_.top();
        if (top.at != grammar_.productions.at[top.production].end) events_.approach(top.at);
        return machine_.step();
    }

    status refuse_more_rules() {
        source_.refused_at = source_.offset();
        source_.why = reject("more rules are in progress than the limit of ");
        detail::append_integer(*source_.why, max_open_rules_);
        source_.why->append(" (max_open_rules)");
        return status::rejected;
    }

    /// Words the error from the same text however it was split, waiting for that text if need be.
    void explain() {
        std::size_t end = source_.arrived();
        if (status_ == status::mismatch) {
            const std::size_t failed = machine_.farthest + source_.layout().pending_gap();
            const std::size_t read = failed > source_.reach() ? failed : source_.reach();
            const std::string_view after = source_.between(read < end ? read : end, end).substr(0, error_context);
            const std::size_t line_end = after.find('\n');
            if (line_end == std::string_view::npos && after.size() < error_context && !source_.finished()) return;
            if (read < end) end = read + (line_end == std::string_view::npos ? after.size() : line_end + 1);
        }
        const std::size_t begin = needed_from();
        pass_to(begin);
        reporter_.cursor().slide(source_.between(begin, end), begin);
        error_ = reporter_.explain(source_, machine_, status_, observer_.trail);
    }

    static constexpr std::size_t symbols_per_rule = 4;

    std::size_t max_open_rules_;
    detail::list<detail::scan_memory> memories_;
    detail::stream_source source_;
    detail::event_maker events_;
    detail::trailed<detail::event_maker> observer_;
    detail::machine<detail::stream_source, detail::trailed<detail::event_maker>> machine_;
    detail::failure_reporter reporter_;
    const detail::flat_grammar& grammar_;
    status status_ = status::running;
    bool started_ = false;
    std::optional<parse_error> error_;
};

} // namespace augur

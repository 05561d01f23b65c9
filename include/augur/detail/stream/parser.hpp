// Parses input that arrives in chunks, in bounded memory.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/number/append_integer.hpp>
#include <augur/detail/shortcut/shortcut.hpp>
#include <augur/detail/stream/source.hpp>

#include <cstddef>
#include <optional>
#include <string_view>

namespace augur::detail {

/// Runs the machine until its source starves, and goes on from there with the next chunk.
///
/// `Observer` is one for the machine. It is made from the grammar and the source, and has a `cursor` that is kept at
/// the offset of each marker.
template <class Observer> class chunk_parser {
public:
    chunk_parser(const parse_tables& tables, const stretch_code<Observer>& code, state_handle& state,
                 std::size_t max_token_size, std::size_t max_open_rules)
        : max_open_rules_(max_open_rules), memories_(tables.lexemes.memories),
          source_(tables, memories_.at, state, max_token_size), events_(tables.grammar, source_),
          observer_{events_, error_trail(tables)}, machine_(tables, source_, observer_), reporter_(tables, source_),
          grammar_(tables.grammar), shortcut_(code) {}

    [[nodiscard]] Observer& observer() { return events_; }

    void feed(std::string_view chunk) {
        // A large chunk is taken piece by piece, so that it is never held whole.
        while (!chunk.empty() && !error_ && !source_.finished()) {
            const std::string_view piece = chunk.substr(0, piece_size);
            append(piece);
            run();
            chunk.remove_prefix(piece.size());
        }
    }

    void finish() {
        source_.finish();
        if (!error_) run();
    }

    [[nodiscard]] const std::optional<parse_error>& error() const { return error_; }

    [[nodiscard]] std::size_t buffered() const { return source_.arrived() - source_.origin(); }

private:
    using status = machine_status;

    static constexpr bool announces = requires(Observer& observer) { observer.approach(0); };

    static constexpr std::size_t piece_size = 1 << 16;
    /// An error looks at the start of the input to guess its encoding, and at the text that follows it.
    static constexpr std::size_t error_context = 256;
    /// How many extents count as one rule in progress.
    static constexpr std::size_t symbols_per_rule = 4;

    /// Old text is dropped only once it outweighs the text that has to move, which keeps the time linear.
    void append(std::string_view piece) {
        const std::size_t needed = needed_from();
        const bool drops = needed - source_.origin() > error_context + (source_.arrived() - needed);
        if (drops) pass_to(needed);
        source_.append(drops ? needed : source_.origin(), piece);
    }

    /// The offset of the oldest text to keep. An error may also speak of the token before it.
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
        source_.guard_begin = machine_.in_guard() ? machine_.oldest_offset() : stream_source::no_guard;
        if (machine_.in_guard()) return machine_.step();
        if (!has_room_for(0, 0)) return refuse_more_rules();
        // A grammar need not close its brackets.
        if (static_cast<std::size_t>(observer_.trail.depth()) > max_open_rules_) observer_.trail.return_to(0);
        events_.cursor = source_.offset();
        if constexpr (announces) {
            const machine_frame& top = machine_.top();
            if (top.at != grammar_.productions.at[top.production].end) events_.approach(top.at);
        }
        if (shortcut_.is_open(machine_, source_.offset()) && take_shortcut()) return status::running;
        return machine_.step();
    }

    [[nodiscard]] bool has_room_for(std::size_t more_frames, std::size_t more_extents) const {
        if constexpr (announces)
            if ((events_.extents() + more_extents) / symbols_per_rule > max_open_rules_) return false;
        return static_cast<std::size_t>(machine_.frame_count()) + more_frames <= max_open_rules_;
    }

    /// A stretch is too short for any limit to be met inside it, and too far from the end for any scan to see that.
    bool take_shortcut() {
        const std::size_t start = source_.offset();
        const std::size_t waiting = source_.arrived() - start;
        const std::size_t size = waiting < source_.limit() ? waiting : source_.limit();
        if (size <= shortcut_.overshoot()) return false;
        // Within a level of nesting, no nonterminal is in progress twice.
        constexpr std::size_t levels = most_unchecked_levels + 1;
        if (!has_room_for(levels * static_cast<std::size_t>(grammar_.nonterminals.size),
                          levels * static_cast<std::size_t>(grammar_.symbols.size)))
            return false;
        const std::size_t end = start + size;
        if (!shortcut_.scout(machine_, source_, source_.between(source_.origin(), end), source_.origin(),
                             end - shortcut_.overshoot(), /*spared_tokens=*/0))
            return false;
        shortcut_.take(machine_, source_, &events_, &observer_.trail, max_open_rules_);
        if constexpr (announces) events_.moved_on();
        return true;
    }

    status refuse_more_rules() {
        source_.refused_at = source_.offset();
        source_.why = reject("more rules are in progress than the limit of ");
        append_integer(*source_.why, max_open_rules_);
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

    std::size_t max_open_rules_;
    list<scan_memory> memories_;
    stream_source source_;
    Observer events_;
    trailed<Observer> observer_;
    machine<stream_source, trailed<Observer>> machine_;
    failure_reporter reporter_;
    const flat_grammar& grammar_;
    shortcut<Observer> shortcut_;
    status status_ = status::running;
    bool started_ = false;
    std::optional<parse_error> error_;
};

} // namespace augur::detail

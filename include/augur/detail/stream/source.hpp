// Text that arrives in pieces. Wherever more of it could change a result, the source halts until it is there.
#pragma once

#include <augur/detail/machine/source.hpp>
#include <augur/detail/number/append_integer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace augur::detail {

/// Each scan sees a window from the cursor, or from the start of the guard that is running. What happens when the
/// window is too small does not depend on how much has arrived, so neither does any result.
class stream_source : public text_source {
public:
    /// It lies beyond every offset.
    static constexpr std::size_t no_guard = static_cast<std::size_t>(-1);

    /// Where the outermost running guard began.
    std::size_t guard_begin = no_guard;

    stream_source(const parse_tables& tables, scan_memory* memories, state_handle& state, std::size_t limit)
        : text_source(tables, {}, memories, state), limit_(limit < greatest_limit ? limit : greatest_limit) {
        begin_ = buffer_.data();
        at_ = begin_;
        end_ = begin_;
    }

    [[nodiscard]] bool halted() const { return starved_ || why; }
    [[nodiscard]] bool starved() const { return starved_; }
    [[nodiscard]] bool finished() const { return finished_; }
    [[nodiscard]] std::size_t limit() const { return limit_; }
    [[nodiscard]] std::size_t origin() const { return origin_; }
    [[nodiscard]] std::size_t arrived() const { return origin_ + buffer_.size(); }
    /// The farthest that any pattern has read.
    [[nodiscard]] std::size_t reach() const { return reading_.reach; }
    [[nodiscard]] std::string_view between(std::size_t begin, std::size_t end) const {
        return {begin_ + (begin - origin_), end - begin};
    }
    [[nodiscard]] int next_unit() const {
        return offset() == arrived() ? end_of_input_unit : static_cast<unsigned char>(*at_);
    }

    /// Forgets the text before `kept`, and adds `more`.
    void append(std::size_t kept, std::string_view more) {
        const std::size_t cursor = offset();
        const bool moves = kept != origin_ || buffer_.size() + more.size() > buffer_.capacity();
        if (kept != origin_) buffer_.erase(0, kept - origin_);
        buffer_.append(more);
        origin_ = kept;
        begin_ = buffer_.data();
        seek(cursor);
        // What the scanners remember points into the old text.
        if (!moves) return;
        for (int index = 0; index < tables_.lexemes.memories; ++index) memories_[index].count = 0;
    }

    void finish() { finished_ = true; }

    /// Whether it is worth trying again. Repeating a long scan for every byte that arrives would take quadratic time.
    bool wake() {
        if (starved_ && !finished_ && arrived() < window_end() && (arrived() < wake_at_ || pattern_reads_on()))
            return false;
        if (starved_) why.reset();
        starved_ = false;
        wake_at_ = 0;
        open_pattern_ = absent;
        return true;
    }

    bool start() {
        constexpr std::string_view mark = "\xEF\xBB\xBF";
        starved_ = !finished_ && !tables_.grammar.options.raw_bytes && buffer_.size() < mark.size() &&
                   mark.starts_with(buffer_);
        return !starved_ && move_all_or_nothing([this] { text_source::start(); });
    }

    std::size_t match(int index) {
        open_window();
        const std::size_t size = text_source::match(index);
        return close_window(size == no_match ? 0 : size) ? size : no_match;
    }

    std::size_t match_field(int index, std::uint64_t length) {
        open_window();
        const std::size_t size = text_source::match_field(index, length);
        return close_window(size == no_match ? 0 : size) ? size : no_match;
    }

    lookahead_outcome look_ahead(int state) {
        open_window();
        const lookahead_outcome outcome = text_source::look_ahead(state);
        if (!close_window(0)) put_off_next_attempt();
        return outcome;
    }

    bool consume(int index, std::size_t size) {
        if (!is_layout(tables_.grammar.terminals.at[index].kind)) {
            pass_token(offset() + size);
            return true;
        }
        return move_all_or_nothing([&] { text_source::consume(index, size); });
    }

    bool skip(int mode, const word* stops = nullptr) {
        while (true) {
            open_window();
            if (!may_skip(mode)) return true;
            const std::size_t size = longest_skip(mode, at_, stops);
            // A stop may arrive while the skipped pattern still reads on.
            if (stops != nullptr) reading_.open_pattern = absent;
            if (!close_window(size)) {
                if (stops != nullptr) put_off_next_attempt();
                return false;
            }
            if (size == 0) return true;
            at_ += size;
        }
    }

private:
    /// The end of a token shows in the character after it.
    static constexpr std::size_t slack = 4;
    /// Low enough that the end of a window cannot overflow.
    static constexpr std::size_t greatest_limit = static_cast<std::size_t>(-1) / 4;

    [[nodiscard]] std::size_t window_begin() const { return guard_begin < offset() ? guard_begin : offset(); }
    [[nodiscard]] std::size_t window_end() const { return window_begin() + limit_ + slack; }

    void open_window() {
        full_ = arrived() >= window_end();
        end_ = begin_ + ((full_ ? window_end() : arrived()) - origin_);
        reading_.hit_end = false;
        reading_.gave_rest = false;
        reading_.open_pattern = absent;
    }

    /// Returns whether the parse can go on with a match of `size`.
    bool close_window(std::size_t size) {
        const bool depends_on_rest = reading_.hit_end || reading_.gave_rest;
        if (!depends_on_rest && size <= limit_) [[likely]]
            return !halted();
        if (!full_ && !finished_ && depends_on_rest) {
            starve();
        } else if (!why && ((full_ && reading_.hit_end) || size > limit_)) {
            refused_at = window_begin();
            name_limit(why.emplace(), guard_begin == no_guard
                                          ? "this token is longer than the limit of "
                                          : "the choice here looks further ahead than the limit of ");
        } else if (why && full_ && !named_limit_) {
            name_limit(*why, "; the stream looked no further than its limit of ");
        }
        return !halted();
    }

    void name_limit(rejection& message, std::string_view lead) {
        message.append(lead);
        append_integer(message, limit_);
        message.append(" bytes (max_token_size)");
        named_limit_ = true;
    }

    void starve() {
        starved_ = true;
        named_limit_ = false;
        // A custom token cannot tell whether it has seen enough.
        if (reading_.gave_rest) wake_at_ = window_end();
        if (reading_.open_pattern != absent) {
            open_pattern_ = reading_.open_pattern;
            open_state_ = 0;
            open_at_ = reading_.open_since;
            if (tables_.automata[open_pattern_]->has_long_context) put_off_next_attempt();
        }
        for (int index = 0; index < tables_.lexemes.memories; ++index) forget_paths_to_end(memories_[index]);
    }

    /// A scan that failed at the end of the text may succeed once there is more.
    static void forget_paths_to_end(scan_memory& memory) {
        for (int path = memory.count - 1; path >= 0; --path) {
            if (!memory.paths[path].hit_end) continue;
            --memory.count;
            memory.paths[path] = memory.paths[memory.count];
        }
    }

    /// Takes the pattern that met the end through what has arrived since.
    bool pattern_reads_on() {
        if (open_pattern_ == absent) return false;
        const automaton& machine = *tables_.automata[open_pattern_];
        const char* at = begin_ + (open_at_ - origin_);
        const char* const end = begin_ + buffer_.size();
        while (at != end) {
            const int next = step_automaton(machine, open_state_, at, end);
            if (next == no_state) break;
            open_state_ = next;
        }
        open_at_ = offset_of(at);
        return scan_walk{at, at, open_state_}.outcome(machine, end).hit_end;
    }

    /// Indentation is measured across any number of blank lines, and cannot stop half way.
    template <class Move> bool move_all_or_nothing(const Move& move) {
        const place before = save();
        open_window();
        move();
        const place after = save();
        restore(before);
        if (close_window(0)) {
            restore(after);
            return true;
        }
        put_off_next_attempt();
        return false;
    }

    /// A long step that starts over is repeated only when a good share more has arrived, which keeps the time linear.
    void put_off_next_attempt() {
        constexpr std::size_t cheap_to_repeat = 256;
        const std::size_t pending = arrived() - offset();
        if (starved_ && pending > cheap_to_repeat && wake_at_ == 0) wake_at_ = arrived() + pending / 4;
    }

    std::string buffer_;
    std::size_t limit_;
    bool finished_ = false;
    bool full_ = false;        // all of the window has arrived
    bool named_limit_ = false; // in the refusal

    bool starved_ = false;
    std::size_t wake_at_ = 0; // no new attempt before the input has arrived up to here
    // The pattern that met the end of the text, and how far it has come.
    int open_pattern_ = absent;
    int open_state_ = 0;
    std::size_t open_at_ = 0;
};

} // namespace augur::detail

// Reads items from chunks, and decides who reads the next one.
//
//     turns.hpp     the generated functions take the items that have arrived whole
//     machine.hpp   the table machine takes what is around the items, the edge of the text, and every error
//     skipper.hpp   passes the rest of an item after a syntax error
#pragma once

#include <augur/detail/items/machine.hpp>
#include <augur/detail/items/skipper.hpp>
#include <augur/detail/recovery/fitted_tables.hpp>
#include <augur/detail/support/present.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

namespace augur::detail {

class item_parser {
public:
    item_parser(const parse_tables& tables, const item_facts& facts, item_code& code, state_handle& state,
                std::size_t max_item_size, std::size_t max_token_size)
        : tables_(tables), facts_(facts), code_(code),
          max_item_size_(max_item_size < greatest_item_size ? max_item_size : greatest_item_size),
          text_(tables_.get(), state, max_token_size), source_(text_.source),
          machine_(tables_.get(), facts, code, state, text_, max_item_size_),
          skipper_(tables_.get(), facts.shape, *facts.bounds, source_) {}

    /// Without a function in `on_bad_item`, the first error ends the stream.
    void feed(std::string_view chunk, const bad_item_handler& on_bad_item) {
        on_bad_item_ = on_bad_item;
        // A large chunk is taken piece by piece, so that it is never held whole.
        while (!chunk.empty() && reader_ != reader::nobody && !source_.finished()) {
            const std::string_view piece = chunk.substr(0, piece_size);
            text_.release(needed_from());
            text_.append(piece);
            run();
            chunk.remove_prefix(piece.size());
        }
    }

    void finish(const bad_item_handler& on_bad_item) {
        on_bad_item_ = on_bad_item;
        source_.finish();
        run();
    }

    [[nodiscard]] const std::optional<parse_error>& error() const { return error_; }
    [[nodiscard]] std::size_t buffered() const { return source_.arrived() - source_.origin() + machine_.held(); }

private:
    enum class reader : unsigned char { machine, turns, explainer, skipper, nobody };

    static constexpr std::size_t piece_size = 1 << 16;
    static constexpr std::size_t greatest_item_size = 1 << 30;
    /// The generated functions start an incomplete item anew with each chunk, until they have read it this many times
    /// over. That is about what the machine costs, which can go on where it stopped.
    static constexpr std::size_t most_readings = 16;

    [[nodiscard]] std::size_t needed_from() const {
        if (reader_ == reader::skipper) return source_.offset();
        return is_ahead_of_machine_ ? turns_.previous.offset : machine_.needed_from();
    }

    void run() {
        while (step()) continue;
    }

    /// Returns false if nothing more can be done for now.
    bool step() {
        switch (reader_) {
        case reader::machine: return run_machine();
        case reader::turns: return run_turns();
        case reader::explainer: return explain();
        case reader::skipper: return run_skipper();
        case reader::nobody: break;
        }
        return false;
    }

    /// Tells of the first error in an item, or ends the stream.
    void report(const parse_error& error, bool can_go_on) {
        if (!can_go_on || on_bad_item_.call == nullptr) {
            error_ = error;
            reader_ = reader::nobody;
        } else if (!has_reported_) {
            has_reported_ = true;
            on_bad_item_.call(on_bad_item_.object, error);
        }
    }

    bool run_machine() {
        using enum item_machine::outcome;
        const item_machine::outcome reached = machine_.run();
        if (reached == boundary) begin_turn();
        if (reached == refused) report(present(machine_.refusal), machine_.is_in_item());
        if (reached == stuck) reader_ = reader::explainer;
        if (reached == accepted) reader_ = reader::nobody;
        return reached != starved;
    }

    void begin_turn() {
        const text_source::place here = source_.save();
        const bool is_due = here.layout.sees(terminal_kind::indent, nullptr, nullptr) ||
                            here.layout.sees(terminal_kind::dedent, nullptr, nullptr);
        if (tables_.get().grammar.features.indentation && !is_due) skipper_.layout = here.layout;
        least_end_ = here.offset + 1;
        has_reported_ = here.offset == reported_turn_;
        if (here.offset < acted_before_) machine_.mute();

        const bool knows_last_token = !tables_.get().grammar.features.touching || here.token_end > source_.origin();
        if (!facts_.has_turns || here.offset < machine_before_ || here.layout.variant() != 0 || !knows_last_token)
            return;
        reader_ = reader::turns;
        turns_.next = {here.offset, here.token_end};
        forget_attempts();
    }

    void forget_attempts() {
        read_in_vain_ = 0;
        last_stop_ = no_offset;
    }

    bool run_turns() {
        // Within this window, nothing can exceed either limit.
        const std::size_t begin = turns_.next.offset;
        const std::size_t most = max_item_size_ < source_.limit() ? max_item_size_ : source_.limit();
        const bool sees_all = source_.arrived() - begin <= most;
        const std::size_t end = sees_all ? source_.arrived() : begin + most;
        code_.run_turns(text_.window(source_.origin(), end), turns_);

        if (turns_.next.offset != begin) {
            is_ahead_of_machine_ = true;
            source_.seek(turns_.next.offset);
            forget_attempts();
            if (!sees_all && turns_.stop != turn_stop::failed) return true;
        }
        const std::size_t pending = end - turns_.next.offset;
        const bool can_wait = turns_.stop == turn_stop::incomplete && sees_all && !source_.finished();
        if (can_wait && turns_.stopped_at != last_stop_ && read_in_vain_ / most_readings <= pending) {
            last_stop_ = turns_.stopped_at;
            read_in_vain_ += pending;
            return false;
        }
        return_to_machine(turns_.overshot ? end : 0);
        return true;
    }

    /// The machine takes the next item, and any that starts before `until`.
    void return_to_machine(std::size_t until) {
        const std::size_t next = turns_.next.offset;
        const bool has_failed = turns_.stop == turn_stop::failed;
        reader_ = reader::machine;
        machine_before_ = until > next ? until : next + 1;
        acted_before_ = has_failed ? next + 1 : next;
        text_.release(needed_from());
        if (has_failed && turns_.status.halt != halt_reason::none) {
            report(explain_halt(turns_.status, tables_.get().grammar.options, text_.position_of(turns_.stopped_at)),
                   true);
            reported_turn_ = next;
        }
        if (!is_ahead_of_machine_) {
            if (has_failed) machine_.mute();
            return;
        }
        // An error in the next item also speaks of how the last one could have gone on, so that is read again.
        is_ahead_of_machine_ = false;
        source_.restore({turns_.previous.offset, skipper_.layout, turns_.previous.token_end});
        machine_.restart();
    }

    bool explain() {
        const bool is_at_end = source_.finished() && machine_.part_begin() == source_.arrived();
        const bool can_go_on = machine_.is_in_item() && !is_at_end && !has_met_token_limit(source_);
        if (!has_reported_ || !can_go_on || on_bad_item_.call == nullptr) {
            text_.release(needed_from());
            const std::optional<parse_error> error = machine_.explain();
            if (!error) return false;
            report(*error, can_go_on);
        }
        if (reader_ == reader::nobody) return false;
        reader_ = reader::skipper;
        skipper_.begin(machine_.offset(), machine_.brackets(),
                       machine_.farthest() > least_end_ ? machine_.farthest() : least_end_);
        return true;
    }

    bool run_skipper() {
        skip_log* const skips = std::exchange(source_.skips, nullptr);
        const item_skipper::outcome reached = skipper_.run();
        source_.skips = skips;
        if (reached == item_skipper::outcome::refused)
            report(make_rejection_error(text_.position_of(source_.refusal_offset()), present(source_.why)), false);
        if (reached != item_skipper::outcome::done) return false;
        reader_ = reader::machine;
        machine_.restart();
        return true;
    }

    static constexpr std::size_t no_offset = static_cast<std::size_t>(-1);

    fitted_tables tables_;
    const item_facts& facts_;
    item_code& code_;
    std::size_t max_item_size_;
    item_text text_;
    stream_source& source_;
    item_machine machine_;
    item_skipper skipper_;
    bad_item_handler on_bad_item_;
    reader reader_ = reader::machine;
    std::optional<parse_error> error_;

    // The item that is being read.
    bool has_reported_ = false;
    std::size_t least_end_ = 0; // skipping must get somewhere

    // The generated functions.
    turn_progress turns_;
    bool is_ahead_of_machine_ = false;
    std::size_t read_in_vain_ = 0;
    std::size_t last_stop_ = no_offset;
    // What they have left to the machine, by the offsets at which turns start.
    std::size_t machine_before_ = 0;
    std::size_t acted_before_ = 0;
    std::size_t reported_turn_ = no_offset;
};

} // namespace augur::detail

// The table machine as a reader of items. It takes any grammar and any split of the input.
#pragma once

#include <augur/detail/items/observer.hpp>
#include <augur/detail/items/text.hpp>
#include <augur/detail/number/append_integer.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace augur::detail {

class item_machine {
public:
    /// Why `run` has returned.
    enum class outcome : unsigned char {
        goes_on,
        starved,
        accepted,
        boundary, // a turn starts next
        refused,  // see `refusal`; the machine can read the rest of the part, without actions
        stuck,    // see `explain`; the machine can only be restarted
    };

    /// An action's, or that of the limit on a part.
    std::optional<parse_error> refusal;

    item_machine(const parse_tables& tables, const item_facts& facts, item_code& code, state_handle& state,
                 item_text& text, std::size_t max_part_size)
        : grammar_(tables.grammar), shape_(facts.shape), text_(text), source_(text.source), limit_(max_part_size),
          builder_(grammar_, facts, code, state), items_(grammar_, facts, source_, builder_),
          observer_{items_, error_trail(tables)}, machine_(tables, source_, observer_),
          acts_at_once_(grammar_.features.predicates &&
                        (grammar_.features.changes_state || grammar_.features.skip_actions)),
          ends_items_early_(skipping_is_inert(grammar_) && grammar_.options.max_chain == 0) {
        if (grammar_.features.skip_actions) source_.skips = &skips_;
        if (acts_at_once_) held_.reserve(limit_);
    }

    outcome run() {
        if (status_ == status::rejected && source_.starved()) {
            if (!source_.wake()) return outcome::starved;
            status_ = has_started_ ? machine_.resume() : status::running;
        }
        if (!has_started_ && status_ == status::running) {
            has_started_ = source_.start();
            if (!has_started_) status_ = status::rejected;
        }
        while (true) {
            if (const outcome noted = after_step(); noted != outcome::goes_on) return noted;
            if (status_ != status::running) break;
            source_.guard_begin = machine_.in_guard() ? machine_.oldest_offset() : stream_source::no_guard;
            status_ = machine_.step();
        }
        if (source_.starved()) return outcome::starved;
        if (!compute()) return outcome::refused;
        return status_ == status::accepted ? outcome::accepted : outcome::stuck;
    }

    /// Empty while the text that the error speaks of has not arrived.
    std::optional<parse_error> explain() { return text_.explain(machine_, status_, observer_.trail); }

    /// Goes on with a turn at the source's cursor.
    void restart() {
        machine_.stack().shrink_to(0);
        for (std::size_t level = 0; level + 1 < loop_frames_.size(); ++level)
            machine_.stack().push(loop_frames_[level]);
        machine_.reset(loop_frames_.back(), no_ceiling, source_.offset());
        observer_.trail.return_to(outer_brackets_);
        items_.restart();
        skips_ = {};
        status_ = status::running;
        begin_part();
    }

    /// No more actions run in this part.
    void mute() {
        items_.is_muted = true;
        builder_.clear();
    }

    /// Whether the machine is among the items, and so can be restarted.
    [[nodiscard]] bool is_in_item() const { return knows_loop() && !items_.has_closed(); }
    [[nodiscard]] std::size_t part_begin() const { return begin_; }
    [[nodiscard]] std::size_t brackets() const { return items_.brackets(); }
    /// Where the machine is, outside any guard, and the farthest that it has looked.
    [[nodiscard]] std::size_t offset() const { return machine_.oldest_offset(); }
    [[nodiscard]] std::size_t farthest() const { return machine_.farthest; }
    [[nodiscard]] std::size_t held() const { return held_.size(); }

    /// The offset of the oldest text to keep. An error may also speak of the token before it.
    [[nodiscard]] std::size_t needed_from() const {
        const std::size_t oldest = is_too_long_ ? offset() : begin_;
        const std::size_t last_token = observer_.trail.last_begin;
        return last_token < oldest && oldest - last_token <= source_.limit() ? last_token : oldest;
    }

private:
    using status = machine_status;

    /// The frames and brackets that a part may hold once its length no longer bounds them.
    static constexpr int most_open = 100'000;

    /// Whether skipping can neither refuse nor be noticed.
    static bool skipping_is_inert(const flat_grammar& grammar) {
        for (const int index : grammar.skipped)
            if (grammar.terminals.at[index].kind == terminal_kind::custom || grammar.terminals.at[index].has_predicate)
                return false;
        return !grammar.features.skip_actions;
    }

    [[nodiscard]] bool knows_loop() const { return loop_frames_.size() == (shape_.is_optional() ? 3U : 2U); }
    [[nodiscard]] bool has_failed() const { return status_ == status::mismatch || status_ == status::too_deep; }
    [[nodiscard]] bool is_over_limit(std::size_t end) const {
        return items_.has_begun() && !is_too_long_ && end > begin_ && end - begin_ > limit_;
    }

    /// The checks come in an order in which it makes no difference whether a skip has starved half way.
    outcome after_step() {
        if (!loop_frames_.empty() && !knows_loop() && machine_.frame_count() > 2) note_option_frame();
        if (machine_.in_guard() || has_failed()) return outcome::goes_on;
        if (is_over_limit(items_.token_end())) return refuse_length();
        if (machine_.frame_count() == 2 && !follow_start_rule()) return outcome::refused;
        if (ends_items_early_ && (status_ == status::rejected || is_over_limit(source_.offset())))
            items_.look_for_end(machine_);
        if (!items_.has_begun() && !compute()) return outcome::refused;
        if (!items_.has_begun()) drop_copy();

        take_skips();
        if (is_over_limit(source_.offset())) return refuse_length();
        if ((acts_at_once_ || !items_.has_begun()) && !compute()) return outcome::refused;
        if (!items_.has_begun()) pass_old_text();
        if (is_too_long_ && (machine_.frame_count() > most_open || observer_.trail.depth() > most_open))
            return outcome::stuck;
        return items_.is_at_boundary ? reach_boundary() : outcome::goes_on;
    }

    /// A part begins only with its first token, so what is skipped before that is not kept.
    void pass_old_text() {
        if (observer_.trail.depth() > outer_brackets_) text_.locate(observer_.trail);
        begin_ = source_.offset();
        text_.release(needed_from());
    }

    /// The values that pointed into the copy are gone.
    void drop_copy() {
        held_.clear();
        uses_copy_ = false;
    }

    /// Notes where the start rule's production comes to the items, and leaves them. Returns false after a refusal.
    bool follow_start_rule() {
        machine_frame top = machine_.top();
        if (top.at > shape_.exit()) items_.is_past_items = true;
        if (top.at != shape_.entry() || !loop_frames_.empty()) return true;
        items_.enter_items();
        if (!compute()) return false;
        text_.locate(observer_.trail);
        outer_brackets_ = observer_.trail.depth();
        top.at = shape_.is_optional() ? top.at + 1 : shape_.loop_call;
        loop_frames_ = {machine_.frame_at(0), top};
        return true;
    }

    /// The frame is the same whichever production the optional has taken.
    void note_option_frame() {
        machine_frame option = machine_.frame_at(2);
        option.production = shape_.production;
        option.at = shape_.loop_call;
        loop_frames_.push_back(option);
    }

    /// Indentation skips ahead of the cursor, also on its way to a line that it refuses.
    [[nodiscard]] std::size_t skipped_to() const {
        const std::size_t reached = source_.offset() + source_.layout().pending_gap();
        const bool has_refused = source_.why && !source_.starved();
        return has_refused && source_.refused_at > reached ? source_.refused_at : reached;
    }

    void take_skips() {
        while (skips_.has_match_before(skipped_to())) {
            const skip_log::skipped_text match = skips_.pop();
            if (!items_.is_muted && !is_over_limit(match.end)) builder_.add_skip(match);
        }
    }

    /// The text of the part. Where its values outlast a chunk, that is a copy which never moves.
    text_window text_of_part() {
        const std::size_t end = skipped_to();
        uses_copy_ = uses_copy_ || (acts_at_once_ && items_.has_begun());
        if (!uses_copy_) return text_.window(begin_, end);
        const std::size_t copied_to = begin_ + held_.size();
        const std::size_t wanted = end - begin_ < limit_ ? end : begin_ + limit_;
        if (wanted > copied_to) held_.append(source_.between(copied_to, wanted));
        return {held_, begin_};
    }

    /// Runs the actions that are due. Returns false if one refuses.
    bool compute() {
        if (!builder_.has_work()) return true;
        const std::optional<noted_refusal> refused = builder_.run(text_of_part());
        if (!refused) return true;
        const source_position position = text_.position_of(refused->offset);
        refusal = refused->is_long_chain ? make_chain_error(position, grammar_.options.max_chain)
                                         : make_rejection_error(position, refused->why);
        mute();
        return false;
    }

    outcome refuse_length() {
        if (!compute()) return outcome::refused;
        rejection why = reject("this item is longer than the limit of ");
        append_integer(why, limit_);
        why.append(" bytes (max_item_size)");
        refusal = make_rejection_error(text_.position_of(begin_), why);
        is_too_long_ = true;
        mute();
        return outcome::refused;
    }

    outcome reach_boundary() {
        // A grammar need not close its brackets.
        if (observer_.trail.depth() > most_open) observer_.trail.return_to(outer_brackets_);
        items_.is_at_boundary = false;
        begin_part();
        return outcome::boundary;
    }

    void begin_part() {
        items_.is_muted = false;
        is_too_long_ = false;
        begin_ = source_.offset();
        drop_copy();
    }

    const flat_grammar& grammar_;
    const item_shape& shape_;
    item_text& text_;
    stream_source& source_;
    std::size_t limit_;
    item_builder builder_;
    item_observer items_;
    trailed<item_observer> observer_;
    machine<stream_source, trailed<item_observer>> machine_;
    bool acts_at_once_;     // predicates may depend on what the actions do
    bool ends_items_early_; // an item need not wait for the text that is skipped after it
    status status_ = status::running;
    bool has_started_ = false;
    skip_log skips_;

    std::vector<machine_frame> loop_frames_; // the machine's frames at the start of a turn
    int outer_brackets_ = 0;                 // those that are open there

    // The part that is being read.
    std::size_t begin_ = 0;
    bool is_too_long_ = false;
    bool uses_copy_ = false;
    std::string held_;
};

} // namespace augur::detail

// The table-driven parser: an explicit stack over the same productions and sets as the generated functions.
#pragma once

#include <augur/detail/machine/follower_sets.hpp>
#include <augur/detail/machine/frame.hpp>
#include <augur/detail/machine/observer.hpp>
#include <augur/detail/machine/predictor.hpp>
#include <augur/detail/machine/source.hpp>
#include <augur/detail/machine/tables.hpp>
#include <augur/detail/support/spill_stack.hpp>
#include <augur/detail/support/trial_memo.hpp>

#include <cstddef>
#include <optional>
#include <utility>

namespace augur::detail {

/// `rejected` means that the source has halted.
enum class machine_status : unsigned char { running, accepted, mismatch, too_deep, rejected };

template <class Source, class Observer = no_observer, class Stack = frame_stack> class machine : predictor<Source> {
    using base = predictor<Source>;

public:
    using frame = machine_frame;
    using base::expected, base::farthest;

    /// With `prefix`, the end of the input matches anywhere.
    constexpr machine(const parse_tables& tables, Source& source, Observer& observer, bool prefix = false)
        : base(tables, source), observer_(observer), prefix_(prefix),
          top_{grammar_.nonterminals.at[root_nonterminal].begin, 0, 0, follower_sets::empty_set, lowest_floor, 0, 0} {
        top_.at = grammar_.productions.at[top_.production].begin;
    }

    constexpr machine_status run() {
        machine_status status = source_.start() ? machine_status::running : machine_status::rejected;
        while (status == machine_status::running) status = step();
        return status;
    }

    /// Handles one symbol, or the end of one production.
    constexpr machine_status step() {
        if (top_.at == grammar_.productions.at[top_.production].end) return leave();
        const symbol& next = grammar_.symbols.at[top_.at];
        if (next.kind == symbol_kind::terminal) return consume(next);
        if (next.kind == symbol_kind::nonterminal) return call(next);
        const marker& mark = grammar_.markers.at[next.index];
        ++top_.at;
        if (mark.kind == marker_kind::ceiling) ceiling_ = mark.value;
        if (!in_guard()) observer_.marked(next.index);
        return mark.kind == marker_kind::skip ? skip(mark.value) : machine_status::running;
    }

    /// Finishes the step during which the source halted, once it can go on.
    constexpr machine_status resume() {
        if (halted_skip_ != no_skipping) return skip(std::exchange(halted_skip_, no_skipping));
        if (halted_guard_ != absent) return enter_guard(std::exchange(halted_guard_, absent));
        return machine_status::running;
    }

    /// The productions in progress, from the root at zero. After a mismatch, the last one is just past the symbol
    /// that failed. A production that has ended in a call is gone, unless the observer wants its markers.
    [[nodiscard]] constexpr int frame_count() const { return stack_.size() + 1; }
    [[nodiscard]] constexpr const frame& frame_at(int index) const {
        return index == stack_.size() ? top_ : stack_[index];
    }
    [[nodiscard]] constexpr const frame& top() const { return top_; }
    [[nodiscard]] constexpr int ceiling() const { return ceiling_; }
    [[nodiscard]] constexpr Stack& stack() { return stack_; }

    [[nodiscard]] constexpr bool in_guard() const { return trials_.size() > 0; }
    /// The lowest offset that the machine may still read.
    [[nodiscard]] constexpr std::size_t oldest_offset() const {
        return in_guard() ? trials_[0].key.offset : source_.offset();
    }

    /// Goes on from `top`, outside any guard. The caller has put the stack and the source where they belong.
    constexpr void reset(const frame& top, int ceiling, std::size_t reached) {
        top_ = top;
        ceiling_ = ceiling;
        seen_ = absent;
        halted_guard_ = absent;
        halted_skip_ = no_skipping;
        trials_.shrink_to(0);
        kept_expected_.size = 0;
        winner_ = absent;
        memo_.emplace();
        forget_expected(reached);
    }

    /// The nonterminal that the next step calls, outside any guard, or `absent`.
    [[nodiscard]] constexpr int next_callee() const {
        if (in_guard() || top_.at == grammar_.productions.at[top_.production].end) return absent;
        const symbol& next = grammar_.symbols.at[top_.at];
        return next.kind == symbol_kind::nonterminal ? next.index : absent;
    }

    /// Requires that there is a `next_callee`.
    constexpr void describe_next_call(call_site& site) {
        const callee next = callee_of(grammar_.symbols.at[top_.at]);
        site.nonterminal = grammar_.symbols.at[top_.at].index;
        site.floor = static_cast<short>(next.floor);
        site.ceiling = static_cast<short>(ceiling_);
        followers_.copy(next.followers, site.followers);
    }

    /// Takes over from someone who has made that call and stopped after a token. `path` has the productions that are
    /// in progress since, from the innermost, each at its call or at that token.
    constexpr void go_on_from(const production_place* path, std::size_t count) {
        for (; count > 0; --count) {
            open_frame(callee_of(grammar_.symbols.at[top_.at]));
            top_.production = path[count - 1].production;
            top_.at = path[count - 1].at;
        }
        ++top_.at;
        seen_ = absent;
        winner_ = absent;
    }

private:
    using base::ceiling_, base::followers_, base::seen_, base::seen_size_, base::winner_;
    using base::forget_expected, base::keep_expected, base::kept_expected_, base::reach_cursor,
        base::take_back_expected;
    using base::grammar_, base::indexed_, base::source_, base::tables_;

    /// A guard that is running. The frame below it waits at its ordered nonterminal's production.
    struct trial {
        int stack_size;
        int ceiling;
        std::size_t entered;
        trial_memo::key key;
        typename Source::place place;
    };

    static constexpr bool postpones = requires(Observer& observer) { observer.returning(0); };
    static constexpr bool reads_bytes = requires(Source& source) { source.ahead(0); };

    constexpr machine_status skip(int mode) {
        seen_ = absent;
        if (mode == no_skipping || skip_up_to_stops(mode)) return machine_status::running;
        halted_skip_ = mode;
        return machine_status::rejected;
    }

    /// The symbol that skips is the one that has just been passed.
    constexpr bool skip_up_to_stops(int mode) {
        if constexpr (requires(const word* stops) { source_.skip(mode, stops); }) {
            if (const int stop_set = tables_.followers.stops_after(top_.at - 1); stop_set != absent) {
                word stops[max_set_words]{};
                if (followers_.find_stops(stop_set, top_.followers, stops)) return source_.skip(mode, stops);
            }
        }
        return source_.skip(mode);
    }

    /// Inside a guard, a field that reaches past the end is a plain mismatch.
    constexpr std::size_t match(int index) {
        if constexpr (reads_bytes) {
            if (grammar_.features.sizes && grammar_.terminals.at[index].role == terminal_role::field) {
                const std::size_t size = source_.match_field(index, top_.size());
                if (size == no_match && !source_.halted() && !in_guard()) source_.refuse_field(top_.size());
                return size;
            }
        }
        return source_.match(index);
    }

    constexpr machine_status consume(const symbol& item) {
        if (prefix_ && item.index == end_terminal) {
            ++top_.at;
            return machine_status::running;
        }
        const std::size_t begin = source_.offset();
        const std::size_t size = item.index == seen_ ? seen_size_ : match(item.index);
        if (source_.halted()) return machine_status::rejected;
        if (size == no_match) {
            if (reach_cursor()) add_terminal(expected, item.index);
            return fail();
        }
        if constexpr (reads_bytes)
            if (grammar_.features.sizes && gives_size(grammar_.terminals.at[item.index].role))
                top_.set_size(size_given_by(grammar_.terminals.at[item.index].role, source_.ahead(size)));
        if (!source_.consume(item.index, size)) return machine_status::rejected;
        ++top_.at;
        if (size == 0 && begin == farthest && !in_guard()) forget_expected(begin);
        if (!in_guard()) {
            winner_ = absent;
            observer_.consumed(item.index, begin, begin + size);
        }
        return skip(item.argument);
    }

    constexpr int predict(int owner, int floor, int followers) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (self.is_sized) return top_.size() > 0 ? self.begin : self.end - 1;
        return base::choose(owner, floor, followers, in_guard());
    }

    [[nodiscard]] constexpr bool counts_as_nesting(int owner) const {
        return tables_.nesting.entries.size > 0 && tables_.nesting.entries.at[owner].counted;
    }

    /// What the frame for a call would hold.
    struct callee {
        bool is_last; // of what its caller reads
        int depth;
        int floor;
        int followers;
    };

    /// `item` is the next symbol.
    constexpr callee callee_of(const symbol& item) {
        const production& caller = grammar_.productions.at[top_.production];
        const bool is_last =
            indexed_ ? tables_.index.ends_reading.at[top_.at] : only_markers(grammar_, top_.at + 1, caller.end);
        int depth = top_.depth;
        if (counts_as_nesting(item.index)) {
            const nesting_plan::entry* const nesting = tables_.nesting.entries.at;
            const bool loops = is_last && nesting[item.index].loop == nesting[caller.owner].loop;
            if (!loops) ++depth;
        }
        return {is_last, depth, item.argument == same_floor ? top_.floor : item.argument,
                followers_.updated(top_.followers, tables_.followers.call_update(top_.at))};
    }

    /// Leaves the caller, past its call, on the stack if anything is left of it.
    constexpr void open_frame(const callee& next) {
        const int end = grammar_.productions.at[top_.production].end;
        ++top_.at;
        const bool has_more = top_.at != end;
        if (!next.is_last || (Observer::wants_markers && has_more)) {
            stack_.push(top_);
        } else if constexpr (postpones) {
            if (has_more && !in_guard()) observer_.postponed(top_.at, end, stack_.size());
        }
        top_.depth = next.depth;
        top_.floor = static_cast<short>(next.floor);
        top_.followers = next.followers;
    }

    /// Nothing changes until the production is known, so a call that halts can be made again.
    constexpr machine_status call(const symbol& item) {
        const callee next = callee_of(item);
        if (next.depth > top_.depth && next.depth > grammar_.options.max_depth) return machine_status::too_deep;
        const int chosen = predict(item.index, next.floor, next.followers);
        if (source_.halted()) return machine_status::rejected;
        if (chosen == absent) return fail();
        open_frame(next);
        if (grammar_.nonterminals.at[item.index].is_sized) top_.set_size(after_turn(top_.size()));
        return grammar_.productions.at[chosen].guard == absent ? expand(chosen) : try_from(chosen);
    }

    constexpr machine_status expand(int production) {
        top_.production = production;
        top_.at = grammar_.productions.at[production].begin;
        if (!in_guard()) observer_.expanded(production);
        return machine_status::running;
    }

    /// A probe reads only a few tokens, so its outcome is not remembered.
    [[nodiscard]] constexpr bool is_probe(int guard) const {
        return grammar_.nonterminals.at[guard].kind == nonterminal_kind::probe;
    }

    /// Goes on through an ordered nonterminal's productions. A guard reads on from the next `step`, not from here.
    constexpr machine_status try_from(int production) {
        for (;; ++production) {
            const int guard = grammar_.productions.at[production].guard;
            if (guard == absent) return expand(production);
            const int followers = followers_.updated(top_.followers, tables_.followers.guard_update(production));
            const trial_memo::key key =
                trial_memo::key_of(source_.offset(), guard, source_.variant(), static_cast<unsigned>(followers));
            const trial_memo::outcome known = is_probe(guard) ? trial_memo::outcome::unknown : memo_->recall(key);
            if (known != trial_memo::outcome::unknown && is_predicate(production)) {
                if (holds(production, known == trial_memo::outcome::matched)) return expand(production);
                return in_guard() ? end_trial(false) : machine_status::mismatch;
            }
            if (is_predicate(production)) keep_expected();
            if (known == trial_memo::outcome::matched) return expand(production);
            if (known == trial_memo::outcome::failed) continue;
            top_.production = production;
            top_.at = grammar_.productions.at[production].begin;
            stack_.push(top_);
            const std::size_t entered = is_probe(guard) ? 0 : memo_->enter();
            trials_.push({stack_.size(), ceiling_, entered, key, source_.save()});
            top_.followers = followers;
            if (counts_as_nesting(guard)) ++top_.depth;
            return top_.depth > grammar_.options.max_depth ? machine_status::too_deep : enter_guard(guard);
        }
    }

    constexpr machine_status enter_guard(int guard) {
        const int chosen = predict(guard, top_.floor, top_.followers);
        if (!source_.halted()) return chosen == absent ? fail() : try_from(chosen);
        halted_guard_ = guard;
        return machine_status::rejected;
    }

    /// A predicate that fails ends the trial around it too.
    constexpr machine_status end_trial(bool matched) {
        for (;; matched = false) {
            return_from_guard(matched);
            const int guarded = top_.production;
            if (!is_predicate(guarded)) return matched ? expand(guarded) : try_from(guarded + 1);
            take_back_expected(matched || owner_of(guarded).is_negated);
            if (holds(guarded, matched)) return expand(guarded);
            if (!in_guard()) return machine_status::mismatch;
        }
    }

    constexpr void return_from_guard(bool matched) {
        const trial ended = trials_.pop();
        stack_.shrink_to(ended.stack_size);
        top_ = stack_.pop();
        ceiling_ = ended.ceiling;
        source_.restore(ended.place);
        seen_ = absent;
        if (!is_probe(grammar_.productions.at[top_.production].guard)) memo_->leave(ended.key, ended.entered, matched);
    }

    // Predicates. What one has read counts for the error only if that is why it failed.

    [[nodiscard]] constexpr const nonterminal& owner_of(int production) const {
        return grammar_.nonterminals.at[grammar_.productions.at[production].owner];
    }

    [[nodiscard]] constexpr bool is_predicate(int production) const {
        return grammar_.features.looks_on && owner_of(production).kind == nonterminal_kind::predicate;
    }

    /// If a predicate fails, the token that led to it is no longer expected.
    constexpr bool holds(int production, bool matched) {
        if (matched != owner_of(production).is_negated) return true;
        top_.production = production;
        top_.at = grammar_.productions.at[production].begin;
        if (is_probe(grammar_.productions.at[production].guard) || !reach_cursor()) return false;
        if (winner_ != absent) remove_terminal(expected, winner_);
        if (matched && grammar_.features.something_else != absent)
            add_terminal(expected, grammar_.features.something_else);
        return false;
    }

    constexpr machine_status leave() {
        if (in_guard() && stack_.size() == trials_[trials_.size() - 1].stack_size) return end_trial(true);
        if constexpr (postpones)
            if (!in_guard()) observer_.returning(stack_.size());
        if (stack_.size() == 0) return machine_status::accepted;
        top_ = stack_.pop();
        return machine_status::running;
    }

    constexpr machine_status fail() {
        ++top_.at;
        return in_guard() ? end_trial(false) : machine_status::mismatch;
    }

    Observer& observer_;
    bool prefix_;

    frame top_;
    // What `resume` has to finish.
    int halted_skip_ = no_skipping;
    int halted_guard_ = absent;
    Stack stack_;
    spill_stack<trial, 2> trials_;
    std::optional<trial_memo> memo_{std::in_place};
};

} // namespace augur::detail

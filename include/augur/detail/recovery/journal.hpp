// Holds back the latest events of a parse, so that recovery can take them back.
#pragma once

#include <augur/detail/error/trail.hpp>
#include <augur/detail/machine/listener.hpp>
#include <augur/detail/recovery/completion.hpp>
#include <augur/detail/recovery/repaired_source.hpp>

#include <cstddef>
#include <vector>

namespace augur::detail {

/// An observer for the machine. The listener hears only what is committed, so it never hears a trial.
///
/// The markers of finished frames wait here, off the machine's stack. Otherwise each trial would have to walk down
/// a frame for every item of a tail-recursive list.
template <class Source> class recovery_journal {
public:
    static constexpr bool wants_markers = false;

    /// During a trial, nothing is written down.
    bool silent = false;
    /// Set by a token, and by a marker that cannot wait. The reader clears them.
    bool saw_token = false;
    bool urgent = false;
    /// The last token that was written down.
    std::size_t token_begin = 0;
    std::size_t token_end = 0;

    recovery_journal(const parse_tables& tables, repaired_source<Source>& source, parse_listener& listener)
        : grammar_(tables.grammar), source_(source), listener_(listener), trail_(tables),
          completion_(tables.grammar, tables.firsts) {}

    void expanded(int production) {
        if (!silent) events_.push_back({.kind = entry_kind::expanded, .index = production});
    }

    void consumed(int terminal, std::size_t begin, std::size_t end) {
        saw_token = true;
        if (silent) return;
        token_begin = begin;
        token_end = end;
        events_.push_back(
            {.kind = entry_kind::consumed, .index = terminal, .begin = begin, .end = end, .skipped_to = begin});
    }

    void marked(int index) {
        if (silent) return;
        events_.push_back({.kind = entry_kind::marked,
                           .index = index,
                           .begin = source_.offset(),
                           .skipped_to = source_.skipped_to()});
        urgent = urgent || (grammar_.features.predicates && listener_.is_urgent(index));
    }

    void postponed(int first, int last, int height) {
        if (silent) return;
        events_.push_back({.kind = entry_kind::postponed, .index = first, .last = last, .height = height});
        urgent = urgent || has_urgent(first, last);
    }

    void returning(int height) {
        if (silent) return;
        events_.push_back({.kind = entry_kind::returning,
                           .height = height,
                           .begin = source_.offset(),
                           .skipped_to = source_.skipped_to()});
        urgent = urgent || (!waiting_.empty() && waiting_.back().urgent_height >= height);
    }

    /// Counts all events, committed or not.
    [[nodiscard]] std::size_t size() const { return committed_ + events_.size(); }
    void take_back_to(std::size_t count) { events_.resize(count - committed_); }

    void commit_to(std::size_t count) {
        const auto last = events_.begin() + static_cast<std::ptrdiff_t>(count - committed_);
        for (auto each = events_.begin(); each != last; ++each) deliver(*each);
        events_.erase(events_.begin(), last);
        committed_ = count;
    }

    [[nodiscard]] error_trail& committed_trail() { return trail_; }

    /// Brings a copy of the committed trail up to date.
    void catch_up(error_trail& copy) const {
        for (const event& each : events_) {
            if (each.kind == entry_kind::expanded) copy.expanded(each.index);
            if (each.kind == entry_kind::consumed) copy.consumed(each.index, each.begin, each.end);
        }
    }

    // These are for a journal that has committed everything.

    /// The listener, for someone else to tell of the next tokens. Null if it has yet to hear of a repair.
    [[nodiscard]] parse_listener* idle_listener() const {
        return repairs_delivered_ == source_.repairs.size() ? &listener_ : nullptr;
    }

    /// Tells of the skipped matches that end at or before `offset`.
    void deliver_skips(std::size_t offset) {
        while (source_.skips.has_match_before(offset)) {
            const skip_log::skipped_text match = source_.skips.pop();
            listener_.skipped(match.entry, match.begin, match.end);
        }
    }

    void discard(std::size_t begin, std::size_t end) {
        deliver_repairs(absent, begin);
        if (end > begin) deliver_discarded(begin, end);
        repairs_delivered_ = source_.repairs.size();
    }

    /// Assumes as little as possible in place of some symbols.
    void assume(int first, int last, std::size_t offset) {
        listener_.cursor = offset;
        completion_.complete(
            first, last, [&](int production) { trail_.expanded(production); },
            [&](const symbol& item) {
                if (item.kind == symbol_kind::marker) return listener_.marked(item.index);
                if (item.kind == symbol_kind::terminal) trail_.consumed(item.index, offset, offset);
                listener_.assumed(item, offset);
            });
    }

    /// Runs the markers that wait at `height` or above.
    void unwind(int height) {
        while (!waiting_.empty() && waiting_.back().height >= height) {
            for (int at = waiting_.back().first; at != waiting_.back().last; ++at)
                listener_.marked(grammar_.symbols.at[at].index);
            waiting_.pop_back();
        }
    }

private:
    enum class entry_kind : unsigned char { expanded, consumed, marked, postponed, returning };

    struct event {
        entry_kind kind = entry_kind::expanded;
        int index = 0;  // a production, a terminal, a marker, or the first postponed symbol
        int last = 0;   // the end of the postponed symbols
        int height = 0; // of the stack
        std::size_t begin = 0;
        std::size_t end = 0;
        std::size_t skipped_to = 0; // the actions on what was skipped up to here come first
    };

    struct waiting_markers {
        int first;
        int last;
        int height;
        int urgent_height; // the greatest with an urgent marker, up to this one, or `absent`
    };

    [[nodiscard]] bool has_urgent(int first, int last) const {
        if (!grammar_.features.predicates) return false;
        for (int at = first; at != last; ++at)
            if (listener_.is_urgent(grammar_.symbols.at[at].index)) return true;
        return false;
    }

    void deliver(const event& each) {
        deliver_skips(each.skipped_to);
        listener_.cursor = each.begin;
        switch (each.kind) {
        case entry_kind::expanded: return trail_.expanded(each.index);
        case entry_kind::marked: return listener_.marked(each.index);
        case entry_kind::returning: return unwind(each.height);
        case entry_kind::postponed: return deliver_postponed(each);
        case entry_kind::consumed: return deliver_token(each);
        }
    }

    void deliver_postponed(const event& markers) {
        const int below = waiting_.empty() ? absent : waiting_.back().urgent_height;
        const int urgent_height = has_urgent(markers.index, markers.last) ? markers.height : below;
        waiting_.push_back({markers.index, markers.last, markers.height, urgent_height});
    }

    void deliver_token(const event& token) {
        trail_.consumed(token.index, token.begin, token.end);
        // Only an empty token can have come from a repair.
        const bool was_assumed = deliver_repairs(token.begin == token.end ? token.index : absent, token.begin);
        if (was_assumed) return listener_.assumed({symbol_kind::terminal, token.index}, token.begin);
        passed_ = token.end;
        listener_.consumed(token.index, token.begin, token.end);
    }

    void deliver_discarded(std::size_t begin, std::size_t end) {
        passed_ = end;
        listener_.discarded(begin, end);
    }

    /// Tells of the text that was deleted before a token, and returns whether the token itself was assumed.
    bool deliver_repairs(int terminal, std::size_t begin) {
        while (repairs_delivered_ < source_.repairs.size() && source_.repairs[repairs_delivered_].begin <= begin) {
            const repair& made = source_.repairs[repairs_delivered_];
            ++repairs_delivered_;
            const bool assumed = terminal != absent && made.terminal == terminal && made.begin == begin;
            // A repair that was meant for a guard may lie inside a token of the path that was taken.
            if (made.begin >= passed_ && made.end > made.begin && (assumed || made.end <= begin))
                deliver_discarded(made.begin, made.end);
            if (assumed) return true;
        }
        return false;
    }

    const flat_grammar& grammar_;
    repaired_source<Source>& source_;
    parse_listener& listener_;
    error_trail trail_;
    completion completion_;
    std::vector<event> events_;
    std::vector<waiting_markers> waiting_;
    std::size_t committed_ = 0;
    std::size_t repairs_delivered_ = 0;
    std::size_t passed_ = 0; // the listener has heard of the input up to here
};

} // namespace augur::detail

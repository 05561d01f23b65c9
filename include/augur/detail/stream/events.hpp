// Turns the machine's terminals and markers into enter, leave and token events.
#pragma once

#include <augur/detail/analysis/enter_plan.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/stream/source.hpp>
#include <augur/detail/support/record_array.hpp>
#include <augur/stream_event.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace augur::detail {

/// The caller's function behind a common type.
struct event_handler {
    void* object = nullptr;
    void (*call)(void*, const stream_event&) = nullptr;

    /// `function` must outlive the calls.
    template <class Function> static event_handler of(Function& function) {
        return {&function, [](void* erased, const stream_event& event) { (*static_cast<Function*>(erased))(event); }};
    }
};

/// An observer for the machine. Generated functions call its other members, with constants.
class event_maker {
public:
    static constexpr bool wants_markers = true;

    event_handler handler;
    /// Where the machine stands.
    std::size_t cursor = 0;

    event_maker(const flat_grammar& grammar, const stream_source& source)
        : grammar_(grammar), source_(source), plan_(grammar) {}

    [[nodiscard]] std::size_t extents() const { return extents_.size(); }

    /// Before each step at a symbol, also one that is repeated after a halt.
    void approach(int symbol_index) {
        if (announced_) return;
        announced_ = true;
        for (int index = plan_.first_at(symbol_index); index != absent; index = plan_[index].next)
            enter(grammar_.rules.at[plan_[index].rule].name, plan_[index].extents, cursor);
    }

    /// The machine has gone on to another symbol.
    void moved_on() { announced_ = false; }

    void expanded(int /*production*/) { moved_on(); }

    void consumed(int terminal, std::size_t begin, std::size_t end) {
        moved_on();
        if (terminal == end_terminal)
            extents_.push_back({1, begin, end});
        else
            token(grammar_.terminals.at[terminal].name, begin, source_.between(begin, end));
    }

    void marked(int index) {
        moved_on();
        const marker& mark = grammar_.markers.at[index];
        if (mark.kind == marker_kind::tuck)
            tuck();
        else if (mark.kind == marker_kind::finish)
            leave(grammar_.rules.at[mark.value].name, mark.width, cursor);
        else if (mark.merges())
            merge(mark.width, cursor);
    }

    // In these, `offset` is that of the cursor.

    AUGUR_INLINE void enter(std::string_view rule, int adopted_extents, std::size_t offset) {
        const extent adopted = joined(adopted_extents, offset);
        send({event_kind::enter, rule, adopted.begin, adopted.end, {}, adopted.nodes});
    }

    AUGUR_INLINE void token(std::string_view terminal, std::size_t offset, std::string_view text) {
        extents_.push_back({1, offset, offset + text.size()});
        send({event_kind::token, terminal, offset, offset + text.size(), text});
    }

    AUGUR_INLINE void merge(int width, std::size_t offset) {
        if (width != 1) replace(width, joined(width, offset));
    }

    AUGUR_INLINE void leave(std::string_view rule, int width, std::size_t offset) {
        const extent whole = joined(width, offset);
        replace(width, {1, whole.begin, whole.end});
        send({event_kind::leave, rule, whole.begin, whole.end, {}});
    }

    AUGUR_NOINLINE void tuck() {
        extent& passed = extents_[extents_.size() - 2];
        const std::size_t moved = extents_.back().nodes;
        // Each goes in front of all the others, which keeps their order.
        for (std::size_t count = 0; count < moved; ++count)
            send({event_kind::reorder, {}, passed.begin, passed.begin, {}, passed.nodes + moved - 1});
        std::swap(passed, extents_.back());
    }

private:
    /// A run of siblings, and the span of those that are not empty.
    struct extent {
        std::size_t nodes = 0;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    AUGUR_INLINE void send(const stream_event& event) const { handler.call(handler.object, event); }

    /// The top `count` extents as one.
    [[nodiscard]] AUGUR_INLINE extent joined(int count, std::size_t offset) {
        extent whole{0, offset, offset};
        for (int back = 1; back <= count; ++back) {
            const extent& part = extents_.end()[-back];
            whole.nodes += part.nodes;
            if (part.begin == part.end) continue;
            if (whole.begin == whole.end) whole.end = part.end;
            whole.begin = part.begin;
        }
        return whole;
    }

    AUGUR_INLINE void replace(int count, const extent& whole) {
        if (count == 0) return extents_.push_back(whole);
        extents_.drop(static_cast<std::size_t>(count - 1));
        extents_.back() = whole;
    }

    const flat_grammar& grammar_;
    const stream_source& source_;
    enter_plan plan_;
    record_array<extent> extents_;
    bool announced_ = false;
};

} // namespace augur::detail

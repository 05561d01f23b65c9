// Turns the machine's terminals and markers into enter, leave and token events.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/stream/enter_plan.hpp>
#include <augur/detail/stream/source.hpp>
#include <augur/stream_event.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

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

/// An observer for the machine.
class event_maker {
public:
    static constexpr bool wants_markers = true;

    event_handler handler;

    event_maker(const flat_grammar& grammar, const stream_source& source)
        : grammar_(grammar), source_(source), plan_(grammar) {}

    [[nodiscard]] std::size_t extents() const { return extents_.size(); }

    /// Before each step at a symbol, also one that is repeated after a halt.
    void approach(int symbol_index) {
        if (announced_) return;
        announced_ = true;
        for (int index = plan_.first_at(symbol_index); index != absent; index = plan_[index].next) {
            const extent adopted = joined(plan_[index].extents);
            send({event_kind::enter,
                  grammar_.rules.at[plan_[index].rule].name,
                  adopted.begin,
                  adopted.end,
                  {},
                  adopted.nodes});
        }
    }

    void expanded(int /*production*/) { announced_ = false; }

    void consumed(int terminal, std::size_t begin, std::size_t end) {
        announced_ = false;
        extents_.push_back({1, begin, end});
        if (terminal != end_terminal)
            send({event_kind::token, grammar_.terminals.at[terminal].name, begin, end, source_.between(begin, end)});
    }

    void marked(int index) {
        announced_ = false;
        const marker& mark = grammar_.markers.at[index];
        if (mark.kind == marker_kind::tuck) tuck();
        if (!mark.merges()) return;
        if (mark.width == 1 && mark.kind != marker_kind::finish) return;
        extent whole = joined(mark.width);
        if (mark.kind == marker_kind::finish) whole.nodes = 1;
        extents_.resize(extents_.size() + 1 - static_cast<std::size_t>(mark.width));
        extents_.back() = whole;
        if (mark.kind == marker_kind::finish)
            send({event_kind::leave, grammar_.rules.at[mark.value].name, whole.begin, whole.end, {}});
    }

private:
    /// A run of siblings, and the span of those that are not empty.
    struct extent {
        std::size_t nodes = 0;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    void send(const stream_event& event) const { handler.call(handler.object, event); }

    /// The top `count` extents as one.
    [[nodiscard]] extent joined(int count) const {
        extent whole{0, source_.offset(), source_.offset()};
        for (int back = 1; back <= count; ++back) {
            const extent& part = extents_[extents_.size() - static_cast<std::size_t>(back)];
            whole.nodes += part.nodes;
            if (part.begin == part.end) continue;
            if (whole.begin == whole.end) whole.end = part.end;
            whole.begin = part.begin;
        }
        return whole;
    }

    void tuck() {
        extent& passed = extents_[extents_.size() - 2];
        const std::size_t moved = extents_.back().nodes;
        // Each goes in front of all the others, which keeps their order.
        for (std::size_t count = 0; count < moved; ++count)
            send({event_kind::reorder, {}, passed.begin, passed.begin, {}, passed.nodes + moved - 1});
        std::swap(passed, extents_.back());
    }

    const flat_grammar& grammar_;
    const stream_source& source_;
    enter_plan plan_;
    std::vector<extent> extents_;
    bool announced_ = false;
};

} // namespace augur::detail

// Turns the machine's terminals and markers into enter, leave and token events.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/stream/source.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

namespace augur {

enum class event_kind : unsigned char {
    enter,   // a rule begins, and takes the last `adopts` children of the open rule as its own first children
    leave,   // the open rule ends
    token,   // a child of the open rule
    reorder, // the open rule's last child, which is empty, moves in front of the `adopts` children before it
};

struct stream_event {
    event_kind kind = event_kind::token;
    /// Of the rule or terminal.
    std::string_view name;
    /// Offsets in the whole input. For `enter`, `end` is as far as the rule is known to go.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// A token's text. It is valid only during the call.
    std::string_view text;
    /// Not zero only where a rule is known late, as with left recursion, operators and common prefixes.
    std::size_t adopts = 0;
};

} // namespace augur

namespace augur::detail {

/// A `finish` marker says where a rule ends. This says, for each symbol, which rules can be announced before it.
class enter_plan {
public:
    struct entry {
        int rule = 0;
        int extents = 0; // that it adopts
        int next = 0;    // at the same symbol, and further in
    };

    explicit enter_plan(const flat_grammar& grammar) : first_(grammar.symbols.size), entries_(1) {
        list<bool> planned(grammar.symbols.size);
        for (const production& rule : grammar.productions) {
            for (int at = rule.begin; rule.owner >= 0 && at != rule.end; ++at) {
                const symbol& item = grammar.symbols.at[at];
                if (item.kind == symbol_kind::marker && grammar.markers.at[item.index].kind == marker_kind::finish &&
                    !std::exchange(planned.at[at], true))
                    add(grammar, rule.begin, at, grammar.markers.at[item.index]);
            }
        }
    }

    /// Zero for none.
    [[nodiscard]] int first_at(int symbol_index) const { return first_.at[symbol_index]; }
    [[nodiscard]] const entry& operator[](int index) const { return entries_.at[index]; }

private:
    /// Whether a symbol may wrap or move what came before it.
    static bool reaches_back(const flat_grammar& grammar, const symbol& item) {
        if (item.kind == symbol_kind::marker) return grammar.markers.at[item.index].kind == marker_kind::tuck;
        return item.kind == symbol_kind::nonterminal &&
               grammar.nonterminals.at[item.index].kind >= nonterminal_kind::operators;
    }

    void add(const flat_grammar& grammar, int begin, int at, const marker& finish) {
        int extents = finish.width;
        for (; extents > 0 && at > begin && !reaches_back(grammar, grammar.symbols.at[at - 1]); --at)
            extents -= grammar.extents_of(grammar.symbols.at[at - 1]);
        first_.at[at] = entries_.push({finish.value, extents, first_.at[at]});
    }

    list<int> first_; // by symbol
    list<entry> entries_;
};

/// The caller's function behind a common type.
struct event_handler {
    void* object = nullptr;
    void (*call)(void*, const stream_event&) = nullptr;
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
        if (std::exchange(announced_, true)) return;
        for (int index = plan_.first_at(symbol_index); index != 0; index = plan_[index].next) {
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

    [[nodiscard]] extent joined(int count) const {
        extent whole{0, source_.offset(), source_.offset()};
        for (std::size_t at = extents_.size(); count > 0; --count) {
            const extent& part = extents_[--at];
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

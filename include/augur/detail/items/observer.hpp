// Follows the machine through the items, and tells the builder what to compute.
#pragma once

#include <augur/detail/error/brackets.hpp>
#include <augur/detail/items/builder.hpp>
#include <augur/detail/stream/source.hpp>

#include <cstddef>
#include <vector>

namespace augur::detail {

/// A *part* of the input is what comes before the items, or one turn of their loop, or what comes after them.
class item_observer {
public:
    static constexpr bool wants_markers = true;

    /// No action runs while this is set.
    bool is_muted = false;
    /// The machine has left the loop.
    bool is_past_items = false;
    /// Set when it is about to start a turn. The reader clears it.
    bool is_at_boundary = false;

    item_observer(const flat_grammar& grammar, const item_facts& facts, const stream_source& source,
                  item_builder& builder)
        : grammar_(grammar), facts_(facts), source_(source), builder_(builder) {}

    /// Whether the part has a token or a value, so that its text is needed.
    [[nodiscard]] bool has_begun() const { return has_begun_; }
    /// Whether a token has shown that no more items come.
    [[nodiscard]] bool has_closed() const { return has_closed_; }
    [[nodiscard]] std::size_t token_end() const { return token_end_; }
    /// Those that the part has left open.
    [[nodiscard]] std::size_t brackets() const { return brackets_; }

    /// The machine has come to the repetition.
    void enter_items() {
        is_in_items_ = true;
        end_part(/*is_item=*/false);
    }

    /// The machine has been put at the start of a turn.
    void restart() {
        builder_.clear();
        is_past_items = false;
        is_at_boundary = true;
        has_begun_ = false;
        brackets_ = 0;
        extents_ = 1;
        foreseen_ = 0;
    }

    void expanded(int /*production*/) {}

    void consumed(int terminal, std::size_t begin, std::size_t end) {
        const bracket_role role = bracket_role_of(grammar_.terminals.at[terminal]);
        if (role.opens != bracket_shape::none) ++brackets_;
        if (role.closes != bracket_shape::none && brackets_ > 0) --brackets_;
        if (is_past_items && !has_terminal(facts_.bounds->separators, terminal)) has_closed_ = true;
        ++extents_;
        token_end_ = end;
        has_begun_ = true;
        has_looked_on_ = false;
        if (!is_muted) builder_.add_token(terminal, begin, end);
    }

    void marked(int index) {
        if (foreseen_ == 0) {
            is_at_boundary = pass_marker(index);
        } else {
            --foreseen_;
            is_at_boundary = foreseen_ == 0;
        }
    }

    /// Ends the item now if only markers are left of it, though the machine has still to skip what follows.
    template <class Machine> void look_for_end(const Machine& machine) {
        if (has_looked_on_ || !has_begun_) return;
        has_looked_on_ = true;
        if (!find_last_markers(machine)) return;
        for (const int index : last_markers_) pass_marker(index);
        foreseen_ = last_markers_.size();
    }

private:
    /// Whether a marker works on the start rule's own repetition or on something around it. The rule may recur.
    [[nodiscard]] bool is_outermost(int index, std::ptrdiff_t extents) const {
        const marker& mark = grammar_.markers.at[index];
        if (!is_in_items_ || !facts_.is_around_items[index]) return false;
        using enum marker_kind;
        const bool makes_own_extent = mark.kind == start || mark.kind == first || mark.kind == none;
        return extents <= (mark.merges() ? mark.width : mark.reach) + (makes_own_extent ? 1 : 0);
    }

    [[nodiscard]] bool ends_item(const marker& mark) const {
        return mark.node == facts_.shape.node && (mark.kind == marker_kind::first || mark.kind == marker_kind::append);
    }

    /// Returns whether a turn starts next.
    bool pass_marker(int index) {
        const marker& mark = grammar_.markers.at[index];
        if (is_outermost(index, extents_)) {
            end_part(ends_item(mark));
            return ends_item(mark) || mark.kind == marker_kind::start;
        }
        if (mark.merges()) extents_ += 1 - mark.width;
        if (!mark.merges() && !mark.computes && mark.pops == 0 && mark.kind != marker_kind::tuck) return false;
        has_begun_ = true;
        if (!is_muted) builder_.add_marker(index, source_.offset());
        return false;
    }

    void end_part(bool is_item) {
        if (!is_muted) builder_.add_end(is_item);
        has_begun_ = false;
        brackets_ = 0;
        extents_ = 1;
    }

    /// Collects the markers up to the end of the item. Returns false if anything before that depends on the cursor.
    template <class Machine> bool find_last_markers(const Machine& machine) {
        last_markers_.clear();
        std::ptrdiff_t extents = extents_;
        for (int level = machine.frame_count() - 1; level > 0; --level) {
            const auto& frame = machine.frame_at(level);
            for (int at = frame.at; at != grammar_.productions.at[frame.production].end; ++at) {
                const symbol& item = grammar_.symbols.at[at];
                if (item.kind != symbol_kind::marker) return false;
                const marker& mark = grammar_.markers.at[item.index];
                last_markers_.push_back(item.index);
                if (is_outermost(item.index, extents)) return ends_item(mark);
                if ((mark.merges() || mark.computes) && mark.width + mark.reach == 0) return false;
                extents += grammar_.extents_of(item);
            }
        }
        return false;
    }

    const flat_grammar& grammar_;
    const item_facts& facts_;
    const stream_source& source_;
    item_builder& builder_;
    bool is_in_items_ = false;
    bool has_begun_ = false;
    bool has_closed_ = false;
    bool has_looked_on_ = false; // since the last token
    std::ptrdiff_t extents_ = 0; // from the repetition's own on, which counts even before a marker makes it
    std::size_t token_end_ = 0;
    std::size_t brackets_ = 0;
    std::vector<int> last_markers_;
    std::size_t foreseen_ = 0; // of those, the ones that the machine has yet to pass
};

} // namespace augur::detail

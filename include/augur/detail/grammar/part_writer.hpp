// Writes the parts of a rule that the next token does not decide: predicates, and what an integer gives the size of.
#pragma once

#include <augur/detail/grammar/production_writer.hpp>

namespace augur::detail {

///     followed_by(a)     {backtrack} P   with  P -> (empty), guarded by  G -> a {join}
///     n.field(a)         {fence} G       with  G -> n a field {join}
///     n.repeats(a, *b)   {fence} G       with  G -> n a {start} L {join}  and a sized  L -> b {append} L | (empty)
class part_writer : protected production_writer {
protected:
    using production_writer::production_writer;

    constexpr void call_predicate(int index) {
        grammar_.features.guards = true;
        grammar_.features.backtracks = true;
        grammar_.features.looks_on = true;
        const bool is_negated = nodes_[index].kind == node_kind::not_followed_by;
        const int predicate = find_or_add({.kind = nonterminal_kind::predicate,
                                           .rule = rule_,
                                           .node = index,
                                           .mode = mode_,
                                           .is_negated = is_negated},
                                          {});
        mark({.kind = marker_kind::backtrack, .node = index, .value = predicate});
        call(predicate);
    }

    constexpr void write_predicate(int index) {
        const int subject = index + 1;
        if (nodes_[subject].end != nodes_[index].end)
            grammar_.features.something_else = names_.terminal_of(nodes_[subject].end, no_skipping);
        const int guard = group_of(subject);
        open_production();
        close_production(index, false);
        grammar_.productions.back().guard = guard;
    }

    /// The size belongs to the group's own frame, so the group has to stay a call.
    constexpr void call_sized(int index) {
        grammar_.features.sizes = true;
        const int group = group_of(index);
        grammar_.nonterminals.at[group].holds_size = true;
        mark({.kind = marker_kind::fence, .node = index, .value = group});
        call(group);
    }

    /// Whether a node is the last of the sequence in a `sized` node.
    [[nodiscard]] constexpr bool ends_sized(int index) const {
        const int above = nodes_[nodes_[index].parent].parent;
        return nodes_[above].kind == node_kind::sized && nodes_[above].end == nodes_[index].end;
    }

private:
    constexpr int group_of(int index) {
        return find_or_add({nonterminal_kind::group, rule_, index, mode_, nodes_[index].yields, 1}, {});
    }
};

} // namespace augur::detail

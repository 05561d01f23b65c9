// Writes the symbols and markers of an expression into the open production. A decision in it becomes a call.
#pragma once

#include <augur/detail/grammar/operator_shape.hpp>
#include <augur/detail/grammar/part_writer.hpp>

namespace augur::detail {

class expression_writer : protected part_writer {
protected:
    using part_writer::part_writer;

    constexpr void lower(int index, wishes asked) {
        const node& here = nodes_[index];
        const int values = values_;
        const int extents = extents_;
        switch (here.kind) {
        case node_kind::terminal:
            grammar_.symbols.push({symbol_kind::terminal, names_.terminal_of(index, mode_), mode_});
            values_ += here.yields;
            ++extents_;
            return;
        case node_kind::reference:
            if (const int rule = names_.rule_of(index); rule != absent) return call_rule(rule);
            return call_part(nonterminal_kind::undefined, index, {});
        case node_kind::sequence:
            for (int child = index + 1; child != here.end; child = nodes_[child].end) lower(child, asked);
            return;
        case node_kind::action:
            lower(index + 1, asked);
            note_action(index, index + 1);
            return mark({.kind = marker_kind::action,
                         .computes = true,
                         .node = index,
                         .pops = values_ - values,
                         .pushes = here.yields,
                         .reach = extents_ - extents});
        case node_kind::choice: return call_part(nonterminal_kind::group, index, asked);
        case node_kind::optional: return call_part(nonterminal_kind::option, index, asked);
        case node_kind::zero_or_more:
            merge(marker_kind::start, index, values, extents);
            return call_part(nonterminal_kind::loop, index, asked);
        case node_kind::one_or_more:
        case node_kind::separated: return lower_one_or_more(index, asked);
        case node_kind::counted: return lower_counted(index, asked);
        case node_kind::discard:
            lower(index + 1, asked);
            return mark({.kind = marker_kind::discard, .node = index, .pops = values_ - values});
        case node_kind::greedy:
        case node_kind::lookahead: return lower(index + 1, granted(index, asked));
        case node_kind::backtrack:
            grammar_.features.guards = true;
            grammar_.features.backtracks = true;
            mark({.kind = marker_kind::backtrack, .node = index});
            return call_part(nonterminal_kind::group, index, asked);
        case node_kind::followed_by:
        case node_kind::not_followed_by: return call_predicate(index);
        case node_kind::sized: return call_sized(index);
        case node_kind::region: return lower_region(index, asked);
        case node_kind::left_operand:
            values_ += here.yields;
            ++extents_;
            return;
        case node_kind::right_operand: return lower_operand(index);
        case node_kind::operator_table: return names_.report({.kind = fault_kind::misplaced_table, .node = index});
        default: return;
        }
    }

    [[nodiscard]] constexpr wishes granted(int modifier, wishes asked) const {
        if (nodes_[modifier].kind == node_kind::greedy) asked.greedy = true;
        if (nodes_[modifier].kind == node_kind::lookahead) asked.lookahead = nodes_[modifier].value;
        return asked;
    }

    constexpr void lower_one_or_more(int index, wishes asked) {
        const int values = values_;
        const int extents = extents_;
        const int begin = grammar_.symbols.size;
        const bool shares_decision =
            nodes_[index].kind == node_kind::one_or_more && nodes_[index + 1].kind == node_kind::choice;
        lower(index + 1, {.greedy = false, .lookahead = shares_decision ? asked.lookahead : 1});
        const int size = grammar_.symbols.size - begin;
        merge(marker_kind::first, index, values, extents, extents_ - extents);
        call_part(nonterminal_kind::loop, index, asked);
        if (shares_decision) return;
        nonterminal& loop = grammar_.nonterminals.at[grammar_.symbols.back().index];
        loop.item_size = size;
        loop.start_marker = grammar_.markers.push({.kind = marker_kind::start,
                                                   .computes = nodes_[index].yields > 0,
                                                   .node = index,
                                                   .pushes = nodes_[index].yields});
    }

    constexpr void lower_counted(int index, wishes asked) {
        const count_range count = count_range::unpack(nodes_[nodes_[index + 1].end].value);
        const int values = values_;
        const int extents = extents_;
        if (nodes_[index].acts) note_action(index, index + 1);
        if (count.least == 0) merge(marker_kind::start, index, values, extents);
        for (int turn = 0; turn < count.least && !is_too_large(); ++turn) {
            const int before = extents_;
            lower(index + 1, {});
            merge(turn == 0 ? marker_kind::first : marker_kind::append, index, values, extents, extents_ - before);
        }
        if (count.most == count.least) return;
        if (count.most != count_range::no_most) asked.turns = count.most - count.least;
        call_part(nonterminal_kind::loop, index, asked);
    }

    /// Counts multiply, so a small grammar may be written out as a very large one.
    constexpr bool is_too_large() {
        const bool too_large = grammar_.symbols.size > 2 * max_nodes + 2 * tree_.nodes.size;
        if (too_large) names_.report({.kind = fault_kind::too_large});
        return too_large;
    }

    constexpr void lower_region(int index, wishes asked) {
        const int outer = mode_;
        const int inner = names_.mode_of_region(index);
        mode_ = inner;
        if (inner != outer) skip(inner);
        lower(tree_.last_child(index), asked);
        if (inner != outer) skip(outer);
        mode_ = outer;
    }

    /// An operand that is written out calls a copy of the table that lacks the looser levels. A floor would not do:
    /// the analysis leaves out what follows a call with one, and here that may conflict.
    constexpr void lower_operand(int index) {
        const bool is_implied = is_operand(nodes_[index], operand_role::implied);
        if (is_implied && held_to_ == lowest_floor) return call(nonterminal_of_rule(rule_, mode_), operand_floor_);
        const int level = enclosing_level(nodes_, index);
        if (level == absent) return call_rule(rule_);
        const int table = nodes_[level].parent;
        if (is_implied) {
            // A looser prefix operator keeps its usual operand.
            const int needed = first_binding_level(nodes_, table, operand_floor_);
            return call(nonterminal_held_to(needed < held_to_ ? needed : held_to_), operand_floor_);
        }
        const int own = level_number(nodes_, level);
        const int loosest = is_operand(nodes_[index], operand_role::tighter) ? own + 1 : own;
        call(nonterminal_held_to(first_binding_level(nodes_, table, loosest)), lowest_floor);
    }

    /// Lowers one alternative of `choice`, so that it leaves the choice's values.
    constexpr void lower_alternative(int alternative, int choice, bool always_join) {
        const int values = values_;
        const int extents = extents_;
        lower(alternative, {});
        const bool converts = nodes_[choice].is_result && !nodes_[alternative].is_result;
        if (converts || always_join)
            mark({.kind = marker_kind::join,
                  .computes = converts,
                  .node = alternative,
                  .value = converts ? rule_ : 0,
                  .pops = values_ - values,
                  .pushes = nodes_[choice].yields,
                  .width = extents_ - extents});
    }

    constexpr void finish_rule(int alternative) {
        const int yields = nodes_[grammar_.rules.at[rule_].node].yields;
        mark({.kind = marker_kind::finish,
              .computes = yields > 0 && !nodes_[alternative].is_result,
              .node = alternative,
              .value = rule_,
              .pops = values_,
              .pushes = yields,
              .width = extents_});
    }

    // Inside an operator table: the floor of the operator's right operand, and the loosest level of this copy.
    int operand_floor_ = 0;
    int held_to_ = lowest_floor;
};

} // namespace augur::detail

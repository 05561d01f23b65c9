// Lowers an expression tree to productions, with actions as postfix markers.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/operator_shape.hpp>
#include <augur/detail/grammar/part_writer.hpp>
#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

/// Each decision becomes a nonterminal, once for every skip mode that it is reached in:
///
///     a | b      G -> a {join} | b {join}         (in a whole definition: {finish})
///     -a         O -> a {some} | {none}
///     *a         {start} L            with  L -> a {append} L | (empty)
///     a % s      a {first} L          with  L -> s a {append} L | (empty)
///     a{2,4}     a {first} a {append} L  with  L -> a {append} L' | (empty)  and  L' -> a {append} | (empty)
///     table      R -> operand {finish} T  with  T -> op R {finish} T | (empty)
///
/// No marker comes before a mandatory first item, where it would hide a left recursion or a common prefix.
class lowering : part_writer {
public:
    constexpr lowering(const syntax& tree, flat_grammar& grammar, const case_folding& folding)
        : part_writer(tree, grammar, folding) {}

    constexpr void run() {
        grammar_.symbols.reserve(2 * tree_.nodes.size + 8);
        grammar_.markers.reserve(2 * tree_.nodes.size);
        grammar_.productions.reserve(tree_.nodes.size + 4);

        add_nonterminal({.kind = nonterminal_kind::root, .rule = grammar_.start_rule, .mode = grammar_.default_mode},
                        {});
        lower_pending();
        // The rules that the start rule never reaches are lowered too, for their mistakes and their sets.
        for (int rule = 0; rule < grammar_.rules.size; ++rule) {
            if (grammar_.rules.at[rule].nonterminal != absent) continue;
            nonterminal_of_rule(rule, mode_of_rule(rule, grammar_.default_mode));
            lower_pending();
        }
        names_.finish();
        names_.report(tree_.type_fault);
    }

private:
    /// Lowering one nonterminal may add more.
    constexpr void lower_pending() {
        for (; current_ < grammar_.nonterminals.size; ++current_) lower_nonterminal();
    }

    // Expressions.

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

    /// What comes after an item of the loop being lowered: the loop itself, or in a counted one, a shorter loop.
    constexpr int next_turn(wishes asked) {
        if (asked.turns == count_range::no_most) return current_;
        --asked.turns;
        if (asked.turns == 0 || is_too_large()) return absent;
        pending_.push({asked});
        return grammar_.nonterminals.push(grammar_.nonterminals.at[current_]);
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

    // Productions.

    /// Calls `add(alternative, greedy)` for each alternative of a choice and of the choices directly inside it.
    template <class Add> constexpr void for_each_alternative(int index, wishes asked, const Add& add) {
        int inner = index;
        wishes wanted = asked;
        for (; modifies_decision(nodes_[inner].kind); ++inner) wanted = granted(inner, wanted);
        int& lookahead = grammar_.nonterminals.at[current_].lookahead;
        if (nodes_[inner].kind != node_kind::choice) return add(index, wanted.greedy);
        if (wanted.lookahead > lookahead) lookahead = wanted.lookahead;
        for (int child = inner + 1; child != nodes_[inner].end; child = nodes_[child].end)
            for_each_alternative(child, wanted, add);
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

    constexpr void lower_nonterminal() {
        const nonterminal self = grammar_.nonterminals.at[current_];
        const wishes asked = pending_.at[current_].asked;
        const int first = grammar_.productions.size;
        rule_ = self.rule;
        mode_ = self.mode;
        held_to_ = pending_.at[current_].held_to;
        if (self.kind == nonterminal_kind::rule)
            lower_rule(self.node);
        else if (self.kind == nonterminal_kind::root)
            lower_root();
        else if (self.kind == nonterminal_kind::group)
            lower_group(self.node, asked);
        else if (self.kind == nonterminal_kind::predicate)
            write_predicate(self.node);
        else if (self.kind == nonterminal_kind::operators)
            lower_operators(self.node, asked);
        else if (self.kind != nonterminal_kind::undefined)
            lower_option_or_loop(self.node, asked);
        grammar_.adopt_productions(current_, first);
        if (grammar_.nonterminals.at[current_].lookahead > 1) grammar_.features.guards = true;
    }

    constexpr void lower_root() {
        open_production();
        skip(mode_);
        if (rule_ != absent) call_rule(rule_);
        grammar_.nonterminals.at[root_nonterminal].values = values_;
        grammar_.nonterminals.at[root_nonterminal].extents = 2;
        grammar_.symbols.push({symbol_kind::terminal, end_terminal, no_skipping});
        close_production(absent, false);
    }

    constexpr void lower_rule(int definition) {
        const int region = outer_region(definition);
        int body = definition + 1;
        wishes asked;
        for (; modifies_decision(nodes_[body].kind) || body == region; body = tree_.last_child(body))
            asked = granted(body, asked);
        const bool is_table = nodes_[body].kind == node_kind::operator_table;
        const bool is_choice = is_table || nodes_[body].kind == node_kind::choice;
        grammar_.nonterminals.at[current_].lookahead = is_choice ? asked.lookahead : 1;
        for_each_alternative(is_table ? body + 1 : body, asked, [&](int alternative, bool greedy) {
            open_production();
            lower(alternative, is_choice ? wishes{} : asked);
            finish_rule(alternative);
            if (is_table) continue_table(body, no_ceiling, asked);
            close_production(alternative, greedy);
        });
        if (is_table) lower_levels(body, true, asked);
        grammar_.rules.at[rule_].has_table = is_table;
    }

    constexpr void lower_group(int index, wishes asked) {
        const bool wraps = nodes_[index].kind == node_kind::backtrack || nodes_[index].kind == node_kind::sized;
        for_each_alternative(wraps ? index + 1 : index, asked, [&](int alternative, bool greedy) {
            open_production();
            lower_alternative(alternative, index, true);
            close_production(alternative, greedy);
        });
    }

    /// The alternatives of a choice directly inside share the decision, which saves a second look at the token.
    constexpr void lower_option_or_loop(int index, wishes asked) {
        const node& here = nodes_[index];
        const int item = index + 1;
        const bool is_loop = here.kind != node_kind::optional;
        if (here.acts) note_action(index, item);
        const int next = is_loop ? next_turn(asked) : absent;
        const auto add = [&](int alternative, bool greedy) {
            open_production(is_loop ? here.yields : 0, is_loop ? 1 : 0);
            if (here.kind == node_kind::separated) lower(nodes_[item].end, {});
            const int extents = extents_;
            lower_alternative(alternative, item, false);
            merge(is_loop ? marker_kind::append : marker_kind::some, index, 0, 0, extents_ - extents);
            if (next != absent) call(next);
            close_production(here.kind == node_kind::separated ? index : alternative, greedy);
        };
        const bool is_sized = grammar_.features.sizes && ends_sized(index);
        grammar_.nonterminals.at[current_].is_sized = is_sized;
        if (here.kind != node_kind::separated && nodes_[item].kind == node_kind::choice && !is_sized)
            for_each_alternative(item, asked, add);
        else
            add(item, asked.greedy);
        open_production();
        if (!is_loop) merge(marker_kind::none, index, 0, 0);
        close_production(absent, false);
    }

    // Operator tables.

    [[nodiscard]] constexpr bool is_capped(int table) const {
        for (int level = nodes_[table + 1].end; level != nodes_[table].end; level = nodes_[level].end)
            if (static_cast<fixity>(nodes_[level].value) == fixity::nonassociative) return true;
        return false;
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

    /// The tightest level that may come directly after the operator at node `index`, of level `number`.
    [[nodiscard]] constexpr int ceiling_after(int index, fixity kind, int number) const {
        const bool is_postfix = !holds_operand(nodes_, index, operand_role::implied);
        if (is_postfix) return ends_with_tighter_operand(nodes_, index) ? number : no_ceiling;
        return kind == fixity::left ? number : number - 1;
    }

    /// Without a ceiling, an outer loop would take the second `<` of `a < b < c` that an inner one refused.
    constexpr void continue_table(int table, int ceiling, wishes asked) {
        if (is_capped(table)) mark({.kind = marker_kind::ceiling, .value = ceiling});
        call_part(nonterminal_kind::operators, table, asked, held_to_);
    }

    constexpr void lower_levels(int table, bool prefixes, wishes asked) {
        // An operand that may end its operator takes every operator that it can, as any right operand does.
        const bool takes_all =
            !prefixes && held_to_ != lowest_floor && holds_operand(nodes_, table, operand_role::tighter);
        const bool capped = is_capped(table);
        int number = 0;
        for (int level = nodes_[table + 1].end; level != nodes_[table].end; level = nodes_[level].end) {
            ++number;
            const auto kind = static_cast<fixity>(nodes_[level].value);
            if ((kind == fixity::prefix) != prefixes) continue;
            if (!prefixes && number < held_to_) continue;
            operand_floor_ = kind == fixity::right || kind == fixity::prefix ? number : number + 1;
            for (int each = level + 1; each != nodes_[level].end; each = nodes_[each].end) {
                open_production();
                lower(each, {});
                finish_rule(each);
                continue_table(table, capped ? ceiling_after(each, kind, number) : no_ceiling, asked);
                close_production(each, asked.greedy || takes_all, prefixes ? 0 : number);
            }
        }
    }

    constexpr void lower_operators(int table, wishes asked) {
        grammar_.features.operators = true;
        grammar_.nonterminals.at[current_].capped = is_capped(table);
        lower_levels(table, false, asked);
        open_production();
        close_production(absent, false);
    }

    int operand_floor_ = 0;
    int held_to_ = lowest_floor;
};

/// The grammar as written. Its `mistake` is the first in names or types; the productions are usable even then.
constexpr flat_grammar lower(const syntax& tree, const case_folding& folding = {}) {
    flat_grammar grammar;
    if (tree.nodes.size > max_nodes)
        grammar.mistake.kind = fault_kind::too_large;
    else
        lowering(tree, grammar, folding).run();
    return grammar;
}

} // namespace augur::detail

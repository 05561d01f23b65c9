// Lowers an expression tree to productions, with actions as postfix markers.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/grammar/table_writer.hpp>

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
class lowering : table_writer {
public:
    constexpr lowering(const syntax& tree, flat_grammar& grammar, const case_folding& folding)
        : table_writer(tree, grammar, folding) {}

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

    /// What comes after an item of the loop being lowered: the loop itself, or in a counted one, a shorter loop.
    constexpr int next_turn(wishes asked) {
        if (asked.turns == count_range::no_most) return current_;
        --asked.turns;
        if (asked.turns == 0 || is_too_large()) return absent;
        pending_.push({asked});
        return grammar_.nonterminals.push(grammar_.nonterminals.at[current_]);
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

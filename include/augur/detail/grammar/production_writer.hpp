// Appends symbols and productions to a flat grammar, keeping count of the two stacks that markers work on.
#pragma once

#include <augur/detail/grammar/declarations.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

/// A nonterminal is made when it is first called, once for each skip mode, and gets its productions later.
class production_writer {
protected:
    constexpr production_writer(const syntax& tree, flat_grammar& grammar, const case_folding& folding)
        : tree_(tree), nodes_(tree.nodes.at), grammar_(grammar), names_(tree, grammar, folding),
          latest_(tree.nodes.size, absent) {}

    /// What `greedy` and `lookahead` ask of the outermost decisions inside them.
    struct wishes {
        bool greedy = false;
        int lookahead = 1;
        int turns = count_range::no_most; // that a counted loop may still take
    };
    struct pending {
        wishes asked;
        int earlier = absent;       // the previous nonterminal of the same node
        int held_to = lowest_floor; // in a copy of an operator table: the loosest level that it keeps
    };

    constexpr int add_nonterminal(const nonterminal& added, wishes asked, int held_to = lowest_floor) {
        const int index = grammar_.nonterminals.push(added);
        pending_.push({asked, added.node == absent ? absent : latest_.at[added.node], held_to});
        if (added.node != absent) latest_.at[added.node] = index;
        return index;
    }

    constexpr int find_or_add(const nonterminal& wanted, wishes asked, int held_to = lowest_floor) {
        for (int next = latest_.at[wanted.node]; next != absent; next = pending_.at[next].earlier) {
            const nonterminal& known = grammar_.nonterminals.at[next];
            if (known.mode == wanted.mode && known.kind == wanted.kind && pending_.at[next].held_to == held_to)
                return next;
        }
        return add_nonterminal(wanted, asked, held_to);
    }

    constexpr int nonterminal_of_rule(int rule, int mode) {
        rule_facts& facts = grammar_.rules.at[rule];
        if (facts.nonterminal >= 0 && grammar_.nonterminals.at[facts.nonterminal].mode == mode)
            return facts.nonterminal;
        const int found =
            find_or_add({nonterminal_kind::rule, rule, facts.node, mode, nodes_[facts.node].yields, 1}, {});
        if (facts.nonterminal < 0) facts.nonterminal = found;
        return found;
    }

    /// The rule being written, without the infix and postfix operators of the levels below `level`.
    constexpr int nonterminal_held_to(int level) {
        if (level == lowest_floor) return nonterminal_of_rule(rule_, mode_);
        const int definition = grammar_.rules.at[rule_].node;
        return find_or_add({nonterminal_kind::rule, rule_, definition, mode_, nodes_[definition].yields, 1}, {}, level);
    }

    /// A region around a whole definition is entered by the callers, so that the rule may be left-recursive.
    [[nodiscard]] constexpr int outer_region(int definition) const {
        int index = definition + 1;
        while (modifies_decision(nodes_[index].kind)) ++index;
        return nodes_[index].kind == node_kind::region ? index : absent;
    }

    constexpr int mode_of_rule(int rule, int inherited) {
        const int region = outer_region(grammar_.rules.at[rule].node);
        return region == absent ? inherited : names_.mode_of_region(region);
    }

    constexpr void call(int target, int floor = same_floor) {
        grammar_.symbols.push({symbol_kind::nonterminal, target, floor});
        values_ += grammar_.nonterminals.at[target].values;
        extents_ += grammar_.nonterminals.at[target].extents;
    }

    constexpr void call_part(nonterminal_kind kind, int index, wishes asked, int held_to = lowest_floor) {
        const bool continues = kind == nonterminal_kind::loop || kind == nonterminal_kind::operators;
        const nonterminal part{.kind = kind,
                               .rule = rule_,
                               .node = index,
                               .mode = mode_,
                               .values = continues ? 0 : nodes_[index].yields,
                               .extents = continues ? 0 : 1,
                               .lookahead = asked.lookahead};
        call(find_or_add(part, asked, held_to));
    }

    constexpr void call_rule(int rule) {
        const int outer = mode_;
        const int inner = mode_of_rule(rule, outer);
        if (inner != outer) skip(inner);
        call(nonterminal_of_rule(rule, inner), lowest_floor);
        if (inner != outer) skip(outer);
    }

    constexpr void mark(const marker& added) {
        grammar_.symbols.push({symbol_kind::marker, grammar_.markers.push(added), 0});
        values_ += added.pushes - added.pops;
        if (added.merges()) extents_ += 1 - added.width;
    }

    constexpr void skip(int mode) {
        if (mode != no_skipping) mark({.kind = marker_kind::skip, .value = mode});
    }

    /// Merges all that lies above the given stack heights into node `index`'s values and one extent.
    constexpr void merge(marker_kind kind, int index, int values, int extents, int reach = 0) {
        const int yields = nodes_[index].yields;
        mark({.kind = kind,
              .computes = yields > 0,
              .node = index,
              .pops = values_ - values,
              .pushes = yields,
              .width = extents_ - extents,
              .reach = reach});
    }

    constexpr void note_action(int index, int operand) {
        const node& action = nodes_[index];
        grammar_features& features = grammar_.features;
        features.actions = true;
        if (action.wants_span) features.spans = true;
        const bool on_token = action.kind == node_kind::action && nodes_[operand].kind == node_kind::terminal &&
                              nodes_[operand].yields == 1 && tree_.atom_of(operand).kind != terminal_kind::element;
        if (action.wants_span || (action.can_reject && !on_token)) features.positions = true;
        const bool looks_up_word = on_token && tree_.atom_of(operand).role == terminal_role::word_set;
        if (action.has_state && !looks_up_word) features.changes_state = true;
        if (action.has_state) names_.note_state(index);
    }

    constexpr void open_production(int values = 0, int extents = 0) {
        values_ = values;
        extents_ = extents;
        begin_ = grammar_.symbols.size;
    }

    constexpr void close_production(int origin, bool greedy, int level = 0) {
        grammar_.productions.push({current_, begin_, grammar_.symbols.size, origin, level, absent, greedy});
    }

    const syntax& tree_;
    const node* nodes_;
    flat_grammar& grammar_;
    declarations names_;
    list<int> latest_; // for each node, its latest nonterminal
    list<pending> pending_;

    // The production being written.
    int current_ = 0;
    int rule_ = absent;
    int mode_ = no_skipping;
    int begin_ = 0;
    int values_ = 0;
    int extents_ = 0;
};

} // namespace augur::detail

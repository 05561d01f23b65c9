// The names in a grammar: its options, rules, terminals and skip modes, each entered once.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/support/key_index.hpp>

#include <cstdint>

namespace augur::detail {

/// The kinds of input_token are told apart like bytes, and one value is kept for all unknown kinds.
inline constexpr int max_token_kinds = 255;

class declarations {
public:
    constexpr declarations(const syntax& tree, flat_grammar& grammar)
        : tree_(tree), nodes_(tree.nodes.at), grammar_(grammar), rules_(tree.atoms.size), terminals_(tree.atoms.size) {
        terminal end;
        end.kind = terminal_kind::end_of_input;
        end.name = end_of_input_name;
        grammar_.terminals.push(end);
        grammar_.modes.push({});

        list<int> skips;
        list<int> synchronizers;
        int start = absent;
        for (int index = 1; index < tree.nodes.size;) {
            const node& item = nodes_[index];
            if (item.kind == node_kind::definition)
                define(index);
            else if (item.kind == node_kind::skip)
                skips.push(index + 1);
            else if (item.kind == node_kind::terminal)
                synchronizers.push(index);
            else if (item.kind == node_kind::start && start == absent)
                start = index + 1;
            else
                set_option(item);
            const bool holds_items = item.kind == node_kind::rule_set || item.kind == node_kind::synchronize;
            index = holds_items ? index + 1 : item.end;
        }
        grammar_.default_mode = mode_of(skips);
        for (const int index : synchronizers) {
            const int found = terminal_of(index, grammar_.default_mode);
            grammar_.terminals.at[found].synchronizes = true;
        }
        if (grammar_.rules.size == 0)
            report({.kind = fault_kind::no_rules});
        else
            grammar_.start_rule = start == absent ? 0 : rule_of(start);
    }

    constexpr void report(const fault& found) {
        if (!grammar_.mistake) grammar_.mistake = found;
    }

    /// The rule that a reference names, or `absent`.
    constexpr int rule_of(int reference) {
        const int rule = rules_.find(tree_.atom_of(reference).key);
        if (rule < 0)
            report({.kind = fault_kind::undefined_rule, .node = reference});
        else if (!same_type(nodes_[reference].values, nodes_[grammar_.rules.at[rule].node].values))
            report({.kind = fault_kind::rule_types_differ, .node = reference, .other = grammar_.rules.at[rule].node});
        return rule;
    }

    /// The terminal for a node that is matched in skip mode `mode`.
    constexpr int terminal_of(int index, int mode) {
        const atom& facts = tree_.atoms.at[nodes_[index].value];
        const bool bounded = facts.kind == terminal_kind::literal && is_bounded(facts, mode);
        std::uint64_t key =
            facts.ignore_case ? hash_ignoring_case(facts.text) + (facts.has_predicate ? facts.key : 1) : facts.key;
        if (facts.has_predicate) key = key * 31 + predicate_number(index);
        key = key * 4 + (facts.touching ? 2 : 0) + (bounded ? 1 : 0);
        int found = terminals_.find(key);
        if (found == absent) {
            found = add_terminal(index, facts, bounded);
            terminals_.store(key, found);
        }
        if (facts.reserved) grammar_.terminals.at[found].reserved = true;
        if (facts.over_skip) grammar_.terminals.at[found].over_skip = true;
        if (facts.preferred) grammar_.terminals.at[found].preferred = true;
        if (facts.rank != 0) grammar_.terminals.at[found].rank = facts.rank;
        return found;
    }

    /// The skip mode that a region sets.
    constexpr int mode_of_region(int region) {
        list<int> skips;
        for (int child = region + 1; nodes_[child].kind == node_kind::skip; child = nodes_[child].end)
            skips.push(child + 1);
        return mode_of(skips);
    }

    constexpr void note_state(int index) {
        int& first = grammar_.features.state_node;
        if (first < 0)
            first = index;
        else if (!same_type(nodes_[first].state, nodes_[index].state))
            report({.kind = fault_kind::mixed_state, .node = index, .other = first});
    }

    /// Checks what only the whole set of terminals can show.
    constexpr void finish() {
        if (grammar_.terminals.size > max_terminals) report({.kind = fault_kind::too_many_terminals});
        const int first = grammar_.features.element_node;
        if (first < 0) return;
        int lowest = first;
        int highest = first;
        for (const terminal& each : grammar_.terminals) {
            if (each.kind == terminal_kind::end_of_input) continue;
            if (each.kind != terminal_kind::element || !same_type(nodes_[each.node].values, nodes_[first].values))
                report({.kind = fault_kind::mixed_input, .node = first, .other = each.node});
            if (each.code < tree_.atom_of(lowest).code) lowest = each.node;
            if (each.code > tree_.atom_of(highest).code) highest = each.node;
        }
        grammar_.features.lowest_code = tree_.atom_of(lowest).code;
        if (std::int64_t{tree_.atom_of(highest).code} - grammar_.features.lowest_code >= max_token_kinds)
            report({.kind = fault_kind::token_kinds_spread, .node = lowest, .other = highest});
    }

private:
    constexpr void define(int index) {
        const atom& facts = tree_.atoms.at[nodes_[index].value];
        if (const int earlier = rules_.find(facts.key); earlier != absent)
            return report(
                {.kind = fault_kind::duplicate_rule, .node = index, .other = grammar_.rules.at[earlier].node});
        const rule_facts rule{facts.name, facts.text, facts.line, index, absent, nodes_[index].has_fallback};
        rules_.store(facts.key, grammar_.rules.push(rule));
    }

    constexpr void set_option(const node& item) {
        grammar_options& options = grammar_.options;
        if (item.kind == node_kind::max_depth) options.max_depth = item.value;
        if (item.kind == node_kind::max_stack) options.max_stack_kib = item.value;
        if (item.kind == node_kind::raw_bytes) options.raw_bytes = true;
        if (item.kind == node_kind::strict) options.strict = true;
        if (item.kind == node_kind::no_word_boundaries) options.word_boundaries = false;
        if (item.kind == node_kind::no_warnings) options.warnings = false;
        if (item.kind == node_kind::auto_lookahead || item.kind == node_kind::characters) options.auto_lookahead = true;
        if (item.kind == node_kind::characters) options.characters = true;
        if (item.kind == node_kind::max_chain) options.max_chain = item.value;
    }

    [[nodiscard]] constexpr bool is_bounded(const atom& facts, int mode) const {
        if (facts.boundary == boundary_rule::never) return false;
        if (facts.boundary == boundary_rule::where_skipping &&
            (mode == no_skipping || !grammar_.options.word_boundaries))
            return false;
        return !facts.text.empty() && is_word_byte(facts.text.back());
    }

    constexpr unsigned predicate_number(int index) {
        int number = 0;
        while (number < predicates_.size && !same_type(predicates_.at[number], nodes_[index].identity)) ++number;
        if (number == predicates_.size) predicates_.push(nodes_[index].identity);
        return static_cast<unsigned>(number + 1);
    }

    constexpr int add_terminal(int index, const atom& facts, bool bounded) {
        grammar_features& features = grammar_.features;
        if (facts.has_predicate) {
            features.predicates = true;
            note_state(index);
        }
        if (is_layout(facts.kind)) features.indentation = true;
        if (facts.kind == terminal_kind::element && features.element_node < 0) features.element_node = index;
        if (facts.kind == terminal_kind::custom) features.custom_tokens = true;
        const int pattern = has_pattern(facts.kind) ? grammar_.patterns.push(grammar_.terminals.size) : absent;
        return grammar_.terminals.push({facts, index, nodes_[index].yields, pattern, bounded, false});
    }

    constexpr int mode_of(const list<int>& skip_nodes) {
        list<int> wanted;
        for (const int index : skip_nodes) {
            const int found = terminal_of(index, no_skipping);
            bool repeated = false;
            for (const int earlier : wanted) repeated = repeated || earlier == found;
            if (!repeated) wanted.push(found);
        }
        for (int mode = 0; mode < grammar_.modes.size; ++mode) {
            const index_range range = grammar_.modes.at[mode];
            bool same = range.end - range.begin == wanted.size;
            for (int i = 0; same && i < wanted.size; ++i) same = grammar_.skipped.at[range.begin + i] == wanted.at[i];
            if (same) return mode;
        }
        grammar_.skipped.append(wanted.at, wanted.size);
        return grammar_.modes.push({grammar_.skipped.size - wanted.size, grammar_.skipped.size});
    }

    const syntax& tree_;
    const node* nodes_;
    flat_grammar& grammar_;
    key_index rules_;
    key_index terminals_;
    list<type_id> predicates_;
};

} // namespace augur::detail

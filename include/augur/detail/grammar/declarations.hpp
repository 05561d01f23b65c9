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
    constexpr declarations(const syntax& tree, flat_grammar& grammar, const case_folding& folding = {})
        : tree_(tree), nodes_(tree.nodes.at), grammar_(grammar), folding_(folding), rules_(tree.atoms.size),
          terminals_(tree.atoms.size) {
        terminal end;
        end.kind = terminal_kind::end_of_input;
        end.name = end_of_input_name;
        grammar_.terminals.push(end);
        grammar_.modes.push({});

        list<int> skips;
        list<int> synchronizers;
        list<int> word_classes;
        int start = absent;
        for (int index = 1; index < tree.nodes.size;) {
            const node& item = nodes_[index];
            if (item.kind == node_kind::definition)
                define(index);
            else if (item.kind == node_kind::skip)
                skips.push(index + 1);
            else if (item.kind == node_kind::terminal)
                synchronizers.push(index);
            else if (item.kind == node_kind::word_characters)
                word_classes.push(index + 1);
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
        for (const int index : word_classes) {
            const int found = terminal_of(index, no_skipping);
            grammar_.terminals.at[found].declares_words = true;
            grammar_.features.declares_words = true;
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
        const bool is_word_set = facts.role == terminal_role::word_set;
        const bool wants_boundary =
            (facts.kind == terminal_kind::literal || is_word_set) && asks_for_boundary(facts, mode);
        const bool bounded = wants_boundary && !is_word_set && is_word_byte(facts.text.back());
        std::uint64_t key = facts.ignore_case ? caseless_key(facts) : facts.key;
        if (facts.has_predicate) key = key * 31 + predicate_number(index);
        key = key * 4 + (facts.touching ? 2 : 0) + (bounded || (is_word_set && wants_boundary) ? 1 : 0);
        int found = terminals_.find(key);
        if (found == absent) {
            found = add_terminal(index, facts, bounded, wants_boundary);
            terminals_.store(key, found);
        }
        terminal& known = grammar_.terminals.at[found];
        // Uses that differ only in their wish for a boundary share a terminal. A keyword's wish prevails.
        if (facts.boundary == boundary_rule::always) known.boundary = boundary_rule::always;
        if (known.wants_boundary != wants_boundary) known.wants_boundary = known.boundary == boundary_rule::always;
        if (facts.reserved) known.reserved = true;
        if (facts.rank != 0) known.rank = facts.rank;
        if (facts.over_skip || facts.preferred || facts.touching) note_marks(facts, known);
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
            if (each.kind == terminal_kind::end_of_input || each.key == something_else().key) continue;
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

    [[nodiscard]] constexpr bool folds_case(const atom& facts) const {
        const bool knows_only_ascii =
            folding_.pair_count == 0 || grammar_.options.raw_bytes || grammar_.options.characters;
        if (knows_only_ascii || facts.kind != terminal_kind::literal) return false;
        for (const char byte : facts.text)
            if (may_have_wide_case(byte)) return true;
        return false;
    }

    /// All spellings of a literal that ignores case are one terminal.
    [[nodiscard]] constexpr std::uint64_t caseless_key(const atom& facts) const {
        const std::uint64_t spelling =
            folds_case(facts) ? hash_folded(facts.text, folding_.fold) : hash_ignoring_case(facts.text);
        return spelling + (facts.has_predicate ? facts.key : 1);
    }

    [[nodiscard]] constexpr bool asks_for_boundary(const atom& facts, int mode) const {
        if (facts.boundary == boundary_rule::never || facts.text.empty()) return false;
        return facts.boundary == boundary_rule::always || (mode != no_skipping && grammar_.options.word_boundaries);
    }

    /// Like a rank, `over_skip` and `preferred` hold for every use of the terminal.
    constexpr void note_marks(const atom& use, terminal& known) {
        grammar_features& features = grammar_.features;
        known.over_skip = known.over_skip || use.over_skip;
        known.preferred = known.preferred || use.preferred;
        features.over_skip = features.over_skip || use.over_skip;
        features.preferred = features.preferred || use.preferred;
        features.touching = features.touching || use.touching;
    }

    constexpr unsigned predicate_number(int index) {
        int number = 0;
        while (number < predicates_.size && !same_type(predicates_.at[number], nodes_[index].identity)) ++number;
        if (number == predicates_.size) predicates_.push(nodes_[index].identity);
        return static_cast<unsigned>(number + 1);
    }

    constexpr int add_terminal(int index, const atom& facts, bool bounded, bool wants_boundary) {
        grammar_features& features = grammar_.features;
        if (facts.has_predicate) {
            features.predicates = true;
            note_state(index);
        }
        if (facts.role != terminal_role::plain && is_binary(facts.role) && !grammar_.options.raw_bytes)
            report({.kind = fault_kind::needs_raw_bytes, .node = index});
        if (is_layout(facts.kind)) features.indentation = true;
        if (facts.kind == terminal_kind::element && features.element_node < 0) features.element_node = index;
        if (facts.kind == terminal_kind::custom) features.custom_tokens = true;
        const int pattern = has_pattern(facts.kind) ? grammar_.patterns.push(grammar_.terminals.size) : absent;
        const int added =
            grammar_.terminals.push({facts, index, nodes_[index].yields, pattern, bounded, false, wants_boundary});
        if (facts.ignore_case && folds_case(facts)) {
            grammar_.terminals.at[added].folds_case = true;
            grammar_.terminals.at[added].fold = folding_.fold;
            grammar_.folding = folding_;
            features.folds_case = true;
        }
        return added;
    }

    /// The action that follows a skipped terminal in its `skip` node, or `absent`.
    constexpr int action_on_skip(int terminal_node) {
        const int action = terminal_node + 1;
        if (nodes_[terminal_node - 1].end == action) return absent;
        grammar_.features.actions = true;
        grammar_.features.skip_actions = true;
        if (nodes_[action].has_state) {
            grammar_.features.changes_state = true;
            note_state(action);
        }
        return action;
    }

    [[nodiscard]] constexpr bool do_the_same(int one, int other) const {
        if (one == other || one == absent || other == absent) return one == other;
        return nodes_[one].has_identity && same_type(nodes_[one].identity, nodes_[other].identity);
    }

    constexpr int mode_of(const list<int>& skip_nodes) {
        list<int> wanted;
        list<int> actions;
        for (const int index : skip_nodes) {
            const int found = terminal_of(index, no_skipping);
            int place = 0;
            while (place < wanted.size && wanted.at[place] != found) ++place;
            if (place == wanted.size) {
                wanted.push(found);
                actions.push(absent);
            }
            if (actions.at[place] == absent) actions.at[place] = action_on_skip(index);
        }
        for (int mode = 0; mode < grammar_.modes.size; ++mode) {
            const index_range range = grammar_.modes.at[mode];
            bool same = range.end - range.begin == wanted.size;
            for (int i = 0; same && i < wanted.size; ++i)
                same = grammar_.skipped.at[range.begin + i] == wanted.at[i] &&
                       do_the_same(grammar_.skip_actions.at[range.begin + i], actions.at[i]);
            if (same) return mode;
        }
        grammar_.skipped.append(wanted.at, wanted.size);
        grammar_.skip_actions.append(actions.at, actions.size);
        return grammar_.modes.push({grammar_.skipped.size - wanted.size, grammar_.skipped.size});
    }

    const syntax& tree_;
    const node* nodes_;
    flat_grammar& grammar_;
    case_folding folding_;
    key_index rules_;
    key_index terminals_;
    list<type_id> predicates_;
};

} // namespace augur::detail

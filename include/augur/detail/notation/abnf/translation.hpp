// Turns a tree of ABNF into the nodes of a character grammar.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/notation/abnf/classes.hpp>
#include <augur/detail/notation/abnf/names.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/notation/ebnf/grammar.hpp>

#include <string_view>

namespace augur::detail {

/// The tree must be free of mistakes. Rule `n` gets atom `n`.
class abnf_translation {
public:
    constexpr abnf_translation(const abnf_tree& tree, ebnf_grammar& result)
        : tree_(tree), nodes_(tree.nodes.at), result_(result) {}

    /// The alternatives of the rules that are `kept_apart` have an action each, so they never become a class.
    constexpr void run(const list<std::string_view>& kept_apart) {
        result_.nodes.reserve(tree_.nodes.size + 4);
        name_rules();
        open(node_kind::rule_set, 0);
        for (int rule = 0; rule < tree_.rules.size; ++rule) {
            bool merges = true;
            for (const std::string_view name : kept_apart)
                if (is_same_abnf_name(name, tree_.text_of(tree_.head_of(rule)))) merges = false;
            write_rule(rule, merges);
        }
        leaf(node_kind::characters, 0);
        if (tree_.options.raw_bytes) leaf(node_kind::raw_bytes, 0);
        close();
    }

private:
    /// Keeps the pattern of a class well within its limit of bytes.
    static constexpr int most_merged = 256;

    constexpr void open(node_kind kind, int offset, int value = 0) {
        if (result_.nodes.size == max_nodes)
            result_.mistake.note({offset, offset}, "the rules have more than the limit of 8000 expressions",
                                 "split the grammar");
        parent_ = result_.nodes.push({kind, parent_, value, 0, offset});
    }

    constexpr void close() {
        placed_node& closed = result_.nodes.at[parent_];
        closed.end = result_.nodes.size;
        parent_ = closed.parent;
    }

    constexpr void leaf(node_kind kind, int offset, int value = 0) {
        open(kind, offset, value);
        close();
    }

    /// What has been added to the grammar's strings since they had size `begin`.
    [[nodiscard]] constexpr index_range strings_since(int begin) const { return {begin, result_.strings.size}; }

    constexpr index_range copy(index_range text) {
        const int begin = result_.strings.size;
        result_.strings.append(tree_.strings.at + text.begin, text.end - text.begin);
        return strings_since(begin);
    }

    constexpr void name_rules() {
        const char* const text = tree_.source.data();
        const auto size = static_cast<int>(tree_.source.size());
        list<int> line_starts(1, 0);
        for (int at = 0; at < size; ++at)
            if (text[at] == '\n' || (text[at] == '\r' && (at + 1 == size || text[at + 1] != '\n')))
                line_starts.push(at + 1);
        for (int rule = 0; rule < tree_.rules.size; ++rule) {
            const abnf_node& head = nodes_[tree_.head_of(rule)];
            int line = 0; // found by bisection
            for (int count = line_starts.size; count > 1; count -= count / 2)
                if (line_starts.at[line + count / 2] <= head.where.begin) line += count / 2;
            result_.atoms.push({.name = copy(head.text), .line = line + 1, .is_rule = true});
        }
    }

    /// Adds the alternatives of a choice, or else the node itself.
    constexpr void add_alternatives(int index, list<int>& alternatives) const {
        if (nodes_[index].kind != abnf_kind::choice) {
            alternatives.push(index);
            return;
        }
        for (int child = nodes_[index].first; child != absent; child = nodes_[child].next) alternatives.push(child);
    }

    constexpr void write_rule(int rule, bool merges) {
        list<int> alternatives;
        for (int each = tree_.rules.at[rule].first; each != absent; each = tree_.definitions.at[each].next)
            add_alternatives(tree_.definitions.at[each].body, alternatives);
        open(node_kind::definition, nodes_[tree_.head_of(rule)].where.begin, rule);
        write_choice(alternatives, merges);
        close();
    }

    /// The end of the single characters in a row from `begin`, or of the one other alternative there.
    /// Only neighbours become a class, so that the first of two readings stays the first.
    [[nodiscard]] constexpr int end_of_class(const list<int>& alternatives, int begin) const {
        int end = begin;
        while (end < alternatives.size && end - begin < most_merged &&
               nodes_[alternatives.at[end]].kind == abnf_kind::range)
            ++end;
        return end == begin ? begin + 1 : end;
    }

    constexpr void write_choice(const list<int>& alternatives, bool merges) {
        const bool is_choice = (merges ? end_of_class(alternatives, 0) : 1) < alternatives.size;
        if (is_choice) open(node_kind::choice, nodes_[alternatives.at[0]].where.begin);
        for (int begin = 0, end = 0; begin < alternatives.size; begin = end) {
            end = merges ? end_of_class(alternatives, begin) : begin + 1;
            if (end - begin == 1)
                write(alternatives.at[begin]);
            else
                write_class(alternatives.at + begin, end - begin);
        }
        if (is_choice) close();
    }

    constexpr void write_class(const int* ranges, int count) {
        character_set members;
        for (int each = 0; each < count; ++each) add_characters(members, nodes_[ranges[each]]);
        ebnf_atom made{.kind = terminal_kind::pattern, .is_character = true};
        int begin = result_.strings.size;
        const class_name_writer name(members, result_.strings);
        made.name = strings_since(begin);
        begin = result_.strings.size;
        members.write(result_.strings, tree_.options.raw_bytes);
        made.text = strings_since(begin);
        leaf(node_kind::terminal, nodes_[ranges[0]].where.begin, result_.atoms.push(made));
    }

    [[nodiscard]] constexpr bool is_literal(int index) const {
        const abnf_node& here = nodes_[index];
        return (here.kind == abnf_kind::string || here.kind == abnf_kind::range) && here.text.begin != here.text.end;
    }

    constexpr void write(int index) {
        const abnf_node& here = nodes_[index];
        const int offset = here.where.begin;
        if (is_literal(index))
            return leaf(node_kind::terminal, offset,
                        result_.atoms.push({.text = copy(here.text), .ignore_case = here.any_case}));
        switch (here.kind) {
        case abnf_kind::name: return leaf(node_kind::reference, offset, here.rule);
        case abnf_kind::range: return write_class(&index, 1);
        case abnf_kind::sequence: return write_sequence(here);
        case abnf_kind::repetition: return write_repetition(here);
        case abnf_kind::optional:
            open(node_kind::optional, offset);
            write(here.first);
            return close();
        case abnf_kind::choice: {
            list<int> alternatives;
            add_alternatives(index, alternatives);
            return write_choice(alternatives, /*merges=*/true);
        }
        default: return leaf(node_kind::empty, offset);
        }
    }

    constexpr void write_repetition(const abnf_node& here) {
        const bool is_counted = here.least > 1 || here.most != count_range::no_most;
        const node_kind plain = here.least == 0 ? node_kind::zero_or_more : node_kind::one_or_more;
        open(is_counted ? node_kind::counted : plain, here.where.begin);
        write(here.first);
        if (is_counted) leaf(node_kind::count, here.where.begin, count_range{here.least, here.most}.packed());
        close();
    }

    /// Whether node `index` and its next sibling are `name *("text" name)`, which yields one vector as in EBNF.
    [[nodiscard]] constexpr bool starts_separated_list(int index) const {
        if (nodes_[index].kind != abnf_kind::name || nodes_[index].next == absent) return false;
        const abnf_node& loop = nodes_[nodes_[index].next];
        if (loop.kind != abnf_kind::repetition || loop.least != 0 || loop.most != count_range::no_most) return false;
        const abnf_node& body = nodes_[loop.first];
        if (body.kind != abnf_kind::sequence || !is_literal(body.first)) return false;
        const abnf_node& item = nodes_[nodes_[body.first].next];
        return item.kind == abnf_kind::name && item.next == absent && item.rule == nodes_[index].rule;
    }

    constexpr void write_sequence(const abnf_node& sequence) {
        const bool is_one_list =
            starts_separated_list(sequence.first) && nodes_[nodes_[sequence.first].next].next == absent;
        if (!is_one_list) open(node_kind::sequence, sequence.where.begin);
        for (int child = sequence.first; child != absent; child = nodes_[child].next) {
            if (!starts_separated_list(child)) {
                write(child);
                continue;
            }
            open(node_kind::separated, nodes_[child].where.begin);
            write(child);
            child = nodes_[child].next;
            write(nodes_[nodes_[child].first].first);
            close();
        }
        if (!is_one_list) close();
    }

    const abnf_tree& tree_;
    const abnf_node* nodes_;
    ebnf_grammar& result_;
    int parent_ = absent; // the innermost open node
};

} // namespace augur::detail

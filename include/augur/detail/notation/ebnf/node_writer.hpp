// Writes the nodes for those parts of a grammar's text that hold no further rules to walk.
#pragma once

#include <augur/detail/grammar/operator_shape.hpp>
#include <augur/detail/notation/ebnf/character_classes.hpp>
#include <augur/detail/notation/ebnf/differences.hpp>
#include <augur/detail/notation/ebnf/terminals.hpp>

#include <string_view>

namespace augur::detail {

class ebnf_node_writer {
public:
    /// The grammar checks stop at the first, so they are left to report it only if it is the one mistake.
    constexpr void report_undefined_names() {
        key_index seen(undefined_.size);
        list<int> distinct;
        for (const int name : undefined_) {
            if (seen.find(names_.key_of(name)) != absent || names_.is_doubtful(name)) continue;
            seen.store(names_.key_of(name), distinct.push(name));
        }
        if (result_.mistakes.size == 0 && distinct.size < 2) return;
        for (const int name : distinct) refuse(nodes_[name].text, "` is not defined", "define it, or put it in quotes");
    }

protected:
    constexpr ebnf_node_writer(const ebnf_tree& tree, const ebnf_differences& differences, ebnf_grammar& result)
        : tree_(tree), differences_(differences), nodes_(tree.nodes.at), result_(result), names_(tree, name_mistake_),
          atoms_(tree, names_, result), classes_(tree, atoms_, result), characters_(tree.is_character_grammar()) {}

    constexpr void refuse(index_range where, std::string_view what, std::string_view fix) {
        result_.mistakes.push({what, fix, where, true});
    }

    constexpr void open(node_kind kind, int offset, int value = 0) {
        if (result_.nodes.size == max_nodes)
            refuse({offset, offset}, "the rules have more than the limit of 8000 expressions", "split the grammar");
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

    /// A keyword is reserved only if the grammar mentions it, and a synchronising token needs no rule for that.
    constexpr void reserve_unused_keywords() {
        for (const ebnf_atoms::marked_literal& each : atoms_.marked)
            if (each.facts.reserved && !each.used) write_holder(node_kind::synchronize, each.node);
    }

    /// A node of `kind` around one terminal.
    constexpr void write_holder(node_kind kind, int terminal) {
        open(kind, nodes_[terminal].text.begin);
        const bool is_undefined = nodes_[terminal].kind == ebnf_kind::name && names_.meaning(terminal) == absent;
        const bool is_token = write_atom(terminal, kind == node_kind::skip);
        if (!is_token && !tree_.is_recovered && !(is_undefined && result_.mistakes.size > 0))
            refuse(nodes_[terminal].text, "` is not a token", "define it, and mark it with @token");
        if (kind == node_kind::skip && nodes_[terminal].kind == ebnf_kind::layout)
            refuse(nodes_[terminal].text, "` cannot be skipped", "use it in a rule");
        close();
    }

    /// Returns whether it is a terminal.
    constexpr bool write_atom(int index, bool skipped = false) {
        const int made = atoms_.atom_of(index, skipped);
        result_.file_mistake();
        if (nodes_[index].kind == ebnf_kind::name && names_.meaning(index) == absent) undefined_.push(index);
        const bool is_rule = result_.atoms.at[made].is_rule;
        leaf(is_rule ? node_kind::reference : node_kind::terminal, nodes_[index].text.begin, made);
        return !is_rule;
    }

    constexpr void write_word_characters(int index) {
        const ebnf_node& here = nodes_[index];
        pattern_expander& patterns = atoms_.patterns();
        patterns.expansion.token = here.text;
        patterns.expansion.begin = result_.strings.size;
        if (patterns.sets().find(index, 0).form == set_form::none && !tree_.is_recovered)
            result_.mistake.note(here.text, "` is not a class of characters",
                                 "write it as in @word_characters [a-z$-]");
        const index_range pattern = patterns.expand(index, here.text, false, false);
        result_.file_mistake();
        open(node_kind::word_characters, here.text.begin);
        leaf(node_kind::terminal, here.text.begin,
             result_.atoms.push({.name = atoms_.copy(here.text), .text = pattern, .kind = terminal_kind::pattern}));
        close();
    }

    constexpr void write_operand(const ebnf_node& call) {
        if (nodes_[call.first].kind != ebnf_kind::empty)
            refuse(call.text, "` has an expression, but takes none", "leave the parentheses empty");
        const operand_role role = call.word == ebnf_word::inner_operand ? operand_role::inner : operand_role::tighter;
        leaf(node_kind::right_operand, call.text.begin, static_cast<int>(role));
    }

    constexpr void write_difference(int index) {
        const int entry = differences_.patterns.entry_of.at[index];
        if (entry == absent || result_.nodes.size > max_nodes) return;
        const regular_expression& whole = *differences_.expressions[entry];
        const index_range where = nodes_[index].text;
        if (!whole.complaint.empty())
            return refuse(where, whole.complaint, "subtract less, or write the result as a rule");
        if (whole.root == absent) return refuse(where, "` leaves no text", "remove it");
        list<int> atoms(whole.parts.size, absent);
        write_part(whole, whole.root, where, atoms);
    }

    /// `atoms` has those that are made already, by part.
    constexpr void write_part(const regular_expression& whole, int index, index_range where, list<int>& atoms) {
        const regular_expression::part& part = whole.parts.at[index];
        if (part.kind == node_kind::terminal) {
            if (atoms.at[index] == absent) atoms.at[index] = classes_.add(whole, index, where, rule_);
            return leaf(part.kind, where.begin, atoms.at[index]);
        }
        open(part.kind, where.begin);
        if (part.left != absent) write_part(whole, part.left, where, atoms);
        if (part.right != absent) write_part(whole, part.right, where, atoms);
        close();
    }

    constexpr void write_class(int first, int count) {
        leaf(node_kind::terminal, nodes_[first].text.begin, classes_.merge(first, count, rule_));
        result_.file_mistake();
    }

    const ebnf_tree& tree_;
    const ebnf_differences& differences_;
    const ebnf_node* nodes_;
    ebnf_grammar& result_;
    ebnf_mistake name_mistake_;
    ebnf_names names_;
    ebnf_atoms atoms_;
    character_classes classes_;
    bool characters_;
    index_range rule_ = {}; // the name of the one being written
    list<int> undefined_;   // names
    int parent_ = absent;   // the innermost open node
};

} // namespace augur::detail

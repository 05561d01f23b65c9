// Prints a grammar as written, in the notation that the EBNF reader reads.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/grammar/operator_shape.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/print/ebnf_names.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace augur::detail {

inline constexpr std::size_t printed_line_width = 100;

/// `head ::= a | b`, with one alternative to a line if they do not fit on one.
inline std::string print_definition(const std::string& head, const std::vector<std::string>& alternatives) {
    const std::string line = head + " ::= " + joined(alternatives, " | ");
    if (line.size() <= printed_line_width || alternatives.size() == 1) return line + '\n';
    return head + " ::=\n      " + joined(alternatives, "\n    | ") + '\n';
}

class ebnf_printer {
public:
    ebnf_printer(const runtime_grammar& grammar, const printed_names& names)
        : grammar_(grammar.written), tree_(grammar.tree), nodes_(tree_.nodes.at), names_(names) {}

    [[nodiscard]] std::string print() const { return rules() + declarations(); }

    /// The marks and the tokens, after an empty line.
    [[nodiscard]] std::string declarations() const {
        std::string text = keywords() + marks();
        for (const printed_names::token& each : names_.tokens) {
            if (each.definition.empty()) continue;
            text += each.skipped ? "@skip " : "@token ";
            if (each.over_skip) text += "@over_skip ";
            if (each.preferred) text += "@preferred ";
            if (each.rank != 0) text += "@rank<" + std::to_string(each.rank) + "> ";
            text += each.name + " ::= " + each.definition + '\n';
        }
        return text.empty() ? text : '\n' + text;
    }

private:
    /// How tightly an expression binds, or must bind where it stands.
    struct place {
        int tightness;
    };
    static constexpr place as_alternative{0};
    static constexpr place as_item{1};
    static constexpr place as_operand{2};
    static constexpr place as_repeated{3};

    [[nodiscard]] std::string rules() const {
        std::string text;
        for (int index = 0; index < tree_.nodes.size; ++index) {
            if (nodes_[index].kind != node_kind::definition) continue;
            const atom& facts = tree_.atom_of(index);
            if (!facts.text.empty()) text += "@label(" + spell_literal(facts.text, grammar_.options.raw_bytes) + ") ";
            std::vector<std::string> alternatives;
            gather(index + 1, node_kind::choice, alternatives);
            text += print_definition(names_.rule(facts.name), alternatives);
        }
        return text;
    }

    [[nodiscard]] std::string keywords() const {
        std::string text;
        std::string line;
        for (const terminal& each : grammar_.terminals) {
            if (!each.reserved || !names_.is_keyword_everywhere(each.text)) continue;
            constexpr std::size_t mark_and_quotes = 12;
            if (line.size() + each.text.size() + mark_and_quotes > printed_line_width && !line.empty()) {
                text += "@keyword" + line + '\n';
                line.clear();
            }
            line += ' ' + spell_literal(each.text, grammar_.options.raw_bytes);
        }
        return line.empty() ? text : text + "@keyword" + line + '\n';
    }

    [[nodiscard]] std::string marks() const {
        std::string text;
        bool has_start = false;
        for (int index = 1; index < tree_.nodes.size;) {
            const node& item = nodes_[index];
            if (item.kind == node_kind::start && !has_start) text += "@start " + expression(index + 1) + '\n';
            if (item.kind == node_kind::skip && tree_.atom_of(index + 1).kind == terminal_kind::literal)
                text += "@skip " + expression(index + 1) + '\n';
            if (item.kind == node_kind::synchronize && item.end > index + 1)
                text += "@synchronize_on " + joined(children(index), ", ") + '\n';
            if (item.kind == node_kind::max_depth) text += "@max_depth<" + std::to_string(item.value) + ">\n";
            if (item.kind == node_kind::max_stack) text += "@max_stack_kib<" + std::to_string(item.value) + ">\n";
            if (item.kind == node_kind::max_chain) text += "@max_chain<" + std::to_string(item.value) + ">\n";
            if (item.kind == node_kind::no_warnings) text += "@no_warnings\n";
            if (item.kind == node_kind::auto_lookahead) text += "@auto_lookahead\n";
            if (item.kind == node_kind::characters) text += "@characters\n";
            if (item.kind == node_kind::word_characters) text += "@word_characters " + expression(index + 1) + '\n';
            if (item.kind == node_kind::raw_bytes) text += "@raw_bytes\n";
            if (item.kind == node_kind::strict) text += "@strict\n";
            if (item.kind == node_kind::no_word_boundaries) text += "@no_word_boundaries\n";
            has_start = has_start || item.kind == node_kind::start;
            index = item.kind == node_kind::rule_set ? index + 1 : item.end;
        }
        return text;
    }

    /// Passes the nodes that change only values.
    [[nodiscard]] int bare(int index) const {
        while (nodes_[index].kind == node_kind::action || nodes_[index].kind == node_kind::discard ||
               nodes_[index].kind == node_kind::skip)
            ++index;
        return index;
    }

    [[nodiscard]] std::vector<std::string> children(int index) const {
        std::vector<std::string> printed;
        for (int child = index + 1; child != nodes_[index].end; child = nodes_[child].end)
            printed.push_back(expression(child));
        return printed;
    }

    /// The operands of a chain of sequences or of choices, however the DSL has nested it.
    void gather(int index, node_kind chain, std::vector<std::string>& printed) const {
        index = bare(index);
        const node& here = nodes_[index];
        if (here.kind == chain)
            for (int child = index + 1; child != here.end; child = nodes_[child].end) gather(child, chain, printed);
        else if (here.kind != node_kind::left_operand && !is_operand(here, operand_role::implied))
            printed.push_back(expression(index, chain == node_kind::choice ? as_alternative : as_item));
    }

    static ebnf_word word_for(fixity level) {
        switch (level) {
        case fixity::left: return ebnf_word::infix_left;
        case fixity::right: return ebnf_word::infix_right;
        case fixity::nonassociative: return ebnf_word::infix_nonassociative;
        case fixity::prefix: return ebnf_word::prefix_operators;
        default: return ebnf_word::postfix_operators;
        }
    }

    static std::string within(const std::string& text, place binds, place where) {
        return binds.tightness < where.tightness ? '(' + text + ')' : text;
    }

    [[nodiscard]] std::string expression(int index, place where = as_alternative) const {
        index = bare(index);
        const node& here = nodes_[index];
        std::vector<std::string> parts;
        switch (here.kind) {
        case node_kind::terminal: return names_.terminal_at(index);
        case node_kind::reference: return names_.rule(tree_.atom_of(index).name);
        case node_kind::right_operand:
            return is_operand(here, operand_role::inner) ? "inner_operand()" : "tighter_operand()";
        case node_kind::sequence:
            // An operator is a sequence of itself and its operands.
            if (nodes_[index + 1].kind == node_kind::left_operand) return expression(index + 2);
            if (is_operand(nodes_[tree_.last_child(index)], operand_role::implied)) return expression(index + 1);
            gather(index, here.kind, parts);
            return within(joined(parts, " "), as_item, where);
        case node_kind::choice:
            gather(index, here.kind, parts);
            return within(joined(parts, " | "), as_alternative, where);
        case node_kind::optional: return within(expression(index + 1, as_repeated) + '?', as_operand, where);
        case node_kind::zero_or_more: return within(expression(index + 1, as_repeated) + '*', as_operand, where);
        case node_kind::one_or_more: return within(expression(index + 1, as_repeated) + '+', as_operand, where);
        case node_kind::counted: return within(expression(index + 1, as_repeated) + count(index), as_operand, where);
        case node_kind::separated: return within(separated(index), as_item, where);
        case node_kind::greedy: return "greedy(" + expression(index + 1) + ')';
        case node_kind::lookahead:
            return "lookahead<" + std::to_string(here.value) + ">(" + expression(index + 1) + ')';
        case node_kind::followed_by: return "followed_by(" + expression(index + 1) + ')';
        case node_kind::not_followed_by: return "not_followed_by(" + expression(index + 1) + ')';
        case node_kind::sized:
            return "/* the integer gives the size of the last part */ (" + expression(index + 1) + ')';
        case node_kind::backtrack: return "backtrack(" + expression(index + 1) + ')';
        case node_kind::region:
            // The expression is the last child, and is written first.
            parts = children(index);
            parts.insert(parts.begin(), std::string(parts.back()));
            parts.pop_back();
            return (parts.size() == 1 ? "no_skip(" : "with_skip(") + joined(parts, ", ") + ')';
        case node_kind::operator_table: return "operator_table(\n    " + joined(children(index), ",\n    ") + ')';
        case node_kind::level: return level(index);
        default: return "()";
        }
    }

    [[nodiscard]] std::string level(int index) const {
        const auto kind = static_cast<fixity>(nodes_[index].value);
        std::vector<std::string> operators;
        for (int child = index + 1; child != nodes_[index].end; child = nodes_[child].end) {
            const bool is_guest = kind != fixity::postfix && !holds_operand(nodes_, child, operand_role::implied);
            operators.push_back(is_guest ? "postfix_operators(" + expression(child) + ')' : expression(child));
        }
        return std::string(spelling_of(word_for(kind))) + '(' + joined(operators, ", ") + ')';
    }

    [[nodiscard]] std::string count(int counted) const {
        const count_range range = count_range::unpack(nodes_[nodes_[counted + 1].end].value);
        const std::string least = '{' + std::to_string(range.least);
        if (range.most == range.least) return least + '}';
        return least + ',' + (range.most == count_range::no_most ? "" : std::to_string(range.most)) + '}';
    }

    /// The standard spelling repeats the item, so it is used only where the reader takes it for the same list.
    [[nodiscard]] std::string separated(int index) const {
        const std::string item = expression(index + 1, as_operand);
        const std::string separator = expression(nodes_[index + 1].end, as_operand);
        const node_kind item_kind = nodes_[bare(index + 1)].kind;
        const bool is_name =
            (item_kind == node_kind::terminal || item_kind == node_kind::reference) &&
            plain_name_size(item.data(), static_cast<int>(item.size())) == static_cast<int>(item.size());
        const bool is_string = nodes_[bare(nodes_[index + 1].end)].kind == node_kind::terminal &&
                               (separator[0] == '\'' || separator[0] == '"');
        return is_name && is_string ? item + " (" + separator + ' ' + item + ")*" : item + " % " + separator;
    }

    const flat_grammar& grammar_;
    const syntax& tree_;
    const node* nodes_;
    const printed_names& names_;
};

} // namespace augur::detail

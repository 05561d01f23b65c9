// Rules, terminals and expressions, spelled as the user would write them.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>

namespace augur::detail {

/// Writes the start of an expression.
class expression_speller {
public:
    prose out;

    constexpr explicit expression_speller(const diagnosis_input& input)
        : tree_(input.tree), nodes_(input.tree.nodes.at), dsl_(input.notation == notation::dsl) {}

    /// How tightly an expression holds together: a precedence. One that is below what its place needs gets parentheses.
    using binding = int;
    static constexpr binding choice = 0;
    static constexpr binding sequence = 1;
    static constexpr binding list_item = 2;
    static constexpr binding object = 3;   // from here on only an Augur expression will do, not a bare string
    static constexpr binding receiver = 4; // of `.map` or of a repetition

    constexpr void write(int index, binding needed, int depth = 0) {
        constexpr int deepest = 40;
        if (out.text.size > longest_quotation) return;
        if (depth > deepest) {
            out << "...";
            return;
        }
        const bool bracketed = binding_of(index) < needed;
        if (bracketed) out << '(';
        write_bare(index, needed, depth + 1);
        if (bracketed) out << ')';
    }

private:
    [[nodiscard]] constexpr binding binding_of(int index) const {
        switch (nodes_[index].kind) {
        case node_kind::choice: return choice;
        case node_kind::sequence: return sequence;
        case node_kind::separated: return dsl_ ? list_item : sequence;
        case node_kind::optional:
        case node_kind::zero_or_more:
        case node_kind::one_or_more: return object;
        default: return receiver;
        }
    }

    constexpr void write_bare(int index, binding needed, int depth) {
        switch (nodes_[index].kind) {
        case node_kind::empty: out << (dsl_ ? "eps" : "()"); return;
        case node_kind::terminal: return write_terminal(tree_.atom_of(index), needed);
        case node_kind::reference: out << printable(tree_.atom_of(index).name); return;
        case node_kind::left_operand:
        case node_kind::right_operand: out << printable(tree_.atom_of(tree_.definition_of(index)).name); return;
        case node_kind::sequence: return write_children(index, dsl_ ? " >> " : " ", sequence, depth);
        case node_kind::choice: return write_children(index, " | ", choice, depth);
        case node_kind::optional: return write_repetition(index, dsl_ ? '-' : '?', depth);
        case node_kind::zero_or_more: return write_repetition(index, '*', depth);
        case node_kind::one_or_more: return write_repetition(index, '+', depth);
        case node_kind::separated: return write_separated(index, depth);
        case node_kind::action:
            write(index + 1, receiver, depth);
            out << ".map(...)";
            return;
        case node_kind::discard: return write_call("discard", index + 1, depth);
        case node_kind::greedy: return write_call("greedy", index + 1, depth);
        case node_kind::backtrack: return write_call("backtrack", index + 1, depth);
        case node_kind::lookahead:
            out << "lookahead<" << nodes_[index].value << '>';
            return write_call("", index + 1, depth);
        case node_kind::region:
            if (nodes_[index + 1].kind != node_kind::skip) return write_call("no_skip", index + 1, depth);
            return write_call("with_skip", tree_.last_child(index), depth, ", ...)");
        case node_kind::operator_table: return write_call("operator_table", index + 1, depth, ", ...)");
        default: out << "...";
        }
    }

    constexpr void write_terminal(const atom& facts, binding needed) {
        if (facts.kind != terminal_kind::literal) {
            out << printable(facts.name);
        } else if (!dsl_) {
            const char quote = facts.text.find('\'') == std::string_view::npos ? '\'' : '"';
            out << quote << printable(facts.text) << quote;
        } else {
            const char* const maker = facts.reserved                            ? "keyword("
                                      : facts.boundary == boundary_rule::always ? "soft_keyword("
                                      : needed >= object                        ? "lit("
                                                                                : "";
            out << maker << '"' << printable(facts.text, longest_name, "\"\\") << (*maker == 0 ? "\"" : "\")");
        }
    }

    [[nodiscard]] constexpr bool is_string(int index) const {
        return nodes_[index].kind == node_kind::terminal && tree_.atom_of(index).kind == terminal_kind::literal &&
               tree_.atom_of(index).boundary != boundary_rule::always;
    }

    constexpr void write_children(int index, const char* between, binding needed, int depth) {
        const int end = nodes_[index].end;
        for (int child = index + 1; child != end && out.text.size <= longest_quotation; child = nodes_[child].end) {
            if (child != index + 1) out << between;
            // C++ has no operator between two bare strings.
            const bool two_strings = child == index + 1 && child + 1 != end && is_string(child) && is_string(child + 1);
            write(child, two_strings ? object : needed, depth);
        }
    }

    constexpr void write_repetition(int index, char sign, int depth) {
        if (dsl_) out << sign;
        write(index + 1, receiver, depth);
        if (!dsl_) out << sign;
    }

    constexpr void write_separated(int index, int depth) {
        if (dsl_) return write_children(index, " % ", list_item, depth);
        write(index + 1, sequence, depth);
        out << " (";
        write(nodes_[index + 1].end, sequence, depth);
        out << ' ';
        write(index + 1, sequence, depth);
        out << ")*";
    }

    constexpr void write_call(const char* function, int argument, int depth, const char* close = ")") {
        out << function << '(';
        write(argument, choice, depth);
        out << close;
    }

    const syntax& tree_;
    const node* nodes_;
    bool dsl_;
};

constexpr prose spell(const diagnosis_input& input, int index) {
    expression_speller speller(input);
    speller.write(index, expression_speller::choice);
    return head_of(speller.out, longest_quotation);
}

constexpr prose quote(const diagnosis_input& input, int index) { return backticked(spell(input, index)); }

/// "rule `name` (line 3)", for a definition or a reference.
constexpr prose rule_at(const diagnosis_input& input, int index) {
    const atom& facts = input.tree.atom_of(index);
    prose out;
    out << "rule " << backticked(facts.name);
    if (facts.line > 0) out << " (line " << facts.line << ')';
    return out;
}

/// " in rule `name` (line 3)", or nothing for a node outside the rules.
constexpr prose in_rule(const diagnosis_input& input, int index) {
    prose out;
    if (const int definition = input.tree.definition_of(index); definition != absent)
        out << " in " << rule_at(input, definition);
    return out;
}

constexpr prose terminal_name(const diagnosis_input& input, int terminal) {
    return backticked(input.written.terminals.at[terminal].name);
}

/// Takes `words` as the explanation of a fault at node `index`.
constexpr explanation concerning(const diagnosis_input& input, int index, prose& words) {
    const int definition = input.tree.definition_of(index);
    return {static_cast<list<char>&&>(words.text), definition == absent ? 0 : input.tree.atom_of(definition).line,
            index};
}

} // namespace augur::detail

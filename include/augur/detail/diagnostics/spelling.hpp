// Rules, terminals and expressions, spelled as the user would write them.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/diagnostics/terminal_spelling.hpp>

namespace augur::detail {

struct into_vector;

/// Whether a node is a repetition with `.into` or `.fold`.
constexpr bool has_own_sink(const node& here) {
    const bool repeats = here.kind == node_kind::zero_or_more || here.kind == node_kind::one_or_more ||
                         here.kind == node_kind::separated || here.kind == node_kind::counted;
    return repeats && !same_type(here.identity, &type_anchor<into_vector>) &&
           !same_type(here.identity, &type_anchor<void>);
}

/// Writes the start of an expression.
class expression_speller {
public:
    prose out;
    /// Whether nothing was left out or escaped, so that `out` can replace the expression.
    bool is_whole = true;

    /// Only an expression `to_paste` has the marks of its literals, which would clutter a quotation.
    constexpr explicit expression_speller(const diagnosis_input& input, bool to_paste = false)
        : tree_(input.tree), nodes_(input.tree.nodes.at), dsl_(input.notation == notation::dsl), to_paste_(to_paste) {}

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
        if (depth > deepest) return leave_out("...");
        // The actions of a grammar in EBNF are not in its text.
        if (!dsl_ && nodes_[index].kind == node_kind::action) ++index;
        const bool bracketed = binding_of(index) < needed;
        if (bracketed) out << '(';
        write_bare(index, needed, depth + 1);
        if (bracketed) out << ')';
    }

private:
    constexpr void leave_out(const char* instead) {
        out << instead;
        is_whole = false;
    }

    constexpr void write_name(const spelled_text& name) {
        out << name.words;
        is_whole = is_whole && name.is_whole;
    }

    constexpr void write_rule(int index) { write_name(spell_name(tree_.atom_of(index).name, dsl_)); }

    /// Whether EBNF reads `item (separator item)*` as this list. Any other needs `%`.
    [[nodiscard]] constexpr bool is_spelled_out(int list) const {
        if (dsl_ || nodes_[list].kind != node_kind::separated) return false;
        const node_kind item = nodes_[list + 1].kind;
        const int separator = nodes_[list + 1].end;
        if ((item != node_kind::reference && item != node_kind::terminal) || !is_literal(separator)) return false;
        const bool is_name = item == node_kind::reference || is_named_token(tree_.atom_of(list + 1));
        const char opening = spell_ebnf_terminal(tree_.atom_of(separator), to_paste_).words.text.at[0];
        return is_name && (opening == '\'' || opening == '"');
    }

    [[nodiscard]] constexpr binding binding_of(int index) const {
        switch (nodes_[index].kind) {
        case node_kind::choice: return choice;
        case node_kind::sequence: return sequence;
        case node_kind::separated: return is_spelled_out(index) ? sequence : list_item;
        case node_kind::optional:
        case node_kind::zero_or_more:
        case node_kind::one_or_more: return object;
        case node_kind::counted: return dsl_ ? receiver : object;
        default: return receiver;
        }
    }

    constexpr void write_bare(int index, binding needed, int depth) {
        if (dsl_ && has_own_sink(nodes_[index])) is_whole = false;
        switch (nodes_[index].kind) {
        case node_kind::empty: out << (dsl_ ? "eps" : "()"); return;
        case node_kind::terminal: return write_terminal(tree_.atom_of(index), needed);
        case node_kind::reference: return write_rule(index);
        case node_kind::left_operand:
        case node_kind::right_operand: return write_rule(tree_.definition_of(index));
        case node_kind::sequence: return write_children(index, dsl_ ? " >> " : " ", dsl_ ? sequence : list_item, depth);
        case node_kind::choice: return write_children(index, " | ", dsl_ ? choice : sequence, depth);
        case node_kind::optional: return write_repetition(index, dsl_ ? '-' : '?', depth);
        case node_kind::zero_or_more: return write_repetition(index, '*', depth);
        case node_kind::one_or_more: return write_repetition(index, '+', depth);
        case node_kind::separated: return write_separated(index, depth);
        case node_kind::counted: return write_counted(index, depth);
        case node_kind::action: write(index + 1, receiver, depth); return leave_out(".map(...)");
        case node_kind::discard: return write_call("discard", index + 1, depth);
        case node_kind::greedy: return write_call("greedy", index + 1, depth);
        case node_kind::followed_by: return write_call("followed_by", index + 1, depth);
        case node_kind::not_followed_by: return write_call("not_followed_by", index + 1, depth);
        case node_kind::sized: return write_call("", index + 1, depth);
        case node_kind::backtrack: return write_call("backtrack", index + 1, depth);
        case node_kind::lookahead:
            out << "lookahead<" << nodes_[index].value << '>';
            return write_call("", index + 1, depth);
        case node_kind::region:
            if (nodes_[index + 1].kind != node_kind::skip) return write_call("no_skip", index + 1, depth);
            return write_first_argument("with_skip", tree_.last_child(index), depth);
        case node_kind::operator_table: return write_first_argument("operator_table", index + 1, depth);
        default: leave_out("...");
        }
    }

    constexpr void write_terminal(const atom& facts, binding needed) {
        write_name(spell_terminal(facts, dsl_, needed >= object, to_paste_));
    }

    [[nodiscard]] constexpr bool is_literal(int index) const {
        return nodes_[index].kind == node_kind::terminal && tree_.atom_of(index).kind == terminal_kind::literal;
    }

    [[nodiscard]] constexpr bool is_string(int index) const {
        return dsl_ && is_literal(index) && tree_.atom_of(index).boundary != boundary_rule::always;
    }

    constexpr void write_children(int index, const char* between, binding needed, int depth) {
        const int end = nodes_[index].end;
        for (int child = index + 1; child != end && out.text.size <= longest_quotation; child = nodes_[child].end) {
            if (child != index + 1) out << between;
            // C++ has no operator between two bare strings.
            const bool two_strings = child == index + 1 && child + 1 != end && is_string(child) && is_string(child + 1);
            const bool joins_sequence = nodes_[index].kind == node_kind::sequence && is_spelled_out(child);
            write(child, two_strings ? object : joins_sequence ? sequence : needed, depth);
        }
    }

    constexpr void write_repetition(int index, char sign, int depth) {
        if (dsl_) out << sign;
        write(index + 1, receiver, depth);
        if (!dsl_) out << sign;
    }

    constexpr void write_counted(int index, int depth) {
        const count_range range = count_range::unpack(nodes_[tree_.last_child(index)].value);
        const bool is_open = range.most == count_range::no_most;
        if (dsl_) out << "(*";
        write(index + 1, receiver, depth);
        out << (!dsl_ ? "{" : is_open ? ").at_least<" : ").count<") << range.least;
        if (is_open && !dsl_) out << ',';
        if (!is_open && range.most != range.least) out << (dsl_ ? ", " : ",") << range.most;
        out << (dsl_ ? ">()" : "}");
    }

    constexpr void write_separated(int index, int depth) {
        if (!is_spelled_out(index)) return write_children(index, " % ", dsl_ ? list_item : object, depth);
        write(index + 1, sequence, depth);
        out << " (";
        write(nodes_[index + 1].end, sequence, depth);
        out << ' ';
        write(index + 1, sequence, depth);
        out << ")*";
    }

    constexpr void write_call(const char* function, int argument, int depth) {
        out << function << '(';
        write(argument, choice, depth);
        out << ')';
    }

    constexpr void write_first_argument(const char* function, int argument, int depth) {
        out << function << '(';
        write(argument, choice, depth);
        leave_out(", ...)");
    }

    const syntax& tree_;
    const node* nodes_;
    bool dsl_;
    bool to_paste_;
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

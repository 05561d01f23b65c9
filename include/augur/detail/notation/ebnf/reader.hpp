// Reads a grammar in the W3C notation, at compile time and at run time alike.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/notation/ebnf/character_classes.hpp>
#include <augur/detail/notation/ebnf/differences.hpp>
#include <augur/detail/notation/ebnf/grammar.hpp>
#include <augur/detail/notation/ebnf/node_writer.hpp>
#include <augur/detail/notation/ebnf/parser.hpp>

#include <string_view>

namespace augur::detail {

/// Whether node `index` and its next sibling are `name ('text' name)*`, the notation's way to write a separated list.
constexpr bool starts_separated_list(const ebnf_tree& tree, int index) {
    const ebnf_node* const nodes = tree.nodes.at;
    const int loop = nodes[index].next;
    if (nodes[index].kind != ebnf_kind::name || loop == absent || nodes[loop].kind != ebnf_kind::zero_or_more)
        return false;
    const ebnf_node& body = nodes[nodes[loop].first];
    if (body.kind != ebnf_kind::sequence || nodes[body.first].kind != ebnf_kind::string) return false;
    const int item = nodes[body.first].next;
    return nodes[item].kind == ebnf_kind::name && nodes[item].next == absent &&
           tree.text_of(item) == tree.text_of(index);
}

/// Writes the nodes that the DSL would make for the same grammar.
class ebnf_translation : public ebnf_node_writer {
public:
    constexpr ebnf_translation(const ebnf_tree& tree, const ebnf_differences& differences, ebnf_grammar& result)
        : ebnf_node_writer(tree, differences, result) {}

    constexpr void run() {
        result_.mistakes.append(names_.mistakes.at, names_.mistakes.size);
        result_.mistakes.append(differences_.patterns.mistakes.at, differences_.patterns.mistakes.size);
        result_.nodes.reserve(tree_.nodes.size + 2);
        open(node_kind::rule_set, 0);
        for (ebnf_definition& each : names_.definitions)
            if (each.is_rule) write_definition(each);
        if (characters_) leaf(node_kind::characters, 0);
        for (const int mark : tree_.marks) write_mark(nodes_[mark]);
        reserve_unused_keywords();
        close();
        for (ebnf_definition& each : names_.definitions) {
            if (!each.is_token || each.atom != absent || each.in_token) continue;
            result_.unused_tokens.push(nodes_[each.node].text);
            atoms_.defined(each); // to find the mistakes in its pattern
            result_.file_mistake();
        }
    }

private:
    constexpr void write_definition(ebnf_definition& definition) {
        const ebnf_node& head = nodes_[definition.node];
        const char* const text = tree_.source.data();
        rule_ = head.text;
        for (; counted_ < head.text.begin; ++counted_)
            if (text[counted_] == '\n' || (text[counted_] == '\r' && text[counted_ + 1] != '\n')) ++line_;
        const int name = atoms_.defined(definition);
        result_.atoms.at[name].line = line_;
        open(node_kind::definition, head.text.begin, name);
        result_.file_mistake();
        if (characters_ && nodes_[head.first].kind == ebnf_kind::choice)
            write_character_choice(nodes_[head.first], most_characters_apart);
        else
            write(head.first);
        close();
    }

    constexpr void write_mark(const ebnf_node& mark) {
        using enum ebnf_word;
        const int offset = mark.text.begin;
        if (takes_number(mark.word) && mark.word != rank && (mark.value < 1 || mark.value > 1'000'000'000))
            refuse(mark.text, "the number of ` is out of range", "use one from 1 to 1000000000");
        if (mark.word == max_depth) leaf(node_kind::max_depth, offset, mark.value);
        if (mark.word == max_stack_kib) leaf(node_kind::max_stack, offset, mark.value);
        if (mark.word == max_chain) leaf(node_kind::max_chain, offset, mark.value);
        if (mark.word == no_warnings) leaf(node_kind::no_warnings, offset);
        if (mark.word == auto_lookahead || mark.word == terminals) leaf(node_kind::auto_lookahead, offset);
        if (mark.word == raw_bytes) leaf(node_kind::raw_bytes, offset);
        if (mark.word == strict) leaf(node_kind::strict, offset);
        if (mark.word == no_word_boundaries) leaf(node_kind::no_word_boundaries, offset);
        for (int each = mark.first; each != absent; each = nodes_[each].next) {
            if (mark.word == skip) write_holder(node_kind::skip, each);
            if (mark.word == synchronize_on) write_holder(node_kind::synchronize, each);
            if (mark.word == word_characters) write_word_characters(each);
            if (mark.word != start) continue;
            if (has_start_) refuse(nodes_[each].text, "` is a second start rule", "keep one @start");
            has_start_ = true;
            open(node_kind::start, offset);
            write_atom(each);
            close();
        }
    }

    /// Specifications mention blanks in their rules. Once those are skipped, nothing is left to match there.
    [[nodiscard]] constexpr bool is_skipped(int index) const {
        while (nodes_[index].first != absent && is_plain_repetition(nodes_[index].kind)) index = nodes_[index].first;
        const int definition = names_.meaning(index);
        return definition != absent && names_.definitions.at[definition].is_skipped;
    }

    constexpr void write(int index) {
        const ebnf_node& here = nodes_[index];
        if (here.kind == ebnf_kind::empty || is_skipped(index)) return leaf(node_kind::empty, here.text.begin);
        if (characters_ && write_characters(index)) return;
        switch (here.kind) {
        case ebnf_kind::sequence: return write_sequence(here);
        case ebnf_kind::choice: return write_parent(node_kind::choice, here);
        case ebnf_kind::optional: return write_parent(node_kind::optional, here);
        case ebnf_kind::zero_or_more: return write_parent(node_kind::zero_or_more, here);
        case ebnf_kind::one_or_more: return write_parent(node_kind::one_or_more, here);
        case ebnf_kind::separated: return write_parent(node_kind::separated, here);
        case ebnf_kind::counted: return write_counted(here);
        case ebnf_kind::followed_by:
        case ebnf_kind::not_followed_by: return refuse_outside_token(here);
        default:
            if (here.word == ebnf_word::up_to && here.kind == ebnf_kind::call) return refuse_outside_token(here);
            if (here.kind == ebnf_kind::call && !makes_literal(here.word)) return write_call(here);
            write_atom(index);
        }
    }

    /// Returns false for what a character grammar writes like any other.
    constexpr bool write_characters(int index) {
        const ebnf_node& here = nodes_[index];
        const int text = here.word == ebnf_word::ignore_case && here.kind == ebnf_kind::call ? here.first : index;
        if (nodes_[text].kind == ebnf_kind::string && nodes_[text].text.end - nodes_[text].text.begin == 2)
            leaf(node_kind::empty, here.text.begin);
        else if (is_ebnf_class(here.kind))
            write_class(index, 1);
        else if (here.kind == ebnf_kind::choice)
            write_character_choice(here, 1);
        else if (here.kind == ebnf_kind::difference)
            write_difference(index);
        else
            return false;
        return true;
    }

    /// More than `most_apart` single characters in a row become one class.
    constexpr void write_character_choice(const ebnf_node& choice, int most_apart) {
        int alternatives = 0;
        for (int child = choice.first; child != absent; child = nodes_[child].next) ++alternatives;
        if (alternatives > most_apart && classes_.count_from(choice.first) == alternatives)
            return write_class(choice.first, alternatives);
        open(node_kind::choice, choice.text.begin);
        for (int child = choice.first; child != absent; child = nodes_[child].next) {
            int count = classes_.count_from(child);
            if (count <= most_apart) {
                write(child);
                continue;
            }
            write_class(child, count);
            for (; count > 1; --count) child = nodes_[child].next;
        }
        close();
    }

    constexpr void write_counted(const ebnf_node& here) {
        if (here.most == 0) return leaf(node_kind::empty, here.text.begin);
        if (here.value > max_repetitions || here.most > max_repetitions)
            return refuse(here.text, "the count of ` is above the limit of 1000",
                          "repeat with * or +, and count in an action");
        open(node_kind::counted, here.text.begin);
        write(here.first);
        leaf(node_kind::count, here.text.begin,
             count_range{here.value, here.most == absent ? count_range::no_most : here.most}.packed());
        close();
    }

    /// After a mistake in the notation it is uncertain what is part of a token.
    constexpr void refuse_outside_token(const ebnf_node& here) {
        if (tree_.is_recovered) return;
        if (characters_)
            return refuse(here.text, "` works only in a token, and a character grammar has none",
                          "subtract what must not match, as in a - b");
        refuse(here.text, "` works only in a token",
               "move it to a definition that is marked with @token, or use followed_by(...) or not_followed_by(...)");
    }

    constexpr void write_parent(node_kind kind, const ebnf_node& here) {
        open(kind, here.text.begin, here.value);
        for (int child = here.first; child != absent; child = nodes_[child].next) write(child);
        close();
    }

    constexpr void write_sequence(const ebnf_node& sequence) {
        int count = 0; // of items, where the two halves of a separated list are one
        for (int child = sequence.first; child != absent; child = nodes_[child].next)
            count += is_skipped(child) || starts_separated_list(tree_, child) ? 0 : 1;
        if (count == 0) return leaf(node_kind::empty, sequence.text.begin);
        if (count > 1) open(node_kind::sequence, sequence.text.begin);
        for (int child = sequence.first; child != absent; child = nodes_[child].next) {
            if (is_skipped(child)) continue;
            if (!starts_separated_list(tree_, child)) {
                write(child);
                continue;
            }
            open(node_kind::separated, nodes_[child].text.begin);
            write(child);
            child = nodes_[child].next;
            write(nodes_[nodes_[child].first].first);
            close();
        }
        if (count > 1) close();
    }

    constexpr void write_call(const ebnf_node& call) {
        using enum ebnf_word;
        if (call.word == lookahead && (call.value < 1 || call.value > max_lookahead))
            refuse(call.text, "lookahead must be from 1 to the limit of 8 tokens", "use backtrack(...)");
        if (call.word == lookahead) return write_parent(node_kind::lookahead, call);
        if (call.word == greedy) return write_parent(node_kind::greedy, call);
        if (call.word == backtrack) return write_parent(node_kind::backtrack, call);
        if (call.word == followed_by) return write_parent(node_kind::followed_by, call);
        if (call.word == not_followed_by) return write_negated_predicate(call);
        if (is_written_operand(call.word)) return write_operand(call);
        if (is_level(call.word))
            return refuse(call.text, "` is outside a table", "put it in operator_table(operand, ...)");
        if (call.word == operator_table) return write_table(call);
        write_region(call);
    }

    constexpr void write_negated_predicate(const ebnf_node& call) {
        open(node_kind::not_followed_by, call.text.begin);
        write(call.first);
        leaf(node_kind::terminal, call.text.begin, atoms_.valueless(something_else()));
        close();
    }

    /// `no_skip` or `with_skip`. The text has the expression first, and the syntax has it last.
    constexpr void write_region(const ebnf_node& call) {
        open(node_kind::region, call.text.begin);
        for (int each = nodes_[call.first].next; each != absent; each = nodes_[each].next)
            write_holder(node_kind::skip, each);
        write(call.first);
        close();
    }

    constexpr void write_table(const ebnf_node& call) {
        open(node_kind::operator_table, call.text.begin);
        write(call.first);
        for (int each = nodes_[call.first].next; each != absent; each = nodes_[each].next) write_level(nodes_[each]);
        close();
    }

    constexpr void write_level(const ebnf_node& level) {
        if (level.kind != ebnf_kind::call || !is_level(level.word))
            return refuse(level.text, "` is not a level of operators",
                          "use infix_left, infix_right, infix_nonassociative, prefix_operators or "
                          "postfix_operators");
        const fixity kind = fixity_of(level.word);
        open(node_kind::level, level.text.begin, static_cast<int>(kind));
        write_operators(level, kind);
        close();
    }

    constexpr void write_operators(const ebnf_node& level, fixity kind) {
        const bool is_infix = kind != fixity::prefix && kind != fixity::postfix;
        for (int each = level.first; each != absent; each = nodes_[each].next) {
            if (is_infix && nodes_[each].lists_postfix_operators()) {
                write_operators(nodes_[each], fixity::postfix);
                continue;
            }
            const int offset = nodes_[each].text.begin;
            open(node_kind::sequence, offset);
            if (kind != fixity::prefix) leaf(node_kind::left_operand, offset);
            write(each);
            if (kind != fixity::postfix) leaf(node_kind::right_operand, offset);
            close();
        }
    }

    int counted_ = 0; // how far `line_` has been counted
    int line_ = 1;
    bool has_start_ = false;
};

/// If the result has a `mistake`, its nodes are of no use. Undefined rules are no such
/// mistake, and are left to the grammar checks, but `mistakes` lists them unless there is just one to report.
constexpr ebnf_grammar translate_ebnf(const ebnf_tree& tree, const ebnf_differences& differences) {
    ebnf_grammar result;
    result.mistakes.append(tree.mistakes.at, tree.mistakes.size);
    result.mistake = tree.mistake;
    result.file_mistake();
    const int earlier = result.mistakes.size;
    if (tree.is_character_grammar()) refuse_token_words(tree, result);
    bool is_usable = false;
    if (result.mistakes.size == earlier && (earlier == 0 || tree.is_recovered)) {
        ebnf_translation translation(tree, differences, result);
        translation.run();
        is_usable = result.mistakes.size == 0;
        translation.report_undefined_names();
    }
    result.sort_mistakes(tree.limits.mistakes);
    if (is_usable) result.mistake = {};
    return result;
}

/// All in one go. Only the subtractions of a character grammar need the `properties`.
constexpr ebnf_grammar translate_ebnf(const ebnf_tree& tree, const property_table& properties = {}) {
    const difference_patterns patterns = find_differences(tree);
    list<regular_expression> expressions(patterns.entries.size);
    list<const regular_expression*> by_entry;
    for (int index = 0; index < expressions.size; ++index) {
        expressions.at[index] = write_out_difference(patterns, index, compile_difference(patterns, index, properties));
        by_entry.push(expressions.at + index);
    }
    return translate_ebnf(tree, ebnf_differences{patterns, by_entry.at});
}

constexpr ebnf_grammar read_ebnf(std::string_view source, const property_table& properties = {}) {
    return translate_ebnf(parse_ebnf(source), properties);
}

} // namespace augur::detail

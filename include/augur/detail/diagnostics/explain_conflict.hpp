// The words for a conflict.
#pragma once

#include <augur/detail/diagnostics/example.hpp>
#include <augur/detail/diagnostics/remedy.hpp>
#include <augur/detail/diagnostics/spelling.hpp>

namespace augur::detail {

class conflict_wording {
public:
    constexpr conflict_wording(const fault& conflict, const diagnosis_input& input, const conflict_example& example)
        : conflict_(conflict), input_(input), example_(example),
          self_(input.parser.nonterminals.at[conflict.nonterminal]),
          one_(input.parser.productions.at[conflict.production].origin),
          other_(input.parser.productions.at[conflict.other].origin) {}

    constexpr explanation with(const remedy& cure) {
        const int place = one_ != absent ? one_ : self_.node;
        out_ << (conflict_.kind == fault_kind::first_first    ? "FIRST/FIRST conflict"
                 : conflict_.kind == fault_kind::first_follow ? "FIRST/FOLLOW conflict"
                                                              : "two nullable alternatives")
             << in_rule(input_, place) << ".\n";
        if (example_.tokens.size == 0)
            out_ << "At the start of the input, ";
        else
            out_ << "After " << backticked(example_text(example_, input_)) << ", ";
        if (conflict_.kind == fault_kind::first_first)
            write_first_first();
        else if (conflict_.kind == fault_kind::first_follow)
            write_first_follow();
        else
            write_two_nullable();
        write_other_terminals();
        if (example_.ambiguous) out_ << " The grammar is ambiguous.";
        write_fix(cure);
        if (self_.kind == nonterminal_kind::operators && conflict_.kind == fault_kind::first_follow &&
            cure.kind != remedy_kind::lookahead)
            out_ << " Whatever needs that token after the rule may then never match. If so, move the tighter levels "
                    "into a table of their own, and use its rule there.";
        return concerning(input_, place, out_);
    }

private:
    [[nodiscard]] constexpr node_kind kind_of(int index) const { return input_.tree.nodes.at[index].kind; }

    /// Whether the decision falls inside its alternatives, after a shared prefix or a left-recursive start.
    [[nodiscard]] constexpr bool is_midway() const { return continues_rule(self_.kind); }

    /// Whether the alternative that consumes starts and ends with its own rule.
    [[nodiscard]] constexpr bool is_binary_operator() const {
        if (self_.kind != nonterminal_kind::tail || one_ == absent) return false;
        const syntax& tree = input_.tree;
        const int last = tree.nodes.at[one_].end - 1;
        return kind_of(last) == node_kind::reference &&
               tree.atom_of(last).key == tree.atom_of(tree.definition_of(one_)).key;
    }

    /// An alternative, with its rule if left recursion has brought it here from another.
    [[nodiscard]] constexpr prose alternative(int index) const {
        prose words = quote(input_, index == absent ? deciding_expression(conflict_, input_) : index);
        if (index != absent && one_ != absent && input_.tree.definition_of(index) != input_.tree.definition_of(one_))
            words << in_rule(input_, index);
        return words;
    }

    constexpr void write_token() { out_ << "the token " << terminal_name(input_, conflict_.terminal) << " can "; }

    constexpr void write_first_first() {
        write_token();
        out_ << (is_midway() ? "continue " : "start ");
        if (one_ == other_)
            out_ << alternative(one_) << " in two ways.";
        else
            out_ << "both " << alternative(one_) << " and " << alternative(other_) << '.';
    }

    constexpr void write_first_follow() {
        write_token();
        out_ << (is_midway() || kind_of(one_ == absent ? self_.node : one_) == node_kind::separated ? "continue "
                                                                                                    : "start ")
             << alternative(one_) << " or follow ";
        if (other_ == one_ || (other_ == absent && self_.node == one_))
            out_ << "it.";
        else if (other_ != absent && kind_of(other_) == node_kind::empty)
            out_ << "the empty alternative.";
        else if (other_ != absent)
            out_ << (is_midway() ? "the complete " : "the nullable alternative ") << alternative(other_) << '.';
        else if (kind_of(self_.node) == node_kind::definition || kind_of(self_.node) == node_kind::operator_table)
            out_ << "a complete " << backticked(input_.tree.atom_of(input_.tree.definition_of(self_.node)).name) << '.';
        else
            out_ << (kind_of(self_.node) == node_kind::optional ? "an absent " : "the end of ")
                 << quote(input_, self_.node) << '.';
    }

    constexpr void write_two_nullable() {
        if (other_ == absent && !is_midway())
            out_ << alternative(one_) << " can match nothing, and so can leaving it out of "
                 << quote(input_, self_.node) << '.';
        else if (one_ == other_)
            out_ << alternative(one_) << " can match nothing in two ways.";
        else
            out_ << "both " << alternative(one_) << " and " << alternative(other_)
                 << (is_midway() ? " can end." : " can match nothing.");
    }

    constexpr void write_other_terminals() {
        if (conflict_.kind == fault_kind::two_nullable) return;
        constexpr int most_shown = 4;
        const word* const one = input_.parser_firsts.of_production(conflict_.production);
        const word* const other = conflict_.kind == fault_kind::first_first
                                      ? input_.parser_firsts.of_production(conflict_.other)
                                      : input_.parser_follows.of(conflict_.nonterminal);
        const int words = input_.parser_firsts.words;
        int count = 0;
        for (int each = next_terminal(one, words, 0); each != absent; each = next_terminal(one, words, each + 1)) {
            if (each == conflict_.terminal || !has_terminal(other, each)) continue;
            ++count;
            if (count <= most_shown) out_ << (count == 1 ? " So can " : ", ") << terminal_name(input_, each);
        }
        if (count > most_shown) out_ << " and " << count - most_shown << " more";
        if (count > 0) out_ << '.';
    }

    constexpr void write_wrapped(const char* opening, int index) {
        out_ << opening << spell(input_, index) << ")`";
        if (one_ != absent && input_.tree.definition_of(index) != input_.tree.definition_of(one_))
            out_ << in_rule(input_, index);
    }

    constexpr void write_fix(const remedy& cure) {
        const bool follows = conflict_.kind == fault_kind::first_follow;
        if (cure.kind == remedy_kind::backtrack)
            out_ << " No lookahead of up to " << max_lookahead << " tokens was found to settle it.";
        out_ << "\nFix: ";
        switch (cure.kind) {
        case remedy_kind::drop_strict:
            out_ << "remove the option `strict`, and left factoring settles it. Or move the shared start out of the "
                    "alternatives.";
            return;
        case remedy_kind::lookahead:
            out_ << "write `lookahead<" << cure.tokens;
            write_wrapped(">(", cure.node);
            out_ << ", since " << cure.tokens << " tokens settle it.";
            if (follows) out_ << " With `greedy` the second reading would be lost.";
            return;
        case remedy_kind::greedy:
            write_wrapped("write `greedy(", cure.node);
            out_ << " to always take the first reading.";
            if (is_binary_operator())
                out_ << (input_.notation == notation::dsl
                             ? " For precedence and associativity, use an `operator_table`."
                             : " For precedence and associativity, give each level a rule of its own.");
            return;
        case remedy_kind::backtrack:
            if (cure.node != absent)
                write_wrapped("write `backtrack(", cure.node);
            else
                out_ << "put `backtrack(...)` around the part of " << alternative(one_) << " from that token on";
            out_ << ", which tries it first and takes it whenever it matches.";
            if (follows) out_ << " Or use `greedy` to always take the first reading.";
            return;
        case remedy_kind::rewrite:
            if (one_ == other_) {
                out_ << "change the rules that it uses, so that only one reading is left at that point.";
                return;
            }
            out_ << (conflict_.kind == fault_kind::first_first
                         ? "remove or change one of the two, so that no input matches both."
                     : is_midway() ? "remove one of the two, or make it need another token."
                                   : "leave only one way to match nothing.");
        }
    }

    const fault& conflict_;
    const diagnosis_input& input_;
    const conflict_example& example_;
    const nonterminal& self_;
    int one_; // the alternatives as written, or `absent` for an empty one that was not written
    int other_;
    prose out_;
};

} // namespace augur::detail

// The words for a conflict.
#pragma once

#include <augur/detail/diagnostics/compiler_text.hpp>
#include <augur/detail/diagnostics/conflict_focus.hpp>
#include <augur/detail/diagnostics/example.hpp>
#include <augur/detail/diagnostics/explain_fix.hpp>
#include <augur/detail/diagnostics/fix_place.hpp>
#include <augur/detail/diagnostics/readings.hpp>
#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/lookahead/places.hpp>
#include <augur/detail/rewrite/left_factoring.hpp>

namespace augur::detail {

class conflict_wording {
public:
    constexpr conflict_wording(const conflict_focus& focus, const diagnosis_input& input,
                               const conflict_example& example)
        : focus_(focus), conflict_(focus.conflict), input_(input), example_(example),
          self_(input.parser.nonterminals.at[conflict_.nonterminal]),
          one_(input.parser.productions.at[conflict_.production].origin),
          other_(input.parser.productions.at[conflict_.other].origin) {}

    constexpr explanation with(const advice& cure) {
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
        if (!example_.ambiguous) write_limits(cure.change.kind);
        const prose readings = ambiguity_text(input_, example_.first_reading, example_.second_reading);
        const prose fix = fix_text(cure, place);
        // A compiler's output would cut the readings short.
        if (printed_size(out_.view()) + printed_size(readings.view()) + printed_size(fix.view()) <= longest_literal)
            out_ << readings;
        out_ << fix;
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

    constexpr void write_limits(remedy_kind cure) {
        const char* const factoring = " Left factoring stopped at its limit of ";
        if (self_.limit_met == rewrite_limit::nested_substitutions)
            out_ << factoring << most_nested_substitutions << " nested substitutions.";
        if (self_.limit_met == rewrite_limit::nested_remainders)
            out_ << factoring << most_nested_remainders << " nested common prefixes.";
        if (self_.limit_met == rewrite_limit::substituted_symbols)
            out_ << factoring << substituted_symbols_per_decision << " substituted symbols.";
        if (self_.limit_met == rewrite_limit::automaton_steps)
            out_ << " Automatic lookahead stopped at its limit of " << automaton_step_limit << " steps.";
        const bool stays_in_doubt = cure == remedy_kind::rewrite || can_lose_sentences(cure);
        if (self_.limit_met == rewrite_limit::lookahead_steps || (stays_in_doubt && focus_.met_step_limit))
            out_ << " The search for lookahead stopped at its limit of " << lookahead_step_limit << " steps.";
        else if (stays_in_doubt)
            out_ << " No lookahead of up to " << max_lookahead << " tokens was found to settle it.";
    }

    /// What to aim for, where no change passed its check.
    [[nodiscard]] constexpr const char* guidance() const {
        if (one_ == other_) return "change the rules that it uses, so that only one reading is left at that point.";
        if (conflict_.kind == fault_kind::first_follow)
            return "change the grammar, so that the token cannot both go on there and come after it.";
        if (conflict_.kind == fault_kind::first_first)
            return example_.ambiguous ? "remove or change one of the two, so that no input matches both."
                                      : "change one of the two, so that they part at an earlier token.";
        return is_midway() ? "remove one of the two, or make it need another token."
                           : "leave only one way to match nothing.";
    }

    [[nodiscard]] constexpr const char* automatic_option() const {
        return input_.notation == notation::ebnf ? "`@auto_lookahead`" : "`auto_lookahead`";
    }

    [[nodiscard]] constexpr prose fix_text(const advice& cure, int place) const {
        const remedy& change = cure.change;
        prose out;
        out << "\nFix: ";
        switch (change.kind) {
        case remedy_kind::drop_strict: out << "remove the option `strict`, and left factoring settles it."; break;
        case remedy_kind::auto_lookahead: out << "add the option " << automatic_option() << '.'; break;
        case remedy_kind::lookahead:
            out << wrappers_text(input_, change, place) << ", since " << change.value << " tokens settle it.";
            if (cure.has_automatic_twin) out << " So does the option " << automatic_option() << '.';
            break;
        case remedy_kind::greedy:
            out << wrappers_text(input_, change, place) << " to always take the first reading.";
            break;
        case remedy_kind::backtrack:
            out << wrappers_text(input_, change, place) << ", which tries it first and takes it whenever it matches.";
            break;
        default:
            out << guidance();
            if (cure.trials > 0) out << " No wrapper that was tried settles it.";
        }
        out << loss_text(cure);
        if (is_binary_operator() && change.kind != remedy_kind::lookahead)
            out << (input_.notation == notation::dsl
                        ? " For precedence and associativity, use an `operator_table`."
                        : " For precedence and associativity, give each level a rule of its own.");
        if (self_.kind == nonterminal_kind::operators && conflict_.kind == fault_kind::first_follow &&
            change.kind != remedy_kind::lookahead)
            out << " Whatever needs that token after the rule may then never match. If so, move the tighter levels "
                   "into a table of their own, and use its rule there.";
        return out;
    }

    const conflict_focus& focus_;
    const fault& conflict_;
    const diagnosis_input& input_;
    const conflict_example& example_;
    const nonterminal& self_;
    int one_; // the alternatives as written, or `absent` for an empty one that was not written
    int other_;
    prose out_;
};

} // namespace augur::detail

// The words for recursion and repetition that never get anywhere.
#pragma once

#include <augur/detail/diagnostics/explain_fix.hpp>
#include <augur/detail/diagnostics/left_cycle.hpp>
#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/rewrite/left_recursion.hpp>

namespace augur::detail {

/// "A -> B -> A", starting from the rule that was defined first.
constexpr prose cycle_text(const diagnosis_input& input, const list<left_corner>& cycle) {
    list<int> rules;
    int first = 0;
    for (int i = cycle.size - 1; i >= 0; --i) {
        const nonterminal& each = input.written.nonterminals.at[cycle.at[i].target];
        if (each.kind != nonterminal_kind::rule) continue;
        rules.push(each.rule);
        if (each.rule < rules.at[first]) first = rules.size - 1;
    }
    if (rules.size == 0) rules.push(input.written.nonterminals.at[cycle.at[0].target].rule);
    prose out;
    for (int i = 0; i < rules.size; ++i) {
        if (out.text.size > longest_quotation) {
            out << "... -> ";
            break;
        }
        out << printable(input.written.rules.at[rules.at[(first + i) % rules.size]].name) << " -> ";
    }
    out << printable(input.written.rules.at[rules.at[first]].name);
    return out;
}

/// A rule by its name, and a part of one by its text.
constexpr prose quote_nonterminal(const diagnosis_input& input, int index) {
    const nonterminal& self = input.written.nonterminals.at[index];
    if (self.kind != nonterminal_kind::rule) return quote(input, self.node);
    return backticked(input.written.rules.at[self.rule].name);
}

constexpr void write_recursion_cause(prose& out, recursion_cause cause, const diagnosis_input& input,
                                     const left_corner& corner) {
    switch (cause) {
    case recursion_cause::strict:
        out << "The option `strict` turns off the rewrite that removes it.\n"
               "Fix: remove `strict`, or write the recursion as a repetition.";
        return;
    case recursion_cause::no_base:
        out << "Every alternative recurses, so the rule derives nothing.\n"
               "Fix: add an alternative that does not lead back to the rule.";
        return;
    case recursion_cause::hidden:
        out << "It cannot be removed, because it is hidden behind "
            << quote_nonterminal(input, corner.behind != absent ? corner.behind : corner.target)
            << ", which is nullable but can also match input.\n"
               "Fix: write two alternatives, one where that part matches something and one without it.";
        return;
    case recursion_cause::behind_action:
        out << "It cannot be removed, because an action, a value, a `backtrack`, a predicate or a change of skip comes "
               "before it.\n"
               "Fix: move that after the recursive use, or out of the cycle.";
        return;
    case recursion_cause::consumes_nothing:
        out << "It can go round without consuming any input.\n"
               "Fix: remove that alternative, or make it match at least one token of its own.";
        return;
    case recursion_cause::operator_table:
        out << "It cannot be removed, because it runs through an operator table.\n"
               "Fix: make the recursive form an operator of the table, such as one of its `postfix_operators`.";
        return;
    case recursion_cause::too_large:
        out << "Removing it would pass the limit of " << 5 * input.written.productions.size + left_recursion_allowance
            << " productions: five times those written, plus " << left_recursion_allowance
            << ".\nFix: shorten the cycle, or write the recursion as a repetition.";
    }
}

constexpr explanation explain_left_recursion(fault found, const diagnosis_input& input) {
    if (static_cast<recursion_cause>(found.other) == recursion_cause::strict) {
        // Removing `strict` is no fix for a recursion that would stay anyway.
        flat_grammar relaxed = input.written;
        relaxed.options.strict = false;
        if (const fault deeper = remove_left_recursion(relaxed, input.written_firsts).mistake) found = deeper;
    }
    auto cause = static_cast<recursion_cause>(found.other);
    const bool is_idle = find_cycle(input, found.nonterminal, cycle_kind::idle).size > 0;
    const bool productive = deriving(input.written, true).at[found.nonterminal];
    if (cause == recursion_cause::strict && is_idle) cause = recursion_cause::consumes_nothing;
    const bool shows_idle = cause == recursion_cause::consumes_nothing && is_idle;
    const list<left_corner> cycle =
        find_cycle(input, found.nonterminal, shows_idle ? cycle_kind::idle : cycle_kind::any);
    const int origin = input.written.productions.at[cycle.back().production].origin;

    prose out;
    out << "left recursion" << in_rule(input, origin) << ": " << cycle_text(input, cycle) << ", through "
        << quote(input, origin) << ".\n";
    if (cause == recursion_cause::hidden && !productive && cycle.back().behind != absent)
        out << "It is hidden behind the nullable " << quote_nonterminal(input, cycle.back().behind) << ". ";
    else if (cause != recursion_cause::consumes_nothing && productive && is_idle)
        out << "The rule can derive just itself. ";
    write_recursion_cause(out, productive ? cause : recursion_cause::no_base, input, cycle.back());
    return concerning(input, origin, out);
}

/// The first rule that a nullable production uses, directly or in its parts, or `absent`.
constexpr int nullable_rule_in(const diagnosis_input& input, int index) {
    const flat_grammar& grammar = input.written;
    const production& rule = grammar.productions.at[index];
    for (int at = rule.begin; at != rule.end; ++at) {
        const symbol& item = grammar.symbols.at[at];
        if (item.kind != symbol_kind::nonterminal || item.index == rule.owner) continue;
        const nonterminal& used = grammar.nonterminals.at[item.index];
        if (used.kind == nonterminal_kind::rule) return used.node;
        for (int inner = used.begin; inner != used.end; ++inner)
            if (input.written_firsts.production_nullable.at[inner])
                if (const int definition = nullable_rule_in(input, inner); definition != absent) return definition;
    }
    return absent;
}

constexpr explanation explain_nullable_loop(const fault& found, const diagnosis_input& input, const advice& cure) {
    const int loop = input.written.nonterminals.at[found.nonterminal].node;
    const int item = input.written.productions.at[found.production].origin;
    const int definition = nullable_rule_in(input, found.production);
    prose out;
    out << "loop over something nullable" << in_rule(input, loop) << ".\n"
        << quote(input, loop) << " could repeat forever, because ";
    if (definition != absent)
        out << rule_at(input, definition) << " is nullable: it can match nothing.";
    else if (item == loop)
        out << "both the item and the separator can match nothing.";
    else
        out << quote(input, item) << " can match nothing.";
    out << "\nFix: ";
    if (cure.change.kind == remedy_kind::merge_loops)
        out << merged_loop_text(input, loop) << ", which matches the same.";
    else
        out << "make each round match at least one token.";
    return concerning(input, loop, out);
}

constexpr explanation explain_derives_nothing(const fault& found, const diagnosis_input& input) {
    const int definition = input.written.nonterminals.at[found.nonterminal].node;
    prose out;
    out << rule_at(input, definition) << " derives nothing.\nNo input can complete " << quote(input, definition + 1)
        << ", because every alternative needs the rule again, or another that never ends."
           "\nFix: add an alternative that ends the recursion, or make the recursive part optional.";
    return concerning(input, definition, out);
}

} // namespace augur::detail

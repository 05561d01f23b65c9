// Compares a grammar with its edited copy: has the fault gone, without another in its place, and at what cost?
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/diagnostics/dry_run.hpp>
#include <augur/detail/diagnostics/fix_place.hpp>
#include <augur/detail/diagnostics/grammar_edit.hpp>
#include <augur/detail/lexer/ties.hpp>

namespace augur::detail {

struct trial_outcome {
    bool settles = false;
    int next_place = absent; // otherwise: where one more wrapper of the same kind might help
    int lost = absent;       // a sample that is then rejected
};

constexpr analysed_grammar parser_of(const diagnosis_input& input) {
    return {input.parser, input.parser_firsts, input.parser_follows};
}

/// A wrapper can change the order in which terminals are met, and so their numbers.
constexpr int original_terminal(const diagnosis_input& before, const terminal& token) {
    for (int index = 0; index < before.written.terminals.size; ++index) {
        const terminal& each = before.written.terminals.at[index];
        if (each.key == token.key && each.bounded == token.bounded && each.ignore_case == token.ignore_case &&
            each.touching == token.touching)
            return index;
    }
    return absent;
}

/// No edit changes a pattern, so the copy borrows the automata.
constexpr list<const automaton*> borrowed_automata(const diagnosis_input& before, const flat_grammar& after) {
    list<const automaton*> found(after.patterns.size);
    for (int own = 0; own < after.patterns.size; ++own)
        for (int other = 0; other < before.written.patterns.size; ++other)
            if (before.written.terminals.at[before.written.patterns.at[other]].key ==
                after.terminals.at[after.patterns.at[own]].key)
                found.at[own] = before.automata[other];
    return found;
}

constexpr bool has_conflict_at(const diagnosis_input& input, int index) {
    for (int owner = 0; owner < input.parser.nonterminals.size; ++owner) {
        const nonterminal& self = input.parser.nonterminals.at[owner];
        if (self.node == index && self.end - self.begin > 1 && !serves_guards(self.kind) &&
            input.parser_follows.reachable.at[owner] && find_conflict(parser_of(input), owner))
            return true;
    }
    return false;
}

/// Where a wrapper of the remedy's kind would act on a conflict of the edited grammar, in the original tree.
constexpr int next_place_for(const fault& conflict, const diagnosis_input& after, const remedy& cure) {
    if (cure.kind == remedy_kind::backtrack) {
        for (const int place : backtrack_places(conflict, after))
            if (!cure.changes(cure.original_node(place))) return cure.original_node(place);
        return absent;
    }
    const bool can_act = cure.kind == remedy_kind::lookahead
                             ? conflict.kind != fault_kind::two_nullable
                             : cure.kind == remedy_kind::greedy && conflict.kind == fault_kind::first_follow;
    return can_act ? cure.original_node(deciding_expression(conflict, after)) : absent;
}

/// A conflict may remain only at a decision that had one before, and that the message is not about.
constexpr trial_outcome check_conflicts(const fault& found, const diagnosis_input& before, const remedy& cure,
                                        const diagnosis_input& after) {
    const int named = is_conflict(found.kind) ? before.parser.nonterminals.at[found.nonterminal].node : absent;
    for (const fault& each : find_conflicts(parser_of(after))) {
        const int decision = cure.original_node(after.parser.nonterminals.at[each.nonterminal].node);
        if (decision == named || !has_conflict_at(before, decision)) return {false, next_place_for(each, after, cure)};
    }
    return {true};
}

/// Whether two terminals that can match the same text were left to tie at some decision.
constexpr bool tied_before(const diagnosis_input& before, int one, int other) {
    if (one == absent || other == absent) return false;
    if (before.written.terminals.at[one].rank != before.written.terminals.at[other].rank) return false;
    const analysed_grammar analysed = parser_of(before);
    list<word> seen(analysed.firsts.words);
    for (int owner = 0; owner < analysed.grammar.nonterminals.size; ++owner) {
        if (!analysed.follows.reachable.at[owner] || !analysed.decides(owner)) continue;
        analysed.visible(owner, seen.at);
        if (has_terminal(seen.at, one) && has_terminal(seen.at, other)) return true;
    }
    return false;
}

/// Whether the tie that the message is about remains, or the edit has made a new one.
constexpr bool leaves_tie(const fault& found, const diagnosis_input& before, const diagnosis_input& after) {
    for (const fault& each : find_ties(parser_of(after), after.automata)) {
        const int one = original_terminal(before, after.parser.terminals.at[each.terminal]);
        const int other = original_terminal(before, after.parser.terminals.at[each.other]);
        if (found.kind == fault_kind::token_tie && one == found.terminal && other == found.other) return true;
        if (!tied_before(before, one, other)) return true;
    }
    return false;
}

/// Whether every round of the repetition at node `index` reads something.
constexpr bool loop_advances(const flat_grammar& grammar, const first_facts& firsts, int index) {
    for (const nonterminal& loop : grammar.nonterminals) {
        if (loop.node != index || loop.kind != nonterminal_kind::loop) continue;
        for (int round = loop.begin; round < loop.end - 1; ++round)
            if (firsts.production_nullable.at[round]) return false;
    }
    return true;
}

/// The first of the samples that the edited grammar rejects, or `absent`.
constexpr int find_lost_sample(const sample_set& samples, const diagnosis_input& before, const diagnosis_input& after) {
    const analysed_grammar analysed = parser_of(after);
    dry_run parser(analysed, after.automata, samples, before.parser.terminals);
    for (int index = 0; index < samples.sentences.size; ++index)
        if (parser.parse(index) == dry_run::result::rejected) return index;
    return absent;
}

} // namespace augur::detail

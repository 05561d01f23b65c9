// The decisions that are still in doubt after all lookahead.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/lookahead/character_plan.hpp>

namespace augur::detail {

/// Those that a copy for each use might settle.
constexpr list<int> decisions_needing_context(const flat_grammar& guarded, const character_plan& characters) {
    list<int> found;
    for (const character_plan::failure& each : characters.failures)
        if (each.cause == doubt_cause::context) found.push(each.nonterminal);
    for (int owner = 0; owner < guarded.nonterminals.size; ++owner)
        if (guarded.nonterminals.at[owner].needs_context) found.push(owner);
    return found;
}

constexpr list<fault> find_character_conflicts(const character_alphabet& alphabet, const character_plan& characters) {
    list<fault> found;
    if (alphabet.has_too_many_classes) found.push({.kind = fault_kind::too_many_classes});
    for (const character_plan::failure& each : characters.failures)
        found.push({.kind = fault_kind::character_conflict,
                    .other = each.other,
                    .nonterminal = each.nonterminal,
                    .production = each.one});
    return found;
}

/// Copies of one decision count once.
constexpr list<fault> without_copies(const flat_grammar& grammar, const list<fault>& all) {
    const auto is_same = [&grammar](const fault& a, const fault& b) {
        return a.nonterminal != absent && b.nonterminal != absent &&
               grammar.nonterminals.at[a.nonterminal].node == grammar.nonterminals.at[b.nonterminal].node &&
               grammar.productions.at[a.production].origin == grammar.productions.at[b.production].origin;
    };
    list<fault> distinct;
    for (const fault& each : all) {
        bool is_known = false;
        for (const fault& known : distinct) is_known = is_known || is_same(known, each);
        if (!is_known) distinct.push(each);
    }
    return distinct;
}

/// Every conflict of the grammar that the engines would run.
constexpr list<fault> find_unsettled(const analysed_grammar& analysed, const character_alphabet& alphabet,
                                     const character_plan& characters) {
    const flat_grammar& grammar = analysed.grammar;
    // Not with `?:`, whose result g++ 12 frees too early in a constant expression.
    if (grammar.options.characters) return without_copies(grammar, find_character_conflicts(alphabet, characters));
    if (grammar.options.auto_lookahead) return without_copies(grammar, find_conflicts(analysed));
    return find_conflicts(analysed);
}

} // namespace augur::detail

// Finds a change that settles a fault, by making each candidate to a copy of the grammar and checking the copy.
// compile/advice_phases.hpp takes the same steps as phases.
#pragma once

#include <augur/detail/diagnostics/explain_fix.hpp>
#include <augur/detail/diagnostics/fix_check.hpp>
#include <augur/detail/diagnostics/remedy_search.hpp>
#include <augur/detail/diagnostics/suspect_inputs.hpp>
#include <augur/detail/grammar/lower.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/rewrite/all_lookahead.hpp>
#include <augur/detail/rewrite/left_factoring.hpp>
#include <augur/detail/rewrite/left_recursion.hpp>
#include <augur/detail/rewrite/overlap_isolation.hpp>

namespace augur::detail {

/// The steps of `runtime_grammar` up to its conflicts, with the automata that are already there.
constexpr trial_outcome try_remedy(const fault& found, const diagnosis_input& before, const remedy& cure,
                                   const sample_set& suspects) {
    const syntax tree = edited(before.tree, cure);
    const flat_grammar written = lower(tree, before.written.folding);
    if (written.mistake) return {};
    const first_facts written_firsts = first_sets(written);
    if (found.kind == fault_kind::nullable_loop) return {loop_advances(written, written_firsts, cure.nodes[0])};

    flat_grammar unfactored = remove_left_recursion(written, written_firsts);
    if (unfactored.mistake) return {};
    if (needs_isolation(unfactored)) unfactored = isolate_overlaps(unfactored, first_sets(unfactored));
    const list<const automaton*> automata = borrowed_automata(before, written);
    const lexicon lexemes = make_lexicon(written, automata.at);
    const guarded_parser parser =
        add_lookahead(factor_left(tree, unfactored, first_sets(unfactored)), {written, lexemes, automata.at});
    const diagnosis_input after{tree,           written,       written_firsts, automata.at,
                                parser.grammar, parser.firsts, parser.follows, before.notation};

    if (const trial_outcome outcome = check_conflicts(found, before, cure, after); !outcome.settles) return outcome;
    if (leaves_tie(found, before, after)) return {};
    return {true, absent, can_lose_sentences(cure.kind) ? find_lost_sample(suspects, before, after) : absent};
}

constexpr advice find_advice(const fault& found, const diagnosis_input& input, remedy_search search) {
    const bool needs_suspects = !search.is_done() && found.kind != fault_kind::nullable_loop;
    sample_set suspects;
    if (needs_suspects) suspects = suspect_inputs(found, input);
    while (!search.is_done()) search = search.after(try_remedy(found, input, search.candidate(), suspects));
    advice made{search.best, search.trials, search.lost != absent, {}, search.has_automatic_twin};
    if (made.loses_sentence) made.lost << suspects.text_of(search.lost);
    return made;
}

} // namespace augur::detail

// The search of diagnostics/remedy.hpp for a constexpr grammar. Each step of a trial has a fresh step budget, and runs
// only if the one before it passed.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/diagnostics/remedy.hpp>

#include <type_traits>

namespace augur::detail {

template <const diagnosis_input& Before, remedy Cure> struct edit_phase {
    static constexpr int guess = Before.tree.nodes.size + Before.tree.atoms.size + most_wrappers;
    static constexpr syntax run() { return edited(Before.tree, Cure); }
};

/// Stands for an edited grammar, so that the phases of any other grammar work on it.
template <const diagnosis_input& Before, remedy Cure> struct edited_copy {
    static constexpr const diagnosis_input& original = Before;
    using edit = edit_phase<Before, Cure>;
};
template <const diagnosis_input& Before, remedy Cure> inline constexpr edited_copy<Before, Cure> copy_with{};

template <class T>
concept is_edited_copy = requires { typename std::remove_cvref_t<T>::edit; };

template <const auto& G>
    requires is_edited_copy<decltype(G)>
inline constexpr syntax syntax_of<G> = frozen<typename std::remove_cvref_t<decltype(G)>::edit>;

struct automaton_addresses {
    list<const automaton*> by_pattern;

    using lists = members<&automaton_addresses::by_pattern>;
};

template <const auto& G> struct borrowing_phase {
    static constexpr int guess = written_grammar<G>.patterns.size;
    static constexpr automaton_addresses run() { return {borrowed_automata(G.original, written_grammar<G>)}; }
};

template <const auto& G>
    requires is_edited_copy<decltype(G)>
inline constexpr automata_view automata_of<G> = frozen<borrowing_phase<G>>.by_pattern.at;

template <const auto& Copy>
inline constexpr diagnosis_input trial_diagnosis{
    syntax_of<Copy>,      written_grammar<Copy>,           firsts_of<written_grammar<Copy>>, automata_of<Copy>,
    parser_grammar<Copy>, firsts_of<parser_grammar<Copy>>, follows_of<parser_grammar<Copy>>, Copy.original.notation};

template <const diagnosis_input& Input, fault Found> struct suspects_phase {
    static constexpr int guess = 32 * longest_quotation;
    static constexpr sample_set run() { return suspect_inputs(Found, Input); }
};

template <const diagnosis_input& Before, fault Found, remedy Cure, const diagnosis_input& After>
constexpr trial_outcome compare_with_trial() {
    constexpr trial_outcome conflicts = check_conflicts(Found, Before, Cure, After);
    if constexpr (!conflicts.settles) {
        return conflicts;
    } else if constexpr (leaves_tie(Found, Before, After)) {
        return {};
    } else if constexpr (can_lose_sentences(Cure.kind)) {
        constexpr int lost = find_lost_sample(frozen<suspects_phase<Before, Found>>, Before, After);
        return {true, absent, lost};
    } else {
        return {true};
    }
}

template <const diagnosis_input& Before, fault Found, remedy Cure, const auto& Copy>
constexpr trial_outcome outcome_of_trial() {
    constexpr const flat_grammar& written = written_grammar<Copy>;
    if constexpr (written.mistake.kind != fault_kind::none)
        return {};
    else if constexpr (Found.kind == fault_kind::nullable_loop)
        return {loop_advances(written, firsts_of<written_grammar<Copy>>, Cure.nodes[0])};
    else if constexpr (grammar_without_left_recursion<Copy>.mistake.kind != fault_kind::none)
        return {};
    else
        return compare_with_trial<Before, Found, Cure, trial_diagnosis<Copy>>();
}

template <const diagnosis_input& Input, fault Found, remedy_search Search> constexpr advice advice_from() {
    if constexpr (!Search.is_done()) {
        constexpr remedy cure = Search.candidate();
        constexpr remedy_search next = Search.after(outcome_of_trial<Input, Found, cure, copy_with<Input, cure>>());
        return advice_from<Input, Found, next>();
    } else {
        advice made{Search.best, Search.trials, Search.lost != absent, {}, Search.has_automatic_twin};
        if constexpr (Search.lost != absent) made.lost << frozen<suspects_phase<Input, Found>>.text_of(Search.lost);
        return made;
    }
}

} // namespace augur::detail

// The search for lost inputs at compile time. Each suspect is a phase of its own, with a fresh step budget.
#pragma once

#include <augur/detail/compile/explain_static.hpp>
#include <augur/detail/compile/verdict.hpp>
#include <augur/detail/lost/wording.hpp>
#include <augur/lost_input.hpp>

#include <cstddef>
#include <span>
#include <utility>

namespace augur::detail {

template <const auto& G> constexpr const character_alphabet& search_alphabet() {
    if constexpr (written_grammar<G>.options.characters)
        return alphabet_of<G>;
    else
        return no_alphabet;
}

/// Unlike `replay_tables`, these copy nothing, because they are never read at run time.
template <const auto& G>
inline constexpr parse_tables search_tables{analysed_of<parser_grammar<G>>,
                                            lexicon_of<G>,
                                            frozen<keyword_phase<G>>,
                                            automata_of<G>,
                                            unlimited_nesting,
                                            followers_of<G>,
                                            search_alphabet<G>(),
                                            characters_of<G>};

template <const auto& G> struct derivation_phase {
    static constexpr int guess = parser_grammar<G>.symbols.size + parser_grammar<G>.terminals.size + 64;
    static constexpr derivations run() { return find_derivations(search_tables<G>); }
};
template <const auto& G> inline constexpr const derivations& derivations_of = frozen<derivation_phase<G>>;

template <const auto& G> struct rivalry_phase {
    static constexpr int guess = parser_grammar<G>.terminals.size * parser_grammar<G>.set_words();
    static constexpr rivalries run() { return find_rivalries(search_tables<G>, derivations_of<G>); }
};

template <const auto& G> struct suspect_phase {
    static constexpr int guess = 64;
    static constexpr suspect_list run() {
        return find_suspects(search_tables<G>, derivations_of<G>, frozen<rivalry_phase<G>>);
    }
};
template <const auto& G> inline constexpr const list<suspect>& suspects_of = frozen<suspect_phase<G>>.suspects;

template <const auto& G, int Suspect> struct loss_phase {
    static constexpr int guess = 128;
    static constexpr loss run() { return find_loss(search_tables<G>, derivations_of<G>, suspects_of<G>.at[Suspect]); }
};

/// The suspects whose losses are shown.
struct shown_losses {
    int suspects[most_losses]{};
    int count = 0;
};

template <const auto& G, int... Suspect> constexpr shown_losses choose_losses(std::integer_sequence<int, Suspect...>) {
    const loss* const losses[] = {&frozen<loss_phase<G, Suspect>>..., nullptr};
    shown_losses shown;
    for (int index = 0; losses[index] != nullptr && shown.count < most_losses; ++index) {
        bool is_new = losses[index]->is_found;
        for (int known = 0; is_new && known < shown.count; ++known)
            is_new = !losses[index]->repeats(*losses[shown.suspects[known]]);
        if (!is_new) continue;
        shown.suspects[shown.count] = index;
        ++shown.count;
    }
    return shown;
}

template <const auto& G>
inline constexpr shown_losses shown_losses_of =
    choose_losses<G>(std::make_integer_sequence<int, suspects_of<G>.size>{});

template <const auto& G, int Suspect> struct loss_wording_phase {
    static constexpr int guess = 1000;
    static constexpr explanation run() {
        const loss& lost = frozen<loss_phase<G, Suspect>>;
        prose words = describe_loss(diagnosis_of<G>, lost, node_of(lost, syntax_of<G>, parser_grammar<G>));
        words << '\n' << hint_for(lost);
        return {words.text};
    }
};

template <const auto& G, int Suspect>
inline constexpr lost_input lost_input_of{text_in(compact<frozen<loss_phase<G, Suspect>>>.input),
                                          frozen<loss_phase<G, Suspect>>.cause,
                                          compact<frozen<loss_wording_phase<G, Suspect>>>.view()};

template <const auto& G, class Shown = std::make_integer_sequence<int, shown_losses_of<G>.count>>
struct all_lost_inputs;

template <const auto& G, int... Shown> struct all_lost_inputs<G, std::integer_sequence<int, Shown...>> {
    static constexpr lost_input entries[] = {lost_input_of<G, shown_losses_of<G>.suspects[Shown]>..., {}};
    static constexpr std::span<const lost_input> view{entries, sizeof...(Shown)};
};

template <const auto& G> constexpr std::span<const lost_input> search_for_losses() {
    if constexpr (verdict<G>.kind == fault_kind::none)
        return all_lost_inputs<G>::view;
    else
        return {};
}

} // namespace augur::detail

// Everything that the table-driven parser reads, for a compile-time or a run-time grammar alike.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/plan.hpp>
#include <augur/detail/lexer/keywords.hpp>
#include <augur/detail/lexer/lexicon.hpp>

namespace augur::detail {

/// How the generated functions count nesting, so that the machine refuses exactly the same input.
struct nesting_plan {
    struct entry {
        int loop = absent; // a last call to a nonterminal of the same loop does not nest
        bool counted = false;
    };
    list<entry> entries; // by nonterminal; none for no limit

    using lists = members<&nesting_plan::entries>;
};

constexpr nesting_plan plan_nesting(const program& recogniser) {
    nesting_plan made{list<nesting_plan::entry>(recogniser.block_of.size)};
    for (const block& each : recogniser.blocks)
        made.entries.at[each.nonterminal] = {each.component, recogniser.components.at[each.component].counted};
    return made;
}

inline constexpr nesting_plan unlimited_nesting;

/// A unit stands for what comes next in the input: a byte, the kind of a token folded into a byte, or this.
inline constexpr int end_of_input_unit = 256;
inline constexpr int unit_count = end_of_input_unit + 1;

/// A row of the LL(1) table begins with a column for input at which no terminal matches, which is terminal `absent`.
inline constexpr int first_terminal_column = 1;
static_assert(first_terminal_column + absent == 0);

/// Shortcuts that make the machine faster and change no result. They are built at run time, and may all be empty.
struct parse_index {
    list<word> starters; // by unit: the set of terminals that can match there
    list<int> rows; // by nonterminal: where its row of `choices` begins; `absent` if it does not decide or has levels
    list<int> choices;            // the LL(1) table: a production, or `absent` for an error
    list<bool> ends_reading;      // by symbol: only markers that the machine can ignore come after it
    list<byte_set> skip_starters; // by mode: the bytes that skipped text can begin with
};

inline constexpr parse_index no_index;

struct parse_tables : analysed_grammar {
    const lexicon& lexemes;
    const reserved_words& keywords;
    automata_view automata;
    const nesting_plan& nesting;
    const follower_plan& followers = no_followers;
    const character_alphabet& alphabet = no_alphabet;
    const character_plan& characters = no_character_plan;
    const parse_index& index = no_index;
};

/// How far a lookahead automaton came.
struct lookahead_outcome {
    int candidate = absent;
    int state = absent; // if it stopped without an answer; `candidate` is then the state's `otherwise`
    std::size_t offset = 0;
    bool is_open = false; // it stopped because the text did
};

/// Whether the symbols from `at` to `end` neither read input nor set the ceiling.
constexpr bool only_markers(const flat_grammar& grammar, int at, int end) {
    for (; at != end; ++at) {
        const symbol& item = grammar.symbols.at[at];
        if (item.kind != symbol_kind::marker || grammar.markers.at[item.index].steers_parser()) return false;
    }
    return true;
}

template <const auto& G> constexpr const follower_plan& runtime_followers() {
    if constexpr (followers_of<G>.is_empty())
        return no_followers;
    else
        return compact<followers_of<G>>;
}

template <const auto& G> constexpr const character_alphabet& runtime_alphabet() {
    if constexpr (written_grammar<G>.options.characters)
        return compact<alphabet_of<G>>;
    else
        return no_alphabet;
}

template <const auto& G> constexpr const character_plan& runtime_characters() {
    if constexpr (written_grammar<G>.options.characters)
        return compact<characters_of<G>>;
    else
        return no_character_plan;
}

/// The tables of a valid grammar, without a limit on nesting.
template <const auto& G>
inline constexpr parse_tables replay_tables{
    {compact<parser_grammar<G>>, compact<firsts_of<parser_grammar<G>>>, compact<follows_of<parser_grammar<G>>>},
    compact<lexicon_of<G>>,
    keywords_of<G>,
    all_automata<G>::template compact_ones<>,
    unlimited_nesting,
    runtime_followers<G>(),
    runtime_alphabet<G>(),
    runtime_characters<G>()};

} // namespace augur::detail

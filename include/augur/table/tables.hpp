// Everything that the table-driven parser reads, for a compile-time or a run-time grammar alike.
#pragma once

#include <augur/analysis/conflicts.hpp>
#include <augur/compile/phases.hpp>
#include <augur/descent/plan.hpp>
#include <augur/lexer/lexicon.hpp>
#include <augur/lexer/literal.hpp>

namespace augur::detail {

/// How the generated functions count nesting, so that the machine refuses exactly the same input.
struct nesting_plan {
    struct entry {
        int loop = -1; // a last call to a nonterminal of the same loop does not nest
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

struct parse_tables : analysed_grammar {
    const lexicon& lexemes;
    const reserved_words& keywords;
    automata_view automata;
    const nesting_plan& nesting;
};

/// The tables of a valid grammar, without a limit on nesting.
template <const auto& G>
inline constexpr parse_tables replay_tables{
    {compact<parser_grammar<G>>, compact<firsts_of<parser_grammar<G>>>, compact<follows_of<parser_grammar<G>>>},
    compact<lexicon_of<G>>,
    keywords_of<G>,
    all_automata<G>::template compact_ones<>,
    unlimited_nesting};

} // namespace augur::detail

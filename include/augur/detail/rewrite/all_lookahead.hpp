// Adds every kind of lookahead to a grammar in one call. compile/phases.hpp takes the same steps as phases.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/lookahead/character_planner.hpp>
#include <augur/detail/lookahead/unsettled.hpp>
#include <augur/detail/rewrite/context_copies.hpp>
#include <augur/detail/rewrite/guards.hpp>

namespace augur::detail {

/// The grammar that the engines run, with its sets and the automata of a character grammar.
struct guarded_parser {
    flat_grammar grammar;
    first_facts firsts;
    follow_facts follows;
    character_plan characters;

    constexpr explicit guarded_parser(flat_grammar guarded)
        : grammar(static_cast<flat_grammar&&>(guarded)), firsts(first_sets(grammar)),
          follows(follow_sets(grammar, firsts)) {}
};

/// Where lookahead fails for want of context, this copies the decisions and tries again.
/// Only a character grammar needs `alphabet`.
constexpr guarded_parser add_lookahead(flat_grammar unguarded, const terminal_overlaps& overlaps,
                                       const character_alphabet& alphabet = no_alphabet) {
    for (int level = 0;; ++level) {
        const first_facts firsts = first_sets(unguarded);
        const follow_facts follows = follow_sets(unguarded, firsts);
        guarded_parser made(insert_guards({unguarded, firsts, follows}, overlaps));
        if (unguarded.options.characters && !alphabet.has_too_many_classes)
            made.characters = plan_characters({made.grammar, made.firsts, made.follows}, alphabet);
        const list<int> unsettled = decisions_needing_context(made.grammar, made.characters);
        if (unsettled.size == 0 || level == most_context_levels) return made;
        flat_grammar copied = copy_for_contexts({unguarded, firsts, follows}, unsettled);
        if (copied.nonterminals.size == unguarded.nonterminals.size) return made;
        unguarded = static_cast<flat_grammar&&>(copied);
    }
}

} // namespace augur::detail

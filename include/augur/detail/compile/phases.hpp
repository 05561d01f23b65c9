// The compile-time pipeline. Each phase is a variable of its own, so each has a fresh step budget and runs on demand.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/followers/planner.hpp>
#include <augur/detail/grammar/lower.hpp>
#include <augur/detail/lexer/keywords.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lexer/pattern/compile.hpp>
#include <augur/detail/lookahead/character_planner.hpp>
#include <augur/detail/lookahead/unsettled.hpp>
#include <augur/detail/rewrite/context_copies.hpp>
#include <augur/detail/rewrite/guards.hpp>
#include <augur/detail/rewrite/left_factoring.hpp>
#include <augur/detail/rewrite/left_recursion.hpp>
#include <augur/detail/rewrite/overlap_isolation.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/values/describe.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

// Sets depend only on a flat grammar, so a phase that changes nothing shares those of the phase before it.

template <const flat_grammar& Grammar> struct first_phase {
    static constexpr int guess = (Grammar.productions.size + Grammar.nonterminals.size) * Grammar.set_words();
    static constexpr first_facts run() { return first_sets(Grammar); }
};
template <const flat_grammar& Grammar> inline constexpr const first_facts& firsts_of = frozen<first_phase<Grammar>>;

template <const flat_grammar& Grammar> struct follow_phase {
    static constexpr int guess = Grammar.nonterminals.size * Grammar.set_words();
    static constexpr follow_facts run() { return follow_sets(Grammar, firsts_of<Grammar>); }
};
template <const flat_grammar& Grammar> inline constexpr const follow_facts& follows_of = frozen<follow_phase<Grammar>>;

template <const flat_grammar& Grammar>
inline constexpr analysed_grammar analysed_of{Grammar, firsts_of<Grammar>, follows_of<Grammar>};

// The grammar as written.

template <const auto& G> struct lowering_phase {
    static constexpr int nodes = syntax_of<G>.nodes.size;
    static constexpr int guess = 4 * nodes + 16;
    static constexpr int guess_for(const terminal* /*list*/) { return syntax_of<G>.atoms.size + 8; }
    static constexpr int guess_for(const rule_facts* /*list*/) { return nodes / 2 + 1; }
    static constexpr int guess_for(const nonterminal* /*list*/) { return nodes + 16; }
    static constexpr int guess_for(const production* /*list*/) { return 2 * nodes + 16; }
    static constexpr int guess_for(const long_follower* /*list*/) { return 0; }
    static constexpr int guess_for(const follower_test* /*list*/) { return 0; }
    static constexpr flat_grammar run() {
        return lower(syntax_of<G>, folding_of(unicode_properties<lowering_phase>::table));
    }
};
template <const auto& G> inline constexpr const flat_grammar& written_grammar = frozen<lowering_phase<G>>;

// The terminals.

template <const auto& G, int Pattern> struct pattern_phase {
    static constexpr std::string_view text =
        written_grammar<G>.terminals.at[written_grammar<G>.patterns.at[Pattern]].text;
    static constexpr int guess = automaton_guess(text);
    static constexpr automaton run() {
        return compile_pattern(text, written_grammar<G>.options.raw_bytes, unicode_properties<pattern_phase>::table);
    }
};
template <const auto& G, int Pattern>
inline constexpr const automaton& automaton_of = frozen<pattern_phase<G, Pattern>>;

template <const auto& G, class Patterns = std::make_integer_sequence<int, written_grammar<G>.patterns.size>>
struct all_automata;

template <const auto& G, int... Pattern> struct all_automata<G, std::integer_sequence<int, Pattern...>> {
    static constexpr const automaton* frozen_ones[] = {&automaton_of<G, Pattern>..., nullptr};
    /// For use at run time.
    template <class = void>
    static constexpr const automaton* compact_ones[] = {&compact<automaton_of<G, Pattern>>..., nullptr};
};
template <const auto& G> inline constexpr automata_view automata_of = all_automata<G>::frozen_ones;

template <const auto& G> struct lexicon_phase {
    static constexpr int guess = written_grammar<G>.terminals.size;
    static constexpr lexicon run() { return make_lexicon(written_grammar<G>, automata_of<G>); }
};
template <const auto& G> inline constexpr const lexicon& lexicon_of = frozen<lexicon_phase<G>>;

template <const auto& G> struct keyword_phase {
    static constexpr int guess = written_grammar<G>.terminals.size;
    static constexpr int guess_for(const unsigned short* /*list*/) { return 32 * guess; }
    static constexpr reserved_words run() { return reserve_keywords(written_grammar<G>); }
};
/// For use at run time.
template <const auto& G> inline constexpr const reserved_words& keywords_of = compact<frozen<keyword_phase<G>>>;

template <const auto& G>
inline constexpr terminal_overlaps overlaps_of{written_grammar<G>, lexicon_of<G>, automata_of<G>};

template <const auto& G> struct alphabet_phase {
    static constexpr int guess = 1024;
    static constexpr character_alphabet run() { return make_alphabet(written_grammar<G>, automata_of<G>); }
};
/// Only for a character grammar.
template <const auto& G> inline constexpr const character_alphabet& alphabet_of = frozen<alphabet_phase<G>>;

// The rewrites.

/// Room for `Symbols` symbols, and the lists that go with them. A rewrite goes on borrowing terminals and rules.
template <int Symbols> struct rewrite_guess {
    static constexpr int guess = Symbols;
    static constexpr int guess_for(const terminal* /*list*/) { return 0; }
    static constexpr int guess_for(const rule_facts* /*list*/) { return 0; }
    static constexpr int guess_for(const nonterminal* /*list*/) { return Symbols / 4; }
    static constexpr int guess_for(const marker* /*list*/) { return Symbols / 2; }
};

template <const flat_grammar& Grammar> struct recursion_phase : rewrite_guess<4 * Grammar.symbols.size + 500> {
    static constexpr flat_grammar run() { return remove_left_recursion(Grammar, firsts_of<Grammar>); }
};

template <const flat_grammar& Grammar> struct isolation_phase : rewrite_guess<2 * Grammar.symbols.size + 100> {
    static constexpr flat_grammar run() { return isolate_overlaps(Grammar, firsts_of<Grammar>); }
};

// Factoring, guards and automata take one decision at a time, in as many rounds as the compiler's step budget demands.

template <const auto& G, const flat_grammar& Grammar, const flat_grammar& SoFar = Grammar>
struct factoring_phase : rewrite_guess<2 * SoFar.symbols.size + 2000> {
    static constexpr flat_grammar run() { return factor_some(syntax_of<G>, Grammar, firsts_of<Grammar>, SoFar); }
    template <const flat_grammar& Result> using next_round = factoring_phase<G, Grammar, Result>;
};

template <const auto& G, const flat_grammar& Grammar, const flat_grammar& SoFar = Grammar>
struct guard_phase : rewrite_guess<2 * SoFar.symbols.size + 1000> {
    static constexpr flat_grammar run() { return insert_some_guards(analysed_of<Grammar>, overlaps_of<G>, SoFar); }
    template <const flat_grammar& Result> using next_round = guard_phase<G, Grammar, Result>;
};

template <const auto& G, const flat_grammar& Grammar, const character_plan& SoFar = no_character_plan>
struct character_phase {
    static constexpr int guess = Grammar.nonterminals.size + SoFar.edges.size + SoFar.expected.size + 4000;
    static constexpr character_plan run() { return plan_some_characters(analysed_of<Grammar>, alphabet_of<G>, SoFar); }
    template <const character_plan& Result> using next_round = character_phase<G, Grammar, Result>;
};

template <class Phase> constexpr const phase_result<Phase>& last_round() {
    if constexpr (frozen<Phase>.resume_at == 0)
        return frozen<Phase>;
    else
        return last_round<typename Phase::template next_round<frozen<Phase>>>();
}

/// The result of `Phase` if it is `Needed`, or else `Grammar` as it is.
template <bool Needed, class Phase, const flat_grammar& Grammar> constexpr const flat_grammar& rewritten_if() {
    if constexpr (Needed)
        return last_round<Phase>();
    else
        return Grammar;
}

template <const auto& G>
inline constexpr const flat_grammar& grammar_without_left_recursion =
    rewritten_if<firsts_of<written_grammar<G>>.left_recursive, recursion_phase<written_grammar<G>>,
                 written_grammar<G>>();

template <const auto& G, const flat_grammar& Before = grammar_without_left_recursion<G>>
inline constexpr const flat_grammar& isolated_grammar =
    rewritten_if<needs_isolation(Before), isolation_phase<Before>, Before>();

template <const auto& G, const flat_grammar& Before = isolated_grammar<G>>
inline constexpr const flat_grammar& factored_grammar =
    rewritten_if<needs_factoring(Before, firsts_of<Before>), factoring_phase<G, Before>, Before>();

template <const auto& G, const flat_grammar& Before>
inline constexpr const flat_grammar& guarded_grammar =
    rewritten_if<may_need_guards(Before), guard_phase<G, Before>, Before>();

template <const auto& G, const flat_grammar& Guarded> constexpr const character_plan& characters_for() {
    if constexpr (!Guarded.options.characters)
        return no_character_plan;
    else if constexpr (alphabet_of<G>.has_too_many_classes)
        return no_character_plan;
    else
        return last_round<character_phase<G, Guarded>>();
}

template <const auto& G, const flat_grammar& Before>
struct copying_phase : rewrite_guess<2 * Before.symbols.size + 2000> {
    static constexpr list<int> unsettled() {
        return decisions_needing_context(guarded_grammar<G, Before>, characters_for<G, guarded_grammar<G, Before>>());
    }
    static constexpr bool is_needed() { return unsettled().size > 0; }
    static constexpr flat_grammar run() { return copy_for_contexts(analysed_of<Before>, unsettled()); }
};

/// Adds lookahead. Where that fails for want of context, it copies the decisions and tries again.
template <const auto& G, const flat_grammar& Before, int Level = 0> constexpr const flat_grammar& with_lookahead() {
    using copying = copying_phase<G, Before>;
    if constexpr (!Before.options.auto_lookahead || Level == most_context_levels)
        return guarded_grammar<G, Before>;
    else if constexpr (!copying::is_needed())
        return guarded_grammar<G, Before>;
    else if constexpr (frozen<copying>.nonterminals.size == Before.nonterminals.size)
        return guarded_grammar<G, Before>;
    else
        return with_lookahead<G, frozen<copying>, Level + 1>();
}

/// The grammar that the engines run. Its terminals, rules and first nonterminals are those of the written one.
template <const auto& G> inline constexpr const flat_grammar& parser_grammar = with_lookahead<G, factored_grammar<G>>();

template <const auto& G> inline constexpr const character_plan& characters_of = characters_for<G, parser_grammar<G>>();

template <const auto& G> struct follower_phase {
    static constexpr int guess =
        parser_grammar<G>.symbols.size + parser_grammar<G>.nonterminals.size * (parser_grammar<G>.set_words() + 1);
    static constexpr follower_plan run() { return plan_followers(analysed_of<parser_grammar<G>>, overlaps_of<G>); }
};
template <const auto& G> inline constexpr const follower_plan& followers_of = frozen<follower_phase<G>>;

} // namespace augur::detail

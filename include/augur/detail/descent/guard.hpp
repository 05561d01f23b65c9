// Predicts by trying guards, for `lookahead`, `backtrack` and predicates.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/listening.hpp>
#include <augur/detail/descent/program_of.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/support/slot.hpp>
#include <augur/detail/support/trial_memo.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

template <const auto& G, bool Prefix> struct guard_code {
    /// The first alternative whose guard passes, counted from production `Begin`. The last one has no guard.
    template <int Begin, int... Index>
    AUGUR_INLINE static constexpr int first_to_pass([[maybe_unused]] registers<G>& parser,
                                                    std::integer_sequence<int, Index...> /*guards*/) {
        int failed = 0;
        (void)((passes<grammar.productions.at[Begin + Index].guard, followers_of<G>.guard_update(Begin + Index)>(
                    parser.at, parser.end, *parser.shared, parser.unchecked_left, parser.levels) ||
                (++failed, false)) ||
               ...);
        return failed;
    }

    /// Whether a predicate holds. What it read counts for the error only if that is why it failed.
    template <int Owner> AUGUR_INLINE static constexpr bool holds(registers<G>& parser) {
        constexpr int only = grammar.nonterminals.at[Owner].begin;
        constexpr bool is_negated = grammar.nonterminals.at[Owner].is_negated;
        constexpr int guard = grammar.productions.at[only].guard;
        context<G>& shared = *parser.shared;
        const cursor<G> stop = shared.stop;
        const auto expected = shared.expected;
        const bool matched = passes<guard, followers_of<G>.guard_update(only)>(parser.at, parser.end, shared,
                                                                               parser.unchecked_left, parser.levels);
        if (shared.halt != halt_reason::none || (!matched && !is_negated)) return false;
        shared.stop = stop;
        shared.expected = expected;
        if constexpr (constexpr int named = grammar.features.something_else;
                      is_negated && context<G>::features.predicates && named != absent &&
                      grammar.nonterminals.at[guard].kind != nonterminal_kind::probe)
            if (matched && shared.expected.reach(static_cast<std::size_t>(parser.at - shared.begin)))
                add_terminal(shared.expected.terminals, named);
        return matched != is_negated;
    }

private:
    static constexpr const flat_grammar& grammar = parser_grammar<G>;

    template <int Guard, class Followers>
    static constexpr trial_memo::key key_of(const registers<G>& parser, [[maybe_unused]] const Followers& followers) {
        std::uint64_t layout = 0;
        std::uint64_t fingerprint = 0;
        if constexpr (context<G>::features.indentation) layout = parser.shared->layout.variant();
        if constexpr (context<G>::features.touching)
            if (parser.at == parser.shared->token_end) layout |= touching_variant;
        if constexpr (context<G>::follower_words > 0)
            fingerprint = follower_code<G>::template fingerprint<Guard>(followers);
        return trial_memo::key_of(static_cast<std::size_t>(parser.at - parser.shared->begin), Guard, layout,
                                  fingerprint);
    }

    /// Runs a guard as a recogniser on a copy of the registers. A halt also ends the search.
    template <int Guard, int Update>
    AUGUR_FLATTEN AUGUR_NOINLINE static constexpr bool passes(cursor<G> at, cursor<G> end, context<G>& shared,
                                                              int unchecked_left, level_range levels) {
        registers<G> parser{at, end, &shared, unchecked_left, levels};
        // A probe reads a few tokens. A trial may read far, so its outcome is remembered.
        constexpr bool is_trial = grammar.nonterminals.at[Guard].kind != nonterminal_kind::probe;
        decltype(shared.followers) outer_followers{};
        if constexpr (context<G>::follower_words > 0) outer_followers = follower_code<G>::copy(shared.followers);
        auto followers = outer_followers;
        if constexpr (Update != absent) follower_code<G>::template update<Update>(followers);
        [[maybe_unused]] trial_memo::key key{};
        [[maybe_unused]] std::size_t entered = 0;
        if constexpr (is_trial) {
            key = key_of<Guard>(parser, followers);
            if (const auto known = shared.trials.recall(key); known != trial_memo::outcome::unknown)
                return known == trial_memo::outcome::matched;
            entered = shared.trials.enter();
        }
        const auto layout = shared.layout;
        [[maybe_unused]] const cursor<G> token_end = shared.token_end;
        [[maybe_unused]] const auto size = shared.size;
        if constexpr (context<G>::features.sizes) shared.size.in_guard = true;
        if constexpr (Update != absent) shared.followers = followers;
        constexpr int guard_block = program_of<G, false>.block_of.at[Guard];
        slot<void> nothing;
        const bool matched = rule_functions<G, Prefix, false>::template call<guard_block>(parser, nothing);
        if (shared.halt != halt_reason::none) return true;
        auto reach = static_cast<std::size_t>(parser.at - shared.begin);
        if constexpr (context<G>::features.indentation) reach += shared.layout.pending_gap();
        if (reach > shared.guard_reach) shared.guard_reach = reach;
        shared.layout = layout;
        if constexpr (context<G>::features.sizes) shared.size = size;
        if constexpr (context<G>::features.touching) shared.token_end = token_end;
        shared.followers = outer_followers;
        if (!matched && parser.at > shared.stop) shared.stop = parser.at;
        if constexpr (is_trial) shared.trials.leave(key, entered, matched);
        return matched;
    }
};

} // namespace augur::detail

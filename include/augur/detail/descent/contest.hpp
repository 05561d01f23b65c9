// Finds the longest match among the terminals of a decision that share a first byte.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/plan_dispatch.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

template <const auto& G, bool Prefix> struct dispatch_phase {
    static constexpr int guess = 8 * parser_grammar<G>.productions.size + 256;
    static constexpr dispatch run() {
        return plan_dispatch(analysed_of<parser_grammar<G>>, lexicon_of<G>, automata_of<G>, word_index_of<G>, Prefix,
                             followers_of<G>);
    }
};

/// The second bytes of a pattern's matches, if all have one and its first two characters are in ASCII. Otherwise none.
constexpr byte_set second_bytes(const automaton& machine) {
    const automaton_state& start = machine.states.at[0];
    if (start.edge_count != 1 || start.reads_wide) return {};
    const int next = machine.edges.at[start.first_edge].target;
    if (machine.states.at[next].accepting || machine.states.at[next].reads_wide) return {};
    return symbols_after(machine, next);
}

template <const auto& G, bool Prefix> struct contest_code {
    static constexpr const dispatch& plan = frozen<dispatch_phase<G, Prefix>>;

    /// The longest match among the contenders. A literal wins a draw, and so does the higher rank.
    template <int Contest, int Fallback> AUGUR_INLINE_ALWAYS static constexpr int longest_match(registers<G>& parser) {
        constexpr contest facts = plan.contests.at[Contest];
        int predicted = Fallback;
        cursor<G> longest = parser.at;
        if constexpr (facts.preferred.begin != facts.preferred.end)
            if (longest_other<facts.preferred.begin>(parser, false, longest, predicted,
                                                     indices<facts.preferred.end - facts.preferred.begin>{}))
                return predicted;
        bool found = first_literal<facts.literals.begin>(parser, longest, predicted,
                                                         indices<facts.literals.end - facts.literals.begin>{});
        if constexpr (facts.sure_alternative != absent)
            if (!found) return facts.sure_alternative;
        if constexpr (facts.literal_wins)
            if (found) return predicted;
        constexpr bool has_others = facts.others.begin != facts.others.end;
        if constexpr (has_others && (!facts.literal_wins || facts.sure_alternative == absent))
            longest_other<facts.others.begin>(parser, found, longest, predicted,
                                              indices<facts.others.end - facts.others.begin>{});
        return predicted;
    }

    /// Tries the contenders that are not literals against a literal that has matched up to `after`.
    template <int Contest>
    AUGUR_INLINE static constexpr int longest_match_beyond(registers<G>& parser, cursor<G> after, int predicted) {
        constexpr index_range others = plan.contests.at[Contest].others;
        longest_other<others.begin>(parser, true, after, predicted, indices<others.end - others.begin>{});
        return predicted;
    }

private:
    static constexpr const contender* contenders = plan.contenders.at;

    template <int Value> using constant = std::integral_constant<int, Value>;

    /// The alternative is no template argument, so that all the contests of a terminal share this function.
    template <int Terminal, int Condition>
    AUGUR_INLINE static constexpr bool try_contender(registers<G>& parser, cursor<G>& at, int& predicted,
                                                     int alternative) {
        if constexpr (Condition != absent)
            if (!follower_code<G>::template holds<Condition>(parser.shared->followers)) return false;
        if constexpr (written_grammar<G>.terminals.at[Terminal].kind == terminal_kind::pattern) {
            // Most rivals of a literal, such as a comment that starts like an operator, fail here without a call.
            constexpr byte_set second =
                second_bytes(automaton_of<G, written_grammar<G>.terminals.at[Terminal].pattern>);
            if constexpr (!second.empty())
                if (parser.end - at < 2 || !in_set<second>(static_cast<unsigned char>(at[1]))) return false;
        }
        if (!match<G, Terminal, true, match_mode::tentative, false>(*parser.shared, at, parser.end)) return false;
        predicted = alternative;
        return true;
    }

    template <int Begin, int... Index>
    AUGUR_INLINE_ALWAYS static constexpr bool
    first_literal([[maybe_unused]] registers<G>& parser, [[maybe_unused]] cursor<G>& at,
                  [[maybe_unused]] int& predicted, std::integer_sequence<int, Index...> /*literals*/) {
        constexpr int count = sizeof...(Index);
        if constexpr (count > widest_fold)
            return first_literal<Begin>(parser, at, predicted, indices<count / 2>{}) ||
                   first_literal<Begin + count / 2>(parser, at, predicted, indices<count - count / 2>{});
        else
            return (try_contender<contenders[Begin + Index].terminal, contenders[Begin + Index].condition>(
                        parser, at, predicted, constant<contenders[Begin + Index].alternative>::value) ||
                    ...);
    }

    /// Tries a contender, and keeps it if it is the first to match or the longest so far.
    template <int Terminal, int Condition>
    AUGUR_INLINE static constexpr void keep_if_longer(registers<G>& parser, bool& found, cursor<G>& longest,
                                                      int& predicted, int alternative) {
        cursor<G> at = parser.at;
        int chosen = 0;
        if (!try_contender<Terminal, Condition>(parser, at, chosen, alternative) || (found && at <= longest)) return;
        found = true;
        longest = at;
        predicted = chosen;
    }

    /// Returns whether any contender has matched so far.
    template <int Begin, int... Index>
    AUGUR_INLINE_ALWAYS static constexpr bool
    longest_other([[maybe_unused]] registers<G>& parser, bool found, [[maybe_unused]] cursor<G> longest,
                  [[maybe_unused]] int& predicted, std::integer_sequence<int, Index...> /*others*/) {
        [[maybe_unused]] const bool in_order[] = {
            (keep_if_longer<contenders[Begin + Index].terminal, contenders[Begin + Index].condition>(
                 parser, found, longest, predicted, constant<contenders[Begin + Index].alternative>::value),
             true)...,
            true};
        return found;
    }
};

} // namespace augur::detail

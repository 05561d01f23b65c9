// Predicts which alternative of a nonterminal the next token selects.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/plan_dispatch.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <const auto& G, bool Prefix> struct dispatch_phase {
    static constexpr int guess = 8 * parser_grammar<G>.productions.size + 256;
    static constexpr dispatch run() {
        return plan_dispatch(analysed_of<parser_grammar<G>>, lexicon_of<G>, automata_of<G>, Prefix, followers_of<G>);
    }
};

/// With more cases than this, a table and an indirect jump beat a chain of tests, although they predict worse.
inline constexpr int most_chained_cases = 7;

template <const auto& G, bool Prefix> struct prediction {
    static constexpr const dispatch& plan = frozen<dispatch_phase<G, Prefix>>;

    /// The alternative of nonterminal `Owner` for the input at the cursor, which stays where it is.
    template <int Owner> AUGUR_INLINE static constexpr int predict(registers<G>& parser) {
        constexpr decision facts = plan.decisions.at[Owner];
        constexpr int cases = facts.cases.end - facts.cases.begin;
        if constexpr (context<G>::features.predicates)
            note_expected<Owner>(parser, indices<written_grammar<G>.set_words()>{});
        if (parser.at == parser.end) [[unlikely]] {
            if constexpr (facts.contest_at_end != absent)
                return longest_match<facts.contest_at_end, facts.fallback>(parser);
            return facts.fallback;
        }
        const unsigned unit = unit_at<G>(parser.at);
        if constexpr (cases <= most_chained_cases) {
            return test_cases<facts.cases.begin, facts.fallback>(parser, unit, indices<cases>{});
        } else {
            constexpr index_range contests = contests_of(facts);
            const int entry = table<Owner>.entries[unit];
            if constexpr (contests.begin == contests.end)
                return entry;
            else if (entry < first_contest_entry(Owner))
                return entry;
            else
                return longest_match_in<contests.begin, facts.fallback>(parser, entry - first_contest_entry(Owner),
                                                                        indices<contests.end - contests.begin>{});
        }
    }

    template <int Gate> AUGUR_INLINE static constexpr bool is_open([[maybe_unused]] registers<G>& parser) {
        constexpr int condition = followers_of<G>.condition_on(Gate, absent);
        if constexpr (condition != absent) return follower_code<G>::template holds<condition>(parser.shared->followers);
        return true;
    }

private:
    /// Records the FIRST set of `Owner` for the error message.
    template <int Owner, int... Word>
    static constexpr void note_expected(registers<G>& parser, std::integer_sequence<int, Word...> /*words*/) {
        auto& expected = parser.shared->expected;
        if (expected.reach(static_cast<std::size_t>(parser.at - parser.shared->begin)))
            ((expected.terminals[Word] |=
              std::integral_constant<word, firsts_of<parser_grammar<G>>.of(Owner)[Word]>::value),
             ...);
    }

    template <int Case, int Fallback>
    AUGUR_INLINE_ALWAYS static constexpr bool test_case(registers<G>& parser, unsigned unit, int& predicted) {
        constexpr byte_case facts = plan.cases.at[Case];
        if (!in_set<facts.bytes>(unit)) return false;
        if constexpr (facts.alternative != absent)
            predicted = facts.alternative;
        else
            predicted = longest_match<facts.contest, Fallback>(parser);
        return true;
    }

    template <int Begin, int Fallback, int... Case>
    AUGUR_INLINE_ALWAYS static constexpr int test_cases([[maybe_unused]] registers<G>& parser,
                                                        [[maybe_unused]] unsigned unit,
                                                        std::integer_sequence<int, Case...> /*cases*/) {
        int predicted = Fallback;
        (void)(test_case<Begin + Case, Fallback>(parser, unit, predicted) || ...);
        return predicted;
    }

    // A table's entries are alternatives, then one for failure, and after those the decision's contests.

    static consteval int first_contest_entry(int owner) {
        const nonterminal& self = parser_grammar<G>.nonterminals.at[owner];
        const int failure = self.end - self.begin;
        return failure + 1;
    }

    /// The contested cases of a decision are its last, and their contests are numbered in a row.
    static constexpr index_range contests_of(const decision& facts) {
        int at = facts.cases.begin;
        while (at != facts.cases.end && plan.cases.at[at].alternative != absent) ++at;
        if (at == facts.cases.end) return {};
        const int first = plan.cases.at[at].contest;
        return {first, first + facts.cases.end - at};
    }

    template <class Entry> struct prediction_table {
        Entry entries[256]{};

        constexpr prediction_table(const decision& facts, int next_contest) {
            for (Entry& entry : entries) entry = static_cast<Entry>(facts.fallback);
            for (int at = facts.cases.begin; at != facts.cases.end; ++at) {
                const byte_case& each = plan.cases.at[at];
                const bool contested = each.alternative == absent;
                const auto entry = static_cast<Entry>(contested ? next_contest : each.alternative);
                if (contested) ++next_contest;
                for (int i = 0; i < 4; ++i)
                    for (word rest = each.bytes.bits[i]; rest != 0; rest &= rest - 1)
                        entries[64 * i + AUGUR_LOWEST_BIT(rest)] = entry;
            }
        }
    };

    template <int Owner>
    static constexpr prediction_table<std::conditional_t<
        (first_contest_entry(Owner) + plan.decisions.at[Owner].cases.end - plan.decisions.at[Owner].cases.begin <= 256),
        unsigned char, unsigned short>>
        table{plan.decisions.at[Owner], first_contest_entry(Owner)};

    template <int Begin, int Fallback, int... Contest>
    AUGUR_INLINE static constexpr int longest_match_in(registers<G>& parser, int which,
                                                       std::integer_sequence<int, Contest...> /*contests*/) {
        int predicted = Fallback;
        (void)((which == Contest && (predicted = longest_match<Begin + Contest, Fallback>(parser), true)) || ...);
        return predicted;
    }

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

    static constexpr const contender* contenders = plan.contenders.at;

    template <int Value> using constant = std::integral_constant<int, Value>;

    /// The alternative is no template argument, so that all the contests of a terminal share this function.
    template <int Terminal, int Condition>
    AUGUR_INLINE static constexpr bool try_contender(registers<G>& parser, cursor<G>& at, int& predicted,
                                                     int alternative) {
        if constexpr (Condition != absent)
            if (!follower_code<G>::template holds<Condition>(parser.shared->followers)) return false;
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

// Predicts which alternative of a nonterminal the next token selects.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/contest.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/followers.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/word_contest.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace augur::detail {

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
                return contest_code<G, Prefix>::template longest_match<facts.contest_at_end, facts.fallback>(parser);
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
                return longest_match_in<contests.begin, facts.fallback>(
                    parser, unit, entry - first_contest_entry(Owner), indices<contests.end - contests.begin>{});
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
            predicted = run_contest<facts.contest, Fallback>(parser, unit);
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
    AUGUR_INLINE static constexpr int longest_match_in(registers<G>& parser, unsigned unit, int which,
                                                       std::integer_sequence<int, Contest...> /*contests*/) {
        int predicted = Fallback;
        (void)((which == Contest && (predicted = run_contest<Begin + Contest, Fallback>(parser, unit), true)) || ...);
        return predicted;
    }

    template <int Contest, int Fallback>
    AUGUR_INLINE_ALWAYS static constexpr int run_contest(registers<G>& parser, [[maybe_unused]] unsigned unit) {
        if constexpr (plan.contests.at[Contest].words == absent)
            return contest_code<G, Prefix>::template longest_match<Contest, Fallback>(parser);
        else
            return word_contest_code<G, Prefix, Contest>::template run<Fallback>(parser, unit);
    }
};

} // namespace augur::detail

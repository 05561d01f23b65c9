// Generated code for decisions.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/match.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace augur::detail {

template <const auto& G, bool Prefix> struct dispatch_phase {
    static constexpr int guess = 8 * parser_grammar<G>.productions.size + 256;
    static constexpr dispatch run() {
        return plan_dispatch(analysed_of<parser_grammar<G>>, lexicon_of<G>, automata_of<G>, Prefix);
    }
};

/// With more cases than this, a table and an indirect jump beat a chain of tests, although they predict worse.
inline constexpr int most_chained_cases = 7;

/// Clang folds at most 256 operands, so longer ranges are halved first.
inline constexpr int widest_fold = 128;

template <int Count> using indices = std::make_integer_sequence<int, Count>;

template <const auto& G, bool Prefix> struct prediction {
    static constexpr const dispatch& plan = frozen<dispatch_phase<G, Prefix>>;

    /// The pick for the input at the cursor, which stays where it is.
    template <int Owner> AUGUR_INLINE static constexpr int pick(registers<G>& r) {
        constexpr decision facts = plan.decisions.at[Owner];
        constexpr int cases = facts.cases.end - facts.cases.begin;
        if constexpr (context<G>::features.predicates)
            note_expected<Owner>(r, indices<written_grammar<G>.set_words()>{});
        if (r.at == r.end) [[unlikely]] {
            if constexpr (facts.contest_at_end >= 0) return settle<facts.contest_at_end, facts.fallback>(r);
            return facts.fallback;
        }
        const unsigned unit = unit_at<G>(r.at);
        if constexpr (cases <= most_chained_cases) {
            return test_cases<facts.cases.begin, facts.fallback>(r, unit, indices<cases>{});
        } else {
            constexpr index_range contests = contests_of(facts);
            const int entry = table<Owner>.entries[unit];
            if constexpr (contests.begin == contests.end)
                return entry;
            else if (entry < first_contest_entry(Owner))
                return entry;
            else
                return settle_one_of<contests.begin, facts.fallback>(r, entry - first_contest_entry(Owner),
                                                                     indices<contests.end - contests.begin>{});
        }
    }

private:
    template <int Owner, int... Word>
    static constexpr void note_expected(registers<G>& r, std::integer_sequence<int, Word...> /*words*/) {
        auto& expected = r.shared->expected;
        if (expected.reach(static_cast<std::size_t>(r.at - r.shared->begin)))
            ((expected.terminals[Word] |=
              std::integral_constant<word, firsts_of<parser_grammar<G>>.of(Owner)[Word]>::value),
             ...);
    }

    template <int Case, int Fallback>
    AUGUR_INLINE static constexpr bool test_case(registers<G>& r, unsigned unit, int& picked) {
        constexpr byte_case facts = plan.cases.at[Case];
        if (!in_set<facts.bytes>(unit)) return false;
        if constexpr (facts.pick >= 0)
            picked = facts.pick;
        else
            picked = settle<facts.contest, Fallback>(r);
        return true;
    }

    template <int Begin, int Fallback, int... Case>
    AUGUR_INLINE static constexpr int test_cases([[maybe_unused]] registers<G>& r, [[maybe_unused]] unsigned unit,
                                                 std::integer_sequence<int, Case...> /*cases*/) {
        int picked = Fallback;
        (void)(test_case<Begin + Case, Fallback>(r, unit, picked) || ...);
        return picked;
    }

    // A table's entries are picks, and after those the decision's contests.

    static consteval int first_contest_entry(int owner) {
        return parser_grammar<G>.nonterminals.at[owner].end - parser_grammar<G>.nonterminals.at[owner].begin + 1;
    }

    static constexpr index_range contests_of(const decision& facts) {
        int at = facts.cases.begin;
        while (at != facts.cases.end && plan.cases.at[at].pick >= 0) ++at;
        return at == facts.cases.end
                   ? index_range{}
                   : index_range{plan.cases.at[at].contest, plan.cases.at[at].contest + facts.cases.end - at};
    }

    template <class Entry> struct pick_table {
        Entry entries[256]{};

        constexpr pick_table(const decision& facts, int first_contest) {
            for (Entry& entry : entries) entry = static_cast<Entry>(facts.fallback);
            for (int at = facts.cases.begin; at != facts.cases.end; ++at) {
                const byte_case& each = plan.cases.at[at];
                const auto entry = static_cast<Entry>(each.pick >= 0 ? each.pick : first_contest++);
                for (int i = 0; i < 4; ++i)
                    for (word rest = each.bytes.bits[i]; rest != 0; rest &= rest - 1)
                        entries[64 * i + __builtin_ctzll(rest)] = entry;
            }
        }
    };

    template <int Owner>
    static constexpr pick_table<std::conditional_t<
        (first_contest_entry(Owner) + plan.decisions.at[Owner].cases.end - plan.decisions.at[Owner].cases.begin <= 256),
        unsigned char, unsigned short>>
        table{plan.decisions.at[Owner], first_contest_entry(Owner)};

    template <int Begin, int Fallback, int... Contest>
    AUGUR_INLINE static constexpr int settle_one_of(registers<G>& r, int which,
                                                    std::integer_sequence<int, Contest...> /*contests*/) {
        int picked = Fallback;
        (void)((which == Contest && (picked = settle<Begin + Contest, Fallback>(r), true)) || ...);
        return picked;
    }

    /// The longest match among the contenders. A literal wins a draw, and so does the higher rank.
    template <int Contest, int Fallback> AUGUR_INLINE static constexpr int settle(registers<G>& r) {
        constexpr contest facts = plan.contests.at[Contest];
        int picked = Fallback;
        cursor<G> longest = r.at;
        bool found = first_literal<facts.literals.begin>(r, longest, picked,
                                                         indices<facts.literals.end - facts.literals.begin>{});
        if constexpr (facts.sure_pick >= 0)
            if (!found) return facts.sure_pick;
        if constexpr (facts.literal_wins)
            if (found) return picked;
        if constexpr (!facts.literal_wins || facts.sure_pick < 0)
            longest_other<facts.others.begin>(r, found, longest, picked,
                                              indices<facts.others.end - facts.others.begin>{});
        return picked;
    }

    template <int Contender>
    AUGUR_INLINE static constexpr bool try_contender(registers<G>& r, cursor<G>& at, int& picked) {
        constexpr contender facts = plan.contenders.at[Contender];
        if (!match<G, facts.terminal, true, match_mode::tentative, false>(*r.shared, at, r.end)) return false;
        picked = facts.pick;
        return true;
    }

    template <int Begin, int... Index>
    AUGUR_INLINE static constexpr bool first_literal([[maybe_unused]] registers<G>& r, [[maybe_unused]] cursor<G>& at,
                                                     [[maybe_unused]] int& picked,
                                                     std::integer_sequence<int, Index...> /*literals*/) {
        constexpr int count = sizeof...(Index);
        if constexpr (count > widest_fold)
            return first_literal<Begin>(r, at, picked, indices<count / 2>{}) ||
                   first_literal<Begin + count / 2>(r, at, picked, indices<count - count / 2>{});
        else
            return (try_contender<Begin + Index>(r, at, picked) || ...);
    }

    template <int Contender>
    AUGUR_INLINE static constexpr void challenge(registers<G>& r, bool& found, cursor<G>& longest, int& picked) {
        cursor<G> at = r.at;
        int own = 0;
        if (!try_contender<Contender>(r, at, own) || (found && at <= longest)) return;
        found = true;
        longest = at;
        picked = own;
    }

    template <int Begin, int... Index>
    AUGUR_INLINE static constexpr void longest_other([[maybe_unused]] registers<G>& r, [[maybe_unused]] bool found,
                                                     [[maybe_unused]] cursor<G> longest, [[maybe_unused]] int& picked,
                                                     std::integer_sequence<int, Index...> /*others*/) {
        [[maybe_unused]] const bool in_order[] = {(challenge<Begin + Index>(r, found, longest, picked), true)..., true};
    }
};

} // namespace augur::detail

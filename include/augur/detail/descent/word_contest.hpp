// Tells keywords from each other and from names by the number of the word at the cursor.
#pragma once

#include <augur/detail/descent/contest.hpp>
#include <augur/detail/descent/words.hpp>

#include <type_traits>

namespace augur::detail {

/// What each word selects at one contest.
template <class Entry, int Words> struct word_table {
    static constexpr int unlisted = 0;     // none of the contest's literals
    static constexpr int checked = 1;      // a literal that needs more than its number
    static constexpr int first_listed = 2; // plus the alternative

    array_of<Entry, Words> entries{};
    array_of<word, (Words + 63) / 64> preferred{}; // as a set of numbers

    constexpr word_table(const dispatch& plan, const contest& facts, const terminal* terminals, const int* number_of) {
        // The preferred literals and then the other checked ones lie directly after the listed ones.
        const index_range listed = plan.word_contests.at[facts.words].listed;
        for (int at = listed.begin; at != facts.literals.end; ++at) {
            const contender& each = plan.contenders.at[at];
            const int number = number_of[each.terminal];
            entries[number] = static_cast<Entry>(at < listed.end ? first_listed + each.alternative : checked);
            if (terminals[each.terminal].preferred) add_terminal(preferred, number);
        }
    }
};

template <const auto& G, bool Prefix, int Contest> struct word_contest_code {
    /// `unit` is the byte at the cursor.
    template <int Fallback>
    AUGUR_INLINE static constexpr int run(registers<G>& parser, [[maybe_unused]] unsigned unit) {
        sighted_word seen = word_code<G>::sight(*parser.shared, parser.at, parser.end);
        const int entry = table.entries[seen.number];
        if constexpr (has_name || has_checks) {
            if ((has_name && seen.name_size == sighted_word::unsettled) || (has_checks && entry == table.checked))
                [[unlikely]] {
                const int predicted = settle(parser.at, parser.end, *parser.shared, seen.number);
                return predicted != absent ? predicted : without_match<Fallback>(unit);
            }
        }
        if (entry != table.unlisted) return entry - table.first_listed;
        if constexpr (has_name) {
            bool is_name = seen.name_size != 0;
            if constexpr (name.condition != absent)
                is_name = is_name && follower_code<G>::template holds<name.condition>(parser.shared->followers);
            if (is_name) return name.alternative;
        }
        return without_match<Fallback>(unit);
    }

private:
    using contests = contest_code<G, Prefix>;

    static constexpr const dispatch& plan = contests::plan;
    static constexpr contest facts = plan.contests.at[Contest];
    static constexpr word_contest words = plan.word_contests.at[facts.words];
    static constexpr bool has_name = facts.others.begin != facts.others.end;
    static constexpr bool has_checks = words.listed.end != facts.literals.end;
    static constexpr contender name = has_name ? plan.contenders.at[facts.others.begin] : contender{};

    static constexpr int most_alternatives_in_a_byte = 250;
    using entry_type =
        std::conditional_t<words.alternatives <= most_alternatives_in_a_byte, unsigned char, unsigned short>;
    static constexpr word_table<entry_type, word_index_of<G>.words.size> table{
        plan, facts, written_grammar<G>.terminals.at, word_index_of<G>.number_of.at};

    template <int Fallback> AUGUR_INLINE_ALWAYS static constexpr int without_match([[maybe_unused]] unsigned unit) {
        if constexpr (has_name && name.alternative != Fallback)
            if (in_set<words.sure_bytes>(unit)) return name.alternative;
        return Fallback;
    }

    /// Compares what the number leaves open. Returns `absent` if nothing matches.
    AUGUR_NOINLINE static constexpr int settle(const char* at, const char* end, context<G>& shared,
                                               std::size_t number) {
        registers<G> parser{at, end, &shared, 0, {}};
        const int entry = table.entries[number];
        if (entry < table.first_listed) return contests::template longest_match<Contest, absent>(parser);
        const int listed = entry - table.first_listed;
        if constexpr (context<G>::features.preferred)
            if (has_terminal(table.preferred, static_cast<int>(number))) return listed;
        return contests::template longest_match_beyond<Contest>(parser, skip_run_plain<word_bytes>(at, end), listed);
    }
};

} // namespace augur::detail

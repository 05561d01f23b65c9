// Plans the longest match at the first bytes that several terminals share: who takes part, and in which order.
#pragma once

#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/plan_words.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The decision that is being planned.
struct open_decision {
    int owner = 0;
    int fallback = 0;
    bool verify = false;     // a token must match in full to be chosen, as the fallback may be right whatever comes
    byte_set foreign;        // likewise, for these first bytes
    byte_set doubtful;       // first bytes of the terminals that have to pass a condition to be chosen
    list<contender> visible; // only where there is a contest
};

/// Adds cases to `plan` for whichever decision `current` describes at the time of the call.
/// The set loops are written out, since a call costs constant evaluation more than they do.
class contest_planner {
public:
    constexpr contest_planner(const flat_grammar& grammar, const lexicon& lexemes, automata_view automata,
                              const follower_plan& followers, const word_index& index, const open_decision& current,
                              dispatch& plan)
        : grammar_(grammar), lexemes_(lexemes.lexemes.at),
          words_hold_ascii_((word_bytes & ~lexemes.narrow_words).empty()), automata_(automata), followers_(followers),
          index_(index), decision_(current), plan_(plan), first_link_(256) {}

    /// Adds a case for each contested byte, and for each of the `words`' first bytes.
    constexpr void add_contests(byte_set contested, const word_starts& words) {
        if (index_.is_used()) {
            add_word_contest(words.with_name, &words.name);
            add_word_contest(words.without_name, nullptr);
            contested = contested & ~(words.with_name | words.without_name);
        }
        if (!contested.empty()) add_byte_contests(contested);
    }

private:
    static constexpr int no_link = 0;

    /// The literals of one first byte form a linked list. Links are numbered from one, so that a fresh list is empty.
    struct literal_link {
        contender who;
        int next = no_link;
    };

    static constexpr std::size_t count_characters(std::string_view text) {
        std::size_t count = 0;
        for (const char byte : text) count += is_utf8_continuation(byte) ? 0U : 1U;
        return count;
    }

    [[nodiscard]] constexpr bool comes_before(int a, int b) const {
        const terminal& one = grammar_.terminals.at[a];
        const terminal& other = grammar_.terminals.at[b];
        if (one.kind == terminal_kind::literal) {
            // The spellings of a literal that folds case have the same number of characters, but not of bytes.
            const bool by_characters = grammar_.features.folds_case;
            const std::size_t length = by_characters ? count_characters(one.text) : one.text.size();
            const std::size_t other_length = by_characters ? count_characters(other.text) : other.text.size();
            if (length != other_length) return length > other_length;
        }
        return one.rank != other.rank ? one.rank > other.rank : one.touching && !other.touching;
    }

    constexpr void clear_contenders() {
        links_.size = 0;
        links_.push({}); // takes the place of `no_link`
        others_.size = 0;
    }

    /// Adds one case for all of `bytes`, which are some of the decision's `word_starts`.
    constexpr void add_word_contest(const byte_set& bytes, const contender* name) {
        if (bytes.empty()) return;
        const int any_byte =
            bytes.bits[0] != 0 ? AUGUR_LOWEST_BIT(bytes.bits[0]) : 64 + AUGUR_LOWEST_BIT(bytes.bits[1]);
        clear_contenders();
        if (name != nullptr) others_.push(*name);
        list<int> spellings(index_.words.size); // by number: how many of the literals have it
        for (const contender& each : decision_.visible) ++spellings.at[index_.number_of.at[each.terminal]];
        const int first_listed = plan_.contenders.size;
        for (const contender& each : decision_.visible) {
            const int number = index_.number_of.at[each.terminal];
            const word* const first = lexemes_[each.terminal].first.bits;
            if (number == unspelled_word || ((first[0] & bytes.bits[0]) | (first[1] & bytes.bits[1])) == 0) continue;
            if (spellings.at[number] == 1 && matches_by_number(index_, grammar_.terminals.at[each.terminal]) &&
                followers_.condition_on(decision_.owner, each.terminal) == absent)
                plan_.contenders.push(each);
            else
                insert_literal(any_byte, each);
        }
        const byte_set sure_bytes =
            decision_.verify || name == nullptr ? byte_set{} : bytes & ~(decision_.foreign | decision_.doubtful);
        const nonterminal& self = grammar_.nonterminals.at[decision_.owner];
        const int alternatives = self.end - self.begin;
        const int words = plan_.word_contests.push({{first_listed, plan_.contenders.size}, sure_bytes, alternatives});
        add_contest(bytes, any_byte, words);
    }

    constexpr void add_byte_contests(const byte_set& contested) {
        const byte_set with_literals = gather_contenders(contested);
        first_contested_case_ = plan_.cases.size;
        // A byte that starts a literal has a contest of its own.
        for (int i = 0; i < 4; ++i) {
            for (word rest = with_literals.bits[i]; rest != 0; rest &= rest - 1) {
                byte_set single;
                single.bits[i] = rest & -rest;
                add_contest(single, 64 * i + AUGUR_LOWEST_BIT(rest));
            }
        }
        // The other bytes share one where they start the same terminals.
        for (byte_set left = contested & ~with_literals; !left.empty();) {
            int i = 0;
            while (left.bits[i] == 0) ++i;
            const int byte = 64 * i + AUGUR_LOWEST_BIT(left.bits[i]);
            byte_set alike = left;
            for (const contender& other : others_) {
                const byte_set& first = lexemes_[other.terminal].first;
                alike = alike & (first.contains(static_cast<unsigned>(byte)) ? first : ~first);
            }
            add_contest(alike, byte);
            left = left & ~alike;
        }
    }

    /// Sorts the terminals that start with a contested byte into literals and others. Returns the literals' bytes.
    constexpr byte_set gather_contenders(const byte_set& contested) {
        clear_contenders();
        byte_set with_literals;
        for (const contender& each : decision_.visible) {
            const word* const first = lexemes_[each.terminal].first.bits;
            const word* const shared = contested.bits;
            const word overlap =
                (first[0] & shared[0]) | (first[1] & shared[1]) | (first[2] & shared[2]) | (first[3] & shared[3]);
            if (overlap == 0) continue;
            if (grammar_.terminals.at[each.terminal].kind != terminal_kind::literal) {
                insert_other(each);
                continue;
            }
            for (int i = 0; i < 4; ++i) {
                with_literals.bits[i] |= first[i] & shared[i];
                for (word rest = first[i] & shared[i]; rest != 0; rest &= rest - 1)
                    insert_literal(64 * i + AUGUR_LOWEST_BIT(rest), each);
            }
        }
        return with_literals;
    }

    constexpr void insert_other(contender who) {
        int at = others_.push(who);
        for (; at > 0 && comes_before(who.terminal, others_.at[at - 1].terminal); --at)
            others_.at[at] = others_.at[at - 1];
        others_.at[at] = who;
    }

    constexpr void insert_literal(int byte, contender who) {
        const int added = links_.push({who});
        int* link = first_link_.at + byte;
        while (*link != no_link && comes_before(links_.at[*link].who.terminal, who.terminal))
            link = &links_.at[*link].next;
        links_.at[added].next = *link;
        *link = added;
    }

    /// Adds the preferred terminals that start with `byte`.
    constexpr index_range add_preferred(int byte) {
        const int begin = plan_.contenders.size;
        for (int link = first_link_.at[byte]; link != no_link; link = links_.at[link].next)
            if (grammar_.terminals.at[links_.at[link].who.terminal].preferred)
                plan_.contenders.push(links_.at[link].who);
        for (const contender& other : others_)
            if (grammar_.terminals.at[other.terminal].preferred &&
                lexemes_[other.terminal].first.contains(static_cast<unsigned>(byte)))
                plan_.contenders.push(other);
        return {begin, plan_.contenders.size};
    }

    /// Adds the case for `bytes`, which all have the contenders that `byte` has.
    constexpr void add_contest(const byte_set& bytes, int byte, int words = absent) {
        const index_range preferred = grammar_.features.preferred ? add_preferred(byte) : index_range{};
        const int first_literal = plan_.contenders.size;
        bool words_only = words_hold_ascii_;
        for (int link = first_link_.at[byte]; link != no_link; link = links_.at[link].next) {
            const contender& who = links_.at[link].who;
            if (grammar_.terminals.at[who.terminal].preferred) continue;
            plan_.contenders.push(who);
            words_only = words_only && lexemes_[who.terminal].bounded;
        }
        first_link_.at[byte] = no_link;

        const int first_other = plan_.contenders.size;
        int sure_alternative = decision_.fallback;
        bool literal_wins = true;
        for (const contender& other : others_) {
            const terminal& facts = grammar_.terminals.at[other.terminal];
            if (facts.preferred || !lexemes_[other.terminal].first.contains(static_cast<unsigned>(byte))) continue;
            const bool all_agree = plan_.contenders.size == first_other || sure_alternative == other.alternative;
            sure_alternative = all_agree ? other.alternative : absent;
            literal_wins = literal_wins && words_only && facts.kind == terminal_kind::pattern &&
                           automata_[facts.pattern]->word_only;
            plan_.contenders.push(other);
        }
        if (sure_alternative != decision_.fallback &&
            (decision_.verify || !(bytes & (decision_.foreign | decision_.doubtful)).empty()))
            sure_alternative = absent;
        if (words != absent) sure_alternative = absent;

        const contest made{{first_literal, first_other},
                           {first_other, plan_.contenders.size},
                           sure_alternative,
                           literal_wins,
                           preferred,
                           words};
        if (const int twin = words == absent ? case_of_capital(byte) : absent;
            twin != absent && is_same(plan_.contests.at[plan_.cases.at[twin].contest], made)) {
            plan_.cases.at[twin].bytes = plan_.cases.at[twin].bytes | bytes;
            plan_.contenders.size = first_literal - (preferred.end - preferred.begin);
        } else {
            plan_.cases.push({.bytes = bytes, .contest = plan_.contests.push(made)});
        }
    }

    /// Where keywords ignore case, a small letter can share the contest of its capital. Otherwise `absent`.
    [[nodiscard]] constexpr int case_of_capital(int byte) const {
        if (byte < 'a' || byte > 'z') return absent;
        const int capital = byte - 'a' + 'A';
        const word bit = word{1} << capital % 64;
        for (int at = first_contested_case_; at < plan_.cases.size; ++at)
            if ((plan_.cases.at[at].bytes.bits[capital / 64] & bit) != 0) return at;
        return absent;
    }

    [[nodiscard]] constexpr bool is_same(const contest& one, const contest& other) const {
        return one.sure_alternative == other.sure_alternative && one.literal_wins == other.literal_wins &&
               is_same(one.literals, other.literals) && is_same(one.others, other.others) &&
               is_same(one.preferred, other.preferred);
    }

    /// Within a decision, a terminal always leads to the same alternative.
    [[nodiscard]] constexpr bool is_same(index_range one, index_range other) const {
        if (one.end - one.begin != other.end - other.begin) return false;
        for (int i = 0; i < one.end - one.begin; ++i)
            if (plan_.contenders.at[one.begin + i].terminal != plan_.contenders.at[other.begin + i].terminal)
                return false;
        return true;
    }

    const flat_grammar& grammar_;
    const lexeme* lexemes_;
    bool words_hold_ascii_; // every ASCII letter and digit, and the underscore, is a word character
    automata_view automata_;
    const follower_plan& followers_;
    const word_index& index_;
    const open_decision& decision_;
    dispatch& plan_;

    int first_contested_case_ = 0;
    list<int> first_link_; // by byte
    list<literal_link> links_;
    list<contender> others_;
};

} // namespace augur::detail

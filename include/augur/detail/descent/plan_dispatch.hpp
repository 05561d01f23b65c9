// Splits each decision by the next byte, so that only shared first bytes need a longest match.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/plan_words.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// The set loops are written out, since a call costs constant evaluation more than they do.
class dispatch_planner {
public:
    /// With `prefix`, anything at all may come where the end of the input may.
    constexpr dispatch_planner(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                               const follower_plan& followers, const word_index& index, bool prefix, dispatch& plan)
        : analysed_(analysed), grammar_(analysed.grammar), lexemes_(lexemes.lexemes.at),
          words_hold_ascii_((word_bytes & ~lexemes.narrow_words).empty()), automata_(automata), followers_(followers),
          index_(index), prefix_(prefix), plan_(plan), words_(analysed.firsts.words), rest_(analysed.firsts.words),
          first_link_(256) {
        plan_.decisions = list<decision>(grammar_.nonterminals.size);
        plan_.cases.reserve(grammar_.productions.size);
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner)
            if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) plan_decision(owner);
    }

private:
    static constexpr int no_link = 0;

    /// The literals of one first byte form a linked list. Links are numbered from one, so that a fresh list is empty.
    struct literal_link {
        contender who;
        int next = no_link;
    };

    [[nodiscard]] constexpr byte_set first_bytes(const word* set) const {
        word bits[4]{};
        for (int i = 0; i < words_; ++i) {
            for (word rest = set[i]; rest != 0; rest &= rest - 1) {
                const word* const first = lexemes_[64 * i + AUGUR_LOWEST_BIT(rest)].first.bits;
                // One statement, since Clang's limit counts statements.
                bits[0] |= first[0], bits[1] |= first[1], bits[2] |= first[2], bits[3] |= first[3];
            }
        }
        return {{bits[0], bits[1], bits[2], bits[3]}};
    }

    constexpr void plan_decision(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const int failure = self.end - self.begin;
        const int empty = analysed_.default_production(owner);
        const bool has_default = empty != absent;
        const bool is_text = grammar_.features.element_node == absent;
        fallback_ = has_default ? empty - self.begin : failure;
        const bool can_end_prefix = prefix_ && has_terminal(analysed_.follows.of(owner), end_terminal);
        // A trial has matched if it ends before something that only begins like a terminal.
        const bool can_end_trial = grammar_.features.backtracks;
        // With predicates the parser notes what it expects as it goes, so it must get to see what follows too.
        verify_ = is_text && has_default && (can_end_prefix || can_end_trial || grammar_.features.predicates);
        foreign_ = has_default && grammar_.modes.size > 1 ? skipped_elsewhere(self.mode) : byte_set{};
        analysed_.visible(owner, rest_.at);

        const int begin = plan_.cases.size;
        const int first_contender = plan_.contenders.size;
        byte_set contested = add_plain_cases(self);
        doubtful_ = followers_.words == 0 ? byte_set{} : conditional_starts(owner);
        if (followers_.words > 0) contested = contested | doubtful_;
        const bool has_contest = !contested.empty();
        const bool starts_with_end = has_terminal(analysed_.firsts.of(owner), end_terminal);
        if (has_contest) list_visible(self);
        const bool has_words = has_contest && index_.is_used();
        const word_starts words =
            has_words ? find_word_starts(grammar_, lexemes_, index_, visible_, contested) : word_starts{};
        if (has_contest || starts_with_end) trim_cases(begin, contested | words.with_name);
        if (has_words) {
            add_word_contest(owner, words.with_name, &words.name);
            add_word_contest(owner, words.without_name, nullptr);
            contested = contested & ~(words.with_name | words.without_name);
        }
        if (!contested.empty()) plan_contests(contested);
        const int contest_at_end = grammar_.features.indentation || starts_with_end ? plan_end(self) : absent;
        plan_.decisions.at[owner] = {{begin, plan_.cases.size}, fallback_, contest_at_end};
        for (int at = first_contender; grammar_.features.custom_tokens && at < plan_.contenders.size; ++at)
            if (grammar_.terminals.at[plan_.contenders.at[at].terminal].kind == terminal_kind::custom)
                plan_.decisions.at[owner].can_halt = true;
        for (int at = first_contender; followers_.words > 0 && at < plan_.contenders.size; ++at)
            plan_.contenders.at[at].condition = followers_.condition_on(owner, plan_.contenders.at[at].terminal);
    }

    /// The first bytes of the terminals that select an alternative only if the followers allow them.
    [[nodiscard]] constexpr byte_set conditional_starts(int owner) const {
        byte_set bytes;
        for (int at = followers_.conditions_of.at[owner].begin; at != followers_.conditions_of.at[owner].end; ++at)
            if (const int terminal = followers_.conditions.at[at].terminal;
                has_terminal(analysed_.firsts.of(owner), terminal))
                bytes = bytes | lexemes_[terminal].first;
        return bytes;
    }

    /// Adds a case for each alternative but the fallback. Returns the bytes that do not decide by themselves.
    constexpr byte_set add_plain_cases(const nonterminal& self) {
        byte_set taken;
        byte_set shared;
        for (int alternative = 0; alternative < self.end - self.begin; ++alternative) {
            if (alternative == fallback_) continue;
            const word* const first = analysed_.firsts.of_production(self.begin + alternative);
            for (int i = 0; i < words_; ++i) rest_.at[i] &= ~first[i];
            const byte_set bytes = first_bytes(first);
            for (int i = 0; i < 4; ++i) {
                shared.bits[i] |= taken.bits[i] & bytes.bits[i];
                taken.bits[i] |= bytes.bits[i];
            }
            plan_.cases.push({bytes, alternative});
        }
        return verify_ ? taken : shared | (taken & (first_bytes(rest_.at) | foreign_));
    }

    /// Takes the contested bytes out of the cases from `begin` on, and drops the cases that have no byte left.
    constexpr void trim_cases(int begin, const byte_set& contested) {
        int kept = begin;
        for (int at = begin; at < plan_.cases.size; ++at) {
            byte_case& each = plan_.cases.at[at];
            each.bytes = each.bytes & ~contested;
            if (!each.bytes.empty()) plan_.cases.at[kept++] = each;
        }
        plan_.cases.size = kept;
    }

    /// After a region, its surroundings may skip what looks like the start of a token.
    [[nodiscard]] constexpr byte_set skipped_elsewhere(int mode) const {
        byte_set bytes;
        const index_range own = grammar_.modes.at[mode];
        for (int at = 0; at < grammar_.skipped.size; ++at)
            if (at < own.begin || at >= own.end) bytes = bytes | lexemes_[grammar_.skipped.at[at]].first;
        return bytes;
    }

    /// Calls `visit(terminal, alternative)` for every terminal that the decision can see.
    template <class Visit> constexpr void for_each_visible(const nonterminal& self, const Visit& visit) const {
        const int count = self.end - self.begin;
        // One round for each alternative, and a last one for the fallback.
        for (int alternative = 0; alternative <= count; ++alternative) {
            if (alternative == fallback_ && alternative < count) continue;
            const word* const set =
                alternative < count ? analysed_.firsts.of_production(self.begin + alternative) : rest_.at;
            for (int i = 0; i < words_; ++i)
                for (word rest = set[i]; rest != 0; rest &= rest - 1)
                    visit(64 * i + AUGUR_LOWEST_BIT(rest), alternative < count ? alternative : fallback_);
        }
    }

    constexpr void list_visible(const nonterminal& self) {
        visible_.size = 0;
        for_each_visible(self, [this](int terminal, int alternative) { visible_.push({terminal, alternative}); });
    }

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
    constexpr void add_word_contest(int owner, const byte_set& bytes, const contender* name) {
        if (bytes.empty()) return;
        const int any_byte =
            bytes.bits[0] != 0 ? AUGUR_LOWEST_BIT(bytes.bits[0]) : 64 + AUGUR_LOWEST_BIT(bytes.bits[1]);
        clear_contenders();
        if (name != nullptr) others_.push(*name);
        list<int> spellings(index_.words.size); // by number: how many of the literals have it
        for (const contender& each : visible_) ++spellings.at[index_.number_of.at[each.terminal]];
        const int first_listed = plan_.contenders.size;
        for (const contender& each : visible_) {
            const int number = index_.number_of.at[each.terminal];
            const word* const first = lexemes_[each.terminal].first.bits;
            if (number == unspelled_word || ((first[0] & bytes.bits[0]) | (first[1] & bytes.bits[1])) == 0) continue;
            if (spellings.at[number] == 1 && matches_by_number(index_, grammar_.terminals.at[each.terminal]) &&
                followers_.condition_on(owner, each.terminal) == absent)
                plan_.contenders.push(each);
            else
                insert_literal(any_byte, each);
        }
        const byte_set sure_bytes = verify_ || name == nullptr ? byte_set{} : bytes & ~(foreign_ | doubtful_);
        const int alternatives = grammar_.nonterminals.at[owner].end - grammar_.nonterminals.at[owner].begin;
        const int words = plan_.word_contests.push({{first_listed, plan_.contenders.size}, sure_bytes, alternatives});
        add_contest(bytes, any_byte, words);
    }

    constexpr void plan_contests(const byte_set& contested) {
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
        for (const contender& each : visible_) {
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
        int sure_alternative = fallback_;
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
        if (sure_alternative != fallback_ && (verify_ || !(bytes & (foreign_ | doubtful_)).empty()))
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

    /// The contest among the terminals that can match at the end of the input, or `absent` if none can.
    constexpr int plan_end(const nonterminal& self) {
        const int begin = plan_.contenders.size;
        for_each_visible(self, [&](int terminal, int alternative) {
            if (is_layout(grammar_.terminals.at[terminal].kind)) plan_.contenders.push({terminal, alternative});
        });
        for_each_visible(self, [&](int terminal, int alternative) {
            if (terminal == end_terminal && alternative != fallback_) plan_.contenders.push({terminal, alternative});
        });
        if (plan_.contenders.size == begin) return absent;
        return plan_.contests.push({.literals = {begin, begin}, .others = {begin, plan_.contenders.size}});
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const lexeme* lexemes_;
    bool words_hold_ascii_; // every ASCII letter and digit, and the underscore, is a word character
    automata_view automata_;
    const follower_plan& followers_;
    const word_index& index_;
    bool prefix_;
    dispatch& plan_;
    int words_;

    // The decision being planned.
    int fallback_ = 0;
    int first_contested_case_ = 0;
    bool verify_ = false;  // a token must match in full to be chosen, as the fallback may be right whatever comes
    byte_set foreign_;     // likewise, for these first bytes
    byte_set doubtful_;    // first bytes of the terminals that have to pass a condition to be chosen
    list<word> rest_;      // the visible terminals that select no other alternative, and so lead to the fallback
    list<int> first_link_; // by byte
    list<literal_link> links_;
    list<contender> others_;
    list<contender> visible_; // only where there is a contest
};

constexpr dispatch plan_dispatch(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                                 const word_index& index, bool prefix, const follower_plan& followers) {
    dispatch plan;
    const dispatch_planner planner(analysed, lexemes, automata, followers, index, prefix, plan);
    return plan;
}

} // namespace augur::detail

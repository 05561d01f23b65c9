// Splits each decision by the next byte, so that only shared first bytes need a longest match.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

// A pick is a production's place among its owner's. The number of productions stands for failure.

struct contender {
    int terminal = 0;
    int pick = 0;
};

/// The terminals that share some first bytes: literals from longest to shortest, then the others by rank.
struct contest {
    index_range literals;
    index_range others;
    int sure_pick = -1;        // where all the others lead, so that none need be scanned when no literal matches
    bool literal_wins = false; // none of the others can outrun a literal that matches
};

/// Either `pick`, or for `pick == -1` the contest, settles the decision on these bytes.
struct byte_case {
    byte_set bytes;
    int pick = -1;
    int contest = -1;
};

struct decision {
    index_range cases;
    int fallback = 0;
    int contest_at_end = -1; // terminals that match at the end of the input
};

struct dispatch {
    list<decision> decisions; // by nonterminal
    list<byte_case> cases;
    list<contest> contests;
    list<contender> contenders;

    using lists = members<&dispatch::decisions, &dispatch::cases, &dispatch::contests, &dispatch::contenders>;
};

class dispatch_planner {
public:
    /// With `prefix`, anything at all may come where the end of the input may.
    constexpr dispatch_planner(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                               bool prefix, dispatch& plan)
        : analysed_(analysed), grammar_(analysed.grammar), lexemes_(lexemes.lexemes.at), automata_(automata),
          prefix_(prefix), plan_(plan), words_(analysed.firsts.words), rest_(analysed.firsts.words), by_byte_(256) {
        plan_.decisions = list<decision>(grammar_.nonterminals.size);
        plan_.cases.reserve(grammar_.productions.size);
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner)
            if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) plan_decision(owner);
    }

private:
    struct entrant {
        contender who;
        int next = 0; // one more than the next literal of the same first byte
    };

    [[nodiscard]] constexpr byte_set first_bytes(const word* set) const {
        word bits[4]{};
        for (int i = 0; i < words_; ++i) {
            for (word rest = set[i]; rest != 0; rest &= rest - 1) {
                const word* const first = lexemes_[64 * i + __builtin_ctzll(rest)].first.bits;
                bits[0] |= first[0], bits[1] |= first[1], bits[2] |= first[2], bits[3] |= first[3];
            }
        }
        return {{bits[0], bits[1], bits[2], bits[3]}};
    }

    constexpr void plan_decision(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const int count = self.end - self.begin;
        const int empty = analysed_.default_production(owner);
        fallback_ = empty < 0 ? count : empty - self.begin;
        const bool is_text = grammar_.features.element_node < 0;
        verify_ = is_text && empty >= 0 && prefix_ && has_terminal(analysed_.follows.of(owner), end_terminal);

        // Whatever is visible and selects no other production leads to the fallback.
        analysed_.visible(owner, rest_.at);
        const int begin = plan_.cases.size;
        byte_set taken;
        byte_set contested;
        for (int pick = 0; pick < count; ++pick) {
            const word* const first = analysed_.firsts.of_production(self.begin + pick);
            if (pick == fallback_) continue;
            for (int i = 0; i < words_; ++i) rest_.at[i] &= ~first[i];
            const byte_set bytes = first_bytes(first);
            for (int i = 0; i < 4; ++i) {
                contested.bits[i] |= taken.bits[i] & bytes.bits[i];
                taken.bits[i] |= bytes.bits[i];
            }
            plan_.cases.push({bytes, pick});
        }
        foreign_ = empty >= 0 && grammar_.modes.size > 1 ? skipped_elsewhere(self.mode) : byte_set{};
        contested = verify_ ? taken : contested | (taken & (first_bytes(rest_.at) | foreign_));

        const bool has_contest = !contested.empty();
        int kept = has_contest || has_terminal(analysed_.firsts.of(owner), end_terminal) ? begin : plan_.cases.size;
        for (int at = kept; at < plan_.cases.size; ++at) {
            plan_.cases.at[at].bytes = plan_.cases.at[at].bytes & ~contested;
            if (!plan_.cases.at[at].bytes.empty()) plan_.cases.at[kept++] = plan_.cases.at[at];
        }
        plan_.cases.size = kept;
        if (has_contest) plan_contests(self, contested);
        const bool reads_end = grammar_.features.indentation || has_terminal(analysed_.firsts.of(owner), end_terminal);
        plan_.decisions.at[owner] = {{begin, plan_.cases.size}, fallback_, reads_end ? plan_end(self) : -1};
    }

    /// After a region, its surroundings may skip what looks like the start of a token.
    [[nodiscard]] constexpr byte_set skipped_elsewhere(int mode) const {
        byte_set bytes;
        const index_range own = grammar_.modes.at[mode];
        for (int at = 0; at < grammar_.skipped.size; ++at)
            if (at < own.begin || at >= own.end) bytes = bytes | lexemes_[grammar_.skipped.at[at]].first;
        return bytes;
    }

    template <class Visit> constexpr void for_each_visible(const nonterminal& self, const Visit& visit) const {
        const int count = self.end - self.begin;
        for (int pick = 0; pick <= count; ++pick) {
            if (pick == fallback_ && pick < count) continue;
            const word* const set = pick < count ? analysed_.firsts.of_production(self.begin + pick) : rest_.at;
            for (int i = 0; i < words_; ++i)
                for (word rest = set[i]; rest != 0; rest &= rest - 1)
                    visit(64 * i + __builtin_ctzll(rest), pick < count ? pick : fallback_);
        }
    }

    [[nodiscard]] constexpr bool comes_before(int a, int b) const {
        const terminal& one = grammar_.terminals.at[a];
        const terminal& other = grammar_.terminals.at[b];
        if (one.kind == terminal_kind::literal && one.text.size() != other.text.size())
            return one.text.size() > other.text.size();
        return one.rank > other.rank;
    }

    constexpr void plan_contests(const nonterminal& self, const byte_set& contested) {
        entrants_.size = others_.size = 0;
        byte_set with_literals;
        for_each_visible(self, [&](int terminal, int pick) {
            const word* const first = lexemes_[terminal].first.bits;
            const word* const shared = contested.bits;
            if (((first[0] & shared[0]) | (first[1] & shared[1]) | (first[2] & shared[2]) | (first[3] & shared[3])) ==
                0)
                return;
            if (grammar_.terminals.at[terminal].kind != terminal_kind::literal) {
                int at = others_.push({terminal, pick});
                for (; at > 0 && comes_before(terminal, others_.at[at - 1].terminal); --at)
                    others_.at[at] = others_.at[at - 1];
                others_.at[at] = {terminal, pick};
                return;
            }
            for (int i = 0; i < 4; ++i) {
                with_literals.bits[i] |= first[i] & shared[i];
                for (word rest = first[i] & shared[i]; rest != 0; rest &= rest - 1)
                    enter_literal(64 * i + __builtin_ctzll(rest), {terminal, pick});
            }
        });
        for (int i = 0; i < 4; ++i) {
            for (word rest = with_literals.bits[i]; rest != 0; rest &= rest - 1) {
                byte_set single;
                single.bits[i] = rest & -rest;
                add_case(single, 64 * i + __builtin_ctzll(rest));
            }
        }
        for (byte_set left = contested & ~with_literals; !left.empty();) {
            int i = 0;
            while (left.bits[i] == 0) ++i;
            const int byte = 64 * i + __builtin_ctzll(left.bits[i]);
            byte_set alike = left;
            for (const contender& other : others_) {
                const byte_set& first = lexemes_[other.terminal].first;
                alike = alike & (first.contains(static_cast<unsigned>(byte)) ? first : ~first);
            }
            add_case(alike, byte);
            left = left & ~alike;
        }
    }

    constexpr void enter_literal(int byte, contender who) {
        const int added = entrants_.push({who}) + 1;
        int* link = by_byte_.at + byte;
        while (*link != 0 && comes_before(entrants_.at[*link - 1].who.terminal, who.terminal))
            link = &entrants_.at[*link - 1].next;
        entrants_.at[added - 1].next = *link;
        *link = added;
    }

    constexpr void add_case(const byte_set& bytes, int byte) {
        contest made{{plan_.contenders.size, 0}, {}, -1, true};
        bool words_only = true;
        for (int next = by_byte_.at[byte]; next != 0; next = entrants_.at[next - 1].next) {
            plan_.contenders.push(entrants_.at[next - 1].who);
            words_only = words_only && grammar_.terminals.at[entrants_.at[next - 1].who.terminal].bounded;
        }
        by_byte_.at[byte] = 0;
        made.literals.end = made.others.begin = plan_.contenders.size;
        made.sure_pick = fallback_;
        for (const contender& other : others_) {
            if (!lexemes_[other.terminal].first.contains(static_cast<unsigned>(byte))) continue;
            const terminal& facts = grammar_.terminals.at[other.terminal];
            made.sure_pick =
                plan_.contenders.size == made.others.begin || made.sure_pick == other.pick ? other.pick : -1;
            made.literal_wins = made.literal_wins && words_only && facts.kind == terminal_kind::pattern &&
                                automata_[facts.pattern]->word_only;
            plan_.contenders.push(other);
        }
        made.others.end = plan_.contenders.size;
        if (made.sure_pick != fallback_ && (verify_ || foreign_.contains(static_cast<unsigned>(byte))))
            made.sure_pick = -1;
        plan_.cases.push({bytes, -1, plan_.contests.push(made)});
    }

    constexpr int plan_end(const nonterminal& self) {
        const int begin = plan_.contenders.size;
        for_each_visible(self, [&](int terminal, int pick) {
            if (is_layout(grammar_.terminals.at[terminal].kind)) plan_.contenders.push({terminal, pick});
        });
        for_each_visible(self, [&](int terminal, int pick) {
            if (terminal == end_terminal && pick != fallback_) plan_.contenders.push({terminal, pick});
        });
        return plan_.contenders.size == begin ? -1
                                              : plan_.contests.push({{begin, begin}, {begin, plan_.contenders.size}});
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const lexeme* lexemes_;
    automata_view automata_;
    bool prefix_;
    dispatch& plan_;
    int words_;

    // The decision being planned.
    int fallback_ = 0;
    bool verify_ = false; // a token must match in full to be chosen, as the fallback may be right whatever comes
    byte_set foreign_;    // likewise, for these first bytes
    list<word> rest_;
    list<int> by_byte_; // one more than the first entrant
    list<entrant> entrants_;
    list<contender> others_;
};

constexpr dispatch plan_dispatch(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                                 bool prefix) {
    dispatch plan;
    const dispatch_planner planner(analysed, lexemes, automata, prefix, plan);
    return plan;
}

} // namespace augur::detail

// Splits each decision by the next byte, so that only shared first bytes need a longest match.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/descent/dispatch.hpp>
#include <augur/detail/descent/plan_contests.hpp>
#include <augur/detail/descent/plan_words.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/platform/bits.hpp>

namespace augur::detail {

/// The set loops are written out, since a call costs constant evaluation more than they do.
class dispatch_planner {
public:
    /// With `prefix`, anything at all may come where the end of the input may.
    constexpr dispatch_planner(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                               const follower_plan& followers, const word_index& index, bool prefix, dispatch& plan)
        : analysed_(analysed), grammar_(analysed.grammar), lexemes_(lexemes.lexemes.at), followers_(followers),
          index_(index), prefix_(prefix), plan_(plan), words_(analysed.firsts.words), rest_(analysed.firsts.words),
          contests_(analysed.grammar, lexemes, automata, followers, index, decision_, plan) {
        plan_.decisions = list<decision>(grammar_.nonterminals.size);
        plan_.cases.reserve(grammar_.productions.size);
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner)
            if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) plan_decision(owner);
    }

private:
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
        decision_.owner = owner;
        decision_.fallback = has_default ? empty - self.begin : failure;
        const bool can_end_prefix = prefix_ && has_terminal(analysed_.follows.of(owner), end_terminal);
        // A trial has matched if it ends before something that only begins like a terminal.
        const bool can_end_trial = grammar_.features.backtracks;
        // With predicates the parser notes what it expects as it goes, so it must get to see what follows too.
        decision_.verify = is_text && has_default && (can_end_prefix || can_end_trial || grammar_.features.predicates);
        decision_.foreign = has_default && grammar_.modes.size > 1 ? skipped_elsewhere(self.mode) : byte_set{};
        analysed_.visible(owner, rest_.at);

        const int begin = plan_.cases.size;
        const int first_contender = plan_.contenders.size;
        byte_set contested = add_plain_cases(self);
        decision_.doubtful = followers_.words == 0 ? byte_set{} : conditional_starts(owner);
        if (followers_.words > 0) contested = contested | decision_.doubtful;
        const bool has_contest = !contested.empty();
        const bool starts_with_end = has_terminal(analysed_.firsts.of(owner), end_terminal);
        if (has_contest) list_visible(self);
        const bool has_words = has_contest && index_.is_used();
        const word_starts words =
            has_words ? find_word_starts(grammar_, lexemes_, index_, decision_.visible, contested) : word_starts{};
        if (has_contest || starts_with_end) trim_cases(begin, contested | words.with_name);
        if (has_contest) contests_.add_contests(contested, words);
        const int contest_at_end = grammar_.features.indentation || starts_with_end ? plan_end(self) : absent;
        plan_.decisions.at[owner] = {{begin, plan_.cases.size}, decision_.fallback, contest_at_end};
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
            if (alternative == decision_.fallback) continue;
            const word* const first = analysed_.firsts.of_production(self.begin + alternative);
            for (int i = 0; i < words_; ++i) rest_.at[i] &= ~first[i];
            const byte_set bytes = first_bytes(first);
            for (int i = 0; i < 4; ++i) {
                shared.bits[i] |= taken.bits[i] & bytes.bits[i];
                taken.bits[i] |= bytes.bits[i];
            }
            plan_.cases.push({bytes, alternative});
        }
        return decision_.verify ? taken : shared | (taken & (first_bytes(rest_.at) | decision_.foreign));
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
            if (alternative == decision_.fallback && alternative < count) continue;
            const word* const set =
                alternative < count ? analysed_.firsts.of_production(self.begin + alternative) : rest_.at;
            for (int i = 0; i < words_; ++i)
                for (word rest = set[i]; rest != 0; rest &= rest - 1)
                    visit(64 * i + AUGUR_LOWEST_BIT(rest), alternative < count ? alternative : decision_.fallback);
        }
    }

    constexpr void list_visible(const nonterminal& self) {
        decision_.visible.size = 0;
        for_each_visible(self,
                         [this](int terminal, int alternative) { decision_.visible.push({terminal, alternative}); });
    }

    /// The contest among the terminals that can match at the end of the input, or `absent` if none can.
    constexpr int plan_end(const nonterminal& self) {
        const int begin = plan_.contenders.size;
        for_each_visible(self, [&](int terminal, int alternative) {
            if (is_layout(grammar_.terminals.at[terminal].kind)) plan_.contenders.push({terminal, alternative});
        });
        for_each_visible(self, [&](int terminal, int alternative) {
            if (terminal == end_terminal && alternative != decision_.fallback)
                plan_.contenders.push({terminal, alternative});
        });
        if (plan_.contenders.size == begin) return absent;
        return plan_.contests.push({.literals = {begin, begin}, .others = {begin, plan_.contenders.size}});
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const lexeme* lexemes_;
    const follower_plan& followers_;
    const word_index& index_;
    bool prefix_;
    dispatch& plan_;
    int words_;

    list<word> rest_; // the decision's visible terminals that select no other alternative, and so lead to the fallback
    open_decision decision_;
    contest_planner contests_;
};

constexpr dispatch plan_dispatch(const analysed_grammar& analysed, const lexicon& lexemes, automata_view automata,
                                 const word_index& index, bool prefix, const follower_plan& followers) {
    dispatch plan;
    const dispatch_planner planner(analysed, lexemes, automata, followers, index, prefix, plan);
    return plan;
}

} // namespace augur::detail

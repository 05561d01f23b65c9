// Strong LL(k) analysis of one decision, explored only as far as its productions stay in doubt.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A decision that takes more steps than this to analyse counts as not LL(k).
inline constexpr int lookahead_step_limit = 6000;

/// A tree of token sequences. At each node, every production that is still possible has a set of next terminals,
/// and a terminal that is in several of those sets leads to a child.
class lookahead_tree {
public:
    struct branch {
        int terminal = 0;
        int child = 0;
        int mode = no_skipping; // to skip in after the terminal
    };
    struct fork {
        list<word> next; // a row for each candidate
        list<bool> ends; // for each candidate: its row draws on FOLLOW, and so on other contexts than this one
        list<branch> branches;
        int depth = 1;
    };

    list<fork> forks; // the root comes first
    /// The number of tokens that settles the decision, or zero if `most` do not.
    int needed = 1;

    /// `candidates` are productions of one nonterminal, in a grammar without left recursion.
    constexpr lookahead_tree(const analysed_grammar& analysed, const list<int>& candidates, int most)
        : grammar_(analysed.grammar), firsts_(analysed.firsts), follows_(analysed.follows),
          words_(analysed.firsts.words), candidates_(candidates.size), most_(most),
          returned_(analysed.grammar.nonterminals.size) {
        list<path> start;
        for (int i = 0; i < candidates.size; ++i)
            start.push({i, place_at(candidates.at[i], grammar_.productions.at[candidates.at[i]].begin, -1)});
        if (explore(start, 1) < 0) needed = 0;
    }

private:
    /// A position in a production, and the place to go on from after it. Without one, any use of the owner may follow.
    struct place {
        int production = 0;
        int at = 0;
        int caller = -1;
    };
    struct path {
        int candidate = 0;
        int place = 0;
    };

    constexpr int place_at(int production, int at, int caller) { return places_.push({production, at, caller}); }

    /// Returns whether FOLLOW was needed.
    constexpr bool add_next(int from, word* set) const {
        for (;; from = places_.at[from].caller) {
            const place& here = places_.at[from];
            const production& rule = grammar_.productions.at[here.production];
            if (!firsts_.add_first(grammar_.symbols.at + here.at, grammar_.symbols.at + rule.end, set)) return false;
            if (here.caller >= 0) continue;
            unite(set, follows_.of(rule.owner), words_);
            return true;
        }
    }

    /// Returns the new fork, or -1 if the doubt lasts too long.
    constexpr int explore(const list<path>& paths, int depth) {
        list<word> next(candidates_ * words_);
        list<bool> ends(candidates_);
        for (const path& each : paths)
            if (add_next(each.place, next.at + each.candidate * words_)) ends.at[each.candidate] = true;
        list<word> shared(words_);
        for (int i = 0; i < words_; ++i) {
            word seen = 0;
            for (int candidate = 0; candidate < candidates_; ++candidate) {
                shared.at[i] |= seen & next.at[candidate * words_ + i];
                seen |= next.at[candidate * words_ + i];
            }
        }
        if (depth > needed) needed = depth;
        const int self = forks.push({next, ends, {}, depth});
        for (int terminal = next_terminal(shared.at, words_, 0); terminal >= 0;
             terminal = next_terminal(shared.at, words_, terminal + 1)) {
            if (depth == most_ || terminal == end_terminal) return -1;
            list<path> after;
            int mode = no_skipping;
            for (int candidate = 0; candidate < candidates_; ++candidate)
                if (has_terminal(next.at + candidate * words_, terminal))
                    advance(paths, candidate, terminal, after, mode);
            const int child = steps_ > lookahead_step_limit ? -1 : explore(after, depth + 1);
            if (child < 0) return -1;
            forks.at[self].branches.push({terminal, child, mode});
        }
        return self;
    }

    /// Adds to `after` each way in which the paths of one candidate can consume `terminal`.
    constexpr void advance(const list<path>& paths, int candidate, int terminal, list<path>& after, int& mode) {
        list<int> work;
        for (const path& each : paths)
            if (each.candidate == candidate) work.push(each.place);
        ++round_;
        while (work.size > 0 && ++steps_ <= lookahead_step_limit) {
            place here = places_.at[work.at[--work.size]];
            const production& rule = grammar_.productions.at[here.production];
            while (here.at != rule.end && grammar_.symbols.at[here.at].kind == symbol_kind::marker) ++here.at;
            if (here.at == rule.end) {
                if (here.caller >= 0)
                    work.push(here.caller);
                else
                    return_to_users(rule.owner, terminal, work);
                continue;
            }
            const symbol& item = grammar_.symbols.at[here.at];
            const int rest = place_at(here.production, here.at + 1, here.caller);
            if (item.kind == symbol_kind::terminal) {
                if (item.index != terminal) continue;
                after.push({candidate, rest});
                if (mode == no_skipping) mode = item.argument != no_skipping ? item.argument : mode_after(rest);
                continue;
            }
            const nonterminal& used = grammar_.nonterminals.at[item.index];
            for (int index = used.begin; index != used.end; ++index)
                if (firsts_.production_nullable.at[index] || has_terminal(firsts_.of_production(index), terminal))
                    work.push(place_at(index, grammar_.productions.at[index].begin, rest));
        }
    }

    constexpr void return_to_users(int owner, int terminal, list<int>& work) {
        if (returned_.at[owner] == round_ || !has_terminal(follows_.of(owner), terminal)) return;
        returned_.at[owner] = round_;
        if (uses_.size == 0) find_uses();
        for (int use = first_use_.at[owner]; use != 0; use = uses_.at[use].caller)
            work.push(place_at(uses_.at[use].production, uses_.at[use].at + 1, -1));
    }

    constexpr void find_uses() {
        first_use_ = list<int>(grammar_.nonterminals.size);
        uses_.push({});
        for (int index = 0; index < grammar_.productions.size; ++index) {
            const production& rule = grammar_.productions.at[index];
            if (rule.owner < 0 || !follows_.reachable.at[rule.owner]) continue;
            for (int at = rule.begin; at != rule.end; ++at) {
                const symbol& item = grammar_.symbols.at[at];
                if (item.kind == symbol_kind::nonterminal && item.argument <= 0)
                    first_use_.at[item.index] = uses_.push({index, at, first_use_.at[item.index]});
            }
        }
    }

    /// A token at the end of a `no_skip` region is followed by the skip of what surrounds it.
    [[nodiscard]] constexpr int mode_after(int from) const {
        for (; from >= 0; from = places_.at[from].caller) {
            for (int at = places_.at[from].at; at != grammar_.productions.at[places_.at[from].production].end; ++at) {
                const symbol& item = grammar_.symbols.at[at];
                if (item.kind != symbol_kind::marker) return no_skipping;
                if (grammar_.markers.at[item.index].kind == marker_kind::skip)
                    return grammar_.markers.at[item.index].value;
            }
        }
        return no_skipping;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    const follow_facts& follows_;
    int words_;
    int candidates_;
    int most_;
    int steps_ = 0;
    int round_ = 0;
    list<place> places_;
    list<int> returned_;  // by nonterminal: the last round in which its uses were visited
    list<int> first_use_; // by nonterminal: a list in `uses_`, linked through `caller`
    list<place> uses_;
};

} // namespace augur::detail

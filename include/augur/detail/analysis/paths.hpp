// Follows every way in which the productions of a decision can go on, one terminal at a time.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/uses.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A decision that takes more steps than this to analyse counts as not LL(k).
inline constexpr int lookahead_step_limit = 6000;

/// Past the end of the decision's own text, a path goes on in every use of the decision, as FOLLOW does.
class path_walker {
public:
    static constexpr int empty_trail = 0;

    /// The terminals that a path has read since it left the decision's own text.
    struct trail {
        int before = absent;
        int terminal = absent;
    };

    struct path {
        int candidate = 0;
        int place = 0;
        int trail = absent;   // while it has not left
        bool renamed = false; // it has read a soft word as a name
    };

    /// The paths after a terminal, and the mode in which to skip there.
    struct step {
        list<path> paths;
        int mode = no_skipping;
    };

    list<trail> trails;
    /// All the steps that were taken, whether they count towards the limit or not.
    int effort = 0;

    constexpr explicit path_walker(const analysed_grammar& analysed)
        : trails(1), analysed_(analysed), grammar_(analysed.grammar), firsts_(analysed.firsts),
          returned_(analysed.grammar.nonterminals.size) {}

    [[nodiscard]] constexpr bool is_exhausted() const { return steps_ > lookahead_step_limit; }

    constexpr path start(int candidate, int production) {
        return {candidate, places_.push({production, grammar_.productions.at[production].begin, absent})};
    }

    /// Adds the terminals that come next in the productions in progress to `own`. If those can all end, adds FOLLOW to
    /// `followers` and returns true.
    constexpr bool add_next(const path& from, word* own, word* followers) const {
        for (int index = from.place;; index = places_.at[index].caller) {
            const place& here = places_.at[index];
            const production& rule = grammar_.productions.at[here.production];
            if (!firsts_.add_first(grammar_.symbols.at + here.at, grammar_.symbols.at + rule.end, own)) return false;
            if (here.caller != absent) continue;
            unite(followers, analysed_.follows.of(rule.owner), firsts_.words);
            return true;
        }
    }

    /// Adds to `taken` each way in which the paths of one candidate can read `terminal`. Paths of the same history
    /// walk together. Histories only repeat each other's work, so just the longest walk counts towards the limit.
    constexpr void advance(const list<path>& paths, int candidate, int terminal, step& taken) {
        list<bool> walked(paths.size);
        int longest = 0;
        for (int first = 0; first < paths.size; ++first) {
            const path& leader = paths.at[first];
            if (walked.at[first] || leader.candidate != candidate) continue;
            list<walker> work;
            for (int index = first; index < paths.size; ++index) {
                const path& each = paths.at[index];
                if (each.candidate != candidate || each.trail != leader.trail || each.renamed != leader.renamed)
                    continue;
                walked.at[index] = true;
                work.push({each.place, each.trail != absent});
            }
            const int steps = walk(work, leader, terminal, taken);
            effort += steps;
            if (steps > longest) longest = steps;
        }
        steps_ += longest;
    }

private:
    /// A position in a production, and the place to go on from after it. Without one, any use of the owner may follow.
    struct place {
        int production = 0;
        int at = 0;
        int caller = absent;
    };

    struct walker {
        int place = 0;
        bool has_left = false;
    };

    /// Returns the number of steps.
    constexpr int walk(list<walker>& work, const path& history, int terminal, step& taken) {
        const int longer_trail = trails.push({history.trail == absent ? empty_trail : history.trail, terminal});
        ++round_;
        int steps = 0;
        for (; work.size > 0 && steps_ + steps <= lookahead_step_limit; ++steps) {
            const walker from = work.pop();
            place here = places_.at[from.place];
            const production& rule = grammar_.productions.at[here.production];
            while (here.at != rule.end && grammar_.symbols.at[here.at].kind == symbol_kind::marker) ++here.at;
            if (here.at == rule.end) {
                if (here.caller != absent)
                    work.push({here.caller, from.has_left});
                else
                    return_to_users(rule.owner, terminal, work);
                continue;
            }
            const symbol& item = grammar_.symbols.at[here.at];
            const int rest = places_.push({here.production, here.at + 1, here.caller});
            if (item.kind == symbol_kind::terminal) {
                if (item.index != terminal) continue;
                taken.paths.push({history.candidate, rest, from.has_left ? longer_trail : absent, history.renamed});
                if (taken.mode == no_skipping)
                    taken.mode = item.argument != no_skipping ? item.argument : mode_after(rest);
                continue;
            }
            const nonterminal& used = grammar_.nonterminals.at[item.index];
            for (int index = used.begin; index != used.end; ++index)
                if (firsts_.production_nullable.at[index] || has_terminal(firsts_.of_production(index), terminal))
                    work.push({places_.push({index, grammar_.productions.at[index].begin, rest}), from.has_left});
        }
        return steps;
    }

    /// Precedence decides what comes after an operator's right operand, so that is no use in this sense.
    constexpr void return_to_users(int owner, int terminal, list<walker>& work) {
        if (returned_.at[owner] == round_ || !has_terminal(analysed_.follows.of(owner), terminal)) return;
        returned_.at[owner] = round_;
        if (calls_.uses.size == 0) calls_ = nonterminal_uses(analysed_);
        for (int e = calls_.of.head.at[owner]; e != graph::no_edge; e = calls_.of.edges.at[e].next) {
            const nonterminal_uses::use& use = calls_.uses.at[calls_.of.edges.at[e].target];
            if (grammar_.symbols.at[use.at].argument > lowest_floor) continue;
            work.push({places_.push({use.production, use.at + 1, absent}), true});
        }
    }

    /// A token at the end of a `no_skip` region is followed by the skip of what surrounds it.
    [[nodiscard]] constexpr int mode_after(int from) const {
        for (; from != absent; from = places_.at[from].caller) {
            for (int at = places_.at[from].at; at != grammar_.productions.at[places_.at[from].production].end; ++at) {
                const symbol& item = grammar_.symbols.at[at];
                if (item.kind != symbol_kind::marker) return no_skipping;
                if (grammar_.markers.at[item.index].kind == marker_kind::skip)
                    return grammar_.markers.at[item.index].value;
            }
        }
        return no_skipping;
    }

    analysed_grammar analysed_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
    int steps_ = 0;
    int round_ = 0;
    list<place> places_;
    list<int> returned_; // by nonterminal: the last round in which its uses were visited
    nonterminal_uses calls_;
};

} // namespace augur::detail

// Finds, for each place where a parser skips, the `over_skip` terminals that can come next.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/platform/bits.hpp>

namespace augur::detail {

/// Those that the rest of the production can start with are certain. If the rest can be empty, the followers decide.
class skip_stop_finder {
public:
    /// The followers that the skips ask about.
    list<follower_test> questions;

    constexpr explicit skip_stop_finder(const analysed_grammar& analysed)
        : analysed_(analysed), grammar_(analysed.grammar), words_(analysed.firsts.words), over_skip_(words_),
          certain_(grammar_.features.over_skip ? grammar_.symbols.size * words_ : 0), inherited_(certain_.size) {
        if (!grammar_.features.over_skip) return;
        for (int index = 0; index < grammar_.terminals.size; ++index)
            if (grammar_.terminals.at[index].over_skip) add_terminal(over_skip_.at, index);
        for (const production& rule : grammar_.productions) {
            if (rule.owner == absent || !analysed.follows.reachable.at[rule.owner]) continue;
            for (int at = rule.begin; at != rule.end; ++at)
                if (skips(grammar_.symbols.at[at])) examine(rule, at);
        }
        // Productions may share symbols, so the questions wait until the sets are whole.
        for (const site& each : sites_)
            for (const int terminal : members_of(inherited_.at + each.at * words_))
                questions.push({each.owner, terminal, terminal});
    }

    /// `plan` has the conditions of the decisions already.
    constexpr void add_to(follower_plan& plan) const {
        plan.stops_of_skip = list<int>(grammar_.symbols.size, absent);
        list<int> can_follow(grammar_.terminals.size, absent); // a condition for each terminal
        for (const int terminal : members_of(over_skip_.at)) {
            can_follow.at[terminal] = plan.conditions.push({terminal, plan.masks.size});
            plan.masks.resize(plan.masks.size + plan.words);
            add_terminal(plan.masks.at + plan.conditions.back().mask, terminal);
        }
        for (const site& each : sites_) {
            list<follower_plan::stop> stops;
            for (const int terminal : members_of(certain_.at + each.at * words_))
                stops.push({terminal, each.probe == absent ? absent : plan.condition_on(each.probe, terminal)});
            for (const int terminal : members_of(inherited_.at + each.at * words_))
                stops.push({terminal, can_follow.at[terminal]});
            if (stops.size > 0) plan.stops_of_skip.at[each.at] = find_or_add(stops, plan);
        }
    }

private:
    struct site {
        int owner = 0;
        int at = 0;         // the symbol
        int probe = absent; // inside lookahead, the one that reads the next token
    };

    [[nodiscard]] constexpr bool skips(const symbol& item) const {
        if (item.kind == symbol_kind::marker) return grammar_.markers.at[item.index].kind == marker_kind::skip;
        return item.kind == symbol_kind::terminal && item.argument != no_skipping;
    }

    [[nodiscard]] constexpr list<int> members_of(const word* set) const {
        list<int> found;
        for (int i = 0; i < words_; ++i)
            for (word rest = set[i]; rest != 0; rest &= rest - 1) found.push(64 * i + AUGUR_LOWEST_BIT(rest));
        return found;
    }

    /// The probe that a probe's production ends in, perhaps behind a gate, or `absent`.
    [[nodiscard]] constexpr int deeper_probe(const production& rule) const {
        const symbol& last = grammar_.symbols.at[rule.end - 1];
        if (last.kind != symbol_kind::nonterminal) return absent;
        const nonterminal& called = grammar_.nonterminals.at[last.index];
        if (called.kind == nonterminal_kind::ordered) return deeper_probe(grammar_.productions.at[called.begin]);
        return called.is_gate ? absent : last.index;
    }

    constexpr void examine(const production& rule, int at) {
        word* const certain = certain_.at + at * words_;
        word* const inherited = inherited_.at + at * words_;
        int probe = absent;
        bool inherits = false;
        if (grammar_.nonterminals.at[rule.owner].kind == nonterminal_kind::probe) {
            // Lookahead expects what any of its alternatives does.
            probe = deeper_probe(rule);
            if (probe != absent) analysed_.visible(probe, certain);
        } else {
            inherits =
                analysed_.firsts.add_first(grammar_.symbols.at + at + 1, grammar_.symbols.at + rule.end, certain);
        }
        bool has_stops = false;
        for (int i = 0; i < words_; ++i) {
            certain[i] &= over_skip_.at[i];
            if (inherits) inherited[i] |= analysed_.follows.of(rule.owner)[i] & over_skip_.at[i] & ~certain[i];
            has_stops = has_stops || (certain[i] | inherited[i]) != 0;
        }
        if (has_stops || inherits) sites_.push({rule.owner, at, probe});
    }

    /// Equal sets share their generated code.
    static constexpr int find_or_add(const list<follower_plan::stop>& stops, follower_plan& plan) {
        for (int index = 0; index < plan.stop_sets.size; ++index) {
            const index_range known = plan.stop_sets.at[index];
            bool same = known.end - known.begin == stops.size;
            for (int i = 0; same && i < stops.size; ++i) same = plan.stops.at[known.begin + i] == stops.at[i];
            if (same) return index;
        }
        plan.stops.append(stops.at, stops.size);
        return plan.stop_sets.push({plan.stops.size - stops.size, plan.stops.size});
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    int words_;
    list<word> over_skip_;
    list<word> certain_;   // a row by symbol
    list<word> inherited_; // likewise
    list<site> sites_;
};

} // namespace augur::detail

// The predicates that a production starts with, directly or inside its first nonterminal, and what they settle.
#pragma once

#include <augur/detail/analysis/escapes.hpp>
#include <augur/detail/analysis/predicate_sets.hpp>
#include <augur/detail/rewrite/doubt.hpp>

#include <initializer_list>

namespace augur::detail {

/// The grammar must be free of left recursion.
class leading_predicates {
public:
    int effort = 0; // steps of the searches for escapes

    constexpr explicit leading_predicates(const analysed_grammar& analysed)
        : analysed_(analysed), grammar_(analysed.grammar), firsts_(analysed.firsts), words_(analysed.firsts.words),
          sets_(analysed.grammar, analysed.firsts),
          known_(analysed.grammar.features.looks_on ? analysed.grammar.nonterminals.size : 0) {}

    /// Whether a nonterminal is a predicate, or has a production that starts with one.
    constexpr bool leads(int owner) {
        if (known_.at[owner].is_known) return known_.at[owner].leads;
        const nonterminal& self = grammar_.nonterminals.at[owner];
        bool found = self.kind == nonterminal_kind::predicate;
        for (int index = self.begin; index != self.end && !found; ++index) found = is_led(index);
        known_.at[owner].is_known = true;
        known_.at[owner].leads = found;
        return found;
    }

    /// The productions of a decision in the order in which they are tried. Those without a guard come last.
    constexpr list<int> order_of_trial(int owner, const list<int>& probes, bool is_probed) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const auto goes_first = [&](int index) {
            return trial_of(grammar_, index) != absent || (!is_probed && is_led(index));
        };
        list<int> order;
        for (int index = self.begin; index != self.end; ++index)
            if (goes_first(index)) order.push(index);
        // Probes were numbered in the order in which they must run.
        for (int first = order.size, i = 0; i < probes.size; ++i) {
            if (probes.at[i] == absent) continue;
            int at = order.push(self.begin + i);
            for (; at > first && probes.at[order.at[at - 1] - self.begin] > probes.at[i]; --at)
                order.at[at] = order.at[at - 1];
            order.at[at] = self.begin + i;
        }
        for (const bool led : {true, false})
            for (int index = self.begin; index != self.end; ++index)
                if (!goes_first(index) && probes.at[index - self.begin] == absent && is_led(index) == led)
                    order.push(index);
        return order;
    }

    /// Two productions of which the earlier would take all input that starts with a terminal of the later.
    /// Conflicts between productions without predicates are left to the usual check.
    constexpr nonterminal::rivalry find_rivals(int owner, const list<int>& order, bool is_probed) {
        list<admitted_terminals> admitted;
        for (const int index : order) admitted.push(admitted_by(index, analysed_.follows.of(owner)));
        for (int i = 0; i < order.size; ++i) {
            const int one = order.at[i];
            const bool has_predicate = is_led(one);
            for (int j = i + 1; j < order.size && (has_predicate || firsts_.production_nullable.at[one]); ++j) {
                const int other = order.at[j];
                const bool both_empty = firsts_.production_nullable.at[one] && firsts_.production_nullable.at[other];
                const bool is_looked_past =
                    is_probed && trial_of(grammar_, one) == absent && trial_of(grammar_, other) == absent;
                const bool compete =
                    has_predicate
                        ? !is_looked_past && (overlap(one, admitted.at[i].surely, other, admitted.at[j].possibly) ||
                                              takes_input_of(one, admitted.at[i].possibly, other))
                        : both_empty;
                if (compete) return {one < other ? one : other, one < other ? other : one};
            }
        }
        return {};
    }

protected:
    /// The symbols that have a say before a production reads: predicates, skips, and perhaps last a nonterminal that
    /// `leads`. It is empty if no predicate has one, or if the production backtracks anyway.
    constexpr list<symbol> conditions_of(int index) {
        const production& rule = grammar_.productions.at[index];
        const int trial = trial_of(grammar_, index);
        list<symbol> found;
        if (trial != absent && grammar_.nonterminals.at[trial].kind != nonterminal_kind::predicate) return found;
        int needed = 0;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind == symbol_kind::marker) {
                if (grammar_.markers.at[item.index].kind == marker_kind::skip) found.push(item);
                continue;
            }
            if (item.kind == symbol_kind::terminal || !leads(item.index)) break;
            found.push(item);
            needed = found.size;
            if (!sets_.is_predicate(item)) break;
        }
        found.size = needed;
        return found;
    }

    constexpr bool is_led(int index) { return conditions_of(index).size > 0; }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
    int words_;
    predicate_sets sets_;

private:
    struct facts {
        bool is_known = false;
        bool leads = false;
        admitted_terminals admitted; // empty until it is asked for
    };

    /// `after` may come next if the production matches nothing.
    constexpr admitted_terminals admitted_by(int index, const word* after) {
        admitted_terminals admitted = sets_.all();
        for (int i = 0; i < words_; ++i) {
            admitted.surely.at[i] =
                firsts_.of_production(index)[i] | (firsts_.production_nullable.at[index] ? after[i] : 0);
            admitted.possibly.at[i] = admitted.surely.at[i];
        }
        for (const symbol& item : conditions_of(index)) {
            if (sets_.is_predicate(item)) sets_.narrow(item.index, admitted);
            if (sets_.is_predicate(item) || item.kind == symbol_kind::marker) continue;
            const admitted_terminals& inner = admitted_by_any(item.index);
            for (int i = 0; i < words_; ++i) {
                admitted.surely.at[i] &= inner.surely.at[i];
                admitted.possibly.at[i] &= inner.possibly.at[i];
            }
        }
        return admitted;
    }

    constexpr const admitted_terminals& admitted_by_any(int owner) {
        admitted_terminals& total = known_.at[owner].admitted;
        if (total.surely.size > 0) return total;
        total = {list<word>(words_), list<word>(words_)};
        const list<word> anything(words_, ~word{0});
        for (int index = grammar_.nonterminals.at[owner].begin; index != grammar_.nonterminals.at[owner].end; ++index) {
            const admitted_terminals own = admitted_by(index, anything.at);
            unite(total.surely.at, own.surely.at, words_);
            unite(total.possibly.at, own.possibly.at, words_);
        }
        return total;
    }

    /// The symbols of a production that read input or steer the reading.
    [[nodiscard]] constexpr list<symbol> reading_of(int index) const {
        list<symbol> found;
        for (int at = grammar_.productions.at[index].begin; at != grammar_.productions.at[index].end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            const bool is_marker = item.kind == symbol_kind::marker;
            if (is_marker && grammar_.markers.at[item.index].steers_parser())
                found.push({item.kind, grammar_.markers.at[item.index].value});
            else if (!is_marker && !(found.size == 0 && sets_.is_predicate(item)))
                found.push(item);
        }
        return found;
    }

    /// Whether two productions differ only in their leading predicates and their actions.
    [[nodiscard]] constexpr bool read_alike(int one, int other) const {
        const list<symbol> a = reading_of(one);
        const list<symbol> b = reading_of(other);
        bool same = a.size == b.size;
        for (int i = 0; same && i < a.size; ++i)
            same =
                a.at[i].kind == b.at[i].kind && a.at[i].index == b.at[i].index && a.at[i].argument == b.at[i].argument;
        return same;
    }

    /// Word `i` of the terminals that a greedy one of the two takes although they could also follow.
    [[nodiscard]] constexpr word settled_by_greed(int one, int other, int i) const {
        const word first = firsts_.of_production(one)[i];
        const word other_first = firsts_.of_production(other)[i];
        return (grammar_.productions.at[one].greedy ? first & ~other_first : 0) |
               (grammar_.productions.at[other].greedy ? other_first & ~first : 0);
    }

    /// Between two productions that read alike or match nothing no input is lost, so a predicate may choose as it
    /// likes, as long as it leaves the other something.
    [[nodiscard]] constexpr bool overlap(int one, const list<word>& taken, int other, const list<word>& wanted) const {
        const bool are_alike = read_alike(one, other);
        bool share_harmlessly = false;
        bool leaves_something = false;
        for (int i = 0; i < words_; ++i) {
            const word first = firsts_.of_production(one)[i];
            const word other_first = firsts_.of_production(other)[i];
            const word shared = taken.at[i] & wanted.at[i] & ~settled_by_greed(one, other, i);
            if (!are_alike && (shared & (first | other_first)) != 0) return true;
            share_harmlessly = share_harmlessly || shared != 0;
            leaves_something = leaves_something || (wanted.at[i] & ~shared) != 0;
        }
        return share_harmlessly && !leaves_something;
    }

    /// Adds what the `not_followed_by` that lead a production look for. Returns whether nothing else has a say.
    constexpr bool add_negated_subjects(int index, list<int>& subjects) {
        for (const symbol& item : conditions_of(index)) {
            if (item.kind == symbol_kind::marker) return false;
            const nonterminal& used = grammar_.nonterminals.at[item.index];
            if (!sets_.is_predicate(item))
                return used.end - used.begin == 1 && add_negated_subjects(used.begin, subjects);
            if (!used.is_negated) return false;
            subjects.push(sets_.subject_of(item.index));
        }
        return true;
    }

    /// `not_followed_by(a)` leaves to a production without predicates only what `a` matches, which may be too little.
    constexpr bool takes_input_of(int one, list<word> shared, int other) {
        list<int> subjects;
        if (is_led(other) || trial_of(grammar_, other) != absent || read_alike(one, other) ||
            !add_negated_subjects(one, subjects))
            return false;
        for (int i = 0; i < words_; ++i) {
            const word first = firsts_.of_production(one)[i];
            const word other_first = firsts_.of_production(other)[i];
            shared.at[i] &= (first | other_first) & ~settled_by_greed(one, other, i);
        }
        escape_finder finder(analysed_);
        const bool escapes = finder.escapes(other, subjects, shared);
        effort += finder.effort();
        return escapes;
    }

    list<facts> known_; // by nonterminal
};

} // namespace augur::detail

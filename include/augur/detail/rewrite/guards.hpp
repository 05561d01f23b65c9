// Turns `backtrack`, `lookahead` and leading predicates into guards, which is all that a decision knows of them.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/rewrite/doubt.hpp>
#include <augur/detail/rewrite/lookahead_insertion.hpp>
#include <augur/detail/rewrite/predicate_guards.hpp>

#include <utility>

namespace augur::detail {

/// One round inserts guards until it has taken this many steps, which leaves room for one more decision in a compiler's
/// budget.
inline constexpr int lookahead_steps_per_round = 3000;

/// The productions that can start alike move into an ordered nonterminal. The next token still picks that
/// nonterminal, so the longest match is the same as without guards, and the other productions pay nothing.
class guard_insertion {
public:
    lookahead_insertion lookahead;

    constexpr guard_insertion(const analysed_grammar& analysed, const known_overlaps& overlaps, flat_grammar& result)
        : lookahead(analysed, overlaps, result), analysed_(analysed), grammar_(analysed.grammar),
          firsts_(analysed.firsts), result_(result), words_(analysed.firsts.words), predicates_(analysed, result) {}

    constexpr void guard(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (grammar_.features.looks_on && predicates_.leads(owner)) return guard_by_predicates(owner);
        const int count = self.end - self.begin;
        const int empty = analysed_.default_production(owner);
        // Two ways to match nothing are an ambiguity, which no guard may hide.
        for (int index = self.begin; index < empty; ++index)
            if (firsts_.production_nullable.at[index]) return;
        list<int> guards(count, absent);
        bool has_guards = false;
        for (int i = 0; i < count; ++i) {
            if (self.begin + i != empty) guards.at[i] = trial_of(grammar_, self.begin + i);
            has_guards = has_guards || guards.at[i] != absent;
        }
        if (lookahead.add_probes(owner, guards)) has_guards = true;
        if (!has_guards) return;
        result_.features.guards = true;
        const soft_words& soft = lookahead.words_read_as_names();
        // Terminals that are characters can overlap without being the same.
        one_group_ = grammar_.options.characters ||
                     (empty != absent && (next_terminal(firsts_.of_production(empty), words_, 0) != absent ||
                                          soft.doubles(analysed_.follows.of(owner), firsts_.of(owner))));

        list<bool> moved(count);
        list<production> kept;
        for (int i = 0; i < count; ++i) {
            if (guards.at[i] == absent || moved.at[i]) continue;
            const list<bool> together = start_alike(self, i, guards, empty);
            int size = 0;
            for (const bool member : together) size += member ? 1 : 0;
            if (size == 1) continue;
            for (int other = 0; other < count; ++other) moved.at[other] = moved.at[other] || together.at[other];
            production deferring = call(owner, add_ordered(self, together, guards));
            deferring.greedy = true;
            deferring.origin = grammar_.productions.at[self.begin + i].origin;
            kept.push(deferring);
        }
        for (int i = 0; i < count; ++i)
            if (!moved.at[i] || (self.begin + i == empty && !one_group_))
                kept.push(grammar_.productions.at[self.begin + i]);
        result_.retire_productions(owner);
        result_.give_productions(owner, kept);
        result_.nonterminals.at[owner].stuck = {};
    }

private:
    /// All productions go into one group, so that the others get their turn if a predicate fails.
    constexpr void guard_by_predicates(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        list<int> probes(self.end - self.begin, absent);
        const bool is_probed = lookahead.add_probes(owner, probes);
        const list<int> order = predicates_.order_of_trial(owner, probes, is_probed);
        result_.nonterminals.own();
        result_.nonterminals.at[owner].stuck = predicates_.find_rivals(owner, order, is_probed);
        lookahead.effort += probes.size * (probes.size + 16) + std::exchange(predicates_.effort, 0);
        if (result_.nonterminals.at[owner].stuck.is_between_two()) return;
        result_.nonterminals.at[owner].needs_context = false;

        list<production> tried;
        list<production> plain;
        list<production> empty;
        bool empty_can_read = false;
        for (const int index : order) {
            production copy = grammar_.productions.at[index];
            if (firsts_.production_nullable.at[index]) {
                empty.push(copy);
                empty.back().guard = predicates_.guard_by_conditions(index);
                empty_can_read = empty_can_read || next_terminal(firsts_.of_production(index), words_, 0) != absent;
            }
            copy.guard = predicates_.guard_for(index, probes.at[index - self.begin]);
            if (copy.guard == absent)
                plain.push(copy);
            else
                tried.push(self.kind == nonterminal_kind::operators ? keeping_level(self, copy) : copy);
        }
        list<production> kept(1, call(owner, close_ordered(self, tried, plain)));
        kept.back().greedy = true;
        kept.back().origin = grammar_.productions.at[order.at[0]].origin;
        // A token that can only follow selects the empty productions at once.
        if (empty.size == 1 && !empty_can_read) kept.push(empty.at[0]);
        if (empty.size > 1 && !empty_can_read) kept.push(call(owner, close_ordered(self, empty, {})));
        kept.back().guard = absent;
        result_.retire_productions(owner);
        result_.give_productions(owner, kept);
    }

    /// The productions that may be right where production `seed` starts to match.
    [[nodiscard]] constexpr list<bool> start_alike(const nonterminal& self, int seed, const list<int>& guards,
                                                   int empty) const {
        list<bool> together(self.end - self.begin);
        list<word> starts(words_);
        for (bool grew = true; grew;) {
            grew = false;
            for (int i = 0; i < together.size; ++i) {
                const word* const own = firsts_.of_production(self.begin + i);
                const bool alike = share_a_token(own, starts.at, words_, lookahead.words_read_as_names()) ||
                                   (one_group_ && (guards.at[i] != absent || grammar_.options.characters));
                if (together.at[i] || !(i == seed || self.begin + i == empty || alike)) continue;
                together.at[i] = true;
                grew = true;
                unite(starts.at, own, words_);
                if (guards.at[i] != absent && trial_of(grammar_, self.begin + i) != absent)
                    add_readings_of_words(own, starts.at);
            }
        }
        return together;
    }

    /// When a trial that starts with an unreserved word fails, the word may still be a pattern token.
    constexpr void add_readings_of_words(const word* first, word* starts) const {
        bool has_word = false;
        for (int each = next_terminal(first, words_, 0); each != absent; each = next_terminal(first, words_, each + 1))
            has_word = has_word || (grammar_.terminals.at[each].bounded && !grammar_.terminals.at[each].reserved);
        for (int each = 0; has_word && each < grammar_.terminals.size; ++each)
            if (grammar_.terminals.at[each].kind == terminal_kind::pattern) add_terminal(starts, each);
    }

    constexpr int add_part(const nonterminal& self, nonterminal_kind kind) {
        return result_.nonterminals.push({.kind = kind,
                                          .rule = self.rule,
                                          .node = self.node,
                                          .mode = self.mode,
                                          .values = self.values,
                                          .extents = self.extents,
                                          .capped = self.capped});
    }

    /// Only a nonterminal of operators looks at levels, so a guarded operator gets one of its own.
    constexpr production keeping_level(const nonterminal& self, production guarded) {
        const int part = add_part(self, nonterminal_kind::operators);
        production outer = call(guarded.owner, part);
        outer.origin = guarded.origin;
        outer.guard = guarded.guard;
        guarded.guard = absent;
        guarded.greedy = true;
        list<production> operator_or_end(2);
        operator_or_end.at[0] = guarded;
        result_.give_productions(part, operator_or_end);
        return outer;
    }

    constexpr int add_ordered(const nonterminal& self, const list<bool>& together, const list<int>& guards) {
        list<production> tried;
        list<production> probed;
        list<production> plain;
        for (int i = 0; i < together.size; ++i) {
            if (!together.at[i]) continue;
            production copy = grammar_.productions.at[self.begin + i];
            copy.guard = guards.at[i];
            if (copy.guard != absent && self.kind == nonterminal_kind::operators) copy = keeping_level(self, copy);
            if (copy.guard == absent)
                plain.push(copy);
            else if (trial_of(grammar_, self.begin + i) != absent)
                tried.push(copy);
            else
                probed.push(copy);
        }
        // Probes were numbered in the order in which they must run.
        for (const int first_probe = tried.size; const production& each : probed) {
            int at = tried.push(each);
            for (; at > first_probe && tried.at[at - 1].guard > each.guard; --at) tried.at[at] = tried.at[at - 1];
            tried.at[at] = each;
        }
        return close_ordered(self, std::move(tried), plain);
    }

    /// The productions without guards come last, in a decision of their own.
    constexpr int close_ordered(const nonterminal& self, list<production> tried, const list<production>& plain) {
        const int ordered = add_part(self, nonterminal_kind::ordered);
        if (plain.size > 1) {
            const int rest =
                add_part(self, self.kind == nonterminal_kind::operators ? self.kind : nonterminal_kind::remainder);
            result_.give_productions(rest, plain);
            tried.push(call(ordered, rest));
        } else if (plain.size == 1) {
            tried.push(plain.at[0]);
        }
        tried.back().guard = absent;
        result_.give_productions(ordered, tried);
        return ordered;
    }

    constexpr production call(int owner, int target) {
        const int at = result_.symbols.push({symbol_kind::nonterminal, target, same_floor});
        return {owner, at, at + 1};
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
    flat_grammar& result_;
    int words_;
    predicate_guards predicates_;

    /// An empty production is copied into every group, unless some token selects it that the guards have to see.
    bool one_group_ = false;
};

constexpr bool may_need_guards(const flat_grammar& grammar) {
    return grammar.features.guards || (grammar.options.auto_lookahead && !grammar.options.characters);
}

/// One round of `insert_guards`. `result` is `analysed.grammar` at first, and then what the last round returned.
constexpr flat_grammar insert_some_guards(const analysed_grammar& analysed, const known_overlaps& overlaps,
                                          flat_grammar result) {
    guard_insertion insertion(analysed, overlaps, result);
    int owner = result.resume_at;
    for (; owner < analysed.grammar.nonterminals.size && insertion.lookahead.effort < lookahead_steps_per_round;
         ++owner)
        if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) insertion.guard(owner);
    result.resume_at = owner < analysed.grammar.nonterminals.size ? owner : 0;
    return result;
}

/// The grammar must be free of left recursion. A decision that its lookahead does not settle keeps its conflict.
/// Without `overlaps`, the result has the same conflicts but is not fit to be run.
constexpr flat_grammar insert_guards(const analysed_grammar& analysed, const known_overlaps& overlaps = {}) {
    flat_grammar result = analysed.grammar;
    if (!may_need_guards(result)) return result;
    do result = insert_some_guards(analysed, overlaps, std::move(result));
    while (result.resume_at != 0);
    return result;
}

} // namespace augur::detail

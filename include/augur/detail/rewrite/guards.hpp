// Turns `backtrack` and `lookahead` into guards, which is all that the engines know of either.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/rewrite/alternatives.hpp>
#include <augur/detail/rewrite/probes.hpp>

namespace augur::detail {

/// The nonterminal that a production asks to be tried by, or -1.
constexpr int trial_of(const flat_grammar& grammar, int index) {
    const production& rule = grammar.productions.at[index];
    return leading_trial(grammar, grammar.symbols.at + rule.begin, grammar.symbols.at + rule.end);
}

/// The productions of a decision that one token cannot tell from another, leaving out those that backtrack.
constexpr list<int> productions_in_doubt(const analysed_grammar& analysed, int owner) {
    const nonterminal& self = analysed.grammar.nonterminals.at[owner];
    const first_facts& firsts = analysed.firsts;
    const int words = firsts.words;
    const int empty = analysed.default_production(owner);
    list<word> seen(words);
    list<word> shared(words);
    list<int> plain;
    for (int index = self.begin; index != self.end; ++index) {
        if (trial_of(analysed.grammar, index) >= 0) continue;
        plain.push(index);
        for (int i = 0; i < words; ++i) shared.at[i] |= seen.at[i] & firsts.of_production(index)[i];
        unite(seen.at, firsts.of_production(index), words);
    }
    const auto meets_follow = [&](int index) {
        return empty >= 0 && index != empty && !analysed.grammar.productions.at[index].greedy &&
               first_common(firsts.of_production(index), analysed.follows.of(owner), words) >= 0;
    };
    bool empty_in_doubt = false;
    for (const int index : plain) empty_in_doubt = empty_in_doubt || meets_follow(index);
    list<int> doubted;
    for (const int index : plain)
        if ((index == empty ? empty_in_doubt : meets_follow(index)) ||
            first_common(firsts.of_production(index), shared.at, words) >= 0)
            doubted.push(index);
    return doubted;
}

/// The productions that can start alike move into an ordered nonterminal. The next token still picks that
/// nonterminal, so the longest match is the same as without guards, and the other productions pay nothing.
class guard_insertion {
public:
    constexpr guard_insertion(const analysed_grammar& analysed, flat_grammar& result)
        : analysed_(analysed), grammar_(analysed.grammar), firsts_(analysed.firsts), result_(result),
          words_(analysed.firsts.words) {}

    constexpr void guard(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const int count = self.end - self.begin;
        const int empty = analysed_.default_production(owner);
        // Two ways to match nothing are an ambiguity, which no guard may hide.
        for (int index = self.begin; index < empty; ++index)
            if (firsts_.production_nullable.at[index]) return;
        list<int> guards(count);
        bool any = false;
        for (int i = 0; i < count; ++i) {
            guards.at[i] = self.begin + i == empty ? -1 : trial_of(grammar_, self.begin + i);
            any = any || guards.at[i] >= 0;
        }
        if (!(self.lookahead > 1 && add_probes(owner, guards)) && !any) return;

        list<bool> moved(count);
        list<production> kept;
        for (int i = 0; i < count; ++i) {
            if (guards.at[i] < 0 || moved.at[i]) continue;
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
        for (int i = 0; i < count; ++i) {
            if (!moved.at[i] || (self.begin + i == empty && only_empty(empty)))
                kept.push(grammar_.productions.at[self.begin + i]);
        }
        result_.retire_productions(owner);
        result_.give_productions(owner, kept);
        result_.nonterminals.at[owner].stuck = {};
    }

private:
    /// An empty production that starts with no terminal can be copied into every group. Any other joins them all.
    [[nodiscard]] constexpr bool only_empty(int empty) const {
        return empty < 0 || next_terminal(firsts_.of_production(empty), words_, 0) < 0;
    }

    /// Returns whether `lookahead` settles the decision.
    constexpr bool add_probes(int owner, list<int>& guards) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const list<int> doubted = productions_in_doubt(analysed_, owner);
        if (doubted.size < 2) return false;
        const lookahead_tree tree(analysed_, doubted, self.lookahead);
        if (tree.needed == 0) return false;
        probe_writer probes(tree, doubted.size, self, result_);
        // Where the user did not ask for lookahead, it must not show in the expected sets either.
        if (self.delays_markers && !probes.is_exact()) return false;
        for (int turn = 0; turn + 1 < doubted.size; ++turn)
            guards.at[doubted.at[probes.order.at[turn]] - self.begin] = probes.write(turn);
        return true;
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
                const bool alike =
                    first_common(own, starts.at, words_) >= 0 || (guards.at[i] >= 0 && !only_empty(empty));
                if (together.at[i] || !(i == seed || self.begin + i == empty || alike)) continue;
                together.at[i] = grew = true;
                unite(starts.at, own, words_);
                if (guards.at[i] >= 0 && trial_of(grammar_, self.begin + i) >= 0) add_readings_of_words(own, starts.at);
            }
        }
        return together;
    }

    /// When a trial that starts with an unreserved word fails, the word may still be a pattern token.
    constexpr void add_readings_of_words(const word* first, word* starts) const {
        bool has_word = false;
        for (int each = next_terminal(first, words_, 0); each >= 0; each = next_terminal(first, words_, each + 1))
            has_word = has_word || (grammar_.terminals.at[each].bounded && !grammar_.terminals.at[each].reserved);
        for (int each = 0; has_word && each < grammar_.terminals.size; ++each)
            if (grammar_.terminals.at[each].kind == terminal_kind::pattern) add_terminal(starts, each);
    }

    constexpr int add_part(const nonterminal& self, nonterminal_kind kind) {
        return result_.nonterminals.push(
            {kind, self.rule, self.node, self.mode, self.values, self.extents, 1, 0, 0, self.capped});
    }

    /// Only a nonterminal of operators looks at levels, so a guarded operator gets one of its own.
    constexpr production keeping_level(const nonterminal& self, production guarded) {
        const int part = add_part(self, nonterminal_kind::operators);
        production outer = call(guarded.owner, part);
        outer.origin = guarded.origin;
        outer.guard = guarded.guard;
        guarded.guard = -1;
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
            if (copy.guard >= 0 && self.kind == nonterminal_kind::operators) copy = keeping_level(self, copy);
            (copy.guard < 0 ? plain : trial_of(grammar_, self.begin + i) >= 0 ? tried : probed).push(copy);
        }
        // Probes were numbered in the order in which they must run.
        for (const int first_probe = tried.size; const production& each : probed) {
            int at = tried.push(each);
            for (; at > first_probe && tried.at[at - 1].guard > each.guard; --at) tried.at[at] = tried.at[at - 1];
            tried.at[at] = each;
        }
        const int ordered = add_part(self, nonterminal_kind::ordered);
        if (plain.size > 1) {
            const int rest =
                add_part(self, self.kind == nonterminal_kind::operators ? self.kind : nonterminal_kind::remainder);
            result_.give_productions(rest, plain);
            tried.push(call(ordered, rest));
        } else if (plain.size == 1) {
            tried.push(plain.at[0]);
        }
        tried.back().guard = -1;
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
};

/// The grammar must be free of left recursion. A decision that its lookahead does not settle keeps its conflict.
constexpr flat_grammar insert_guards(const analysed_grammar& analysed) {
    flat_grammar result = analysed.grammar;
    if (!result.features.guards) return result;
    guard_insertion insertion(analysed, result);
    for (int owner = 0; owner < analysed.grammar.nonterminals.size; ++owner)
        if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) insertion.guard(owner);
    return result;
}

} // namespace augur::detail

// Writes a lookahead tree as probes: nonterminals that match just the token sequences which select one production.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/overlap.hpp>
#include <augur/detail/rewrite/probe_conditions.hpp>

#include <optional>

namespace augur::detail {

/// Absent where only the conflicts of the result matter.
using known_overlaps = std::optional<terminal_overlaps>;

/// Probes run in turn, so each has to rule out only the candidates after it, and the last candidate needs none.
/// Candidates that can end soonest go last, since a probe that looks past the end of the decision has to know what
/// really follows it.
class probe_writer {
public:
    list<int> order; // candidates

    /// Without `overlaps`, the probes take no account of what really follows, and serve only for analysis.
    constexpr probe_writer(const lookahead_tree& tree, int candidates, const nonterminal& decision,
                           flat_grammar& result, const known_overlaps& overlaps = {},
                           const soft_words& soft = no_soft_words)
        : tree_(tree), decision_(decision), result_(result), overlaps_(overlaps), conditions_(tree, soft, result),
          words_(result.set_words()) {
        constexpr int never = 0x7FFF;
        list<int> soonest_end(candidates, never);
        for (const lookahead_tree::fork& each : tree.forks)
            for (int candidate = 0; candidate < candidates; ++candidate)
                if (each.ends.at[candidate] && each.depth < soonest_end.at[candidate])
                    soonest_end.at[candidate] = each.depth;
        for (int candidate = 0; candidate < candidates; ++candidate) {
            int at = order.push(candidate);
            for (; at > 0 && soonest_end.at[order.at[at - 1]] < soonest_end.at[candidate]; --at)
                order.at[at] = order.at[at - 1];
            order.at[at] = candidate;
        }
    }

    /// Whether no probe looks at FOLLOW.
    [[nodiscard]] constexpr bool is_exact() const {
        for (int turn = 0; turn + 1 < order.size; ++turn)
            if (!is_exact(turn, 0)) return false;
        return true;
    }

    /// Adds the probe for `order.at[turn]`, from a fork on.
    constexpr int write(int turn, int fork = 0) {
        const lookahead_tree::fork& here = tree_.forks.at[fork];
        const word* const own = here.next.at + order.at[turn] * words_;
        list<word> seen(words_);
        for (int other = 0; other < order.size; ++other) unite(seen.at, here.next.at + other * words_, words_);
        const list<int> conditional = conditional_terminals(turn, fork, seen);
        const bool is_plain_leaf = here.branches.size == 0 && conditional.size == 0;
        if (const int known = is_plain_leaf ? equal_leaf(turn, fork) : absent; known != absent) return known;

        const int probe = add_nonterminal(nonterminal_kind::probe);
        for (const int each : conditional) conditions_.require(probe, each, conditions_.seen_if(fork, each));
        list<word> settled(words_);
        unite(settled.at, own, words_);
        list<production> made;
        for (const lookahead_tree::branch& branch : here.branches) {
            if (!has_terminal(own, branch.terminal)) continue;
            const list<symbol> rest = after_branch(turn, fork, branch, seen);
            if (rest.size == 0) continue;
            remove_terminal(settled.at, branch.terminal);
            const int begin = result_.symbols.push({symbol_kind::terminal, branch.terminal, branch.mode});
            result_.symbols.append(rest.at, rest.size);
            made.push({probe, begin, result_.symbols.size});
        }
        const index_range last = add_terminals(settled);
        for (int at = last.begin; at != last.end; ++at) made.push({probe, at, at + 1});
        for (int i = 0; i < words_; ++i) seen.at[i] &= ~own[i];
        result_.nonterminals.at[probe].rivals = add_terminals(seen);
        result_.give_productions(probe, made);
        if (is_plain_leaf) leaves_.push({turn, fork, probe});
        return probe;
    }

private:
    struct written_probe {
        int turn = 0;
        int fork = 0;
        int probe = 0;
    };

    static constexpr symbol call(int target) { return {symbol_kind::nonterminal, target, same_floor}; }

    constexpr int add_nonterminal(nonterminal_kind kind) {
        return result_.nonterminals.push({kind, decision_.rule, decision_.node, decision_.mode});
    }

    /// The terminals that some uses of the decision do not allow here, and that would change the probe's answer.
    [[nodiscard]] constexpr list<int> conditional_terminals(int turn, int fork, const list<word>& seen) const {
        list<int> found;
        if (!overlaps_ || tree_.forks.at[fork].outer.size == 0) return found;
        const word* const own = tree_.forks.at[fork].next.at + order.at[turn] * words_;
        for (int each = next_terminal(seen.at, words_, 0); each != absent;
             each = next_terminal(seen.at, words_, each + 1))
            if (!conditions_.is_always_seen(fork, each) &&
                (has_terminal(own, each) || overlaps_->can_beat_one_of(each, own)))
                found.push(each);
        return found;
    }

    /// What the probe has to match after a terminal that its candidate shares with another.
    constexpr list<symbol> after_branch(int turn, int fork, const lookahead_tree::branch& branch,
                                        const list<word>& seen) {
        list<symbol> rest;
        if (overlaps_) {
            const follower_condition own = conditions_.taken_if(fork, branch.terminal, order.at + turn, 1);
            if (!own.always) rest.push(call(add_gate(own)));
        }
        if (!stays_in_doubt(turn, fork, branch.terminal)) return rest;
        int deeper = write(turn, branch.child);
        if (overlaps_ && overlaps_->can_beat_one_of(branch.terminal, seen.at)) {
            // A later candidate that cannot really take the terminal must not get a turn, or it might read less.
            const follower_condition later =
                conditions_.taken_if(fork, branch.terminal, order.at + turn + 1, order.size - turn - 1);
            if (!later.always) deeper = only_if(add_gate(later), deeper);
        }
        rest.push(call(deeper));
        return rest;
    }

    constexpr int add_gate(const follower_condition& condition) {
        const int gate = add_nonterminal(nonterminal_kind::probe);
        result_.nonterminals.at[gate].is_gate = true;
        result_.give_productions(gate, list<production>(1));
        conditions_.require(gate, absent, condition);
        return gate;
    }

    /// A nonterminal that matches `probe` if the gate is open, and otherwise nothing.
    constexpr int only_if(int gate, int probe) {
        const int ordered = add_nonterminal(nonterminal_kind::ordered);
        const int at = result_.symbols.push(call(probe));
        list<production> probe_or_nothing(2);
        probe_or_nothing.at[0] = {.begin = at, .end = at + 1, .guard = gate};
        result_.give_productions(ordered, probe_or_nothing);
        return ordered;
    }

    /// Different tokens often lead to the same last question, as a list's two separators do.
    [[nodiscard]] constexpr int equal_leaf(int turn, int fork) const {
        const list<word>& next = tree_.forks.at[fork].next;
        for (const written_probe& known : leaves_) {
            bool same = known.turn == turn;
            for (int i = 0; same && i < next.size; ++i) same = next.at[i] == tree_.forks.at[known.fork].next.at[i];
            if (same) return known.probe;
        }
        return absent;
    }

    /// Whether the candidate of this turn and a later one can both take the terminal.
    [[nodiscard]] constexpr bool stays_in_doubt(int turn, int fork, int terminal) const {
        const word* const next = tree_.forks.at[fork].next.at;
        if (!has_terminal(next + order.at[turn] * words_, terminal)) return false;
        for (int later = turn + 1; later < order.size; ++later)
            if (has_terminal(next + order.at[later] * words_, terminal)) return true;
        return false;
    }

    [[nodiscard]] constexpr bool is_exact(int turn, int fork) const {
        for (const lookahead_tree::branch& branch : tree_.forks.at[fork].branches)
            if (stays_in_doubt(turn, fork, branch.terminal) && !is_exact(turn, branch.child)) return false;
        return !tree_.forks.at[fork].ends.at[order.at[turn]];
    }

    constexpr index_range add_terminals(const list<word>& set) {
        const int begin = result_.symbols.size;
        for (int each = next_terminal(set.at, words_, 0); each != absent;
             each = next_terminal(set.at, words_, each + 1))
            result_.symbols.push({symbol_kind::terminal, each, no_skipping});
        return {begin, result_.symbols.size};
    }

    const lookahead_tree& tree_;
    const nonterminal& decision_;
    flat_grammar& result_;
    known_overlaps overlaps_;
    probe_conditions conditions_;
    int words_;
    list<written_probe> leaves_;
};

} // namespace augur::detail

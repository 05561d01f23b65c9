// Writes a lookahead tree as probes: nonterminals that match just the token sequences which select one production.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Probes run in turn, so each has to rule out only the candidates after it, and the last candidate needs none.
/// Candidates that can end soonest go last. A probe then rarely looks at FOLLOW, which would put the terminals of
/// other contexts into an error's expected set.
class probe_writer {
public:
    list<int> order; // candidates

    constexpr probe_writer(const lookahead_tree& tree, int candidates, const nonterminal& decision,
                           flat_grammar& result)
        : tree_(tree), decision_(decision), result_(result), words_(result.set_words()) {
        list<int> soonest_end(candidates, max_depth);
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
        for (const written_probe& known : leaves_)
            if (known.turn == turn && same_leaf(known.fork, fork)) return known.probe;
        const word* const next = tree_.forks.at[fork].next.at;
        list<word> settled(words_);
        list<word> rivals(words_);
        unite(settled.at, next + order.at[turn] * words_, words_);
        for (int other = 0; other < order.size; ++other)
            for (int i = 0; i < words_; ++i) rivals.at[i] |= next[other * words_ + i] & ~settled.at[i];

        const int probe =
            result_.nonterminals.push({nonterminal_kind::probe, decision_.rule, decision_.node, decision_.mode});
        list<production> made;
        for (const lookahead_tree::branch& branch : tree_.forks.at[fork].branches) {
            if (!stays_in_doubt(turn, fork, branch.terminal)) continue;
            settled.at[branch.terminal >> 6] &= ~(word{1} << (branch.terminal & 63));
            const int deeper = write(turn, branch.child);
            const int begin = result_.symbols.push({symbol_kind::terminal, branch.terminal, branch.mode});
            made.push({probe, begin, result_.symbols.push({symbol_kind::nonterminal, deeper, same_floor}) + 1});
        }
        const index_range last = add_terminals(settled);
        for (int at = last.begin; at != last.end; ++at) made.push({probe, at, at + 1});
        result_.nonterminals.at[probe].rivals = add_terminals(rivals);
        result_.give_productions(probe, made);
        if (tree_.forks.at[fork].branches.size == 0) leaves_.push({turn, fork, probe});
        return probe;
    }

private:
    static constexpr int max_depth = 0x7FFF;

    struct written_probe {
        int turn = 0;
        int fork = 0;
        int probe = 0;
    };

    /// Different tokens often lead to the same last question, as a list's two separators do.
    [[nodiscard]] constexpr bool same_leaf(int leaf, int fork) const {
        const lookahead_tree::fork& other = tree_.forks.at[fork];
        bool same = other.branches.size == 0;
        for (int i = 0; same && i < other.next.size; ++i) same = other.next.at[i] == tree_.forks.at[leaf].next.at[i];
        return same;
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
        for (int each = next_terminal(set.at, words_, 0); each >= 0; each = next_terminal(set.at, words_, each + 1))
            result_.symbols.push({symbol_kind::terminal, each, no_skipping});
        return {begin, result_.symbols.size};
    }

    const lookahead_tree& tree_;
    const nonterminal& decision_;
    flat_grammar& result_;
    int words_;
    list<written_probe> leaves_;
};

} // namespace augur::detail

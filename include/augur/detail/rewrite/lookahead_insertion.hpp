// Finds the lookahead that settles a decision in a grammar of tokens, and writes its probes.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/rewrite/doubt.hpp>
#include <augur/detail/rewrite/looping_probes.hpp>
#include <augur/detail/rewrite/probes.hpp>

namespace augur::detail {

/// With automatic lookahead, a soft word is tried as a name for at least this many tokens.
inline constexpr int tokens_for_soft_words = 3;

class lookahead_insertion {
public:
    int effort = 0;

    constexpr lookahead_insertion(const analysed_grammar& analysed, const known_overlaps& overlaps,
                                  flat_grammar& result)
        : analysed_(analysed), grammar_(analysed.grammar), overlaps_(overlaps), result_(result) {}

    /// Those that the last probes try as names.
    [[nodiscard]] constexpr const soft_words& words_read_as_names() const {
        return reads_names_ ? soft_ : no_soft_words;
    }

    /// Returns whether lookahead settles the decision. If so, `guards` has a probe for each production that needs one.
    constexpr bool add_probes(int owner, list<int>& guards) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        reads_names_ = false;
        if (grammar_.options.characters || (self.lookahead == 1 && !grammar_.options.auto_lookahead)) return false;
        result_.nonterminals.own();
        effort += self.end - self.begin;
        if (grammar_.options.auto_lookahead) return add_automatic_probes(owner, guards);
        // Soft words are tried as names too, unless that is what keeps the decision in doubt.
        if (!self.delays_markers && add_probes_with_names(owner, guards, self.lookahead)) return true;
        const list<int> doubted = productions_in_doubt(analysed_, owner);
        if (doubted.size < 2) return false;
        const lookahead_tree tree = grow_tree(doubted, self.lookahead, no_soft_words);
        if (tree.walker.is_exhausted()) result_.nonterminals.at[owner].limit_met = rewrite_limit::lookahead_steps;
        return write_tree(owner, doubted, tree, no_soft_words, guards);
    }

private:
    static constexpr int steps_per_probe_production = 8;

    /// A tree knows what really follows the decision, so it is preferred to an automaton.
    constexpr bool add_automatic_probes(int owner, list<int>& guards) {
        const list<int> doubted = productions_in_doubt(analysed_, owner);
        if (doubted.size < 2) return add_probes_with_names(owner, guards, tokens_for_soft_words);
        const lookahead_tree tree = grow_tree(doubted, max_lookahead, no_soft_words);
        if (tree.needed == 0) return add_looping_probes(owner, doubted, guards);
        const int tokens = tree.needed > tokens_for_soft_words ? tree.needed : tokens_for_soft_words;
        return add_probes_with_names(owner, guards, tokens) || write_tree(owner, doubted, tree, no_soft_words, guards);
    }

    constexpr bool add_probes_with_names(int owner, list<int>& guards, int tokens) {
        if (!overlaps_) return false;
        if (soft_.words == 0) soft_ = overlaps_->find_soft_words();
        if (soft_.terminals.size == 0) return false;
        effort += soft_.terminals.size;
        const list<int> doubted = productions_in_doubt(analysed_, owner, soft_);
        return doubted.size >= 2 && write_tree(owner, doubted, grow_tree(doubted, tokens, soft_), soft_, guards);
    }

    constexpr lookahead_tree grow_tree(const list<int>& doubted, int tokens, const soft_words& soft) {
        lookahead_tree tree(analysed_, doubted, tokens, soft);
        effort += tree.walker.effort + 8 * tree.forks.size * doubted.size;
        return tree;
    }

    constexpr bool write_tree(int owner, const list<int>& doubted, const lookahead_tree& tree, const soft_words& soft,
                              list<int>& guards) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (tree.needed == 0) return false;
        probe_writer probes(tree, doubted.size, self, result_, overlaps_, soft);
        // Where the user did not ask for lookahead, it stays within the decision's own text.
        if (self.delays_markers && !probes.is_exact()) return false;
        const int productions_before = result_.productions.size;
        for (int turn = 0; turn + 1 < doubted.size; ++turn)
            guards.at[doubted.at[probes.order.at[turn]] - self.begin] = probes.write(turn);
        effort += steps_per_probe_production * (result_.productions.size - productions_before);
        result_.nonterminals.at[owner].tokens_seen = tree.needed;
        reads_names_ = tree.reads_names;
        return true;
    }

    constexpr bool add_looping_probes(int owner, list<int> doubted, list<int>& guards) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        // The empty production goes last, where it needs no probe and is taken when nothing else fits.
        for (int at = 0; at + 1 < doubted.size; ++at) {
            if (doubted.at[at] != analysed_.default_production(owner)) continue;
            doubted.at[at] = doubted.at[at + 1];
            doubted.at[at + 1] = analysed_.default_production(owner);
        }
        call_facts facts{analysed_, return_sites(analysed_), find_nesting(grammar_),
                         list<bool>(grammar_.nonterminals.size)};
        const token_subsets automaton(facts, owner, doubted);
        effort += automaton.subsets.effort() / 4 + grammar_.symbols.size;
        nonterminal& outcome = result_.nonterminals.at[owner];
        if (const doubt_cause cause = automaton.subsets.cause; cause != doubt_cause::none) {
            const int one = doubted.at[automaton.subsets.rivals[0]];
            const int other = doubted.at[automaton.subsets.rivals[1]];
            outcome.stuck = {one < other ? one : other, one < other ? other : one};
            outcome.needs_context = cause == doubt_cause::context;
            if (cause == doubt_cause::too_large) outcome.limit_met = rewrite_limit::automaton_steps;
            return false;
        }
        const lookahead_reach reach = automaton.reach();
        outcome.tokens_seen = reach.symbols;
        outcome.rereads = reach.rereads;
        looping_probe_writer probes(automaton, doubted.size, self, result_);
        for (int candidate = 0; candidate + 1 < doubted.size; ++candidate)
            guards.at[doubted.at[candidate] - self.begin] = probes.write(candidate);
        return true;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    known_overlaps overlaps_;
    flat_grammar& result_;
    soft_words soft_;
    bool reads_names_ = false;
};

} // namespace augur::detail

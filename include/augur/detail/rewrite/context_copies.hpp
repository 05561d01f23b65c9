// Gives a decision a copy for each of its uses, where FOLLOW is too wide for lookahead to settle it.
#pragma once

#include <augur/detail/analysis/calls.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Copying goes up this many levels of rules at most, and stops once it has added this many nonterminals at one level.
inline constexpr int most_context_levels = 6;
inline constexpr int most_context_copies = 150;

/// Climbs from the decision to the nearest nonterminal that has several uses, and copies the chain between the two.
class context_copier {
public:
    constexpr context_copier(flat_grammar& result, const list<bool>& reachable)
        : result_(result), reachable_(reachable) {}

    constexpr void separate_uses_of(int decision) {
        list<int> chain(1, decision);
        list<use> uses = uses_of(decision);
        for (; count_contexts(uses) == 1; uses = uses_of(chain.back())) {
            for (const int known : chain)
                if (known == uses.at[0].owner) return;
            chain.push(uses.at[0].owner);
        }
        const int contexts = count_contexts(uses);
        if (contexts == 0 || copies_ + (contexts - 1) * chain.size > most_context_copies) return;
        copies_ += (contexts - 1) * chain.size;
        // The uses change first, so that one inside the chain leads to the same copy from everywhere.
        const int first_copy = result_.nonterminals.size;
        result_.symbols.own();
        for (const use& each : uses)
            if (each.context > 0) result_.symbols.at[each.at].index = first_copy + each.context * chain.size - 1;
        for (int context = 1; context < contexts; ++context) copy(chain);
    }

private:
    /// Calls in last place from one nonterminal share their context.
    struct use {
        int at = 0;
        int owner = 0;
        bool is_last = false;
        int context = 0;
    };

    static constexpr int count_contexts(const list<use>& uses) {
        int count = 0;
        for (const use& each : uses) count = each.context >= count ? each.context + 1 : count;
        return count;
    }

    /// Loops and right operands are left out: they bring no context of their own.
    [[nodiscard]] constexpr list<use> uses_of(int callee) const {
        list<use> found;
        int contexts = 0;
        for (const production& rule : result_.productions) {
            if (rule.owner == absent || (rule.owner < reachable_.size && !reachable_.at[rule.owner])) continue;
            for (int at = rule.begin; at != rule.end; ++at) {
                const symbol& item = result_.symbols.at[at];
                if (item.kind != symbol_kind::nonterminal || item.index != callee || item.argument > lowest_floor)
                    continue;
                use made{at, rule.owner, past_markers(result_, at + 1, rule.end) == rule.end, contexts};
                if (made.is_last && rule.owner == callee) continue;
                for (const use& earlier : found)
                    if (made.is_last && earlier.is_last && earlier.owner == made.owner) made.context = earlier.context;
                if (made.context == contexts) ++contexts;
                found.push(made);
            }
        }
        return found;
    }

    /// Each link of the chain calls the one before it, and perhaps itself in last place.
    constexpr void copy(const list<int>& chain) {
        for (int link = 0; link < chain.size; ++link) {
            const nonterminal original = result_.nonterminals.at[chain.at[link]];
            const int self = result_.nonterminals.push(original);
            list<production> made;
            for (int index = original.begin; index != original.end; ++index) {
                production rule = result_.productions.at[index];
                const int begin = result_.symbols.size;
                for (int at = rule.begin; at != rule.end; ++at) {
                    symbol item = result_.symbols.at[at];
                    const bool is_call = item.kind == symbol_kind::nonterminal;
                    if (is_call && item.index == chain.at[link] && past_markers(result_, at + 1, rule.end) == rule.end)
                        item.index = self;
                    else if (is_call && link > 0 && item.index == chain.at[link - 1])
                        item.index = self - 1;
                    result_.symbols.push(item);
                }
                rule.begin = begin;
                rule.end = result_.symbols.size;
                made.push(rule);
            }
            result_.nonterminals.at[self].stuck = {};
            result_.give_productions(self, made);
        }
    }

    flat_grammar& result_;
    const list<bool>& reachable_;
    int copies_ = 0;
};

/// `analysed` has no guards yet. The result has no more nonterminals than that if nothing could be copied.
constexpr flat_grammar copy_for_contexts(const analysed_grammar& analysed, const list<int>& decisions) {
    flat_grammar result = analysed.grammar;
    context_copier copier(result, analysed.follows.reachable);
    for (const int each : decisions)
        if (each < analysed.grammar.nonterminals.size) copier.separate_uses_of(each);
    return result;
}

} // namespace augur::detail

// Moves the productions of a rule that start alike into a rule of their own, before left factoring.
#pragma once

#include <augur/detail/analysis/calls.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Factoring replaces a leading rule by all its productions, and then has to factor those as well, with a longer rest
/// behind them each time. For C's `sizeof unary | sizeof ( type )` that never ends. As one call they are left alone.
class overlap_isolation {
public:
    constexpr overlap_isolation(const flat_grammar& grammar, const first_facts& firsts, flat_grammar& result)
        : grammar_(grammar), firsts_(firsts), result_(result), nests_(find_nesting(grammar)) {}

    constexpr void isolate_in(int owner) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (self.kind != nonterminal_kind::rule || grammar_.rules.at[self.rule].has_table || !nests_.at[owner] ||
            firsts_.nullable.at[owner] || self.end - self.begin < 3)
            return;
        list<bool> placed(self.end - self.begin);
        list<production> kept;
        for (int index = self.begin; index != self.end; ++index) {
            if (placed.at[index - self.begin]) continue;
            const list<production> alike = start_like(self, index, placed);
            if (alike.size == placed.size) return;
            kept.push(alike.size == 1 ? alike.at[0] : call_of_new_rule(self, alike));
        }
        if (kept.size == placed.size) return;
        result_.retire_productions(owner);
        result_.give_productions(owner, kept);
    }

private:
    /// The productions that are linked to `seed` by shared first terminals, in their order.
    constexpr list<production> start_like(const nonterminal& self, int seed, list<bool>& placed) const {
        list<bool> member(placed.size);
        list<word> starts(firsts_.words);
        unite(starts.at, firsts_.of_production(seed), firsts_.words);
        for (bool grew = true; grew;) {
            grew = false;
            for (int index = seed; index != self.end; ++index) {
                const word* const own = firsts_.of_production(index);
                if (member.at[index - self.begin] || first_common(own, starts.at, firsts_.words) == absent) continue;
                member.at[index - self.begin] = true;
                unite(starts.at, own, firsts_.words);
                grew = index != seed;
            }
        }
        list<production> alike;
        for (int index = seed; index != self.end; ++index) {
            if (index != seed && !member.at[index - self.begin]) continue;
            placed.at[index - self.begin] = true;
            alike.push(grammar_.productions.at[index]);
        }
        return alike;
    }

    constexpr production call_of_new_rule(const nonterminal& self, const list<production>& productions) {
        const int added = result_.nonterminals.push(self);
        result_.give_productions(added, productions);
        const int at = result_.symbols.push({symbol_kind::nonterminal, added, lowest_floor});
        return {.begin = at, .end = at + 1, .origin = productions.at[0].origin, .greedy = productions.at[0].greedy};
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    flat_grammar& result_;
    list<bool> nests_;
};

/// Only with automatic lookahead, since it settles decisions that are conflicts without.
constexpr bool needs_isolation(const flat_grammar& grammar) {
    return grammar.options.auto_lookahead && !grammar.options.strict;
}

/// The grammar must be free of left recursion.
constexpr flat_grammar isolate_overlaps(const flat_grammar& grammar, const first_facts& firsts) {
    flat_grammar result = grammar;
    overlap_isolation isolation(grammar, firsts, result);
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner) isolation.isolate_in(owner);
    return result;
}

} // namespace augur::detail

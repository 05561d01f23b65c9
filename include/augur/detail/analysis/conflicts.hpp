// The LL(1) table, and the cells of it that hold more than one production.
#pragma once

#include <augur/detail/analysis/predicate_faults.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A grammar with its sets. The LL(1) table is implied: see `predicts`.
struct analysed_grammar {
    const flat_grammar& grammar;
    const first_facts& firsts;
    const follow_facts& follows;

    /// Whether the table has `production` in its owner's row under `terminal`.
    [[nodiscard]] constexpr bool predicts(int production, int terminal) const {
        return has_terminal(firsts.of_production(production), terminal) ||
               (firsts.production_nullable.at[production] &&
                has_terminal(follows.of(grammar.productions.at[production].owner), terminal));
    }

    /// The production that a nonterminal takes when no terminal selects another, or `absent`.
    [[nodiscard]] constexpr int default_production(int owner) const {
        if (!firsts.nullable.at[owner]) return absent;
        int index = grammar.nonterminals.at[owner].end - 1;
        while (!firsts.production_nullable.at[index]) --index;
        return index;
    }

    /// Whether a nonterminal reads a token to choose its production.
    [[nodiscard]] constexpr bool decides(int owner) const {
        const nonterminal& self = grammar.nonterminals.at[owner];
        if (self.kind == nonterminal_kind::probe) return !self.is_gate;
        return self.end - self.begin > 1 && self.kind != nonterminal_kind::ordered && !self.is_sized;
    }

    /// Writes the terminals that take part in a decision's longest match.
    constexpr void visible(int owner, word* set) const {
        const int words = firsts.words;
        const word followers = firsts.nullable.at[owner] ? ~word{0} : 0;
        for (int i = 0; i < words; ++i)
            set[i] = firsts.first.at[owner * words + i] | (follows.follow.at[owner * words + i] & followers);
        const index_range rivals = grammar.nonterminals.at[owner].rivals;
        for (int at = rivals.begin; at != rivals.end; ++at) add_terminal(set, grammar.symbols.at[at].index);
    }
};

/// Whether a production only hands over to an ordered nonterminal, whose guards settle any doubt.
constexpr bool defers_to_guards(const flat_grammar& grammar, int index) {
    const production& rule = grammar.productions.at[index];
    return rule.end - rule.begin == 1 && grammar.symbols.at[rule.begin].kind == symbol_kind::nonterminal &&
           grammar.nonterminals.at[grammar.symbols.at[rule.begin].index].kind == nonterminal_kind::ordered;
}

/// The first conflict in one decision. With `honour_greedy`, a greedy production may overlap FOLLOW.
constexpr fault find_conflict(const analysed_grammar& analysed, int owner, bool honour_greedy = true) {
    const nonterminal& self = analysed.grammar.nonterminals.at[owner];
    const first_facts& firsts = analysed.firsts;
    const int words = firsts.words;
    const auto conflict = [owner](fault_kind kind, int one, int other, int terminal) {
        return fault{.kind = kind, .other = other, .nonterminal = owner, .production = one, .terminal = terminal};
    };
    const auto first_first = [&](int one, int other) {
        const int shared = first_common(firsts.of_production(one), firsts.of_production(other), words);
        return conflict(fault_kind::first_first, one, other, shared);
    };
    const int empty = analysed.default_production(owner);
    for (int index = self.begin; index < empty; ++index)
        if (firsts.production_nullable.at[index] && !defers_to_guards(analysed.grammar, index))
            return conflict(fault_kind::two_nullable, index, empty, absent);
    if (self.stuck.is_between_two())
        if (const fault found = first_first(self.stuck.one, self.stuck.other); found.terminal != absent) return found;
    for (int i = 0; i < words; ++i) {
        word seen = 0;
        for (int index = self.begin; index < self.end; ++index) {
            const word own = firsts.production_first.at[index * words + i];
            if ((own & seen) != 0) {
                int earlier = self.begin;
                while ((firsts.production_first.at[earlier * words + i] & own) == 0) ++earlier;
                return first_first(earlier, index);
            }
            seen |= own;
        }
    }
    if (empty == absent) return {};
    for (int index = self.begin; index < self.end; ++index) {
        if (index == empty || (honour_greedy && analysed.grammar.productions.at[index].greedy)) continue;
        const int shared = first_common(firsts.of_production(index), analysed.follows.of(owner), words);
        if (shared != absent) return conflict(fault_kind::first_follow, index, empty, shared);
    }
    return {};
}

/// One conflict for each reachable decision that has any. Those that only repeat another come last.
constexpr list<fault> find_conflicts(const analysed_grammar& analysed, bool honour_greedy = true) {
    list<fault> found;
    list<fault> echoes;
    if (analysed.grammar.features.looks_on && honour_greedy)
        if (const fault mistake = find_faulty_predicate(analysed.grammar, analysed.firsts, analysed.follows))
            found.push(mistake);
    for (int owner = 0; owner < analysed.grammar.nonterminals.size; ++owner) {
        const nonterminal& self = analysed.grammar.nonterminals.at[owner];
        if (self.end - self.begin < 2 || self.is_sized || serves_guards(self.kind) ||
            !analysed.follows.reachable.at[owner])
            continue;
        const fault conflict = find_conflict(analysed, owner, honour_greedy);
        if (!conflict) continue;
        if (self.stuck.is_echo())
            echoes.push(conflict);
        else
            found.push(conflict);
    }
    found.append(echoes.at, echoes.size);
    return found;
}

/// Whether no cell of the table holds two productions, with no help from rewrites, `greedy` or `lookahead`.
constexpr bool is_ll1(const analysed_grammar& analysed) {
    return !analysed.firsts.left_recursive && find_conflicts(analysed, false).size == 0;
}

} // namespace augur::detail

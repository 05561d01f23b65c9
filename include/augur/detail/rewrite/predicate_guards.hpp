// Writes the guard of a production that starts with a predicate.
#pragma once

#include <augur/detail/rewrite/leading_predicates.hpp>

namespace augur::detail {

/// Such a guard asks whether the next token selects the production, and then its predicates.
class predicate_guards : public leading_predicates {
public:
    constexpr predicate_guards(const analysed_grammar& analysed, flat_grammar& result)
        : leading_predicates(analysed), result_(result),
          admissions_(analysed.grammar.features.looks_on ? analysed.grammar.nonterminals.size : 0, absent) {}

    /// `probe` is the production's lookahead, or `absent`. So is the result, if the production needs no guard.
    constexpr int guard_for(int index, int probe) {
        if (is_led(index)) return admission_of_production(index, probe);
        return probe != absent ? probe : trial_of(grammar_, index);
    }

    /// For where the token has been seen to select the production.
    constexpr int guard_by_conditions(int index) {
        list<symbol> tests;
        add_conditions(index, tests);
        return tests.size == 0 ? absent : add_sequence(grammar_.productions.at[index].owner, tests);
    }

private:
    static constexpr symbol call(int target) { return {symbol_kind::nonterminal, target, same_floor}; }

    constexpr int add_part(int owner, nonterminal_kind kind) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        return result_.nonterminals.push({kind, self.rule, self.node, self.mode});
    }

    constexpr int add_sequence(int owner, const list<symbol>& symbols) {
        const int added = add_part(owner, nonterminal_kind::ordered);
        const int begin = result_.symbols.size;
        result_.symbols.append(symbols.at, symbols.size);
        result_.give_productions(added, list<production>(1, {added, begin, result_.symbols.size}));
        return added;
    }

    constexpr void add_conditions(int index, list<symbol>& tests) {
        for (const symbol& item : conditions_of(index)) {
            const bool is_direct = item.kind == symbol_kind::marker || sets_.is_predicate(item);
            tests.push(is_direct ? item : call(admission_of(item.index)));
        }
    }

    constexpr int admission_of_production(int index, int probe) {
        const int owner = grammar_.productions.at[index].owner;
        list<symbol> tests;
        if (analysed_.decides(owner)) add_token_test(index, tests);
        add_conditions(index, tests);
        if (probe != absent) tests.push(call(probe));
        return add_sequence(owner, tests);
    }

    /// A nonterminal that matches where some production of `owner` would be taken.
    constexpr int admission_of(int owner) {
        if (admissions_.at[owner] != absent) return admissions_.at[owner];
        const nonterminal& self = grammar_.nonterminals.at[owner];
        list<production> tried;
        for (int index = self.begin; index + 1 != self.end; ++index)
            tried.push({.guard = admission_of_production(index, absent)});
        int admission = admission_of_production(self.end - 1, absent);
        if (tried.size > 0) {
            const int at = result_.symbols.push(call(admission));
            tried.push({.begin = at, .end = at + 1});
            admission = add_part(owner, nonterminal_kind::ordered);
            result_.give_productions(admission, tried);
        }
        admissions_.at[owner] = admission;
        return admission;
    }

    /// A production that can be empty is selected by any token that no other has a better claim to.
    constexpr void add_token_test(int index, list<symbol>& tests) {
        const int owner = grammar_.productions.at[index].owner;
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const word* const own = firsts_.of_production(index);
        if (!firsts_.production_nullable.at[index]) {
            tests.push(call(add_predicate(owner, add_probe(owner, own), false)));
            return;
        }
        list<word> claimed(words_);
        for (int other = self.begin; other != self.end; ++other) {
            const bool is_greedy = grammar_.productions.at[other].greedy;
            for (int i = 0; i < words_; ++i)
                claimed.at[i] |= firsts_.of_production(other)[i] & ~own[i] &
                                 (is_greedy ? ~word{0} : ~analysed_.follows.of(owner)[i]);
        }
        if (next_terminal(claimed.at, words_, 0) != absent)
            tests.push(call(add_predicate(owner, add_probe(owner, claimed.at), true)));
    }

    /// A probe that matches if one of `wanted` is the longest match among the terminals that can start `owner`.
    constexpr int add_probe(int owner, const word* wanted) {
        const int probe = add_part(owner, nonterminal_kind::probe);
        list<production> made;
        for (int each = next_terminal(wanted, words_, 0); each != absent;
             each = next_terminal(wanted, words_, each + 1)) {
            const int at = result_.symbols.push({symbol_kind::terminal, each, no_skipping});
            made.push({probe, at, at + 1});
        }
        const int first_rival = result_.symbols.size;
        const word* const seen = firsts_.of(owner);
        for (int each = next_terminal(seen, words_, 0); each != absent; each = next_terminal(seen, words_, each + 1))
            if (!has_terminal(wanted, each)) result_.symbols.push({symbol_kind::terminal, each, no_skipping});
        result_.nonterminals.at[probe].rivals = {first_rival, result_.symbols.size};
        result_.give_productions(probe, made);
        return probe;
    }

    constexpr int add_predicate(int owner, int guard, bool is_negated) {
        const int added = add_part(owner, nonterminal_kind::predicate);
        result_.nonterminals.at[added].is_negated = is_negated;
        result_.give_productions(added, list<production>(1, {.guard = guard}));
        return added;
    }

    flat_grammar& result_;
    list<int> admissions_; // by nonterminal
};

} // namespace augur::detail

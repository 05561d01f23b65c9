// What the next terminal alone says of whether a predicate holds.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// Of the terminals that may come next: those on which some predicates have no say, and those that they may let pass.
struct admitted_terminals {
    list<word> surely;
    list<word> possibly;
};

class predicate_sets {
public:
    constexpr predicate_sets(const flat_grammar& grammar, const first_facts& firsts)
        : grammar_(grammar), firsts_(firsts), words_(firsts.words) {
        if (grammar.features.looks_on) find_always_empty();
    }

    [[nodiscard]] constexpr bool is_predicate(const symbol& item) const {
        return item.kind == symbol_kind::nonterminal &&
               grammar_.nonterminals.at[item.index].kind == nonterminal_kind::predicate;
    }

    /// The nonterminal that a predicate tries.
    [[nodiscard]] constexpr int subject_of(int predicate) const {
        return grammar_.productions.at[grammar_.nonterminals.at[predicate].begin].guard;
    }

    /// Whether a nonterminal derives the empty string without the help of a predicate.
    [[nodiscard]] constexpr bool is_always_empty(int index) const { return always_empty_.at[index]; }

    [[nodiscard]] constexpr admitted_terminals all() const {
        return {list<word>(words_, ~word{0}), list<word>(words_, ~word{0})};
    }

    /// Takes out of `admitted` what one predicate has a say on.
    constexpr void narrow(int predicate, admitted_terminals& admitted) const {
        const int subject = subject_of(predicate);
        const bool is_negated = grammar_.nonterminals.at[predicate].is_negated;
        const list<word> whole = sentences_of_one_terminal(subject);
        for (int i = 0; i < words_; ++i) {
            const word starts = firsts_.nullable.at[subject] ? ~word{0} : firsts_.of(subject)[i];
            admitted.surely.at[i] &= is_negated ? ~starts : whole.at[i];
            admitted.possibly.at[i] &= is_negated ? ~whole.at[i] : starts;
        }
    }

private:
    [[nodiscard]] constexpr bool can_vanish(const symbol& item) const {
        return item.kind == symbol_kind::marker ||
               (item.kind == symbol_kind::nonterminal && always_empty_.at[item.index]);
    }

    [[nodiscard]] constexpr int count_needed(const production& rule) const {
        int needed = 0;
        for (int at = rule.begin; at != rule.end; ++at) needed += can_vanish(grammar_.symbols.at[at]) ? 0 : 1;
        return needed;
    }

    constexpr void find_always_empty() {
        always_empty_ = list<bool>(grammar_.nonterminals.size);
        for (bool grew = true; grew;) {
            grew = false;
            for (int index = grammar_.productions.size - 1; index >= 0; --index) {
                if (!firsts_.production_nullable.at[index]) continue;
                const production& rule = grammar_.productions.at[index];
                if (rule.owner == absent || rule.guard != absent || always_empty_.at[rule.owner]) continue;
                always_empty_.at[rule.owner] = count_needed(rule) == 0;
                grew = grew || always_empty_.at[rule.owner];
            }
        }
    }

    [[nodiscard]] constexpr list<word> sentences_of_one_terminal(int start) const {
        list<word> found(words_);
        list<bool> seen(grammar_.nonterminals.size);
        for (list<int> work(1, start); work.size > 0;) {
            const nonterminal& self = grammar_.nonterminals.at[work.pop()];
            for (int index = self.begin; index != self.end; ++index) {
                const production& rule = grammar_.productions.at[index];
                const int needed = count_needed(rule);
                for (int at = rule.begin; needed <= 1 && at != rule.end; ++at) {
                    const symbol& item = grammar_.symbols.at[at];
                    if (item.kind == symbol_kind::marker || (needed == 1 && can_vanish(item))) continue;
                    if (item.kind == symbol_kind::terminal) add_terminal(found.at, item.index);
                    if (item.kind == symbol_kind::terminal || seen.at[item.index]) continue;
                    seen.at[item.index] = true;
                    work.push(item.index);
                }
            }
        }
        return found;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    int words_;
    list<bool> always_empty_; // by nonterminal
};

} // namespace augur::detail

// Walks a grammar from a nonterminal up to those that use it.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/uses.hpp>

namespace augur::detail {

class use_walker {
public:
    int effort = 0; // uses that `sources_of` has looked at

    constexpr explicit use_walker(const analysed_grammar& analysed)
        : analysed_(analysed), calls_(analysed), seen_in_(analysed.grammar.nonterminals.size) {}

    /// Marks `start` and all that use it, however indirectly. It does not look past one that is marked already.
    constexpr void mark_users(int start, list<bool>& marked) const {
        const graph& users = calls_.of;
        list<int> work(1, start);
        marked.at[start] = true;
        while (work.size > 0) {
            for (int edge = users.head.at[work.pop()]; edge != graph::no_edge; edge = users.edges.at[edge].next) {
                const int production = calls_.uses.at[users.edges.at[edge].target].production;
                const int owner = analysed_.grammar.productions.at[production].owner;
                if (!marked.at[owner]) work.push(owner);
                marked.at[owner] = true;
            }
        }
    }

    [[nodiscard]] constexpr int source_count() const { return calls_.uses.size + seen_in_.size; }

    /// Where any of `terminals` enters FOLLOW of `start`, as numbers below `source_count`. A source is a use that
    /// stands before the terminal, or a loop whose next round starts with it.
    constexpr list<int> sources_of(int start, const word* terminals) {
        const flat_grammar& grammar = analysed_.grammar;
        const symbol* const symbols = grammar.symbols.at;
        const graph& users = calls_.of;
        const int words = analysed_.firsts.words;
        list<int> found;
        list<int> work(1, start);
        list<word> after(words);
        ++search_;
        seen_in_.at[start] = search_;
        while (work.size > 0) {
            for (int edge = users.head.at[work.pop()]; edge != graph::no_edge; edge = users.edges.at[edge].next) {
                effort += 1 + words / 2;
                const int index = users.edges.at[edge].target;
                const nonterminal_uses::use& each = calls_.uses.at[index];
                const production& rule = grammar.productions.at[each.production];
                for (int i = 0; i < words; ++i) after.at[i] = 0;
                const bool can_end = analysed_.firsts.add_first(symbols + each.at + 1, symbols + rule.end, after.at);
                const bool ends_round = can_end && grammar.nonterminals.at[rule.owner].kind == nonterminal_kind::loop;
                if (first_common(after.at, terminals, words) != absent)
                    found.push(ends_round ? calls_.uses.size + rule.owner : index);
                if (!can_end || seen_in_.at[rule.owner] == search_) continue;
                seen_in_.at[rule.owner] = search_;
                if (first_common(analysed_.follows.of(rule.owner), terminals, words) != absent) work.push(rule.owner);
            }
        }
        return found;
    }

private:
    const analysed_grammar& analysed_;
    nonterminal_uses calls_;
    list<int> seen_in_; // by nonterminal: the last search that met it
    int search_ = 0;
};

} // namespace augur::detail

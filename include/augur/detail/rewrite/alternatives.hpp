// Strings of symbols that left factoring works on before they become productions.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

/// The nonterminal that `backtrack` asks to try, or the predicate, at the start of a string of symbols, or `absent`.
constexpr int leading_trial(const flat_grammar& grammar, const symbol* begin, const symbol* end) {
    for (; begin != end && begin->kind == symbol_kind::marker; ++begin) {
        const marker_kind kind = grammar.markers.at[begin->index].kind;
        if (kind == marker_kind::backtrack) return begin[1].index;
        if (kind == marker_kind::skip) break;
    }
    return absent;
}

struct alternative {
    int begin = 0; // in the pool
    int end = 0;
    int source = 0; // the production of the decision that it descends from
    int origin = absent;
    int level = 0;
    bool greedy = false;
    bool nullable = false;
    bool guarded = false;
    int first = 0; // where its FIRST set starts in the pool
};

class alternative_pool {
public:
    list<symbol> symbols;
    list<word> sets;

    constexpr alternative_pool(const syntax& tree, const flat_grammar& grammar, const first_facts& firsts)
        : tree_(tree), grammar_(grammar), firsts_(firsts) {}

    constexpr void clear() {
        symbols.resize(0);
        sets.resize(0);
    }

    constexpr alternative from_production(int index) {
        const production& rule = grammar_.productions.at[index];
        symbols.append(grammar_.symbols.at + rule.begin, rule.end - rule.begin);
        return measured(
            {symbols.size - (rule.end - rule.begin), symbols.size, index, rule.origin, rule.level, rule.greedy});
    }

    /// `outer` with production `index` in place of its leading nonterminal.
    constexpr alternative substituted(alternative outer, int index) {
        const production& rule = grammar_.productions.at[index];
        const int floor = symbols.at[outer.begin].argument;
        const int begin = symbols.size;
        symbols.append(grammar_.symbols.at + rule.begin, rule.end - rule.begin);
        // An operator table's loop no longer runs inside its rule, so it must be told the floor.
        if (rule.end != rule.begin && symbols.back().kind == symbol_kind::nonterminal &&
            grammar_.nonterminals.at[symbols.back().index].kind == nonterminal_kind::operators)
            symbols.back().argument = floor;
        for (int at = outer.begin + 1; at != outer.end; ++at) symbols.push(symbols.at[at]);
        outer.begin = begin;
        outer.end = symbols.size;
        outer.greedy = outer.greedy || rule.greedy;
        return measured(outer);
    }

    constexpr alternative without_prefix(alternative whole, int length) {
        whole.begin += length;
        whole.level = 0;
        return measured(whole);
    }

    [[nodiscard]] constexpr bool same(const symbol& a, const symbol& b) const {
        if (a.kind != b.kind || a.argument != b.argument) return false;
        return a.index == b.index ||
               (a.kind == symbol_kind::marker && same(grammar_.markers.at[a.index], grammar_.markers.at[b.index]));
    }

    /// How many leading symbols the two have in common, up to `most`.
    [[nodiscard]] constexpr int common_prefix(const alternative& a, const alternative& b, int most) const {
        int length = 0;
        while (length < most && a.begin + length < a.end && b.begin + length < b.end &&
               same(symbols.at[a.begin + length], symbols.at[b.begin + length]))
            ++length;
        return length;
    }

    [[nodiscard]] constexpr bool same(const list<alternative>& a, const list<alternative>& b) const {
        if (a.size != b.size) return false;
        for (int i = 0; i < a.size; ++i) {
            const int length = a.at[i].end - a.at[i].begin;
            if (length != b.at[i].end - b.at[i].begin || a.at[i].greedy != b.at[i].greedy ||
                common_prefix(a.at[i], b.at[i], length) != length)
                return false;
        }
        return true;
    }

    [[nodiscard]] constexpr bool overlap(const alternative& a, const alternative& b) const {
        return first_common(sets.at + a.first, sets.at + b.first, firsts_.words) >= 0;
    }

private:
    constexpr alternative measured(alternative made) {
        made.first = sets.size;
        sets.resize(sets.size + firsts_.words);
        made.nullable = firsts_.add_first(symbols.at + made.begin, symbols.at + made.end, sets.at + made.first);
        if (!grammar_.features.guards) return made;
        const int trial = leading_trial(grammar_, symbols.at + made.begin, symbols.at + made.end);
        made.guarded = trial != absent;
        // A predicate may tell two ways to match nothing apart.
        if (made.guarded && grammar_.nonterminals.at[trial].kind == nonterminal_kind::predicate) made.nullable = false;
        return made;
    }

    /// Markers are compared after equal prefixes, where they find values of the same types.
    [[nodiscard]] constexpr bool same(const marker& a, const marker& b) const {
        if (a.kind != b.kind || a.computes != b.computes || a.value != b.value || a.pops != b.pops ||
            a.pushes != b.pushes || a.width != b.width || a.reach != b.reach)
            return false;
        if (a.node == b.node || a.ends_alternative()) return true;
        if (!a.computes) return a.kind != marker_kind::backtrack;
        const node& one = tree_.nodes.at[a.node];
        const node& other = tree_.nodes.at[b.node];
        return one.has_identity && same_type(one.identity, other.identity) && same_type(one.values, other.values);
    }

    const syntax& tree_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
};

} // namespace augur::detail

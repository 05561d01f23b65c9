// Nullable, FIRST and FOLLOW.
#pragma once

#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// What the productions say of where a nonterminal starts. Sets are rows of `words` words.
struct first_facts {
    static constexpr int no_cycle = 0;

    list<bool> nullable;            // by nonterminal
    list<word> first;               // by nonterminal
    list<bool> production_nullable; // by production
    list<word> production_first;    // by production: its row of the LL(1) table, but for FOLLOW
    list<int> cycle;                // by nonterminal: a number shared by its cycle of left recursion, or `no_cycle`
    list<int> height;               // by nonterminal: greater than that of any that it can start with
    int words = 0;
    bool left_recursive = false;

    using lists = members<&first_facts::nullable, &first_facts::first, &first_facts::production_nullable,
                          &first_facts::production_first, &first_facts::cycle, &first_facts::height>;

    [[nodiscard]] constexpr const word* of(int nonterminal) const { return first.at + nonterminal * words; }
    [[nodiscard]] constexpr const word* of_production(int production) const {
        return production_first.at + production * words;
    }

    [[nodiscard]] constexpr bool is_left_recursive(int nonterminal) const { return cycle.at[nonterminal] != no_cycle; }
    [[nodiscard]] constexpr bool same_cycle(int a, int b) const { return cycle.at[a] == cycle.at[b]; }

    /// Adds FIRST of a string of symbols to `set`, and returns whether the string is nullable.
    constexpr bool add_first(const symbol* begin, const symbol* end, word* set) const {
        for (; begin != end; ++begin) {
            if (begin->kind == symbol_kind::marker) continue;
            if (begin->kind == symbol_kind::terminal) {
                set[begin->index >> 6] |= word{1} << (begin->index & 63);
                return false;
            }
            for (int i = 0; i < words; ++i) set[i] |= first.at[begin->index * words + i];
            if (!nullable.at[begin->index]) return false;
        }
        return true;
    }
};

struct follow_facts {
    list<word> follow;    // by nonterminal
    list<bool> reachable; // by nonterminal
    int words = 0;

    using lists = members<&follow_facts::follow, &follow_facts::reachable>;

    [[nodiscard]] constexpr const word* of(int nonterminal) const { return follow.at + nonterminal * words; }
};

/// Marks the nonterminals that derive the empty string, or with `passes_terminals`, any string at all.
/// Each production waits on the first nonterminal that holds it up, so every symbol is passed once.
constexpr list<bool> deriving(const flat_grammar& grammar, bool passes_terminals) {
    const production* const productions = grammar.productions.at;
    const symbol* const symbols = grammar.symbols.at;
    struct progress {
        int production;
        int at; // its first symbol that is not yet known to derive such a string
    };
    list<bool> derives(grammar.nonterminals.size);
    graph waiting(grammar.nonterminals.size, grammar.symbols.size); // from a nonterminal to what waits, in `held_up`
    list<progress> held_up;
    list<progress> woken;
    // Lowering puts users before what they use, so going backwards seldom has to wait.
    for (int untried = grammar.productions.size; untried > 0 || woken.size > 0;) {
        progress next{};
        if (woken.size > 0) {
            next = woken.pop();
        } else {
            --untried;
            next = {untried, productions[untried].begin};
        }
        const production& rule = productions[next.production];
        if (rule.owner == absent || derives.at[rule.owner]) continue;
        for (; next.at != rule.end; ++next.at) {
            const symbol& item = symbols[next.at];
            if (item.kind == symbol_kind::terminal && !passes_terminals) break;
            if (item.kind == symbol_kind::nonterminal && !derives.at[item.index]) break;
        }
        if (next.at == rule.end) {
            derives.at[rule.owner] = true;
            for (int e = waiting.head.at[rule.owner]; e != graph::no_edge; e = waiting.edges.at[e].next)
                woken.push(held_up.at[waiting.edges.at[e].target]);
        } else if (symbols[next.at].kind == symbol_kind::nonterminal) {
            waiting.connect(symbols[next.at].index, held_up.push(next));
        }
    }
    return derives;
}

/// Makes each vertex's set include the sets of all that it can reach.
constexpr void close_sets(const graph& includes, const components& parts, word* sets, int words) {
    for (int begin = 0, end = 0; begin < parts.order.size; begin = end) {
        const int leader = parts.of.at[parts.order.at[begin]];
        word* const total = sets + leader * words;
        for (; end < parts.order.size && parts.of.at[parts.order.at[end]] == leader; ++end)
            for (int e = includes.head.at[parts.order.at[end]]; e != graph::no_edge; e = includes.edges.at[e].next)
                for (int i = 0; i < words; ++i) total[i] |= sets[includes.edges.at[e].target * words + i];
        if (end - begin > 1)
            for (int member = begin; member < end; ++member) unite(sets + parts.order.at[member] * words, total, words);
    }
}

constexpr first_facts first_sets(const flat_grammar& grammar) {
    const int size = grammar.nonterminals.size;
    const int words = grammar.set_words();
    const symbol* const symbols = grammar.symbols.at;
    first_facts sets{deriving(grammar, /*passes_terminals=*/false),
                     list<word>(size * words),
                     list<bool>(grammar.productions.size),
                     list<word>(grammar.productions.size * words),
                     list<int>(size),
                     list<int>(size),
                     words};

    graph left_corners(size, grammar.symbols.size);
    for (const production& rule : grammar.productions) {
        if (rule.owner == absent) continue;
        for (const symbol *at = symbols + rule.begin, *end = symbols + rule.end; at != end; ++at) {
            if (at->kind == symbol_kind::marker) continue;
            if (at->kind == symbol_kind::terminal) {
                sets.first.at[rule.owner * words + (at->index >> 6)] |= word{1} << (at->index & 63);
                break;
            }
            left_corners.connect(rule.owner, at->index);
            if (!sets.nullable.at[at->index]) break;
        }
    }
    const components parts = strong_components(left_corners);
    close_sets(left_corners, parts, sets.first.at, words);

    for (int i = 0; i < size; ++i) {
        const int each = parts.order.at[i];
        sets.height.at[each] = i;
        if (!parts.cyclic.at[each]) continue;
        sets.cycle.at[each] = first_facts::no_cycle + 1 + parts.of.at[each];
        sets.left_recursive = true;
    }
    for (int i = 0; i < grammar.productions.size; ++i)
        sets.production_nullable.at[i] =
            sets.add_first(symbols + grammar.productions.at[i].begin, symbols + grammar.productions.at[i].end,
                           sets.production_first.at + i * words);
    return sets;
}

/// Only what the start rule can reach takes part. An operator's right operand adds nothing to its rule's FOLLOW:
/// precedence decides what comes after it.
constexpr follow_facts follow_sets(const flat_grammar& grammar, const first_facts& firsts) {
    const int size = grammar.nonterminals.size;
    const int words = firsts.words;
    follow_facts sets{list<word>(size * words), list<bool>(size), words};
    if (size == 0) return sets;

    graph inherits(size, grammar.symbols.size); // from a nonterminal to one whose production it can end
    list<word> after(words);
    list<int> reached(size);
    int reached_count = 1;
    sets.reachable.at[root_nonterminal] = true;
    for (int next = 0; next < reached_count; ++next) {
        const int owner = reached.at[next];
        for (int p = grammar.nonterminals.at[owner].begin; p != grammar.nonterminals.at[owner].end; ++p) {
            const production& rule = grammar.productions.at[p];
            if (rule.guard != absent && !sets.reachable.at[rule.guard]) {
                sets.reachable.at[rule.guard] = true;
                reached.at[reached_count++] = rule.guard;
            }
            // The production is read backwards. FIRST of the part that was passed is `after_terminal` and, while
            // `after_mask` is all ones, `after`. That spares clearing the set at each terminal.
            bool rest_is_nullable = true;
            word after_mask = 0;
            int after_terminal = absent;
            for (int at = rule.end - 1; at >= rule.begin; --at) {
                const symbol& item = grammar.symbols.at[at];
                if (item.kind == symbol_kind::marker) continue;
                const int index = item.index;
                if (item.kind == symbol_kind::terminal) {
                    rest_is_nullable = false;
                    after_mask = 0;
                    after_terminal = index;
                    continue;
                }
                if (!sets.reachable.at[index]) {
                    sets.reachable.at[index] = true;
                    reached.at[reached_count++] = index;
                }
                const bool nullable = firsts.nullable.at[index];
                const bool is_right_operand = item.argument > lowest_floor;
                for (int i = 0; i < words; ++i) {
                    const word rest = after.at[i] & after_mask;
                    if (!is_right_operand) sets.follow.at[index * words + i] |= rest;
                    after.at[i] = firsts.first.at[index * words + i] | (nullable ? rest : 0);
                }
                if (after_terminal != absent) add_terminal(sets.follow.at + index * words, after_terminal);
                if (rest_is_nullable && index != owner) inherits.connect(index, owner);
                after_mask = ~word{0};
                if (nullable) continue;
                rest_is_nullable = false;
                after_terminal = absent;
            }
        }
    }
    close_sets(inherits, strong_components(inherits), sets.follow.at, words);
    return sets;
}

} // namespace augur::detail

// Nullable, FIRST and FOLLOW.
#pragma once

#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// What the productions say of where a nonterminal starts. Sets are rows of `words` words.
struct first_facts {
    list<bool> nullable;            // by nonterminal
    list<word> first;               // by nonterminal
    list<bool> production_nullable; // by production
    list<word> production_first;    // by production: its row of the LL(1) table, but for FOLLOW
    list<int> cycle;                // by nonterminal: one more than its component of left recursion, or zero
    list<int> height;               // by nonterminal: greater than that of any that it can start with
    int words = 0;
    bool left_recursive = false;

    using lists = members<&first_facts::nullable, &first_facts::first, &first_facts::production_nullable,
                          &first_facts::production_first, &first_facts::cycle, &first_facts::height>;

    [[nodiscard]] constexpr const word* of(int nonterminal) const { return first.at + nonterminal * words; }
    [[nodiscard]] constexpr const word* of_production(int production) const {
        return production_first.at + production * words;
    }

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

/// The nonterminals that derive the empty string, or with `through_terminals`, any string at all.
/// Each production waits on the first nonterminal that holds it up, so every symbol is passed once.
constexpr list<bool> deriving(const flat_grammar& grammar, bool through_terminals) {
    const production* const productions = grammar.productions.at;
    const symbol* const symbols = grammar.symbols.at;
    struct waiter {
        int position;
        int next; // one more than the next production in the same queue
    };
    list<bool> derives(grammar.nonterminals.size);
    list<int> waiting(grammar.nonterminals.size);
    list<waiter> waiters(grammar.productions.size);
    // Lowering puts users before what they use, so going backwards seldom has to wait.
    for (int next = grammar.productions.size, ready = 0; next > 0 || ready != 0;) {
        const bool resumed = ready != 0;
        const int index = resumed ? ready - 1 : --next;
        if (resumed) ready = waiters.at[index].next;
        const production& rule = productions[index];
        if (rule.owner < 0 || derives.at[rule.owner]) continue;
        int at = resumed ? waiters.at[index].position : rule.begin;
        while (at != rule.end && (symbols[at].kind == symbol_kind::nonterminal
                                      ? derives.at[symbols[at].index]
                                      : through_terminals || symbols[at].kind == symbol_kind::marker))
            ++at;
        if (at == rule.end) {
            derives.at[rule.owner] = true;
            for (int woken = waiting.at[rule.owner]; woken != 0;) {
                const int after = waiters.at[woken - 1].next;
                waiters.at[woken - 1].next = ready;
                ready = woken;
                woken = after;
            }
        } else if (symbols[at].kind == symbol_kind::nonterminal) {
            waiters.at[index] = {at, waiting.at[symbols[at].index]};
            waiting.at[symbols[at].index] = index + 1;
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
            for (int e = includes.head.at[parts.order.at[end]]; e != 0; e = includes.edges.at[e].next)
                for (int i = 0; i < words; ++i) total[i] |= sets[includes.edges.at[e].target * words + i];
        if (end - begin > 1)
            for (int member = begin; member < end; ++member) unite(sets + parts.order.at[member] * words, total, words);
    }
}

constexpr first_facts first_sets(const flat_grammar& grammar) {
    const int size = grammar.nonterminals.size;
    const int words = grammar.set_words();
    const symbol* const symbols = grammar.symbols.at;
    first_facts sets{deriving(grammar, false),
                     list<word>(size * words),
                     list<bool>(grammar.productions.size),
                     list<word>(grammar.productions.size * words),
                     list<int>(size),
                     list<int>(size),
                     words};

    graph left_corners(size, grammar.symbols.size);
    for (const production& rule : grammar.productions) {
        if (rule.owner < 0) continue;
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
        sets.cycle.at[each] = parts.of.at[each] + 1;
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

    graph inherits(size, grammar.symbols.size);
    list<word> after(words); // FIRST of the rest of the production is `after` and `after_terminal`
    list<int> queue(size);
    int queued = 1;
    sets.reachable.at[root_nonterminal] = true;
    for (int next = 0; next < queued; ++next) {
        const int owner = queue.at[next];
        for (int p = grammar.nonterminals.at[owner].begin; p != grammar.nonterminals.at[owner].end; ++p) {
            const production& rule = grammar.productions.at[p];
            if (rule.guard >= 0 && !sets.reachable.at[rule.guard])
                sets.reachable.at[queue.at[queued++] = rule.guard] = true;
            bool at_end = true;
            word keep = 0; // all ones while `after` is in use
            int after_terminal = -1;
            for (const symbol *at = grammar.symbols.at + rule.end, *begin = grammar.symbols.at + rule.begin;
                 at != begin;) {
                if ((--at)->kind == symbol_kind::marker) continue;
                const int index = at->index;
                if (at->kind == symbol_kind::terminal) {
                    at_end = false;
                    keep = 0;
                    after_terminal = index;
                    continue;
                }
                if (!sets.reachable.at[index]) sets.reachable.at[queue.at[queued++] = index] = true;
                const bool nullable = firsts.nullable.at[index];
                const word passed = at->argument > 0 ? 0 : keep;
                for (int i = 0; i < words; ++i) {
                    sets.follow.at[index * words + i] |= after.at[i] & passed;
                    after.at[i] = firsts.first.at[index * words + i] | (nullable ? after.at[i] & keep : 0);
                }
                if (after_terminal >= 0)
                    sets.follow.at[index * words + (after_terminal >> 6)] |= word{1} << (after_terminal & 63);
                if (at_end && index != owner) inherits.connect(index, owner);
                keep = ~word{0};
                if (nullable) continue;
                at_end = false;
                after_terminal = -1;
            }
        }
    }
    close_sets(inherits, strong_components(inherits), sets.follow.at, words);
    return sets;
}

} // namespace augur::detail

// Finds the cycle to show for a left recursion.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>

namespace augur::detail {

/// A nonterminal at the left edge of a production, on the same cycle as the production's owner.
struct left_corner {
    int production = absent;
    int target = absent;
    int behind = absent; // the first nullable nonterminal before it
    bool acts = false;   // an action or a change of skip comes before it
    bool alone = false;  // all that comes after it is nullable too

    [[nodiscard]] constexpr bool hides_recursion() const { return behind != absent || acts; }
};

/// Where the longest end of a production that can match nothing begins.
constexpr const symbol* nullable_suffix(const symbol* begin, const symbol* end, const first_facts& firsts) {
    for (; end != begin; --end) {
        const symbol& last = end[-1];
        if (last.kind == symbol_kind::terminal) break;
        if (last.kind == symbol_kind::nonterminal && !firsts.nullable.at[last.index]) break;
    }
    return end;
}

constexpr list<left_corner> left_corners_of(const diagnosis_input& input, int owner) {
    const flat_grammar& grammar = input.written;
    const first_facts& firsts = input.written_firsts;
    list<left_corner> found;
    for (int index = grammar.nonterminals.at[owner].begin; index != grammar.nonterminals.at[owner].end; ++index) {
        const symbol* const begin = grammar.symbols.at + grammar.productions.at[index].begin;
        const symbol* const end = grammar.symbols.at + grammar.productions.at[index].end;
        const symbol* const suffix = nullable_suffix(begin, end, firsts);
        left_corner corner{index};
        for (const symbol* at = begin; at != end && at->kind != symbol_kind::terminal; ++at) {
            if (at->kind == symbol_kind::marker) {
                corner.acts = true;
                continue;
            }
            corner.target = at->index;
            corner.alone = at + 1 >= suffix;
            if (firsts.same_cycle(at->index, owner)) found.push(corner);
            if (!firsts.nullable.at[at->index]) break;
            if (corner.behind == absent) corner.behind = at->index;
        }
    }
    return found;
}

enum class cycle_kind : unsigned char {
    any,  // but one that starts with a corner that hides the recursion, if there is such a corner
    idle, // needs no input at all
};

/// The corners on a shortest way from `start` back to itself, the last one first. Empty if there is none.
constexpr list<left_corner> find_cycle(const diagnosis_input& input, int start, cycle_kind wanted) {
    list<left_corner> reached_by(input.written.nonterminals.size);
    list<int> queue(1, start);
    for (int next = 0; next < queue.size && reached_by.at[start].target == absent; ++next) {
        const list<left_corner> corners = left_corners_of(input, queue.at[next]);
        bool must_hide = false;
        if (next == 0)
            for (const left_corner& each : corners) must_hide = must_hide || each.hides_recursion();
        for (const left_corner& each : corners) {
            const bool fits = wanted == cycle_kind::idle ? each.alone : !must_hide || each.hides_recursion();
            if (!fits || reached_by.at[each.target].target != absent) continue;
            reached_by.at[each.target] = each;
            queue.push(each.target);
        }
    }
    list<left_corner> cycle;
    if (reached_by.at[start].target == absent) return cycle;
    int at = start;
    do {
        cycle.push(reached_by.at[at]);
        at = input.written.productions.at[reached_by.at[at].production].owner;
    } while (at != start);
    return cycle;
}

} // namespace augur::detail

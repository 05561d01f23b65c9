// The subset construction: a state is the set of positions that can come next.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/positions.hpp>

namespace augur::detail {

/// Forks are left out of the sets, which makes them the textbook's followpos sets and the automaton nearly minimal.
class subset_builder {
public:
    constexpr subset_builder(const pattern_tree& tree, const list<pattern_position>& all, automaton& result,
                             pattern_progress& shared)
        : sets(tree.sets.at), positions(all.at), machine(result), progress(shared), visited(all.size),
          pending(all.size), state_at(all.size) {}

    constexpr void build(int start) {
        links.push({start, no_link});
        state_for(0);
        for (int state = 0; state < machine.states.size && progress.spend(40); ++state) {
            group_symbols(state);
            add_edges(state);
        }
    }

private:
    static constexpr int no_link = -1;
    static constexpr unsigned bucket_count = 256;
    static constexpr unsigned hash_multiplier = 0x9E3779B1U;

    /// Lists of positions that share their tails, so that splitting a group copies nothing.
    struct link {
        int position;
        int rest;
    };
    /// Symbols that lead to the same positions.
    struct group {
        byte_set symbols;
        int targets;
    };
    /// A state's positions, as a slice of `contents`.
    struct subset {
        int begin;
        int size;
        unsigned hash;
        int next_in_bucket;
    };
    /// Starts out empty at no cost, whereas filling a table with `no_state` takes a step for each entry.
    struct optional_state {
        bool is_set;
        int state;
    };

    const pattern_set* sets;
    const pattern_position* positions;
    automaton& machine;
    pattern_progress& progress;
    /// For each position, the last `visit` that reached it. Counting the visits saves clearing the marks.
    list<int> visited;
    list<int> pending;
    /// The state that each single position leads to.
    list<optional_state> state_at;
    list<int> contents;
    list<subset> subsets;
    list<link> links;
    list<group> groups;
    /// A hash table of the subsets.
    optional_state buckets[bucket_count]{};
    int visit = 0;

    /// The epsilon closure: appends the positions that the list leads to through forks, and marks them in `visited`.
    constexpr subset closure(int targets) {
        subset closed{contents.size, 0, 0, no_state};
        int count = 0;
        ++visit;
        for (; targets != no_link; targets = links.at[targets].rest, progress.work += 5)
            if (const int position = links.at[targets].position; visited.at[position] != visit) {
                visited.at[position] = visit;
                pending.at[count++] = position;
            }
        for (int i = 0; i < count; ++i)
            if (const pattern_position& position = positions[pending.at[i]]; position.set == no_pattern_set) {
                if (visited.at[position.next] != visit) {
                    visited.at[position.next] = visit;
                    pending.at[count++] = position.next;
                }
                if (visited.at[position.other] != visit) {
                    visited.at[position.other] = visit;
                    pending.at[count++] = position.other;
                }
            } else if (const auto number = unsigned(pending.at[i]); number != unsigned{final_position}) {
                contents.push(pending.at[i]);
                // A sum, so that the order in which positions are met does not matter.
                closed.hash += number * number * hash_multiplier >> 7;
            }
        progress.work += 20 + 14 * count;
        closed.size = contents.size - closed.begin;
        return closed;
    }

    /// Whether `state` has just the positions that the last closure marked.
    constexpr bool is_same(int state, const subset& closed, bool accepting) {
        const subset& known = subsets.at[state];
        progress.work += 6;
        if (known.hash != closed.hash || known.size != closed.size || machine.states.at[state].accepting != accepting)
            return false;
        progress.work += 2 * known.size;
        for (int i = 0; i < known.size; ++i)
            if (visited.at[contents.at[known.begin + i]] != visit) return false;
        return true;
    }

    /// Finds or adds the state that a list of positions leads to.
    constexpr int state_for(int targets) {
        optional_state& cached = state_at.at[links.at[targets].position];
        const bool single = links.at[targets].rest == no_link;
        if (single && cached.is_set) return cached.state;
        subset closed = closure(targets);
        const bool accepting = visited.at[final_position] == visit;
        optional_state& bucket = buckets[closed.hash % bucket_count];
        int state = bucket.is_set ? bucket.state : no_state;
        while (state != no_state && !is_same(state, closed, accepting)) state = subsets.at[state].next_in_bucket;
        if (state != no_state) {
            contents.size = closed.begin;
        } else {
            if (subsets.size == max_pattern_states) progress.too_many_states();
            closed.next_in_bucket = bucket.is_set ? bucket.state : no_state;
            state = subsets.push(closed);
            bucket = {true, state};
            machine.states.push({0, 0, accepting, false, false, false, no_context});
            progress.work += 150; // including the later passes over the states
        }
        if (single) cached = {true, state};
        return state;
    }

    /// Makes `symbols` lead to `target` too. Groups stay disjoint: one that `symbols` covers in part is split.
    constexpr void add_to_groups(byte_set symbols, int target) {
        word* const left = symbols.bits;
        for (int i = 0, count = groups.size; i < count; ++i) {
            const word* const held = groups.at[i].symbols.bits;
            if (((held[0] & left[0]) | (held[1] & left[1]) | (held[2] & left[2]) | (held[3] & left[3])) == 0) continue;
            const byte_set both = groups.at[i].symbols & symbols;
            const int targets = links.push({target, groups.at[i].targets});
            progress.work += 60;
            if (both == groups.at[i].symbols) {
                groups.at[i].targets = targets;
            } else {
                groups.at[i].symbols = groups.at[i].symbols & ~both;
                groups.push({both, targets});
            }
            if (both == symbols) return;
            symbols = symbols & ~both;
        }
        groups.push({symbols, links.push({target, no_link})});
    }

    constexpr void group_symbols(int state) {
        groups.size = 0;
        links.size = 0;
        const subset& members = subsets.at[state];
        for (int i = 0; i < members.size && progress.spend(28 + 4 * groups.size); ++i) {
            const pattern_position& position = positions[contents.at[members.begin + i]];
            add_to_groups(sets[position.set].symbols, position.next);
        }
    }

    /// Gives the state one edge for each state that its groups lead to.
    constexpr void add_edges(int state) {
        list<automaton_edge>& edges = machine.edges;
        const int first = edges.size;
        // The charge includes the later passes over the edges.
        for (int i = 0; i < groups.size && progress.spend(110 + edges.size - first); ++i) {
            const int target = state_for(groups.at[i].targets);
            int edge = first;
            while (edge < edges.size && edges.at[edge].target != target) ++edge;
            if (edge == edges.size)
                edges.push({groups.at[i].symbols, target});
            else
                edges.at[edge].symbols = edges.at[edge].symbols | groups.at[i].symbols;
        }
        machine.states.at[state].first_edge = first;
        machine.states.at[state].edge_count = edges.size - first;
    }
};

} // namespace augur::detail

// Directed graphs and their strongly connected components, without recursion.
#pragma once

#include <augur/detail/support/list.hpp>

namespace augur::detail {

/// Edges are linked lists numbered from one, so that a fresh `head` is all `no_edge`:
/// `for (int e = g.head.at[v]; e != graph::no_edge; e = g.edges.at[e].next)`.
struct graph {
    static constexpr int no_edge = 0;

    struct edge {
        int target;
        int next;
    };
    list<int> head;
    list<edge> edges;

    constexpr graph(int vertices, int most_edges) : head(vertices), edges(most_edges + 1) { edges.size = 1; }

    constexpr void connect(int source, int target) {
        edges.at[edges.size] = {target, head.at[source]};
        head.at[source] = edges.size++;
    }
};

struct components {
    list<int> of;      // for each vertex, one chosen vertex of its component
    list<int> order;   // the vertices, component by component; edges never lead to a later component
    list<bool> cyclic; // for each vertex, whether it can reach itself
};

/// Tarjan's algorithm.
constexpr components strong_components(const graph& g) {
    const int size = g.head.size;
    constexpr int done = 0x7FFFFFFF;
    components result{list<int>(size), list<int>(size), list<bool>(size)};
    struct visit {
        int vertex;
        int edge;
        int number;
    };
    list<visit> path(size);
    list<int> low(size);
    list<int> open(size);
    int depth = 0;
    int opened = 0;
    int ordered = 0;
    for (int root = 0; root < size; ++root) {
        if (low.at[root] != 0) continue;
        open.at[opened++] = root;
        path.at[depth++] = {root, g.head.at[root], low.at[root] = opened};
        while (depth > 0) {
            visit& top = path.at[depth - 1];
            const int vertex = top.vertex;
            if (top.edge != 0) {
                const int target = g.edges.at[top.edge].target;
                if (low.at[target] == 0) {
                    open.at[opened++] = target;
                    path.at[depth++] = {target, g.head.at[target], low.at[target] = opened};
                    continue;
                }
                if (low.at[target] != done) result.cyclic.at[vertex] = true;
                if (low.at[target] < low.at[vertex]) low.at[vertex] = low.at[target];
                top.edge = g.edges.at[top.edge].next;
                continue;
            }
            --depth;
            if (low.at[vertex] != top.number) continue;
            while (opened >= top.number) {
                const int member = result.order.at[ordered++] = open.at[--opened];
                result.of.at[member] = vertex;
                low.at[member] = done;
            }
        }
    }
    return result;
}

} // namespace augur::detail

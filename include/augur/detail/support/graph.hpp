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
        head.at[source] = edges.size;
        ++edges.size;
    }
};

struct components {
    list<int> of;      // for each vertex, one chosen vertex of its component
    list<int> order;   // the vertices, component by component; edges never lead to a later component
    list<bool> cyclic; // for each vertex, whether it can reach itself
};

/// Tarjan's algorithm. A vertex is numbered by its place on the stack of open vertices, counted from one.
constexpr components strong_components(const graph& g) {
    constexpr int unvisited = 0;
    constexpr int closed = 0x7FFFFFFF; // above every number, so that it lowers no link
    struct visit {
        int vertex;
        int edge;
        int number;
    };
    const int size = g.head.size;
    components result{list<int>(size), list<int>(size), list<bool>(size)};
    list<visit> path(size);
    list<int> low_link(size);
    list<int> open(size);
    int depth = 0;
    int opened = 0;
    int ordered = 0;
    for (int root = 0; root < size; ++root) {
        int entering = low_link.at[root] == unvisited ? root : absent;
        while (entering != absent || depth > 0) {
            if (entering != absent) {
                open.at[opened++] = entering;
                low_link.at[entering] = opened;
                path.at[depth++] = {entering, g.head.at[entering], opened};
                entering = absent;
            }
            visit& top = path.at[depth - 1];
            const int vertex = top.vertex;
            if (top.edge != graph::no_edge) {
                const int target = g.edges.at[top.edge].target;
                if (low_link.at[target] == unvisited) {
                    entering = target; // the edge is looked at again afterwards
                    continue;
                }
                if (low_link.at[target] != closed) result.cyclic.at[vertex] = true;
                if (low_link.at[target] < low_link.at[vertex]) low_link.at[vertex] = low_link.at[target];
                top.edge = g.edges.at[top.edge].next;
                continue;
            }
            --depth;
            if (low_link.at[vertex] != top.number) continue;
            while (opened >= top.number) {
                const int member = open.at[--opened];
                result.order.at[ordered++] = member;
                result.of.at[member] = vertex;
                low_link.at[member] = closed;
            }
        }
    }
    return result;
}

} // namespace augur::detail

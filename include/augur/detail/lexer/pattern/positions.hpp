// Thompson's construction: unrolls a pattern's tree into positions that read one symbol, and forks between them.
#pragma once

#include <augur/detail/lexer/pattern/syntax.hpp>

namespace augur::detail {

/// Reads a symbol of `set` and goes on to `next`. A fork has `no_pattern_set`, and goes on to both `next` and `other`.
struct pattern_position {
    int set;
    int next;
    int other;
};

/// The position that stands for the end of a match.
inline constexpr int final_position = 0;

/// Builds from right to left, so that each part knows what follows it. Functions return where the part starts.
struct position_builder {
    const pattern_node* nodes;
    pattern_progress& progress;
    list<pattern_position> positions = list<pattern_position>(1);

    constexpr int add(int set, int next, int other) {
        if (positions.size > max_pattern_positions)
            progress.too_large("with its counts written out, the pattern passes the limit of 2048 positions");
        return positions.push({set, next, other});
    }

    /// The node without its count.
    constexpr int build_once(const pattern_node& node, int next) {
        if (!progress.spend(40)) return next;
        if (node.set != no_pattern_set) return add(node.set, next, 0);
        int start = next;
        for (int choice = node.last_child; choice != no_pattern_node && progress.spend(25);
             choice = nodes[choice].previous) {
            int rest = next;
            for (int item = nodes[choice].last_child; item != no_pattern_node && progress.spend(10);
                 item = nodes[item].previous)
                rest = build(nodes[item], rest);
            start = choice == node.last_child ? rest : add(no_pattern_set, rest, start);
        }
        return start;
    }

    /// The node with its count: the required copies, and then a loop or the optional copies.
    constexpr int build(const pattern_node& node, int next) {
        if (node.least == 1 && node.most == 1) return build_once(node, next);
        int start = next;
        int required = node.least;
        if (node.most == unbounded_count) {
            const int again = add(no_pattern_set, next, next);
            const int body = build_once(node, again);
            positions.at[again].next = body;
            start = required > 0 ? body : again;
            --required; // the loop's body serves as one of the copies
        }
        for (int i = node.least; i < node.most && progress.spend(20); ++i)
            start = add(no_pattern_set, build_once(node, start), next);
        for (; required > 0 && !progress.fault.found; --required) start = build_once(node, start);
        return start;
    }
};

} // namespace augur::detail

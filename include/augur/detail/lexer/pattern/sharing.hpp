// Shrinks a large pattern before it is made deterministic, by joining the parts of it that behave alike.
#pragma once

#include <augur/detail/lexer/pattern/positions.hpp>
#include <augur/detail/lexer/pattern/tree.hpp>
#include <augur/detail/lexer/pattern/wide_set.hpp>

namespace augur::detail {

/// Turns `a|b|[c-e]` into one class, so that the alphabet need not tell its members apart.
class union_merger {
public:
    constexpr union_merger(pattern_tree& merged, pattern_progress& shared)
        : tree(merged), nodes(merged.nodes.at), progress(shared), has_operator(merged.nodes.size) {}

    constexpr void run() {
        for (const operator_use& use : tree.operators) has_operator.at[use.node] = true;
        list<bool> is_used(tree.sets.size + tree.nodes.size);
        merge_in(tree.root);
        mark_sets_in(tree.root, is_used);
        for (int set = 0; set < tree.sets.size; ++set)
            if (!is_used.at[set] && set != tree.any_character) tree.sets.at[set].bound_count = 0;
    }

private:
    /// The item of an alternative that is one character, or `no_pattern_node`.
    [[nodiscard]] constexpr int only_character(int alternative) const {
        const int item = nodes[alternative].last_child;
        const bool is_one = item != no_pattern_node && nodes[item].previous == no_pattern_node &&
                            nodes[item].set != no_pattern_set && nodes[item].least == 1 && nodes[item].most == 1;
        return is_one ? item : no_pattern_node;
    }

    constexpr void merge_in(int group) {
        byte_set narrow;
        wide_set wide;
        list<int> characters; // from last to first
        int* link = &nodes[group].last_child;
        for (int each = *link; each != no_pattern_node && progress.spend(60); each = nodes[each].previous) {
            for (int item = nodes[each].last_child; item != no_pattern_node; item = nodes[item].previous)
                if (progress.spend(20) && nodes[item].set == no_pattern_set) merge_in(item);
            if (only_character(each) != no_pattern_node) characters.push(only_character(each));
            // The first such alternative that is met will stand for them all.
            if (only_character(each) != no_pattern_node && characters.size > 1)
                *link = nodes[each].previous;
            else
                link = &nodes[each].previous;
        }
        if (characters.size == 0) return;
        for (int i = characters.size - 1; i >= 0; --i) {
            const pattern_set& set = tree.sets.at[nodes[characters.at[i]].set];
            const char32_t* const bounds = tree.bounds.at + set.first_bound;
            const int merged = set.bound_count == 0 || lies_before(wide, *bounds) ? 0 : wide.size;
            if (!progress.spend(50 + 9 * (merged + set.bound_count))) return;
            narrow = narrow | set.symbols;
            unite(wide, bounds, set.bound_count);
        }
        const int united = tree.sets.push({narrow, tree.bounds.size, wide.size});
        tree.bounds.append(wide.at, wide.size);
        nodes[characters.at[0]].set = united;
        // The group is now a character itself, which the group around it can merge in turn.
        if (nodes[nodes[group].last_child].previous == no_pattern_node && !has_operator.at[group])
            nodes[group].set = united;
    }

    constexpr void mark_sets_in(int node, list<bool>& is_used) const {
        if (nodes[node].set != no_pattern_set) {
            is_used.at[nodes[node].set] = true;
            return;
        }
        for (int child = nodes[node].last_child; child != no_pattern_node && progress.spend(15);
             child = nodes[child].previous)
            mark_sets_in(child, is_used);
    }

    pattern_tree& tree;
    pattern_node* nodes;
    pattern_progress& progress;
    list<bool> has_operator; // by node
};

/// Merges only where the sets alone could pass the limit on classes.
constexpr void merge_unions(pattern_tree& tree, pattern_progress& progress) {
    if (tree.sets.size < max_wide_classes) return;
    int wide_sets = 0;
    for (const pattern_set& set : tree.sets) wide_sets += int{set.bound_count > 0};
    if (wide_sets >= max_wide_classes) union_merger(tree, progress).run();
}

/// With fewer positions than this, sharing them costs more than it saves.
inline constexpr int positions_worth_sharing = 400;

/// Lets alternatives that end alike, as those of an IPv6 address do, share the positions of that ending. Each copy
/// would otherwise get states of its own. Returns what stands for `start`.
constexpr int share_endings(const pattern_tree& tree, list<pattern_position>& all, int start) {
    pattern_position* const positions = all.at;
    const pattern_set* const sets = tree.sets.at;
    list<int> kept(all.size);
    // The kept positions that have the same `next` form a chain, which ends in `final_position`.
    list<int> latest_before(all.size);
    list<int> earlier(all.size);
    constexpr int most_comparisons = 12;
    for (int index = 1; index < all.size; ++index) {
        pattern_position& here = positions[index];
        kept.at[index] = index;
        // The fork of a loop leads to a later position, and is like no other.
        if (here.next >= index) continue;
        here = {here.set, kept.at[here.next], kept.at[here.other]};
        int twin = latest_before.at[here.next];
        for (int left = most_comparisons; twin != final_position; twin = --left > 0 ? earlier.at[twin] : final_position)
            if (here.set == no_pattern_set || positions[twin].set == no_pattern_set
                    ? here.set == positions[twin].set && here.other == positions[twin].other
                    : sets[here.set].symbols == sets[positions[twin].set].symbols)
                break;
        if (twin != final_position) {
            kept.at[index] = twin;
        } else {
            earlier.at[index] = latest_before.at[here.next];
            latest_before.at[here.next] = index;
        }
    }
    return kept.at[start];
}

} // namespace augur::detail

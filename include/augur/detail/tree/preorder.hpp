// Puts records that came children first into preorder, within their own array, and adds those of skipped text.
//
// Until then, two members of a record mean something else:
//
//     next     how many records it has to move in front of: its descendants, unless it is tucked in further ahead
//     parent   an empty node: its descendants; a token: the gaps up to it; a rule: the gaps inside it
#pragma once

#include <augur/detail/tree/storage.hpp>

#include <cstddef>
#include <cstdint>

namespace augur::detail {

constexpr bool is_empty(const tree_record& node) { return node.begin == node.end; }

/// One pass from the back, for a tree that has tokens and whose only empty nodes are rules in their own places.
/// Such a rule lies at the next token inside its parent, or else after the last one.
inline void order_with_gaps(tree_records& records, std::size_t gaps) {
    const std::size_t count = records.size();
    records.reserve(count + gaps);
    records.resize(count + gaps);
    tree_record* const nodes = records.begin();
    tree_records waiting; // the rules whose children are being placed
    waiting.push_back({});
    std::uint32_t placed = narrow_for_tree(count + gaps); // the records from here on are in their places
    std::uint32_t open = document_index;                  // the place of the innermost rule that waits
    std::uint32_t following = nodes[document_index].end;  // where the text of those records begins
    nodes[document_index].next = placed;
    for (std::size_t unread = count - 1; unread > document_index; --unread) {
        tree_record node = nodes[unread];
        const std::uint32_t descendants = node.next;
        const std::uint32_t gaps_inside = is_empty(node) ? 0 : node.parent;
        if (is_empty(node)) {
            node.begin = following;
            node.end = following;
        } else if (node.end != following) {
            --placed;
            nodes[placed] = gap_record(node.end, following, placed, open);
        }
        node.next = placed;
        node.parent = open;
        if (descendants > 0) {
            waiting.push_back(node);
            following = node.end;
            open = placed - descendants - gaps_inside - 1;
            continue;
        }
        following = node.begin;
        --placed;
        nodes[placed] = node;
        while (placed - 1 == open && open != document_index) {
            --placed;
            nodes[placed] = waiting.back();
            open = waiting.back().parent;
            waiting.drop(1);
        }
    }
    if (following > 0) nodes[1] = gap_record(0, following, 1, document_index);
}

/// Puts the records from `first` up to `last` into preorder, `shift` places further on. `next` becomes the number of a
/// record's descendants.
inline void order_without_gaps(tree_record* nodes, std::size_t first, std::size_t last, std::size_t shift) {
    struct moving_record {
        tree_record node;
        std::size_t passes_down_to;
    };
    record_array<moving_record> moving;
    std::size_t placed = last + shift;
    for (std::size_t unread = last; unread > first;) {
        --unread;
        moving.push_back({nodes[unread], unread - nodes[unread].next});
        if (is_empty(nodes[unread])) moving.back().node.next = nodes[unread].parent;
        for (; !moving.empty() && moving.back().passes_down_to == unread; moving.drop(1)) {
            --placed;
            nodes[placed] = moving.back().node;
        }
    }
}

/// Where the node at `index` begins, when those before it have `reached` an offset and its siblings end at `last`.
inline std::uint32_t place_of_node(const tree_record* nodes, std::size_t index, std::size_t last,
                                   std::uint32_t reached) {
    const tree_record& node = nodes[index];
    if (!is_empty(node)) return node.begin;
    if (node.kind == tree_kind::missing) return reached;
    std::size_t sibling = index;
    while (sibling != last && is_empty(nodes[sibling])) sibling += nodes[sibling].next + 1;
    if (sibling == last) return reached;
    // The terminals of indentation are empty too, but know their place.
    if (node.end > 0 && node.begin < nodes[sibling].begin) return node.begin > reached ? node.begin : reached;
    return nodes[sibling].begin;
}

/// Two passes, for any tree. The second one adds at most `most_gaps` records.
inline void order_and_add_gaps(tree_records& records, std::size_t most_gaps) {
    const std::size_t count = records.size();
    records.reserve(count + most_gaps);
    records.resize(count + most_gaps);
    tree_record* const nodes = records.begin();
    order_without_gaps(nodes, document_index + 1, count, most_gaps);

    std::size_t placed = document_index + 1;
    std::size_t open = document_index; // the record whose children are being placed
    std::uint32_t reached = 0;
    const auto skip_to = [&](std::uint32_t offset) {
        if (offset > reached) {
            nodes[placed] = gap_record(reached, offset, placed, open);
            ++placed;
        }
        reached = offset;
    };
    // While a record is open, its `next` says where its unread descendants end.
    nodes[document_index].next = narrow_for_tree(count + most_gaps);
    for (std::size_t unread = placed + most_gaps;;) {
        if (unread != nodes[open].next) {
            tree_record node = nodes[unread];
            skip_to(place_of_node(nodes, unread, nodes[open].next, reached));
            ++unread;
            node.end = reached + (node.end - node.begin);
            node.begin = reached;
            node.next += narrow_for_tree(unread);
            node.parent = narrow_for_tree(open);
            nodes[placed] = node;
            open = placed;
            ++placed;
            continue;
        }
        if (open == document_index) skip_to(nodes[open].end);
        reached = nodes[open].end;
        nodes[open].next = narrow_for_tree(placed);
        if (open == document_index) break;
        open = nodes[open].parent;
    }
    records.resize(placed);
}

} // namespace augur::detail

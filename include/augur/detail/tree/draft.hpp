// A tree of linked nodes, as it is while it grows, and how it becomes an array in preorder.
#pragma once

#include <augur/parse_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace augur::detail {

/// The first draft is the document. Nothing links to it, so its index also serves for no link.
inline constexpr std::uint32_t document_index = 0;
inline constexpr std::uint32_t no_draft = 0;

struct draft_node {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t first_child = no_draft;
    std::uint32_t next_sibling = no_draft;
    std::uint16_t symbol = 0;
    tree_kind kind = tree_kind::document;
    bool names_rule = false;

    [[nodiscard]] bool is_empty() const { return begin == end; }
};

/// Offsets and indices in a tree take 32 bits.
constexpr std::uint32_t narrow_for_tree(std::size_t value) { return static_cast<std::uint32_t>(value); }

/// Where a node begins, when the nodes before it have `reached` an offset. An empty rule lies at the next token inside
/// its parent, or else after the last one.
inline std::uint32_t offset_of_draft(const std::vector<draft_node>& drafts, const draft_node& node,
                                     std::uint32_t reached) {
    if (!node.is_empty()) return node.begin;
    if (node.kind == tree_kind::missing) return reached;
    std::uint32_t next = node.next_sibling;
    while (next != no_draft && drafts[next].is_empty()) next = drafts[next].next_sibling;
    if (next == no_draft) return reached;
    // The terminals of indentation are empty too, but know their place.
    if (node.end > 0 && node.begin < drafts[next].begin) return node.begin > reached ? node.begin : reached;
    return drafts[next].begin;
}

/// The nodes in preorder, with one of skipped text in each of the `gaps` between tokens, and one at the end.
inline std::vector<tree_record> lay_out_tree(const std::vector<draft_node>& drafts, std::size_t gaps) {
    std::vector<tree_record> records{{.begin = 0, .end = drafts[document_index].end}};
    records.reserve(drafts.size() + gaps + 1);
    std::uint32_t open = document_index; // the record whose children are being added
    std::uint32_t reached = 0;
    const auto skip_to = [&](std::uint32_t offset) {
        if (offset > reached)
            records.push_back({.begin = reached,
                               .end = offset,
                               .next = narrow_for_tree(records.size() + 1),
                               .parent = open,
                               .kind = tree_kind::skipped});
        reached = offset;
    };
    // While a record is open, its `next` is the draft that follows it.
    for (std::uint32_t index = drafts[document_index].first_child;;) {
        if (index != no_draft) {
            const draft_node& node = drafts[index];
            skip_to(offset_of_draft(drafts, node, reached));
            records.push_back({.begin = reached,
                               .end = reached + (node.end - node.begin),
                               .next = node.next_sibling,
                               .parent = open,
                               .symbol = node.symbol,
                               .kind = node.kind,
                               .names_rule = node.names_rule});
            open = narrow_for_tree(records.size() - 1);
            index = node.first_child;
        } else {
            if (open == document_index) skip_to(records[open].end);
            tree_record& closed = records[open];
            reached = closed.end;
            index = closed.next;
            closed.next = narrow_for_tree(records.size());
            if (open == document_index) return records;
            open = closed.parent;
        }
    }
}

} // namespace augur::detail

// Builds the tree of any grammar, children first, and puts it in order at the end.
#pragma once

#include <augur/detail/tree/preorder.hpp>
#include <augur/detail/tree/storage.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace augur::detail {

/// It keeps the stack of extents that markers work on. An extent is a run of siblings, known by its first record.
/// preorder.hpp says what the records hold meanwhile.
class bottom_up_tree {
public:
    bottom_up_tree(std::size_t size, tree_records spare) : storage_(size, std::move(spare)) {}

    /// The leaves that follow make up a new extent.
    AUGUR_INLINE void begin_extent() { extents_.push_back(narrow_for_tree(storage_.records.size())); }

    /// Adds a leaf that is not empty.
    AUGUR_INLINE void add_text(tree_kind kind, int symbol, std::size_t begin, std::size_t end) {
        gaps_ += begin > text_end_ ? 1 : 0;
        text_end_ = end;
        add({narrow_for_tree(begin), narrow_for_tree(end), 0, narrow_for_tree(gaps_),
             static_cast<std::uint16_t>(symbol), kind, false});
    }

    /// Adds a token without text, or something that is missing.
    void add_empty(tree_kind kind, int symbol, bool names_rule, std::size_t offset) {
        ++odd_leaves_;
        add({narrow_for_tree(offset), narrow_for_tree(offset), 0, 0, static_cast<std::uint16_t>(symbol), kind,
             names_rule});
    }

    AUGUR_INLINE void merge(int width) {
        if (width == 0)
            begin_extent();
        else
            extents_.drop(static_cast<std::size_t>(width - 1));
    }

    /// Makes the top `width` extents the children of a rule.
    AUGUR_INLINE void end_rule(int rule, int width) {
        merge(width);
        const tree_record* const first = storage_.records.begin() + extents_.back();
        const std::uint32_t descendants = narrow_for_tree(storage_.records.size()) - extents_.back();
        if (descendants == 0 || is_empty(*first)) [[unlikely]]
            return end_rule_after_empty_nodes(rule);
        add({first->begin, narrow_for_tree(text_end_), descendants, narrow_for_tree(gaps_) - first->parent,
             static_cast<std::uint16_t>(rule), tree_kind::rule, true});
    }

    /// Swaps the top two extents, of which the upper one is empty. Its records are only told how far to move.
    void tuck() {
        const std::size_t passed = extents_[extents_.size() - 2];
        const std::size_t first = extents_.back();
        const std::size_t last = storage_.records.size();
        extents_.back() = narrow_for_tree(passed);
        if (first >= last || storage_.is_too_large()) return;
        ++odd_leaves_;
        tree_record* const nodes = storage_.records.begin();
        order_without_gaps(nodes, first, last, 0);
        for (std::size_t index = first; index != last; ++index) nodes[index].parent = nodes[index].next;
        // Of the records that move to one place, the last comes first. So they are reversed, with any just before.
        if (first == tucked_end_)
            reverse(nodes + tucked_begin_, nodes + first);
        else
            tucked_begin_ = first;
        tucked_end_ = last;
        reverse(nodes + tucked_begin_, nodes + last);
        for (std::size_t index = tucked_begin_; index != last; ++index)
            nodes[index].next = narrow_for_tree(index - passed);
    }

    [[nodiscard]] tree_records abandon() { return std::move(storage_.records); }

    /// After a complete parse. `text` is null for a sequence of tokens. Empty if it is too large.
    [[nodiscard]] AUGUR_NOINLINE std::optional<parse_tree> finish(const flat_grammar& grammar, const char* text) {
        const std::size_t gaps = gaps_ + (storage_.input_size() > text_end_ ? 1 : 0);
        // An empty leaf may cut a gap in two.
        const std::uint64_t most_gaps = std::uint64_t{gaps} + odd_leaves_;
        if (storage_.is_too_large() || storage_.records.size() + most_gaps > max_tree_input) return std::nullopt;
        if (odd_leaves_ == 0 && text_end_ > 0)
            order_with_gaps(storage_.records, gaps);
        else
            order_and_add_gaps(storage_.records, static_cast<std::size_t>(most_gaps));
        return storage_.into_tree(grammar, text);
    }

private:
    /// Not `std::reverse`, whose header would slow every unit that includes this one.
    static void reverse(tree_record* first, tree_record* last) {
        for (--last; first < last; ++first, --last) std::swap(*first, *last);
    }

    AUGUR_INLINE void add(const tree_record& record) {
        storage_.make_room(text_end_, gaps_ + 1);
        storage_.records.add(record);
    }

    AUGUR_NOINLINE void end_rule_after_empty_nodes(int rule) {
        const tree_records& nodes = storage_.records;
        const std::size_t first = extents_.back();
        const std::uint32_t descendants = narrow_for_tree(nodes.size() - first);
        std::size_t first_text = first;
        while (first_text < nodes.size() && is_empty(nodes[first_text])) ++first_text;
        tree_record made{0, 0, descendants, descendants, static_cast<std::uint16_t>(rule), tree_kind::rule, true};
        if (first_text < nodes.size()) {
            made.begin = nodes[first_text].begin;
            made.end = narrow_for_tree(text_end_);
            made.parent = narrow_for_tree(gaps_) - nodes[first_text].parent;
        } else if (descendants > 0) {
            made.begin = nodes[nodes.size() - 1].begin;
            made.end = made.begin;
        }
        add(made);
    }

    tree_storage storage_;
    record_array<std::uint32_t> extents_;
    std::size_t text_end_ = 0;   // of the last leaf that is not empty
    std::size_t gaps_ = 0;       // before such leaves
    std::size_t odd_leaves_ = 0; // empty leaves and tucks, which rule out the quicker way to order the tree
    // The records that were tucked in last.
    std::size_t tucked_begin_ = 0;
    std::size_t tucked_end_ = 0;
};

} // namespace augur::detail

// The array in which a tree grows, and which becomes the tree.
#pragma once

#include <augur/detail/support/constructor_access.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace augur::detail {

/// Offsets and indices take 32 bits.
inline constexpr std::size_t max_tree_input = 0xFFFF'FFFF;
inline constexpr std::size_t max_tree_nodes = 0x7FFF'FFFF;

inline constexpr std::uint32_t document_index = 0;

constexpr std::uint32_t narrow_for_tree(std::size_t value) { return static_cast<std::uint32_t>(value); }

inline parse_error tree_too_large() {
    return {error_kind::depth, {}, reject("the input exceeds a tree's limit of 4 GiB or of 2147483647 nodes")};
}

/// The record of skipped text that lies at `index`.
constexpr tree_record gap_record(std::size_t begin, std::size_t end, std::size_t index, std::size_t parent) {
    return {.begin = narrow_for_tree(begin),
            .end = narrow_for_tree(end),
            .next = narrow_for_tree(index + 1),
            .parent = narrow_for_tree(parent),
            .kind = tree_kind::skipped};
}

/// For a `top_down_tree` or a `bottom_up_tree`.
template <class Tree> void apply_marker(const marker& mark, Tree& tree) {
    if constexpr (requires { tree.tuck(); })
        if (mark.kind == marker_kind::tuck) tree.tuck();
    if (mark.kind == marker_kind::finish)
        tree.end_rule(mark.value, mark.width);
    else if (mark.merges())
        tree.merge(mark.width);
}

class tree_storage {
public:
    /// It starts with the document.
    tree_records records;

    /// For an input of `size` units. `spare` is the storage of an earlier tree, or empty.
    tree_storage(std::size_t size, tree_records spare)
        : records(std::move(spare)), input_size_(size), is_reused_(records.capacity() > 0) {
        records.resize(0);
        records.reserve(size < first_room ? size + 8 : first_room);
        records.add({.end = narrow_for_tree(size)});
    }

    /// Takes the storage out of a tree that is no longer needed.
    static tree_records take_from(parse_tree& spare) { return std::move(spare.records_); }

    [[nodiscard]] std::size_t input_size() const { return input_size_; }
    [[nodiscard]] bool is_too_large() const { return is_too_large_; }

    /// Makes sure that one more record fits, and `owed` that the input up to `offset` will get later.
    AUGUR_INLINE void make_room(std::size_t offset, std::size_t owed = 0) {
        if (records.size() + owed >= records.capacity()) [[unlikely]]
            grow(offset, owed);
    }

    /// Empty if it is too large. `text` is null for a sequence of tokens.
    [[nodiscard]] std::optional<parse_tree> into_tree(const flat_grammar& grammar, const char* text) {
        if (is_too_large_) return std::nullopt;
        const bool is_wasteful = records.capacity() / 3 > records.size() + first_room;
        if (is_wasteful && !is_reused_) records.move_to_room_for(records.size());
        return constructor_access::make<parse_tree>(grammar, text, std::move(records));
    }

private:
    static constexpr std::size_t first_room = 256;

    /// Once a fair part of the input is read, the rest is taken to be a third denser, so that little is ever copied.
    /// Room that is not used is never touched.
    AUGUR_COLD AUGUR_NOINLINE void grow(std::size_t offset, std::size_t owed) {
        constexpr std::uint64_t fair_part = 32;
        const std::uint64_t used = std::uint64_t{records.size()} + owed;
        if (used >= max_tree_nodes) {
            is_too_large_ = true;
            if (records.is_full()) records.drop(1);
            return;
        }
        std::uint64_t wanted = 4 * used;
        if (offset > input_size_ / fair_part) {
            const std::uint64_t expected = used * input_size_ / offset;
            // With less, glibc would give the heap back after each tree, and fault it in again for the next.
            const std::uint64_t least = 2 * used + used / 4;
            wanted = expected + expected / 3 > least ? expected + expected / 3 : least;
        }
        records.move_to_room_for(static_cast<std::size_t>(wanted < max_tree_nodes ? wanted : max_tree_nodes));
    }

    std::size_t input_size_;
    bool is_reused_;
    bool is_too_large_ = false;
};

} // namespace augur::detail

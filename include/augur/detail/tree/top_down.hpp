// Writes a tree straight in preorder, for a grammar whose every rule is known before its first token.
#pragma once

#include <augur/detail/tree/storage.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace augur::detail {

/// Skipped text is recorded before the next node. The nodes since the last token are *loose*: they are empty so far,
/// and lie at the next token inside their parent, or else after the last one. Where that turns out to be on the other
/// side of the skipped text, they change places with it.
class top_down_tree {
public:
    top_down_tree(std::size_t size, tree_records spare) : storage_(size, std::move(spare)) {}

    AUGUR_INLINE void begin_rule(int rule, std::size_t offset) {
        if (offset != reached_) skip_to(offset);
        add({narrow_for_tree(offset), narrow_for_tree(offset), 0, narrow_for_tree(open_),
             static_cast<std::uint16_t>(rule), tree_kind::rule, true});
        open_ = count_ - 1;
    }

    /// Requires that it is not empty.
    AUGUR_INLINE void add_token(int terminal, std::size_t begin, std::size_t end) {
        if (begin != reached_) skip_to(begin);
        add({narrow_for_tree(begin), narrow_for_tree(end), narrow_for_tree(count_ + 1), narrow_for_tree(open_),
             static_cast<std::uint16_t>(terminal), tree_kind::token, false});
        reached_ = end;
        token_end_ = end;
        first_loose_ = count_;
    }

    /// Only rules have nodes, and they are open already.
    static void merge(int /*width*/) {}

    AUGUR_INLINE void end_rule(int /*rule*/, int /*width*/) {
        if (open_ < first_loose_) [[likely]] {
            if (reached_ != token_end_) [[unlikely]]
                take_back_gap();
            storage_.records[open_].end = narrow_for_tree(token_end_);
            first_loose_ = count_;
        }
        tree_record& rule = storage_.records[open_];
        rule.next = narrow_for_tree(count_);
        open_ = rule.parent;
    }

    [[nodiscard]] tree_records abandon() { return std::move(storage_.records); }

    /// After a complete parse. `text` is null for a sequence of tokens. Empty if it is too large.
    [[nodiscard]] AUGUR_NOINLINE std::optional<parse_tree> finish(const flat_grammar& grammar, const char* text) {
        if (reached_ != token_end_) take_back_gap();
        first_loose_ = count_;
        if (reached_ != storage_.input_size()) skip_to(storage_.input_size());
        storage_.records[document_index].next = narrow_for_tree(count_);
        return storage_.into_tree(grammar, text);
    }

private:
    AUGUR_INLINE void add(const tree_record& record) {
        if (storage_.records.is_full()) [[unlikely]]
            make_room();
        storage_.records.add(record);
        ++count_;
    }

    /// A tree that is too large is not kept, so then it is enough that no index leads out of the array.
    AUGUR_COLD AUGUR_NOINLINE void make_room() {
        storage_.make_room(reached_);
        count_ = storage_.records.size();
    }

    AUGUR_INLINE void skip_to(std::size_t offset) {
        if (count_ == first_loose_) [[likely]]
            add(gap_record(reached_, offset, count_, open_));
        else
            move_loose_nodes_to(offset);
        reached_ = offset;
    }

    /// The loose node `node`, at `offset` and `distance` places further on.
    [[nodiscard]] tree_record moved(tree_record node, std::size_t offset, int distance) const {
        node.begin = narrow_for_tree(offset);
        node.end = node.begin;
        node.next += static_cast<std::uint32_t>(distance);
        if (node.parent >= first_loose_) node.parent += static_cast<std::uint32_t>(distance);
        return node;
    }

    AUGUR_NOINLINE void move_loose_nodes_to(std::size_t offset) {
        const int distance = reached_ == token_end_ ? 1 : 0; // unless there is a gap before them already
        if (distance == 1) add({});
        if (storage_.is_too_large()) return;
        tree_records& nodes = storage_.records;
        for (std::size_t index = count_ - 1; index > first_loose_; --index)
            nodes[index] = moved(nodes[index - static_cast<std::size_t>(distance)], offset, distance);
        if (open_ >= first_loose_) open_ += static_cast<std::size_t>(distance);
        nodes[first_loose_] = gap_record(token_end_, offset, first_loose_, nodes[first_loose_].parent);
    }

    /// No token has come after the gap, and the rule that it lies in ends.
    AUGUR_NOINLINE void take_back_gap() {
        reached_ = token_end_;
        if (storage_.is_too_large()) return;
        tree_records& nodes = storage_.records;
        for (std::size_t index = first_loose_; index + 1 < count_; ++index)
            nodes[index] = moved(nodes[index + 1], token_end_, -1);
        nodes.drop(1);
        --count_;
    }

    tree_storage storage_;
    std::size_t count_ = 1; // of the records
    std::size_t open_ = document_index;
    std::size_t first_loose_ = 1; // or the gap before them
    std::size_t token_end_ = 0;
    std::size_t reached_ = 0; // the end of the last token, or of the gap after it
};

} // namespace augur::detail

// Builds a parse tree from terminals and markers.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/machine/listener.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/tree/draft.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::detail {

/// Offsets and indices take 32 bits. Skipped text can nearly double the nodes.
inline constexpr std::size_t max_tree_input = 0xFFFF'FFFF;
inline constexpr std::size_t max_tree_nodes = 0x7FFF'FFFF;

inline parse_error tree_too_large() {
    return {error_kind::depth, {}, reject("the input exceeds a tree's limit of 4 GiB or of 2147483647 nodes")};
}

/// Nodes come children first and may be reordered, so they are linked, and laid out in preorder at the end.
class tree_builder final : public parse_listener {
public:
    explicit tree_builder(const flat_grammar& grammar) : grammar_(grammar), drafts_(1) {}

    void consumed(int terminal, std::size_t begin, std::size_t end) override {
        count_gap(begin, end);
        push_leaf(terminal == end_terminal ? extent{} : leaf(tree_kind::token, terminal, begin, end));
    }

    void assumed(const symbol& item, std::size_t /*offset*/) override {
        const bool is_rule = item.kind == symbol_kind::nonterminal;
        push_leaf(leaf(tree_kind::missing, is_rule ? grammar_.nonterminals.at[item.index].rule : item.index, 0, 0));
        drafts_.back().names_rule = is_rule;
    }

    void discarded(std::size_t begin, std::size_t end) override {
        count_gap(begin, end);
        set_aside_ = joined(set_aside_, leaf(tree_kind::error, 0, begin, end));
    }

    void marked(int index) override {
        const marker& mark = grammar_.markers.at[index];
        if (mark.kind == marker_kind::tuck) std::swap(extents_.back(), extents_[extents_.size() - 2]);
        if (!mark.merges()) return;
        merge(static_cast<std::size_t>(mark.width));
        if (mark.kind != marker_kind::finish) return;
        const extent children = extents_.back();
        extents_.back() = leaf(tree_kind::rule, mark.value, children.begin, children.end);
        drafts_.back().first_child = children.first;
        drafts_.back().names_rule = true;
    }

    /// After a complete parse of `size` units. `text` is null for a sequence of tokens. Empty if it is too large.
    [[nodiscard]] std::optional<parse_tree> finish(const char* text, std::size_t size) {
        if (size > max_tree_input || drafts_.size() >= max_tree_nodes) return std::nullopt;
        merge(extents_.size());
        drafts_[document_index] = {.begin = 0, .end = narrow_for_tree(size), .first_child = extents_[0].first};
        return constructor_access::make<parse_tree>(grammar_, text, lay_out_tree(drafts_, gaps_));
    }

private:
    /// A run of siblings, and the span of those that are not empty.
    struct extent {
        std::uint32_t first = no_draft;
        std::uint32_t last = no_draft;
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    extent leaf(tree_kind kind, int index, std::size_t begin, std::size_t end) {
        const draft_node node{.begin = narrow_for_tree(begin),
                              .end = narrow_for_tree(end),
                              .symbol = static_cast<std::uint16_t>(index),
                              .kind = kind};
        if (drafts_.size() < max_tree_nodes) drafts_.push_back(node);
        const std::uint32_t added = narrow_for_tree(drafts_.size() - 1);
        return {added, added, node.begin, node.end};
    }

    /// Each gap becomes a node of skipped text. Knowing how many lets the tree be allocated once, without slack.
    void count_gap(std::size_t begin, std::size_t end) {
        gaps_ += begin > passed_ ? 1 : 0;
        passed_ = end;
    }

    void push_leaf(const extent& added) {
        extents_.push_back(joined(set_aside_, added));
        set_aside_ = {};
    }

    /// Links two runs of siblings into one.
    extent joined(const extent& left, const extent& right) {
        if (left.first == no_draft) return right;
        if (right.first == no_draft) return left;
        drafts_[left.last].next_sibling = right.first;
        if (left.begin == left.end) return {left.first, right.last, right.begin, right.end};
        return {left.first, right.last, left.begin, right.begin == right.end ? left.end : right.end};
    }

    void merge(std::size_t width) {
        if (width == 0) extents_.emplace_back();
        for (; width > 1; --width) {
            const extent right = extents_.back();
            extents_.pop_back();
            extents_.back() = joined(extents_.back(), right);
        }
    }

    const flat_grammar& grammar_;
    std::vector<draft_node> drafts_;
    std::vector<extent> extents_;
    std::size_t passed_ = 0;
    std::size_t gaps_ = 0;
    extent set_aside_; // it goes before the next leaf
};

inline const char* text_of(const text_source& source) { return source.text().data(); }
template <class Token> const char* text_of(const element_source<Token>& /*source*/) { return nullptr; }

template <class Source> tree_result build_tree(const parse_tables& tables, Source& source) {
    if (source.size() > max_tree_input) return constructor_access::make<tree_result>(tree_too_large());
    tree_builder builder(tables.grammar);
    if (const std::optional<parse_error> error = detail::run_machine(tables, source, builder))
        return constructor_access::make<tree_result>(*error);
    std::optional<parse_tree> tree = builder.finish(detail::text_of(source), source.size());
    if (!tree) return constructor_access::make<tree_result>(tree_too_large());
    return constructor_access::make<tree_result>(std::move(*tree));
}

/// For a run-time grammar, which has no predicates.
inline tree_result make_tree(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return build_tree(tables, text_input(tables, text, none).source());
}

} // namespace augur::detail

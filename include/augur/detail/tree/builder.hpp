// Builds a parse tree from terminals and markers.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/machine/listener.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace augur {

/// A tree, or the error that prevented it. Asking for the one that is not there aborts the program.
class [[nodiscard]] tree_result {
public:
    /// For the library's use.
    explicit tree_result(parse_tree tree) : tree_(std::move(tree)) {}
    explicit tree_result(const parse_error& error) : error_(error) {}

    explicit operator bool() const { return tree_.has_value(); }
    [[nodiscard]] const parse_tree& tree() const& { return detail::present(tree_); }
    [[nodiscard]] parse_tree tree() && { return std::move(detail::present(tree_)); }
    [[nodiscard]] const parse_error& error() const { return detail::present(error_); }

private:
    std::optional<parse_tree> tree_;
    std::optional<parse_error> error_;
};

} // namespace augur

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
        drafts_[0] = {0, narrow(size), extents_[0].first};
        return parse_tree(grammar_, text, lay_out());
    }

private:
    /// Index zero is the document, so as a link it means none.
    struct draft {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        std::uint32_t first_child = 0;
        std::uint32_t next_sibling = 0;
        std::uint16_t symbol = 0;
        tree_kind kind = tree_kind::document;
        bool names_rule = false;
    };

    /// A run of siblings, and the span of those that are not empty.
    struct extent {
        std::uint32_t first = 0;
        std::uint32_t last = 0;
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    static std::uint32_t narrow(std::size_t value) { return static_cast<std::uint32_t>(value); }

    extent leaf(tree_kind kind, int index, std::size_t begin, std::size_t end) {
        if (drafts_.size() < max_tree_nodes)
            drafts_.push_back({narrow(begin), narrow(end), 0, 0, static_cast<std::uint16_t>(index), kind});
        return {narrow(drafts_.size() - 1), narrow(drafts_.size() - 1), narrow(begin), narrow(end)};
    }

    /// Each gap becomes a node of skipped text. Knowing how many lets the tree be allocated once, without slack.
    void count_gap(std::size_t begin, std::size_t end) {
        gaps_ += begin > passed_ ? 1 : 0;
        passed_ = end;
    }

    void push_leaf(const extent& added) { extents_.push_back(joined(std::exchange(set_aside_, {}), added)); }

    extent joined(const extent& left, const extent& right) {
        if (left.first == 0 || right.first == 0) return left.first == 0 ? right : left;
        drafts_[left.last].next_sibling = right.first;
        return {left.first, right.last, left.begin == left.end ? right.begin : left.begin,
                right.begin == right.end && left.begin != left.end ? left.end : right.end};
    }

    void merge(std::size_t width) {
        if (width == 0) extents_.emplace_back();
        for (; width > 1; --width) {
            const extent right = extents_.back();
            extents_.pop_back();
            extents_.back() = joined(extents_.back(), right);
        }
    }

    /// An empty rule lies at the next token inside its parent, or else after the last one.
    [[nodiscard]] std::uint32_t place_of(const draft& node, std::uint32_t reached) const {
        if (node.begin != node.end) return node.begin;
        if (node.kind == tree_kind::missing) return reached;
        std::uint32_t next = node.next_sibling;
        while (next != 0 && drafts_[next].begin == drafts_[next].end) next = drafts_[next].next_sibling;
        if (next == 0) return reached;
        // The terminals of indentation are empty too, but know their place.
        if (node.end > 0 && node.begin < drafts_[next].begin) return node.begin > reached ? node.begin : reached;
        return drafts_[next].begin;
    }

    [[nodiscard]] std::vector<tree_record> lay_out() const {
        std::vector<tree_record> records{{0, drafts_[0].end}};
        records.reserve(drafts_.size() + gaps_ + 1);
        std::uint32_t open = 0;
        std::uint32_t reached = 0;
        const auto skip_to = [&](std::uint32_t offset) {
            if (offset > reached)
                records.push_back({reached, offset, narrow(records.size() + 1), open, 0, tree_kind::skipped});
            reached = offset;
        };
        // While a record is open, its `next` is the draft that follows it.
        for (std::uint32_t index = drafts_[0].first_child;;) {
            if (index == 0) {
                if (open == 0) skip_to(records[0].end);
                reached = records[open].end;
                index = std::exchange(records[open].next, narrow(records.size()));
                if (open == 0) return records;
                open = records[open].parent;
                continue;
            }
            const draft& node = drafts_[index];
            skip_to(place_of(node, reached));
            records.push_back({reached, reached + (node.end - node.begin), node.next_sibling, open, node.symbol,
                               node.kind, node.names_rule});
            open = narrow(records.size() - 1);
            index = node.first_child;
        }
    }

    const flat_grammar& grammar_;
    std::vector<draft> drafts_;
    std::vector<extent> extents_;
    std::size_t passed_ = 0;
    std::size_t gaps_ = 0;
    extent set_aside_; // it goes before the next leaf
};

inline const char* text_of(const text_source& source) { return source.text().data(); }
template <class Token> const char* text_of(const element_source<Token>& /*source*/) { return nullptr; }

template <class Source> tree_result build_tree(const parse_tables& tables, Source& source) {
    if (source.size() > max_tree_input) return tree_result(tree_too_large());
    tree_builder builder(tables.grammar);
    if (const std::optional<parse_error> error = detail::run_machine(tables, source, builder))
        return tree_result(*error);
    std::optional<parse_tree> tree = builder.finish(detail::text_of(source), source.size());
    return tree ? tree_result(std::move(*tree)) : tree_result(tree_too_large());
}

} // namespace augur::detail

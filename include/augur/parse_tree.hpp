// A parse tree, its nodes, and the result that holds one.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/platform/lifetime.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/support/kept_input.hpp>
#include <augur/detail/support/present.hpp>
#include <augur/detail/support/record_array.hpp>
#include <augur/error.hpp>
#include <augur/source_span.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace augur {

enum class tree_kind : unsigned char {
    document, // the root, which spans the whole input
    rule,
    token,
    skipped, // all that lies between two tokens: blanks, comments, a byte-order mark
    error,   // input that recovery set aside
    missing, // a token or rule that recovery assumed; it is empty
};

namespace detail {

/// How a node is stored. Nodes lie in one array in preorder, so a subtree is the range up to `next`.
struct tree_record {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t next = 0;
    std::uint32_t parent = 0;
    std::uint16_t symbol = 0; // a rule or a terminal
    tree_kind kind = tree_kind::document;
    bool names_rule = false;
};

using tree_records = record_array<tree_record>;

class tree_storage;

} // namespace detail

class parse_tree;

/// A handle on one node. It is valid while the tree and the input live, also after the tree has been moved.
class parse_node {
public:
    template <bool Siblings> class range;

    parse_node() = default;

    [[nodiscard]] tree_kind kind() const { return record().kind; }
    /// The name of the rule or terminal; otherwise "document", "skipped" or "error".
    [[nodiscard]] std::string_view name() const {
        if (kind() == tree_kind::document) return "document";
        if (kind() == tree_kind::skipped) return "skipped";
        if (kind() == tree_kind::error) return "error";
        return record().names_rule ? grammar_->rules.at[record().symbol].name
                                   : grammar_->terminals.at[record().symbol].name;
    }
    /// From the node's first token to its last, without the skipped text around it.
    [[nodiscard]] source_span span() const { return {record().begin, record().end, text()}; }
    /// Empty if the input is a sequence of tokens.
    [[nodiscard]] std::string_view text() const {
        return text_ == nullptr ? std::string_view()
                                : std::string_view(text_ + record().begin, record().end - record().begin);
    }
    /// Its place in preorder, which suits a table of your own attributes.
    [[nodiscard]] std::size_t index() const { return index_; }
    [[nodiscard]] bool is_leaf() const { return record().next == index_ + 1; }
    /// The root is its own parent.
    [[nodiscard]] parse_node parent() const { return at(record().parent); }
    [[nodiscard]] range<true> children() const;
    /// The node and all below it, in preorder.
    [[nodiscard]] range<false> subtree() const;

    /// Calls `enter(node)` before a node's children and `leave(node)` after them, without recursion. If `enter` returns
    /// false, the children are passed over.
    template <std::invocable<parse_node> Enter, std::invocable<parse_node> Leave>
    void walk(Enter&& enter, Leave&& leave) const {
        for (parse_node here = *this;;) {
            bool descends = true;
            if constexpr (std::same_as<decltype(enter(here)), bool>)
                descends = enter(parse_node(here));
            else
                enter(parse_node(here));
            const std::uint32_t next = descends ? here.index_ + 1 : here.record().next;
            for (; here.record().next == next; here = here.parent()) {
                leave(parse_node(here));
                if (here.index_ == index_) return;
            }
            here.index_ = next;
        }
    }

    friend bool operator==(const parse_node&, const parse_node&) = default;

private:
    friend parse_tree;

    parse_node(const detail::tree_record* records, const detail::flat_grammar* grammar, const char* text,
               std::uint32_t index)
        : records_(records), grammar_(grammar), text_(text), index_(index) {}

    [[nodiscard]] const detail::tree_record& record() const { return records_[index_]; }
    [[nodiscard]] parse_node at(std::uint32_t index) const { return {records_, grammar_, text_, index}; }

    const detail::tree_record* records_ = nullptr;
    const detail::flat_grammar* grammar_ = nullptr;
    const char* text_ = nullptr;
    std::uint32_t index_ = 0;
};

/// A forward range of nodes.
template <bool Siblings> class parse_node::range {
public:
    class iterator {
    public:
        using iterator_concept = std::forward_iterator_tag;
        using iterator_category = std::input_iterator_tag;
        using value_type = parse_node;
        using difference_type = std::ptrdiff_t;

        iterator() = default;
        explicit iterator(parse_node node) : node_(node) {}

        parse_node operator*() const { return node_; }
        iterator& operator++() {
            node_.index_ = Siblings ? node_.record().next : node_.index_ + 1;
            return *this;
        }
        iterator operator++(int) {
            const iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator&) const = default;

    private:
        parse_node node_;
    };

    range(parse_node first, parse_node last) : begin_(first), end_(last) {}

    [[nodiscard]] iterator begin() const { return begin_; }
    [[nodiscard]] iterator end() const { return end_; }
    [[nodiscard]] bool empty() const { return begin_ == end_; }
    /// For children, this counts them.
    [[nodiscard]] std::size_t size() const {
        std::size_t count = 0;
        for (iterator each = begin_; each != end_; ++each) ++count;
        return count;
    }

private:
    iterator begin_;
    iterator end_;
};

inline parse_node::range<true> parse_node::children() const { return {at(index_ + 1), at(record().next)}; }
inline parse_node::range<false> parse_node::subtree() const { return {*this, at(record().next)}; }

/// The tree of the grammar as written. Until it is filtered, its leaves spell the input byte for byte.
/// It points into the grammar and the input. It keeps a temporary input alive, as do its copies and filtered trees.
class parse_tree {
public:
    /// The document node.
    [[nodiscard]] parse_node root() const AUGUR_LIFETIMEBOUND { return {records_.begin(), grammar_, text_, 0}; }
    /// The number of nodes.
    [[nodiscard]] std::size_t size() const { return records_.size(); }
    /// All nodes, in preorder.
    [[nodiscard]] auto begin() const { return root().subtree().begin(); }
    [[nodiscard]] auto end() const { return root().subtree().end(); }

    /// A tree of the root and the nodes that `keep` accepts. The children of any other node take its place.
    template <std::predicate<parse_node> Keep> [[nodiscard]] parse_tree filter(Keep&& keep) const {
        detail::tree_records kept;
        std::uint32_t open = 0;
        // Until a copy is left, its `next` names its original.
        root().walk(
            [&](parse_node node) {
                if (node.index_ != 0 && !keep(parse_node(node))) return;
                kept.push_back(node.record());
                kept.back().next = node.index_;
                kept.back().parent = open;
                open = static_cast<std::uint32_t>(kept.size() - 1);
            },
            [&](parse_node node) {
                if (kept[open].next != node.index_) return;
                kept[open].next = static_cast<std::uint32_t>(kept.size());
                open = kept[open].parent;
            });
        parse_tree filtered(*grammar_, text_, std::move(kept));
        filtered.input_ = input_;
        return filtered;
    }

    [[nodiscard]] parse_tree without_skipped() const {
        return filter([](parse_node node) { return node.kind() != tree_kind::skipped; });
    }

    /// Without skipped text, rules that matched nothing, and rules that only hold one other rule.
    [[nodiscard]] parse_tree syntax_tree() const {
        const std::vector<bool> vacant = vacant_rules();
        return filter([&](parse_node node) { return node.kind() != tree_kind::skipped && !vacant[node.index_]; })
            .filter([](parse_node node) { return !only_holds_one_rule(node); });
    }

private:
    friend detail::constructor_access;
    friend detail::input_keeper;
    friend detail::tree_storage;

    parse_tree(const detail::flat_grammar& grammar, const char* text, detail::tree_records records)
        : grammar_(&grammar), text_(text), records_(std::move(records)) {}

    /// By node: whether it is a rule with nothing but rules below it.
    [[nodiscard]] std::vector<bool> vacant_rules() const {
        std::vector<bool> vacant(size(), true);
        for (std::size_t index = size(); index > 1;) {
            --index;
            if (records_[index].kind == tree_kind::rule && vacant[index]) continue;
            vacant[index] = false;
            vacant[records_[index].parent] = false;
        }
        return vacant;
    }

    static bool only_holds_one_rule(parse_node node) {
        if (node.kind() != tree_kind::rule || node.is_leaf()) return false;
        const parse_node first = node.at(node.index_ + 1);
        return first.kind() == tree_kind::rule && first.record().next == node.record().next;
    }

    const detail::flat_grammar* grammar_;
    const char* text_;
    detail::tree_records records_;
    detail::kept_input input_;
};

/// A tree, or the error that prevented it. Asking for the one that is not there aborts the program.
class [[nodiscard]] tree_result {
public:
    explicit operator bool() const { return tree_.has_value(); }
    [[nodiscard]] const parse_tree& tree() const& { return detail::present(tree_); }
    [[nodiscard]] parse_tree tree() && { return std::move(detail::present(tree_)); }
    [[nodiscard]] const parse_error& error() const { return detail::present(error_); }

private:
    friend detail::constructor_access;
    friend detail::input_keeper;

    explicit tree_result(parse_tree tree) : tree_(std::move(tree)) {}
    explicit tree_result(const parse_error& error) : error_(error) {}

    std::optional<parse_tree> tree_;
    std::optional<parse_error> error_;
};

} // namespace augur

AUGUR_END_HEADER

// Builds a parse tree from what the table machine or recovery tells.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/machine/listener.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/tree/bottom_up.hpp>
#include <augur/parse_tree.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

namespace augur::detail {

class tree_builder final : public parse_listener {
public:
    /// For an input of `size` units, which is `max_tree_input` at most.
    tree_builder(const flat_grammar& grammar, std::size_t size, tree_records spare = {})
        : grammar_(grammar), tree_(size, std::move(spare)) {}

    void consumed(int terminal, std::size_t begin, std::size_t end) override {
        begin_leaf();
        if (begin != end)
            tree_.add_text(tree_kind::token, terminal, begin, end);
        else if (terminal != end_terminal)
            tree_.add_empty(tree_kind::token, terminal, /*names_rule=*/false, begin);
    }

    void assumed(const symbol& item, std::size_t /*offset*/) override {
        const bool is_rule = item.kind == symbol_kind::nonterminal;
        begin_leaf();
        tree_.add_empty(tree_kind::missing, is_rule ? grammar_.nonterminals.at[item.index].rule : item.index, is_rule,
                        0);
    }

    void discarded(std::size_t begin, std::size_t end) override { set_aside_.push_back({begin, end}); }

    void marked(int index) override { apply_marker(grammar_.markers.at[index], tree_); }

    /// After a complete parse. `text` is null for a sequence of tokens. Empty if it is too large.
    [[nodiscard]] std::optional<parse_tree> finish(const char* text) { return tree_.finish(grammar_, text); }

private:
    struct stretch {
        std::size_t begin;
        std::size_t end;
    };

    /// What was set aside goes before the next leaf, and so into the same rule.
    void begin_leaf() {
        tree_.begin_extent();
        for (const stretch& each : set_aside_) tree_.add_text(tree_kind::error, 0, each.begin, each.end);
        set_aside_.resize(0);
    }

    const flat_grammar& grammar_;
    bottom_up_tree tree_;
    record_array<stretch> set_aside_;
};

inline const char* text_of(const text_source& source) { return source.text().data(); }
template <class Token> const char* text_of(const element_source<Token>& /*source*/) { return nullptr; }

inline tree_result result_of(std::optional<parse_tree> tree) {
    if (!tree) return constructor_access::make<tree_result>(tree_too_large());
    return constructor_access::make<tree_result>(std::move(*tree));
}

template <class Source> tree_result build_tree(const parse_tables& tables, Source& source, tree_records spare = {}) {
    if (source.size() > max_tree_input) return result_of(std::nullopt);
    tree_builder builder(tables.grammar, source.size(), std::move(spare));
    if (const std::optional<parse_error> error = detail::run_machine(tables, source, builder))
        return constructor_access::make<tree_result>(*error);
    return result_of(builder.finish(detail::text_of(source)));
}

/// For a run-time grammar, which has no predicates.
inline tree_result make_tree(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return build_tree(tables, text_input(tables, text, none).source());
}

} // namespace augur::detail

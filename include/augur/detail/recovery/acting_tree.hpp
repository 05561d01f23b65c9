// Builds a tree while the grammar's actions run.
#pragma once

#include <augur/detail/recovery/results.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

template <class State> struct lent_state {
    State* lent;
};

/// What `with_actions` returns. As a temporary, it cannot be mistaken for the state itself.
template <class... State> struct acting_on : lent_state<State>... {
    template <class Wanted> [[nodiscard]] Wanted& state() const { return *lent_state<Wanted>::lent; }
};

/// Tells a tree and the actions alike. `Unit` is `char`, or the caller's token.
template <class Unit> class acting_tree_builder final : public parse_listener {
public:
    tree_builder tree;
    std::vector<noted_refusal> refusals;

    /// `Code` is the `typed_code` of the grammar.
    template <class Code>
    acting_tree_builder(const flat_grammar& grammar, Code /*code*/, const Unit* input, std::size_t size,
                        state_handle& state)
        : tree(grammar, size),
          values_(grammar, Code::markers, Code::fallbacks, Code::skip_actions, input, size, state, refusals) {}

    void consumed(int terminal, std::size_t begin, std::size_t end) override {
        tree.consumed(terminal, begin, end);
        values_.consumed(terminal, begin, end);
    }

    void marked(int index) override {
        tree.cursor = cursor;
        tree.marked(index);
        values_.cursor = cursor;
        values_.marked(index);
    }

    void assumed(const symbol& item, std::size_t offset) override {
        tree.assumed(item, offset);
        values_.assumed(item, offset);
    }

    void discarded(std::size_t begin, std::size_t end) override {
        tree.discarded(begin, end);
        values_.discarded(begin, end);
    }

    void skipped(int entry, std::size_t begin, std::size_t end) override { values_.skipped(entry, begin, end); }

    [[nodiscard]] bool is_urgent(int index) const override { return values_.is_urgent(index); }

private:
    value_builder<Unit> values_;
};

/// Like `run_machine`, but each action runs before the next step, and a refusal ends the parse.
template <class Source, class Unit>
std::optional<parse_error> run_machine_acting(const parse_tables& tables, Source& source,
                                              acting_tree_builder<Unit>& builder) {
    constexpr bool reads_text = std::is_base_of_v<text_source, Source>;
    trailed<acting_tree_builder<Unit>> both{builder, error_trail(tables)};
    machine parser(tables, source, both);
    skip_log skips;
    if constexpr (reads_text)
        if (tables.grammar.features.skip_actions) source.skips = &skips;

    machine_status status = source.start() ? machine_status::running : machine_status::rejected;
    while (true) {
        if constexpr (reads_text) {
            const std::size_t skipped_to = source.offset() + source.layout().pending_gap();
            while (!parser.in_guard() && builder.refusals.empty() && skips.has_match_before(skipped_to)) {
                const skip_log::skipped_text match = skips.pop();
                builder.skipped(match.entry, match.begin, match.end);
            }
        }
        if (status != machine_status::running || !builder.refusals.empty()) break;
        builder.cursor = source.offset();
        status = parser.step();
    }
    if constexpr (reads_text) source.skips = nullptr;

    failure_reporter reporter(tables, source);
    if (!builder.refusals.empty()) {
        const noted_refusal& first = builder.refusals.front();
        if (first.is_long_chain) return reporter.long_chain_at(first.offset);
        return make_rejection_error(reporter.position_of(first.offset), first.why);
    }
    if (status == machine_status::accepted) return std::nullopt;
    return reporter.explain(source, parser, status, both.trail);
}

/// `source` reads the units from `input` on.
template <const auto& G, class Source, class Unit>
tree_result build_acting_tree(const parse_tables& tables, Source& source, const Unit* input, state_handle& state) {
    if (source.size() > max_tree_input) return constructor_access::make<tree_result>(tree_too_large());
    acting_tree_builder<Unit> builder(tables.grammar, typed_code<G>{}, input, source.size(), state);
    const fitted_tables fitted(tables);
    if (const std::optional<parse_error> error = detail::run_machine_acting(fitted.get(), source, builder))
        return constructor_access::make<tree_result>(*error);
    std::optional<parse_tree> tree = builder.tree.finish(detail::text_of(source));
    if (!tree) return constructor_access::make<tree_result>(tree_too_large());
    return constructor_access::make<tree_result>(std::move(*tree));
}

template <const auto& G, class Source, class Unit>
recovered_tree recover_acting_tree(const parse_tables& tables, Source& source, const Unit* input, state_handle& state,
                                   const recovery_options& options) {
    if (source.size() > max_tree_input) return recovered_too_large(tables.grammar);
    acting_tree_builder<Unit> builder(tables.grammar, typed_code<G>{}, input, source.size(), state);
    const fitted_tables fitted(tables);
    error_report report =
        recovery(fitted.get(), source, builder, builder.refusals, options, recovery_code_of<G>()).run();
    std::optional<parse_tree> tree = builder.tree.finish(detail::text_of(source));
    if (!tree) return recovered_too_large(tables.grammar);
    return constructor_access::make<recovered_tree>(std::move(report), std::move(*tree));
}

} // namespace augur::detail

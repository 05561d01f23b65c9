// Runs recovery with a listener that builds a tree or a value.
#pragma once

#include <augur/detail/recovery/fitted_tables.hpp>
#include <augur/detail/recovery/recovery.hpp>
#include <augur/detail/recovery/value_builder.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/tree/builder.hpp>
#include <augur/recovered.hpp>

#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// A document without children, and the error that says why.
inline recovered_tree recovered_too_large(const flat_grammar& grammar) {
    const tree_record document{.next = 1};
    return constructor_access::make<recovered_tree>(
        constructor_access::make<error_report>(std::vector<parse_error>{tree_too_large()}, /*truncated*/ true),
        constructor_access::make<parse_tree>(grammar, /*text*/ nullptr, std::vector<tree_record>{document}));
}

template <class Source>
recovered_tree recover_tree(const parse_tables& tables, Source& source, const recovery_options& options) {
    if (source.size() > max_tree_input) return recovered_too_large(tables.grammar);
    tree_builder builder(tables.grammar);
    std::vector<noted_refusal> refusals;
    error_report report = recovery(tables, source, builder, refusals, options).run();
    std::optional<parse_tree> tree = builder.finish(detail::text_of(source), source.size());
    if (!tree) return recovered_too_large(tables.grammar);
    return constructor_access::make<recovered_tree>(std::move(report), std::move(*tree));
}

/// For a run-time grammar, which has no predicates.
inline recovered_tree recover(const parse_tables& tables, std::string_view text, const recovery_options& options = {}) {
    state_handle none;
    return recover_tree(tables, text_input(tables, text, none).source(), options);
}

/// `source` reads the units from `input` on. `Value` is that of the start rule of `G`.
template <const auto& G, class Value, class Source, class Unit>
recovered_value<Value> recover_value(const parse_tables& tables, Source& source, const Unit* input, state_handle& state,
                                     const recovery_options& options) {
    std::vector<noted_refusal> refusals;
    value_builder<Unit> builder(tables.grammar, typed_code<G>::markers, typed_code<G>::fallbacks,
                                typed_code<G>::skip_actions, input, source.size(), state, refusals);
    const fitted_tables fitted(tables);
    constexpr bool needs_destroying = !std::is_void_v<Value> && !std::is_trivially_destructible_v<Value>;
    error_report report = recovery(needs_destroying ? fitted.get() : tables, source, builder, refusals, options).run();
    if constexpr (!std::is_void_v<Value>) {
        if (boxed_value& made = builder.result())
            return constructor_access::make<recovered_value<Value>>(std::move(report),
                                                                    std::move(made.as<Value>().get()));
    }
    return constructor_access::make<recovered_value<Value>>(std::move(report));
}

} // namespace augur::detail

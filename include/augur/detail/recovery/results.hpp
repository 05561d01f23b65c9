// Runs recovery with a listener that builds a tree or a value.
#pragma once

#include <augur/detail/entry/with_source.hpp>
#include <augur/detail/recovery/fitted_tables.hpp>
#include <augur/detail/recovery/recovery.hpp>
#include <augur/detail/recovery/value_builder.hpp>
#include <augur/detail/shortcut/code.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/detail/tree/builder.hpp>
#include <augur/detail/tree/generated.hpp>
#include <augur/recovered.hpp>

#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

/// A stretch is scouted before any action runs, so it cannot serve where predicates depend on actions. Nor does it
/// tell of skipped text.
template <const auto& G> stretch_code<parse_listener> recovery_code_of() {
    if constexpr (!is_valid<G>) {
        return {};
    } else {
        constexpr grammar_features features = parser_grammar<G>.features;
        constexpr bool actions_steer = features.predicates && features.changes_state;
        return stretch_code_of<G, parse_listener, !features.skip_actions && !actions_steer>();
    }
}

/// A document without children, and the error that says why.
inline recovered_tree recovered_too_large(const flat_grammar& grammar) {
    tree_records records;
    records.push_back({.next = 1});
    return constructor_access::make<recovered_tree>(
        constructor_access::make<error_report>(std::vector<parse_error>{tree_too_large()}, /*truncated*/ true),
        constructor_access::make<parse_tree>(grammar, /*text*/ nullptr, std::move(records)));
}

template <class Source>
recovered_tree recover_tree(const parse_tables& tables, Source& source, const recovery_options& options,
                            const stretch_code<parse_listener>& code = {}, tree_records spare = {}) {
    if (source.size() > max_tree_input) return recovered_too_large(tables.grammar);
    tree_builder builder(tables.grammar, source.size(), std::move(spare));
    std::vector<noted_refusal> refusals;
    error_report report = recovery(tables, source, builder, refusals, options, code).run();
    std::optional<parse_tree> tree = builder.finish(detail::text_of(source));
    if (!tree) return recovered_too_large(tables.grammar);
    return constructor_access::make<recovered_tree>(std::move(report), std::move(*tree));
}

/// Input without errors takes the way of `make_tree`.
template <const auto& G, class... State>
recovered_tree recovered_tree_of(input_view<G> input, const recovery_options& options, tree_records spare,
                                 State&... state) {
    if (std::optional<parse_tree> tree = generate_tree_with_state<G>(input, spare, state...))
        return constructor_access::make<recovered_tree>(
            constructor_access::make<error_report>(std::vector<parse_error>(), /*truncated*/ false), std::move(*tree));
    const auto run = [&](const parse_tables& tables, auto& source, state_handle&) {
        return detail::recover_tree(tables, source, options, recovery_code_of<G>(), std::move(spare));
    };
    return with_source<G, recovered_tree, state_users::predicates>(input, run, state...);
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
    error_report report =
        recovery(needs_destroying ? fitted.get() : tables, source, builder, refusals, options, recovery_code_of<G>())
            .run();
    if constexpr (!std::is_void_v<Value>) {
        if (boxed_value& made = builder.result())
            return constructor_access::make<recovered_value<Value>>(std::move(report),
                                                                    std::move(made.as<Value>().get()));
    }
    return constructor_access::make<recovered_value<Value>>(std::move(report));
}

} // namespace augur::detail

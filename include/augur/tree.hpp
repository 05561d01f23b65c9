// Parse trees, for any grammar as it stands.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/tree/builder.hpp>
#include <augur/detail/tree/writers.hpp>
#include <augur/table.hpp>

#include <string_view>

namespace augur {

namespace detail {

/// For a run-time grammar.
inline tree_result make_tree(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return build_tree(tables, text_input(tables, text, none).source());
}

} // namespace detail

/// The tree of the whole input, or the first error. No action runs. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
tree_result make_tree(detail::input_view<G> input, State&... state) {
    check<G>();
    const auto run = [](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        return detail::build_tree(tables, source);
    };
    return detail::with_source<G, tree_result, false>(input, run, state...);
}

} // namespace augur

AUGUR_END_HEADER

// Makes the tree of a constexpr grammar: by generated functions, or else by the table machine.
#pragma once

#include <augur/detail/entry/with_source.hpp>
#include <augur/detail/tree/builder.hpp>
#include <augur/detail/tree/generated.hpp>

#include <optional>
#include <utility>

namespace augur::detail {

/// The machine words an error, and has no limit on the stack.
template <const auto& G, class... State> tree_result tree_of(input_view<G> input, tree_records spare, State&... state) {
    if (std::optional<parse_tree> tree = generate_tree_with_state<G>(input, spare, state...))
        return result_of(std::move(tree));
    const auto run = [&spare](const parse_tables& tables, auto& source, state_handle&) {
        return detail::build_tree(tables, source, std::move(spare));
    };
    return with_source<G, tree_result, state_users::predicates>(input, run, state...);
}

} // namespace augur::detail

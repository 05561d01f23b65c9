// Parse trees, for any grammar as it stands.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/entry/temporary_input.hpp>
#include <augur/detail/tree/entry.hpp>
#include <augur/detail/tree/writers.hpp>
#include <augur/parse_tree.hpp>
#include <augur/table.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace augur {

/// The tree of the whole input, or the first error. No action runs. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
tree_result make_tree(detail::input_view<G> input, State&... state) {
    check<G>();
    return detail::tree_of<G>(input, {}, state...);
}

/// Builds in the storage of `spare`, a tree that is no longer needed, which saves the time to get new memory.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
tree_result make_tree(detail::input_view<G> input, parse_tree&& spare, State&... state) {
    check<G>();
    return detail::tree_of<G>(input, detail::tree_storage::take_from(spare), state...);
}

/// The tree keeps a temporary text alive.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
tree_result make_tree(Input&& input, State&... state) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input),
                                        [&](std::string_view kept) { return augur::make_tree<G>(kept, state...); });
}

template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
tree_result make_tree(Input&& input, parse_tree&& spare, State&... state) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input), [&](std::string_view kept) {
        return augur::make_tree<G>(kept, std::move(spare), state...);
    });
}

/// One line for each node below and including `top`, indented by its depth, with its span.
inline std::string to_text(parse_node top) { return detail::tree_as_text(top); }
inline std::string to_text(const parse_tree& tree) { return to_text(tree.root()); }

/// Nested objects with "kind", "name", "begin" and "end", and "children" or "text".
inline std::string to_json(parse_node top) { return detail::tree_as_json(top); }
inline std::string to_json(const parse_tree& tree) { return to_json(tree.root()); }

/// A graph for Graphviz.
inline std::string to_dot(parse_node top) { return detail::tree_as_dot(top); }
inline std::string to_dot(const parse_tree& tree) { return to_dot(tree.root()); }

/// The text of the leaves, in order. For a tree that has not been filtered, this is the input.
inline std::string to_source(const parse_tree& tree) { return detail::text_of_leaves(tree); }

} // namespace augur

AUGUR_END_HEADER

// Finds an action that yields nothing where a rule needs a value, which then is empty: most likely a missing `return`.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/values/describe.hpp>
#include <augur/rejection.hpp>

#include <type_traits>

namespace augur::detail {

/// Whether the rule's type is made from no values at all where node `index`, which yields none, matches.
constexpr bool leaves_value_empty(const syntax& tree, int index) {
    using enum node_kind;
    for (;; index = tree.nodes.at[index].parent) {
        const node& above = tree.nodes.at[tree.nodes.at[index].parent];
        if (above.kind == definition || above.kind == operator_table) return above.yields > 0;
        if (above.yields > 0) return above.kind == choice;
        const bool is_separator = above.kind == separated && tree.nodes.at[index].position == 1;
        const bool drops_values = above.kind == discard || above.kind == skip || is_predicate(above.kind);
        if (is_separator || drops_values || above.kind == action) return false;
    }
}

constexpr int next_empty_action(const syntax& tree, int from) {
    const node* const nodes = tree.nodes.at;
    for (int index = from; index < tree.nodes.size; ++index)
        if (nodes[index].kind == node_kind::action && nodes[index].yields == 0 && leaves_value_empty(tree, index))
            return index;
    return absent;
}

/// Nothing is lost if the rule's type holds nothing, or if the action always rejects.
template <class Place, class... Values> constexpr bool may_yield_nothing(type_list<Values...> /*values*/) {
    using action = std::remove_const_t<decltype(Place::object.payload.function)>;
    return std::is_empty_v<typename result_of_rule<typename Place::typed>::type> ||
           std::is_same_v<typename invocation<action, Values...>::type, rejection>;
}

/// The first such action of a valid grammar from node `From` on, or `absent`.
template <const auto& G, int From = 0> constexpr int action_without_value() {
    constexpr int found = written_grammar<G>.features.actions ? next_empty_action(syntax_of<G>, From) : absent;
    if constexpr (found == absent)
        return absent;
    else if constexpr (may_yield_nothing<located<G, found>>(values_at<G, found + 1>{}))
        return action_without_value<G, found + 1>();
    else
        return found;
}

} // namespace augur::detail

// What takes the place of a grammar once a slip in it has been reported.
#pragma once

#include <augur/detail/expression/grammar_tree.hpp>
#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/expression/payloads.hpp>
#include <augur/detail/expression/slip.hpp>
#include <augur/detail/expression/unusual_action.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <type_traits>

namespace augur::detail {

template <class Result, class Fallback, class Body> struct definition;

/// One rule, of type `T` so that code which uses the value still compiles.
template <class T>
using stand_in_items =
    branch<node_kind::rule_set, int, branch<node_kind::definition, heading<T, no_fallback>, slipped_expression>>;

/// The type of the first rule among some items, or void.
template <class... Items> struct first_rule_type {
    using type = void;
};
template <class First, class... Rest> struct first_rule_type<First, Rest...> : first_rule_type<Rest...> {};
template <class T, class Fallback, class Body, class... Rest>
struct first_rule_type<branch<node_kind::definition, heading<T, Fallback>, Body>, Rest...> {
    using type = T;
};
template <class T, class Fallback, class Body, class... Rest>
struct first_rule_type<definition<T, Fallback, Body>, Rest...> {
    using type = T;
};
template <class... Inner, class... Rest>
struct first_rule_type<branch<node_kind::rule_set, int, Inner...>, Rest...> : first_rule_type<Inner..., Rest...> {};

/// The user reads this name. It counts from one.
template <int Position> struct argument_number;

template <class... Items> constexpr int first_stray_item() {
    const bool is_item[] = {grammar_item<Items>..., false};
    int index = 0;
    while (is_item[index]) ++index;
    return index + 1;
}

/// Stands in for the `rule_set` of `Items`, of which one is no item, and reports that.
template <class... Items>
using slipped_items = slipped<stand_in_items<typename first_rule_type<Items...>::type>, slip::not_an_item,
                              argument_number<first_stray_item<Items...>()>>;

template <class... Items>
using slipped_grammar = slipped<grammar_tree<stand_in_items<typename first_rule_type<Items...>::type>>,
                                slip::not_an_item, argument_number<first_stray_item<Items...>()>>;

template <class Payload> constexpr bool keeps_action(const Payload& /*payload*/) { return true; }
template <class Function> constexpr bool keeps_action(const callback<screened_action<Function>>& payload) {
    return payload.function.is_kept;
}
template <class Initial, class Function>
constexpr bool keeps_action(const folder<Initial, screened_action<Function>>& payload) {
    return payload.function.is_kept;
}

template <class Node> inline constexpr std::size_t branch_width = 0;
template <node_kind Kind, class Payload, class... Children>
inline constexpr std::size_t branch_width<branch<Kind, Payload, Children...>> = sizeof...(Children);

/// Whether no action of a tree was dropped by `screened`. `Next` is the first child that is still to be searched.
template <std::size_t Next = 0, class Node> constexpr bool keeps_actions([[maybe_unused]] const Node& tree) {
    if constexpr (std::is_trivially_destructible_v<Node>)
        return true;
    else if constexpr (Next == branch_width<Node>)
        return detail::keeps_action(tree.payload);
    else
        return detail::keeps_actions(boost::hana::at_c<Next>(tree.children)) && detail::keeps_actions<Next + 1>(tree);
}

/// The user reads this name.
template <const auto& G> struct in_grammar;

template <const auto& G>
concept constant_grammar = requires { typename std::integral_constant<int, G.root.payload>; };

/// A grammar that the compiler can read.
template <const auto& G>
concept whole_grammar =
    constant_grammar<G> && (std::is_trivially_destructible_v<decltype(G.root)> || detail::keeps_actions(G.root));

} // namespace augur::detail

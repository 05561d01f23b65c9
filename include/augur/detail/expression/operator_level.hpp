// Builds one level of an operator table.
#pragma once

#include <augur/detail/expression/loose_operand.hpp>
#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/grammar/operator_shape.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// The operator with its operands around it. `Role` delays the use of `branch`, which is not complete here.
template <fixity Fixity, class Operator, class Role = int> constexpr auto with_operands(const Operator& middle) {
    constexpr auto left = make_branch<node_kind::left_operand>(Role{});
    constexpr auto right = make_branch<node_kind::right_operand>(Role{});
    if constexpr (Fixity == fixity::prefix)
        return make_branch<node_kind::sequence>(0, middle, right);
    else if constexpr (Fixity == fixity::postfix)
        return make_branch<node_kind::sequence>(0, left, middle);
    else
        return make_branch<node_kind::sequence>(0, left, middle, right);
}

/// An operator's innermost action receives the operands too: in `op.map(f).map(g)`, g gets only what f returns.
template <fixity Fixity, class Action, class Operator>
constexpr auto with_operands(const branch<node_kind::action, Action, Operator>& mapped) {
    return make_branch<node_kind::action>(mapped.payload, with_operands<Fixity>(boost::hana::at_c<0>(mapped.children)));
}

template <class T>
concept operator_level = tree_node<T> && (T::kind == node_kind::level);

template <fixity Fixity, class... Operators> constexpr auto make_level(const Operators&... operators) {
    return make_branch<node_kind::level>(static_cast<int>(Fixity), with_operands<Fixity>(operators)...);
}

template <class Node> inline constexpr bool is_postfix_operator = false;
template <class Left, class Middle>
inline constexpr bool is_postfix_operator<branch<node_kind::sequence, int, Left, Middle>> =
    Left::kind == node_kind::left_operand;
template <class Action, class Operator>
inline constexpr bool is_postfix_operator<branch<node_kind::action, Action, Operator>> = is_postfix_operator<Operator>;

template <class Level> inline constexpr bool is_postfix_level = false;
template <class... Operators>
inline constexpr bool is_postfix_level<branch<node_kind::level, int, Operators...>> =
    (is_postfix_operator<Operators> && ...);

/// An infix operator, or `postfix_operators(...)`.
template <class T>
concept infix_level_item = any_operand<T> || is_postfix_level<std::remove_cvref_t<T>>;

template <class Level, class Other, std::size_t... Own, std::size_t... Added>
constexpr auto join_levels(const Level& level, const Other& other, std::index_sequence<Own...> /*own*/,
                           std::index_sequence<Added...> /*added*/) {
    return make_branch<node_kind::level>(level.payload, boost::hana::at_c<Own>(level.children)...,
                                         boost::hana::at_c<Added>(other.children)...);
}

/// One level with the fixity of the first and the operators of all.
template <class Level> constexpr Level joined_levels(const Level& level) { return level; }

template <class... Own, class... Added, class... Others>
constexpr auto joined_levels(const branch<node_kind::level, int, Own...>& level,
                             const branch<node_kind::level, int, Added...>& next, const Others&... others) {
    return joined_levels(
        join_levels(level, next, std::index_sequence_for<Own...>{}, std::index_sequence_for<Added...>{}), others...);
}

template <fixity Fixity, class Item> constexpr auto as_level(const Item& item) {
    if constexpr (operator_level<Item>)
        return item;
    else
        return make_level<Fixity>(item);
}

template <fixity Fixity, class... Items> constexpr auto make_infix_level(const Items&... items) {
    if constexpr ((operator_level<Items> || ...))
        return joined_levels(make_level<Fixity>(), as_level<Fixity>(items)...);
    else
        return make_level<Fixity>(items...);
}

} // namespace augur::detail

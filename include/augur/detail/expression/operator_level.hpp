// Builds one level of an operator table.
#pragma once

#include <augur/detail/expression/nodes.hpp>

#include <boost/hana/basic_tuple.hpp>

namespace augur::detail {

/// The operator with its operands around it.
template <fixity Fixity, class Operator> constexpr auto with_operands(const Operator& middle) {
    constexpr auto left = make_branch<node_kind::left_operand>(0);
    constexpr auto right = make_branch<node_kind::right_operand>(0);
    if constexpr (Fixity == fixity::prefix)
        return make_branch<node_kind::sequence>(0, middle, right);
    else if constexpr (Fixity == fixity::postfix)
        return make_branch<node_kind::sequence>(0, left, middle);
    else
        return make_branch<node_kind::sequence>(0, left, middle, right);
}

/// An operator's outermost action receives the operands too.
template <fixity Fixity, class Action, class Operator>
constexpr auto with_operands(const branch<node_kind::action, Action, Operator>& mapped) {
    return make_branch<node_kind::action>(mapped.payload, with_operands<Fixity>(boost::hana::at_c<0>(mapped.children)));
}

template <fixity Fixity, class... Operators> constexpr auto make_level(const Operators&... operators) {
    return make_branch<node_kind::level>(static_cast<int>(Fixity), with_operands<Fixity>(operators)...);
}

template <class T>
concept operator_level = tree_node<T> && (T::kind == node_kind::level);

} // namespace augur::detail

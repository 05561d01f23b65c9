// Operator tables, which compile to precedence climbing.
#pragma once

#include <augur/dsl/tree.hpp>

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
    return make_branch<node_kind::level>(static_cast<int>(Fixity), with_operands<Fixity>(as_node(operators))...);
}

template <class T>
concept operator_level = tree_node<T> && (T::kind == node_kind::level);

} // namespace augur::detail

namespace augur::dsl {

/// The whole definition of a rule: `operand`s joined by operators, with `levels` from loosest to tightest.
/// An operator is any expression. For `op.map(f)`, f receives the left operand, op's values and the right operand.
template <detail::operand Operand, detail::operator_level... Levels>
constexpr auto operator_table(const Operand& operand, const Levels&... levels) {
    return detail::make_branch<detail::node_kind::operator_table>(0, detail::as_node(operand), levels...);
}

/// A level where `a op b op c` is `(a op b) op c`.
template <detail::operand... Operators> constexpr auto infix_left(const Operators&... operators) {
    return detail::make_level<detail::fixity::left>(operators...);
}

/// A level where `a op b op c` is `a op (b op c)`. The conditional operator is `"?" >> expr >> ":"` here.
template <detail::operand... Operators> constexpr auto infix_right(const Operators&... operators) {
    return detail::make_level<detail::fixity::right>(operators...);
}

/// A level where `a op b op c` is a syntax error.
template <detail::operand... Operators> constexpr auto infix_nonassociative(const Operators&... operators) {
    return detail::make_level<detail::fixity::nonassociative>(operators...);
}

/// A level of operators before their operand.
template <detail::operand... Operators> constexpr auto prefix_operators(const Operators&... operators) {
    return detail::make_level<detail::fixity::prefix>(operators...);
}

/// A level of operators after their operand, bracketed ones such as a call or an index included.
template <detail::operand... Operators> constexpr auto postfix_operators(const Operators&... operators) {
    return detail::make_level<detail::fixity::postfix>(operators...);
}

} // namespace augur::dsl

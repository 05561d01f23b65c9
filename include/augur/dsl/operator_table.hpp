// Operator tables, which compile to precedence climbing.
#pragma once

#include <augur/detail/expression/operator_level.hpp>
#include <augur/dsl/tree.hpp>

namespace augur::dsl {

/// The whole definition of a rule: `operand`s joined by operators, with `levels` from loosest to tightest.
/// An operator is any expression. For `op.map(f)`, f receives the left operand, op's values and the right operand.
template <detail::operand Operand, detail::operator_level... Levels>
constexpr auto operator_table(const Operand& operand, const Levels&... levels) {
    return detail::make_branch<detail::node_kind::operator_table>(0, detail::as_node(operand), levels...);
}

/// A level where `a op b op c` is `(a op b) op c`.
template <detail::operand... Operators> constexpr auto infix_left(const Operators&... operators) {
    return detail::make_level<detail::fixity::left>(detail::as_node(operators)...);
}

/// A level where `a op b op c` is `a op (b op c)`. The conditional operator is `"?" >> expr >> ":"` here.
template <detail::operand... Operators> constexpr auto infix_right(const Operators&... operators) {
    return detail::make_level<detail::fixity::right>(detail::as_node(operators)...);
}

/// A level where `a op b op c` is a syntax error.
template <detail::operand... Operators> constexpr auto infix_nonassociative(const Operators&... operators) {
    return detail::make_level<detail::fixity::nonassociative>(detail::as_node(operators)...);
}

/// A level of operators before their operand.
template <detail::operand... Operators> constexpr auto prefix_operators(const Operators&... operators) {
    return detail::make_level<detail::fixity::prefix>(detail::as_node(operators)...);
}

/// A level of operators after their operand, bracketed ones such as a call or an index included.
template <detail::operand... Operators> constexpr auto postfix_operators(const Operators&... operators) {
    return detail::make_level<detail::fixity::postfix>(detail::as_node(operators)...);
}

} // namespace augur::dsl

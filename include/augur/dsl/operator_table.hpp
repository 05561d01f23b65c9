// Operator tables, which compile to precedence climbing.
#pragma once

#include <augur/detail/expression/operator_level.hpp>
#include <augur/dsl/tree.hpp>

namespace augur::dsl {

/// The whole definition of a rule: `operand`s joined by operators, with `levels` from loosest to tightest.
/// An operator is any expression. For `op.map(f)`, f receives the left operand, op's values and the right operand.
template <detail::any_operand Operand, detail::operator_level... Levels>
constexpr auto operator_table(Operand&& operand, const Levels&... levels) {
    return detail::make_branch<detail::node_kind::operator_table>(
        0, detail::given_node(static_cast<Operand&&>(operand)), levels...);
}

/// A level where `a op b op c` is `(a op b) op c`.
template <detail::infix_level_item... Operators> constexpr auto infix_left(Operators&&... operators) {
    return detail::make_infix_level<detail::fixity::left>(detail::given_node(static_cast<Operators&&>(operators))...);
}

/// A level where `a op b op c` is `a op (b op c)`. The conditional operator is `"?" >> expr >> ":"` here.
template <detail::infix_level_item... Operators> constexpr auto infix_right(Operators&&... operators) {
    return detail::make_infix_level<detail::fixity::right>(detail::given_node(static_cast<Operators&&>(operators))...);
}

/// A level where `a op b op c` is a syntax error.
template <detail::infix_level_item... Operators> constexpr auto infix_nonassociative(Operators&&... operators) {
    return detail::make_infix_level<detail::fixity::nonassociative>(
        detail::given_node(static_cast<Operators&&>(operators))...);
}

/// A level of operators before their operand.
template <detail::any_operand... Operators> constexpr auto prefix_operators(Operators&&... operators) {
    return detail::make_level<detail::fixity::prefix>(detail::given_node(static_cast<Operators&&>(operators))...);
}

/// A level of operators after their operand, bracketed ones such as a call or an index included.
/// Among the operators of an infix level, they share that level.
template <detail::any_operand... Operators> constexpr auto postfix_operators(Operators&&... operators) {
    return detail::make_level<detail::fixity::postfix>(detail::given_node(static_cast<Operators&&>(operators))...);
}

/// Inside an operator: an operand whose operators are of that operator's level or tighter, so that a looser one may
/// close it, as in `"between" >> inner_operand >> "and"`. Anywhere else it is the rule that it stands in.
inline constexpr auto inner_operand =
    detail::make_branch<detail::node_kind::right_operand>(static_cast<int>(detail::operand_role::inner));

/// Likewise, but only with tighter operators, of which it takes all that it can. So it may end a postfix operator:
/// `"like" >> tighter_operand >> -("escape" >> tighter_operand)`.
inline constexpr auto tighter_operand =
    detail::make_branch<detail::node_kind::right_operand>(static_cast<int>(detail::operand_role::tighter));

} // namespace augur::dsl

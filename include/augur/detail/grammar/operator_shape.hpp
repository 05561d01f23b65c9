// What the nodes of an operator table say about its levels and about the operands of its operators.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

/// The value of a `right_operand` node.
enum class operand_role : unsigned char {
    implied, // after an infix or prefix operator
    inner,   // written out: of the operator's level or tighter
    tighter, // written out: tighter than the operator's level
};

constexpr bool is_operand(const node& here, operand_role role) {
    return here.kind == node_kind::right_operand && here.value == static_cast<int>(role);
}

/// Whether an operand in that role stands anywhere inside node `index`.
constexpr bool holds_operand(const node* nodes, int index, operand_role role) {
    for (int inside = index; inside != nodes[index].end; ++inside)
        if (nodes[inside].kind == node_kind::right_operand && is_operand(nodes[inside], role)) return true;
    return false;
}

/// Whether whatever node `index` matches ends with a `tighter` operand, given whether what precedes it does.
constexpr bool ends_with_tighter_operand(const node* nodes, int index, bool before = false) {
    using enum node_kind;
    const node& here = nodes[index];
    if (here.kind == empty) return before;
    if (is_leaf(here.kind)) return is_operand(here, operand_role::tighter);
    if (here.kind == optional || here.kind == zero_or_more)
        return before && ends_with_tighter_operand(nodes, index + 1, before);
    if (here.kind == separated) return ends_with_tighter_operand(nodes, index + 1, before);
    bool ends = here.kind == choice || before;
    for (int child = index + 1; child != here.end; child = nodes[child].end) {
        if (here.kind == choice)
            ends = ends && ends_with_tighter_operand(nodes, child, before);
        else
            ends = ends_with_tighter_operand(nodes, child, ends);
    }
    return ends;
}

/// The `level` node that node `index` stands in, or `absent`.
constexpr int enclosing_level(const node* nodes, int index) {
    while (index != absent && nodes[index].kind != node_kind::level) index = nodes[index].parent;
    return index;
}

/// Levels count from one, the loosest.
constexpr int level_number(const node* nodes, int level) { return nodes[level].position; }

/// The first level of infix or postfix operators in `table` that is not below `number`, or else one past the last.
constexpr int first_binding_level(const node* nodes, int table, int number) {
    for (int level = nodes[table + 1].end; level != nodes[table].end; level = nodes[level].end)
        if (level_number(nodes, level) == number && static_cast<fixity>(nodes[level].value) == fixity::prefix) ++number;
    return number;
}

} // namespace augur::detail

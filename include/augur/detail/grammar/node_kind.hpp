// The kinds of node in a grammar's expression tree.
#pragma once

namespace augur::detail {

enum class node_kind : unsigned char {
    // Leaves.
    empty,
    terminal,
    reference,
    left_operand,  // of an operator: already parsed when the operator is met
    right_operand, // of an operator: the rule itself, above the operator's level

    // Expressions.
    sequence,
    choice,
    optional,
    zero_or_more,
    one_or_more,
    separated, // the item, then the separator
    action,
    discard,
    greedy,
    lookahead, // value: k
    backtrack,
    region,         // skip nodes, then the expression that they apply to
    operator_table, // the operand, then the levels from loosest to tightest
    level,          // value: a fixity

    // The items of a grammar.
    rule_set,
    definition,
    start,       // a reference to the start rule
    skip,        // a terminal
    synchronize, // terminals
    max_depth,   // value: levels
    max_stack,   // value: KiB
    raw_bytes,
    strict,
    no_word_boundaries,
};

enum class fixity : unsigned char { left, right, nonassociative, prefix, postfix };

} // namespace augur::detail

// The kinds of node in a grammar's expression tree.
#pragma once

#include <augur/detail/platform/config.hpp>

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
    counted,   // the item, then a count
    count,     // value: a packed count_range
    action,
    discard,
    greedy,
    lookahead, // value: k
    backtrack,
    followed_by,
    not_followed_by, // the expression, then the terminal that errors name when it fails
    sized,           // a sequence from an integer terminal to the field or the repetition whose size it gives
    region,          // skip nodes, then the expression that they apply to
    operator_table,  // the operand, then the levels from loosest to tightest
    level,           // value: a fixity

    // The items of a grammar.
    rule_set,
    definition,
    start,       // a reference to the start rule
    skip,        // a terminal, and perhaps an action over a copy of it
    synchronize, // terminals
    max_depth,   // value: levels
    max_stack,   // value: KiB
    raw_bytes,
    strict,
    no_word_boundaries,
    no_warnings,
    auto_lookahead,
    characters,      // the terminals are characters, and no longest match decides between them
    max_chain,       // value: links
    word_characters, // a pattern terminal for one of them
};

/// A node without children.
constexpr bool is_leaf(node_kind kind) {
    using enum node_kind;
    return kind == empty || kind == terminal || kind == reference || kind == left_operand || kind == right_operand ||
           kind == count;
}

constexpr bool is_predicate(node_kind kind) {
    return kind == node_kind::followed_by || kind == node_kind::not_followed_by;
}

/// What `grammar(...)` takes: a definition, a bundle or an option.
constexpr bool is_grammar_item(node_kind kind) {
    using enum node_kind;
    return kind == rule_set || kind == definition || kind == start || kind == skip || kind == synchronize ||
           kind == max_depth || kind == max_stack || kind == raw_bytes || kind == strict ||
           kind == no_word_boundaries || kind == no_warnings || kind == auto_lookahead || kind == characters ||
           kind == max_chain || kind == word_characters;
}

/// What may stand in a definition.
constexpr bool is_expression(node_kind kind) { return kind != node_kind::level && !is_grammar_item(kind); }

/// A counted repetition is written out, so its counts are bounded.
inline constexpr int max_repetitions = 1000;

struct count_range {
    static constexpr int no_most = max_repetitions + 1;

    int least = 0;
    int most = no_most;

    [[nodiscard]] constexpr int packed() const { return least * (no_most + 1) + most; }
    static constexpr count_range unpack(int value) { return {value / (no_most + 1), value % (no_most + 1)}; }
};

/// The deepest lookahead that one decision may ask for.
inline constexpr int max_lookahead = 8;

enum class fixity : unsigned char { left, right, nonassociative, prefix, postfix };

} // namespace augur::detail

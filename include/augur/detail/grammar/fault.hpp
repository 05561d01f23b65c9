// The mistakes that a grammar can hold, as data. diagnostics/ turns them into words.
#pragma once

#include <augur/detail/support/list.hpp>

namespace augur::detail {

/// Each comment names the fields of `fault` that the kind uses.
enum class fault_kind : unsigned char {
    none,

    no_rules,
    too_large,
    too_many_terminals,
    too_many_classes,
    undefined_rule,     // node: the reference
    duplicate_rule,     // node, other: the two definitions
    rule_types_differ,  // node: the reference; other: the definition
    misplaced_table,    // node: an operator table that is not a whole definition
    mixed_input,        // node, other: an input_token, and a terminal for text or for another token type
    token_kinds_spread, // node, other: the input_tokens of the lowest and highest kind
    needs_raw_bytes,    // node: a binary terminal
    mixed_state,        // node, other: two actions or predicates

    action_arguments, // node: the action
    fold_arguments,   // node: the repetition
    container_items,  // node: the repetition
    rule_value,       // node: the alternative
    choice_values,    // node, other: two alternatives

    malformed_pattern, // terminal
    empty_token,       // terminal

    // In the grammar as written.
    nullable_loop,   // nonterminal; production
    left_recursion,  // nonterminal: one on the cycle; other: a recursion_cause
    derives_nothing, // nonterminal

    // In the rewritten grammar.
    first_first,        // nonterminal; production, other: the two productions; terminal
    first_follow,       // nonterminal; production: the one that consumes; other: the nullable one; terminal
    two_nullable,       // nonterminal; production, other: the two productions
    token_tie,          // nonterminal; terminal, other: the two terminals
    character_conflict, // nonterminal; production, other: the two productions
    field_in_decision,  // nonterminal: the decision; node: the field

    // Likewise. nonterminal, node: the predicate
    predicate_never_holds,
    predicate_never_fails,
    predicate_left_recursive,
};

constexpr bool is_about_predicate(fault_kind kind) {
    using enum fault_kind;
    return kind == predicate_never_holds || kind == predicate_never_fails || kind == predicate_left_recursive;
}

constexpr bool is_conflict(fault_kind kind) {
    return kind == fault_kind::first_first || kind == fault_kind::first_follow || kind == fault_kind::two_nullable;
}

/// Whether a fault lies in the rewritten grammar.
constexpr bool follows_rewrites(fault_kind kind) {
    return is_conflict(kind) || kind == fault_kind::token_tie || kind == fault_kind::character_conflict ||
           kind == fault_kind::field_in_decision || is_about_predicate(kind);
}

/// Whether the check that finds a fault runs after the patterns are compiled and the FIRST sets are known.
constexpr bool follows_patterns(fault_kind kind) {
    using enum fault_kind;
    return kind == malformed_pattern || kind == empty_token || kind == nullable_loop || kind == left_recursion ||
           kind == derives_nothing || follows_rewrites(kind);
}

/// Why a left recursion stays.
enum class recursion_cause : unsigned char {
    strict,        // rewrites are off
    no_base,       // every alternative recurses
    hidden,        // behind something nullable that can also match input
    behind_action, // behind an action, a value or a change of skip
    consumes_nothing,
    operator_table, // an operand starts with the table's own rule
    too_large,
};

struct fault {
    fault_kind kind = fault_kind::none;
    int node = absent;
    int other = absent;
    int nonterminal = absent;
    int production = absent;
    int terminal = absent;

    constexpr explicit operator bool() const { return kind != fault_kind::none; }
};

} // namespace augur::detail

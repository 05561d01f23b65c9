// The tree that a pattern is parsed into.
#pragma once

#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/support/list.hpp>

namespace augur::detail {

inline constexpr int no_pattern_node = -1;
inline constexpr int no_pattern_set = -1;
inline constexpr int unbounded_count = -1;

/// A character or a group, with its count. A group's alternatives and their items are linked from last to first.
struct pattern_node {
    /// An index into `pattern_tree::sets`, or `no_pattern_set` for a group or one of its alternatives.
    int set;
    int last_child;
    int previous;
    int least;
    int most;
};

struct pattern_set {
    /// Holds no wide symbol until the alphabet is known.
    byte_set symbols;
    /// A slice of `pattern_tree::bounds`.
    int first_bound;
    int bound_count;
};

/// What Thompson's construction cannot express. `shortest` modifies a count, and the others are kinds of group.
enum class pattern_operator : unsigned char { none, shortest, followed_by, not_followed_by, up_to, except };

struct operator_use {
    pattern_operator kind;
    int node;
    /// A byte offset in the pattern.
    int position;
};

struct pattern_tree {
    list<pattern_node> nodes;
    list<pattern_set> sets;
    list<char32_t> bounds;
    /// Kept apart from the nodes, so that the patterns without any pay nothing.
    list<operator_use> operators;
    int root = no_pattern_node;
    /// The set of all characters. Only a tree with operators has it.
    int any_character = no_pattern_set;
};

} // namespace augur::detail

// A grammar's expression tree without its C++ types: plain nodes in preorder.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/grammar/fault.hpp>
#include <augur/detail/grammar/node_kind.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>
#include <augur/detail/support/type_identity.hpp>

namespace augur::detail {

/// What the types of a node come to. An untyped grammar leaves all but `kind` at the defaults.
struct node_facts {
    node_kind kind = node_kind::empty;
    bool is_result = false;    // the values are exactly one of the enclosing rule's type
    bool acts = false;         // runs a function of the user's
    bool has_identity = false; // two nodes of the same `identity` do the same
    bool wants_span = false;
    bool can_reject = false;
    bool has_state = false;
    bool has_fallback = false;
    int yields = 0;
    type_id values = &type_anchor<type_list<>>;
    type_id identity = &type_anchor<void>; // of the action, sink or predicate
    type_id state = &type_anchor<void>;
};

/// The children of node `n` are `n + 1`, then each child's `end`, up to `n`'s own `end`.
struct node : node_facts {
    int parent = absent;
    int position = 0; // among its siblings
    int value = 0;    // terminal, reference, definition: an index into `atoms`; otherwise see node_kind
    int end = 0;
};

/// Node zero is a rule set that holds everything.
struct syntax {
    list<node> nodes;
    list<atom> atoms;
    fault type_fault;

    using lists = members<&syntax::nodes, &syntax::atoms>;

    [[nodiscard]] constexpr const atom& atom_of(int index) const { return atoms.at[nodes.at[index].value]; }

    [[nodiscard]] constexpr int last_child(int index) const {
        int child = index + 1;
        while (nodes.at[child].end != nodes.at[index].end) child = nodes.at[child].end;
        return child;
    }

    /// The definition that holds a node, or `absent`.
    [[nodiscard]] constexpr int definition_of(int index) const {
        while (index >= 0 && nodes.at[index].kind != node_kind::definition) index = nodes.at[index].parent;
        return index;
    }
};

constexpr bool modifies_decision(node_kind kind) { return kind == node_kind::greedy || kind == node_kind::lookahead; }

/// Kinds that change how their last child is parsed but not what it yields.
constexpr bool is_modifier(node_kind kind) { return modifies_decision(kind) || kind == node_kind::region; }

} // namespace augur::detail

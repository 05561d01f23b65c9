// A change that a message may name, and the tree that the user gets by making it.
#pragma once

#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

enum class remedy_kind : unsigned char {
    rewrite, // no change that can be spelled out
    drop_strict,
    auto_lookahead,
    lookahead, // value: k
    greedy,
    backtrack,
    rank,        // value: the rank; the node is a use of the terminal
    merge_loops, // the node is a repetition of an optional or of a repetition, and both become one `*`
};

constexpr bool wraps(remedy_kind kind) {
    return kind == remedy_kind::lookahead || kind == remedy_kind::greedy || kind == remedy_kind::backtrack;
}

/// Whether it settles a doubt by preferring one side, so that the other side's sentences may be rejected.
constexpr bool can_lose_sentences(remedy_kind kind) {
    return kind == remedy_kind::greedy || kind == remedy_kind::backtrack || kind == remedy_kind::rank;
}

/// A wrapper that only moves a conflict needs another where it moved to. One remedy has at most this many.
inline constexpr int most_wrappers = 3;

struct remedy {
    remedy_kind kind = remedy_kind::rewrite;
    int value = 0;
    int count = 0; // of `nodes`
    int nodes[most_wrappers] = {};

    [[nodiscard]] constexpr bool changes(int index) const {
        for (int i = 0; i < count; ++i)
            if (nodes[i] == index) return true;
        return false;
    }

    /// How many new nodes come before the node that was at `index`.
    [[nodiscard]] constexpr int wrappers_up_to(int index) const {
        int found = 0;
        for (int i = 0; i < count && wraps(kind); ++i) found += nodes[i] <= index ? 1 : 0;
        return found;
    }

    /// The node that one of the edited tree came from. A wrapper counts as what it wraps.
    [[nodiscard]] constexpr int original_node(int edited) const {
        int index = edited - (wraps(kind) ? count : 0);
        while (index + wrappers_up_to(index) < edited) ++index;
        return index;
    }
};

constexpr list<node> wrapped_nodes(const syntax& tree, const remedy& cure) {
    const node_kind wrapper_kind = cure.kind == remedy_kind::lookahead ? node_kind::lookahead
                                   : cure.kind == remedy_kind::greedy  ? node_kind::greedy
                                                                       : node_kind::backtrack;
    list<int> moved_to(tree.nodes.size + 1); // by node: where it lands, or else its wrapper
    for (int i = 0; i < cure.count; ++i) moved_to.at[cure.nodes[i] + 1] = 1;
    for (int index = 1; index <= tree.nodes.size; ++index) moved_to.at[index] += moved_to.at[index - 1] + 1;

    list<node> made(tree.nodes.size + cure.count);
    for (int index = 0; index < tree.nodes.size; ++index) {
        const int place = moved_to.at[index + 1] - 1;
        node& each = made.at[place];
        each = tree.nodes.at[index];
        each.end = moved_to.at[each.end];
        if (each.parent != absent) each.parent = moved_to.at[each.parent + 1] - 1;
        if (place == moved_to.at[index]) continue;
        const node_facts facts{
            .kind = wrapper_kind, .is_result = each.is_result, .yields = each.yields, .values = each.values};
        made.at[place - 1] = {facts, each.parent, each.position, cure.value, each.end};
        each.parent = place - 1;
        each.position = 0;
    }
    return made;
}

constexpr void add_option(syntax& tree, node_kind option) {
    const int position = tree.nodes.at[tree.last_child(0)].position + 1;
    tree.nodes.push({{.kind = option}, 0, position, 0, tree.nodes.size + 1});
    tree.nodes.at[0].end = tree.nodes.size;
}

/// An empty rule set takes the option's place, so that no node moves.
constexpr void remove_option(syntax& tree, node_kind option) {
    tree.nodes.own();
    for (node& each : tree.nodes)
        if (each.kind == option) each.kind = node_kind::rule_set;
}

/// A token is ranked where it is defined, and a literal where it is used.
constexpr void set_rank(syntax& tree, int use, int rank) {
    atom ranked = tree.atom_of(use);
    ranked.rank = rank;
    tree.atoms.own();
    tree.nodes.own();
    if (ranked.kind != terminal_kind::literal)
        for (atom& each : tree.atoms)
            if (each.key == ranked.key && (each.has_predicate || !ranked.has_predicate)) each.rank = rank;
    tree.nodes.at[use].value = tree.atoms.push(ranked);
}

constexpr syntax edited(const syntax& tree, const remedy& cure) {
    if (wraps(cure.kind)) return {wrapped_nodes(tree, cure), tree.atoms, tree.type_fault};
    syntax changed = tree;
    if (cure.kind == remedy_kind::drop_strict) remove_option(changed, node_kind::strict);
    if (cure.kind == remedy_kind::auto_lookahead) add_option(changed, node_kind::auto_lookahead);
    if (cure.kind == remedy_kind::rank) set_rank(changed, cure.nodes[0], cure.value);
    if (cure.kind == remedy_kind::merge_loops) {
        changed.nodes.own();
        changed.nodes.at[cure.nodes[0]].kind = node_kind::zero_or_more;
        changed.nodes.at[cure.nodes[0] + 1].kind = node_kind::sequence; // of one item, which is that item
    }
    return changed;
}

} // namespace augur::detail

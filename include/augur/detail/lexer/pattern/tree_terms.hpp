// Turns the tree of a pattern that has operators into a term.
#pragma once

#include <augur/detail/lexer/pattern/terms.hpp>
#include <augur/detail/lexer/pattern/tree.hpp>

namespace augur::detail {

/// Builds from right to left. A shortest repetition needs to know its ending, which is the rest of its alternative. If
/// all of that rest may be left out, the alternative is *open*, and the ending takes in what follows the group.
class term_builder {
public:
    constexpr term_builder(const pattern_tree& source, term_store& result, pattern_progress& shared)
        : tree(source), nodes(source.nodes.at), store(result), progress(shared), facts(source.nodes.size) {}

    constexpr int build() {
        bool has_up_to = false;
        for (const operator_use& use : tree.operators) {
            facts.at[use.node].kind = use.kind;
            if (use.kind == pattern_operator::shortest) facts.at[use.node].open_since = use.position;
            has_up_to = has_up_to || use.kind == pattern_operator::up_to;
        }
        study_group(tree.root);
        const int whole = once(tree.root, term_always);
        // A token must not be empty, and `up_to` has no count with which to say so.
        return has_up_to ? store.without(whole, term_always) : whole;
    }

private:
    struct item_facts {
        pattern_operator kind = pattern_operator::none;
        bool may_be_left_out = false;
        /// The position of a shortest repetition that has no ending inside the node, or `absent`.
        int open_since = absent;
    };

    constexpr void refuse_open(int position) {
        if (position == absent) return;
        progress.fail(position, "nothing in its group tells this shortest repetition where to end",
                      "move what ends it into the group, or drop the ?");
    }

    constexpr void study_alternative(int alternative) {
        item_facts& whole = facts.at[alternative];
        whole.may_be_left_out = true;
        bool ends_operand = false; // of a subtraction, but for items that may be left out
        for (int item = nodes[alternative].last_child; item != no_pattern_node && progress.spend(25);
             item = nodes[item].previous) {
            if (nodes[item].set == no_pattern_set) study_group(item);
            const item_facts& part = facts.at[item];
            if (ends_operand) refuse_open(part.open_since);
            if (whole.may_be_left_out && part.open_since != absent) whole.open_since = part.open_since;
            const bool is_optional = nodes[item].least == 0 || part.may_be_left_out;
            whole.may_be_left_out = whole.may_be_left_out && is_optional;
            ends_operand = part.kind == pattern_operator::except || (ends_operand && is_optional);
        }
    }

    constexpr void study_group(int group) {
        item_facts& whole = facts.at[group];
        const bool is_plain = whole.kind == pattern_operator::none || whole.kind == pattern_operator::shortest;
        const bool repeats = nodes[group].most == unbounded_count || nodes[group].most > 1;
        for (int each = nodes[group].last_child; each != no_pattern_node && progress.spend(25);
             each = nodes[each].previous) {
            study_alternative(each);
            if (is_plain && facts.at[each].may_be_left_out) whole.may_be_left_out = true;
            if (repeats || !is_plain) refuse_open(facts.at[each].open_since);
            if (facts.at[each].open_since != absent) whole.open_since = facts.at[each].open_since;
        }
    }

    /// The items of an alternative, and then `next`.
    constexpr int items(int alternative, int next) {
        // What stands after each subtraction, and what it takes away, from the last to the first.
        struct subtraction {
            int removed;
            int next;
        };
        list<subtraction> subtractions;
        for (int item = nodes[alternative].last_child; item != no_pattern_node && progress.spend(30);
             item = nodes[item].previous) {
            if (facts.at[item].kind == pattern_operator::except) {
                subtractions.push({once(item, term_always), next});
                next = term_always;
            } else {
                next = with_operator(item, next);
            }
        }
        while (subtractions.size > 0) {
            const subtraction first = subtractions.pop();
            next = store.then(store.without(next, first.removed), first.next);
        }
        return next;
    }

    /// A node without its count or operator, and then `next`.
    constexpr int once(int node, int next) {
        if (nodes[node].set != no_pattern_set) return store.then(store.character(nodes[node].set), next);
        int all = term_never;
        for (int each = nodes[node].last_child; each != no_pattern_node && progress.spend(40);
             each = nodes[each].previous) {
            const bool is_open = facts.at[each].open_since != absent;
            all = store.either(all, is_open ? items(each, next) : store.then(items(each, term_always), next));
        }
        return all;
    }

    constexpr int with_operator(int node, int next) {
        switch (facts.at[node].kind) {
        case pattern_operator::shortest: return store.shortest(counted(node, store.ending(next)));
        case pattern_operator::followed_by: return store.then(store.lookahead(once(node, term_always)), next);
        case pattern_operator::not_followed_by:
            return store.then(store.negation(store.lookahead(once(node, term_always))), next);
        case pattern_operator::up_to: return up_to(store.lookahead(once(node, term_always)), next);
        default: return counted(node, next);
        }
    }

    /// Characters for as long as `stop` does not hold and there are any.
    constexpr int up_to(int stop, int next) {
        const int any = store.character(tree.any_character);
        const int run = store.loop(store.then(store.negation(stop), any));
        const int is_over = store.any_of(stop, store.negation(store.lookahead(any)));
        return store.then(run, store.then(is_over, next));
    }

    constexpr int counted(int index, int next) {
        const pattern_node& node = nodes[index];
        if (node.most == 1) return store.either(once(index, next), node.least == 0 ? next : term_never);
        const int body = once(index, term_always);
        int rest = node.most == unbounded_count ? store.then(store.loop(body), next) : next;
        for (int i = node.least; i < node.most && progress.spend(20); ++i)
            rest = store.either(store.then(body, rest), next);
        for (int i = 0; i < node.least && progress.spend(20); ++i) rest = store.then(body, rest);
        return rest;
    }

    const pattern_tree& tree;
    const pattern_node* nodes;
    term_store& store;
    pattern_progress& progress;
    list<item_facts> facts;
};

} // namespace augur::detail

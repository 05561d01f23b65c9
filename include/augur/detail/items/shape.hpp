// Finds the repetition in a start rule whose items a stream hands over, and the types of their values.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>

#include <utility>

namespace augur::detail {

/// Where the repetition stands. It is in the start rule's only production, or first in an optional there.
struct item_shape {
    int node = absent;        // the repetition
    int start_call = absent;  // the symbol in the root's production
    int option_call = absent; // the symbol in the start rule's production, if there is such an optional
    int production = absent;  // the one that holds the repetition
    int begin = absent;       // the repetition's first symbol
    int loop_call = absent;   // and its last

    [[nodiscard]] constexpr bool is_found() const { return loop_call != absent; }
    [[nodiscard]] constexpr bool is_optional() const { return option_call != absent; }
    /// The first and the last symbol of the start rule's production that belong to the items.
    [[nodiscard]] constexpr int entry() const { return is_optional() ? option_call : begin; }
    [[nodiscard]] constexpr int exit() const { return is_optional() ? option_call : loop_call; }
};

/// Whether a node's values are those of its children, which they leave on the stack even where nobody wants them.
constexpr bool passes_values_on(node_kind kind) { return kind == node_kind::sequence || is_modifier(kind); }

class item_finder {
public:
    constexpr item_finder(const syntax& tree, const flat_grammar& grammar)
        : tree_(tree), nodes_(tree.nodes.at), grammar_(grammar) {}

    constexpr item_shape run() {
        search(grammar_.rules.at[grammar_.start_rule].node + 1, false);
        if (with_values_ > 1 || (with_values_ == 0 && repetitions_ != 1) || loses_values()) return {};

        const production& root = grammar_.productions.at[grammar_.nonterminals.at[root_nonterminal].begin];
        shape_.start_call = root.begin;
        while (grammar_.symbols.at[shape_.start_call].kind != symbol_kind::nonterminal) ++shape_.start_call;
        const nonterminal& start = callee(shape_.start_call);
        if (start.end - start.begin != 1) return {};
        if (find_in(start.begin)) return shape_;

        const production& only = grammar_.productions.at[start.begin];
        for (int at = only.begin; at != only.end; ++at) {
            if (!calls(at, nonterminal_kind::option) || !find_in(callee(at).begin)) continue;
            shape_.option_call = at;
            return shape_.begin == grammar_.productions.at[shape_.production].begin ? shape_ : item_shape{};
        }
        return {};
    }

private:
    [[nodiscard]] constexpr const nonterminal& callee(int at) const {
        return grammar_.nonterminals.at[grammar_.symbols.at[at].index];
    }

    [[nodiscard]] constexpr bool calls(int at, nonterminal_kind kind) const {
        return grammar_.symbols.at[at].kind == symbol_kind::nonterminal && callee(at).kind == kind;
    }

    [[nodiscard]] constexpr bool has_values(int index) const {
        if (!passes_values_on(nodes_[index].kind)) return nodes_[index].yields > 0;
        for (int child = index + 1; child != nodes_[index].end; child = nodes_[child].end)
            if (has_values(child)) return true;
        return false;
    }

    /// Counts the outermost repetitions, and keeps the one that has values, or else the first.
    constexpr void search(int index, bool is_optional) {
        using enum node_kind;
        const node_kind kind = nodes_[index].kind;
        if (kind == zero_or_more || kind == one_or_more || kind == separated) {
            const bool valued = has_values(index + 1);
            if (valued || repetitions_ == 0) shape_.node = index;
            with_values_ += valued ? 1 : 0;
            ++repetitions_;
        } else if (passes_values_on(kind) || kind == action || (kind == optional && !is_optional)) {
            for (int child = index + 1; child != nodes_[index].end; child = nodes_[child].end)
                search(child, is_optional || kind == optional);
        }
    }

    /// Whether a part beside the repetition has a value that would go missing, as in `a >> *("," >> a)`.
    [[nodiscard]] constexpr bool loses_values() const {
        for (int inner = shape_.node; nodes_[inner].kind != node_kind::definition; inner = nodes_[inner].parent) {
            const int outer = nodes_[inner].parent;
            for (int child = outer + 1; child != nodes_[outer].end; child = nodes_[child].end)
                if (child != inner && has_values(child) && !is_token_unlike_items(child)) return true;
        }
        return false;
    }

    [[nodiscard]] constexpr bool is_token_unlike_items(int index) const {
        if (nodes_[index].kind != node_kind::terminal) return false;
        const int item = shape_.node + 1;
        for (int each = item; each != nodes_[item].end; ++each)
            if (nodes_[each].kind == node_kind::terminal && tree_.atom_of(each).key == tree_.atom_of(index).key)
                return false;
        return true;
    }

    constexpr bool find_in(int index) {
        const production& host = grammar_.productions.at[index];
        for (int at = host.begin; at != host.end; ++at) {
            if (!calls(at, nonterminal_kind::loop) || callee(at).node != shape_.node) continue;
            // The marker before the loop starts it, or ends its first item.
            int begin = at - 1;
            for (int extents = grammar_.markers.at[grammar_.symbols.at[begin].index].width; extents > 0;) {
                --begin;
                extents -= grammar_.extents_of(grammar_.symbols.at[begin]);
            }
            while (begin > host.begin && leads_next_symbol(begin - 1)) --begin;
            shape_.production = index;
            shape_.begin = begin;
            shape_.loop_call = at;
            return true;
        }
        return false;
    }

    /// A predicate or a change of skip mode has no extent, and so lies before the first item's.
    [[nodiscard]] constexpr bool leads_next_symbol(int at) const {
        const symbol& item = grammar_.symbols.at[at];
        if (item.kind != symbol_kind::marker) return calls(at, nonterminal_kind::predicate);
        const marker_kind kind = grammar_.markers.at[item.index].kind;
        return kind == marker_kind::skip || kind == marker_kind::backtrack || kind == marker_kind::fence;
    }

    const syntax& tree_;
    const node* nodes_;
    const flat_grammar& grammar_;
    item_shape shape_;
    int repetitions_ = 0;
    int with_values_ = 0;
};

template <const auto& G> inline constexpr item_shape item_shape_of = item_finder(syntax_of<G>, parser_grammar<G>).run();

/// The values of the nodes from `Node` up to `End`, which are siblings.
template <const auto& G, int Node, int End> constexpr auto values_between() {
    if constexpr (Node == End)
        return type_list<>{};
    else if constexpr (constexpr int next = syntax_of<G>.nodes.at[Node].end;
                       passes_values_on(syntax_of<G>.nodes.at[Node].kind))
        return decltype(values_between<G, Node + 1, next>() + values_between<G, next, End>()){};
    else
        return decltype(values_at<G, Node>{} + values_between<G, next, End>()){};
}

/// The values of one item, as a `type_list`.
template <const auto& G, int Item = item_shape_of<G>.node + 1>
using item_values_of = decltype(values_between<G, Item, syntax_of<G>.nodes.at[Item].end>());

/// By marker: whether it works on the repetition as a whole, or on something around it.
template <const auto& G>
inline constexpr auto markers_around_items = [] {
    constexpr const flat_grammar& grammar = parser_grammar<G>;
    constexpr int repetition = item_shape_of<G>.node;
    struct {
        bool at[unsigned{parser_grammar<G>.markers.size}];
    } is_around{};
    for (int index = 0; index < grammar.markers.size; ++index) {
        const int node = grammar.markers.at[index].node;
        is_around.at[index] = node != absent && node <= repetition && repetition < syntax_of<G>.nodes.at[node].end;
    }
    return is_around;
}();

} // namespace augur::detail

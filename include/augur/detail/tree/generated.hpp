// Builds the tree of a valid input with generated functions.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/analysis/enter_plan.hpp>
#include <augur/detail/descent/alias.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/tree/bottom_up.hpp>
#include <augur/detail/tree/top_down.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace augur::detail {

constexpr bool has_empty_tokens(const flat_grammar& grammar) {
    return grammar.features.indentation || grammar.features.sizes;
}

constexpr bool suits_top_down(const flat_grammar& grammar) {
    for (const marker& each : grammar.markers)
        if (each.kind == marker_kind::tuck) return false;
    return !has_empty_tokens(grammar) && !grammar.features.operators && !enter_plan(grammar).has_late_rules();
}

/// A listener of descent/listening.hpp.
template <const auto& G> struct tree_listener {
    static constexpr bool is_top_down = suits_top_down(parser_grammar<G>);
    static constexpr listener_needs needs{.listens = true, .announces = is_top_down};

    std::conditional_t<is_top_down, top_down_tree, bottom_up_tree> tree;
    cursor<G> input;
    record_array<index_range> postponed = {}; // symbols; an empty range is where a loop began

    template <int Terminal> AUGUR_INLINE void consumed(cursor<G> begin, cursor<G> end) {
        constexpr bool may_be_empty = has_empty_tokens(parser_grammar<G>);
        if constexpr (Terminal == end_terminal) {
            if constexpr (!is_top_down) tree.begin_extent();
        } else if constexpr (is_top_down) {
            tree.add_token(Terminal, offset_of(begin), offset_of(end));
        } else {
            tree.begin_extent();
            if (may_be_empty && begin == end)
                tree.add_empty(tree_kind::token, Terminal, /*names_rule=*/false, offset_of(begin));
            else
                tree.add_text(tree_kind::token, Terminal, offset_of(begin), offset_of(end));
        }
    }

    template <int Rule, int Extents> AUGUR_INLINE void entered(cursor<G> at) { tree.begin_rule(Rule, offset_of(at)); }

    template <int Marker> AUGUR_INLINE void marked(cursor<G> /*at*/) {
        constexpr marker mark = parser_grammar<G>.markers.at[Marker];
        if constexpr (mark.kind == marker_kind::tuck)
            tree.tuck();
        else if constexpr (mark.kind == marker_kind::finish)
            tree.end_rule(mark.value, mark.width);
        else
            tree.merge(mark.width);
    }

    AUGUR_INLINE void begin_postponing() { postponed.push_back({}); }
    AUGUR_INLINE void postpone(index_range symbols) { postponed.push_back(symbols); }

    AUGUR_NOINLINE void end_postponing() {
        const flat_grammar& grammar = compact<parser_grammar<G>>;
        for (; postponed.back().begin != postponed.back().end; postponed.drop(1)) {
            for (int at = postponed.back().begin; at != postponed.back().end; ++at)
                apply_marker(grammar.markers.at[grammar.symbols.at[at].index], tree);
        }
        postponed.drop(1);
    }

private:
    [[nodiscard]] AUGUR_INLINE std::size_t offset_of(cursor<G> at) const {
        return static_cast<std::size_t>(at - input);
    }
};

/// Empty unless the input is valid, and fits a tree and this thread's stack. The table machine can then tell which.
/// `spare` is storage to build in, which is given back in that case.
template <const auto& G>
AUGUR_FLATTEN std::optional<parse_tree> generate_tree(input_view<G> input, state_handle& state, tree_records& spare) {
    if (input.size() > max_tree_input) return std::nullopt;
    tree_listener<G> listener{{input.size(), std::move(spare)}, input.data()};
    context<G> shared(input.data(), state);
    if (!descend<G, false, false, tree_listener<G>>(shared, input.data(), input.data() + input.size(), listener)
             .matched) {
        spare = listener.tree.abandon();
        return std::nullopt;
    }
    const char* text = nullptr;
    if constexpr (context<G>::features.element_node == absent) text = input.data();
    return listener.tree.finish(compact<parser_grammar<G>>, text);
}

/// `generate_tree` for any call: one that is wrong gets its compile error elsewhere.
template <const auto& G, class... State>
std::optional<parse_tree> generate_tree_with_state([[maybe_unused]] input_view<G> input,
                                                   [[maybe_unused]] tree_records& spare,
                                                   [[maybe_unused]] State&... state) {
    if constexpr (!is_valid<G>) {
        return std::nullopt;
    } else if constexpr (!allows_listeners(parser_grammar<G>)) {
        return std::nullopt;
    } else if constexpr (constexpr bool needed = written_grammar<G>.features.predicates;
                         !check_state<G, needed, State...>()) {
        return std::nullopt;
    } else {
        auto handle = hold_state<G, needed>(state...);
        return generate_tree<alias_of<G>>(input, handle, spare);
    }
}

} // namespace augur::detail

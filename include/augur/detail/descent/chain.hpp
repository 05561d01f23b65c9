// Enforces `max_chain`. Each value has a height: the most links that lie on top of each other inside it.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/program_of.hpp>

namespace augur::detail {

/// Whether a written production begins with a member of its owner's cycle of left recursion.
constexpr bool recurses_on_left(const flat_grammar& written, const first_facts& firsts, const production& rule) {
    if (!firsts.is_left_recursive(rule.owner)) return false;
    for (int at = rule.begin; at != rule.end; ++at) {
        const symbol& item = written.symbols.at[at];
        if (item.kind == symbol_kind::marker) continue;
        if (item.kind == symbol_kind::terminal) return false;
        if (firsts.same_cycle(item.index, rule.owner)) return true;
        if (!firsts.nullable.at[item.index]) return false;
    }
    return false;
}

/// The last marker of a production that makes a value out of others, or `absent`.
constexpr int last_builder(const flat_grammar& written, const production& rule) {
    for (int at = rule.end - 1; at >= rule.begin; --at) {
        const symbol& item = written.symbols.at[at];
        if (item.kind != symbol_kind::marker) continue;
        const marker& mark = written.markers.at[item.index];
        const bool builds = mark.kind == marker_kind::action || mark.ends_alternative();
        if (builds && mark.computes && mark.pops > 0 && mark.pushes > 0) return item.index;
    }
    return absent;
}

/// A link is the marker that builds the value of an infix or postfix operator, or of a left-recursive production.
/// Rewrites move markers but keep their numbers, so the count does not depend on them.
template <const auto& G>
inline constexpr auto chain_links = [] {
    constexpr const flat_grammar& written = written_grammar<G>;
    struct {
        bool at[unsigned{parser_grammar<G>.markers.size} + 1];
    } is_link{};
    for (const production& rule : written.productions) {
        const bool is_operator = rule.level > 0;
        if (!is_operator && !recurses_on_left(written, firsts_of<written_grammar<G>>, rule)) continue;
        if (const int builder = last_builder(written, rule); builder != absent) is_link.at[builder] = true;
    }
    return is_link;
}();

template <const auto& G> constexpr bool is_chain_link(int marker) {
    if constexpr (written_grammar<G>.options.max_chain > 0)
        return chain_links<G>.at[marker];
    else
        return false;
}

/// A rule's frame, with the height of the value at each depth of its stack.
template <class Frame, int Depths> struct frame_with_heights : Frame {
    using Frame::Frame;

    array_of<int, Depths> heights{};
};

/// How many values a component's frame holds at once. The rule's own value has no cell.
constexpr int depths_in_frame(const program& plan, const component& part) {
    int deepest = 0;
    for (int at = part.cells.begin; at != part.cells.end; ++at)
        if (plan.cells.at[at].depth > deepest) deepest = plan.cells.at[at].depth;
    return deepest + 1;
}

template <const auto& G> struct chain_code {
    /// Notes the height of what an action is about to build. Halts and returns false if that is too high.
    template <step Step, class Frame> AUGUR_INLINE static constexpr bool admits(registers<G>& parser, Frame& locals) {
        constexpr marker mark = parser_grammar<G>.markers.at[Step.index];
        if constexpr (mark.pushes > 0) {
            constexpr int result = Step.depth - mark.pops;
            int height = 0;
            for (int depth = result; depth < Step.depth; ++depth)
                if (locals.heights[depth] > height) height = locals.heights[depth];
            constexpr bool is_link = is_chain_link<G>(Step.index);
            if constexpr (is_link) ++height;
            if (height > written_grammar<G>.options.max_chain) [[unlikely]] {
                parser.shared->halt = halt_reason::chain_too_long;
                parser.shared->stop = parser.at;
                return false;
            }
            locals.heights[result] = height;
        }
        return true;
    }

    /// Notes the height of the value that a terminal or a rule has yielded.
    template <step Step, class Frame> AUGUR_INLINE static constexpr void note(registers<G>& parser, Frame& locals) {
        if constexpr (Step.kind == step_kind::match && Step.depth != absent) locals.heights[Step.depth] = 0;
        if constexpr (Step.kind == step_kind::call && Step.depth != absent)
            locals.heights[Step.depth] = parser.shared->returned_height;
    }
};

} // namespace augur::detail

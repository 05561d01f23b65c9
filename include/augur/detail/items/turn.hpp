// The generated code for one turn of the repetition's loop: a separator, if there is one, and an item.
#pragma once

#include <augur/detail/descent/descent.hpp>
#include <augur/detail/items/shape.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

enum class turn_end : unsigned char { item, no_item, mismatch };

/// The block of the loop that starts a turn.
constexpr int block_of_turn(const program& plan, int loop, int host_rule) {
    for (int index = 0; index < plan.blocks.size; ++index) {
        const block& each = plan.blocks.at[index];
        const bool is_in_host = host_rule == absent || plan.blocks.at[each.host].nonterminal == host_rule;
        if (each.nonterminal == loop && !each.at_item && is_in_host) return index;
    }
    return absent;
}

/// It is `production_code` for the blocks of that one loop, but returns after each item and collects nothing.
template <const auto& G, bool WithValues> struct turn_code {
    static constexpr const flat_grammar& grammar = parser_grammar<G>;
    static constexpr const program& plan = program_of<G, WithValues>;
    static constexpr item_shape shape = item_shape_of<G>;
    static constexpr int start_rule = grammar.symbols.at[shape.start_call].index;
    static constexpr int first_block =
        block_of_turn(plan, grammar.symbols.at[shape.loop_call].index, WithValues ? start_rule : absent);
    static constexpr component loop = plan.components.at[plan.blocks.at[first_block].component];

    /// The registers with which `descend` would have come to the loop.
    AUGUR_INLINE static registers<G> enter(context<G>& shared, const char* at, const char* end) {
        constexpr int start_component = plan.blocks.at[plan.block_of.at[start_rule]].component;
        constexpr bool is_apart = start_component != plan.blocks.at[first_block].component;
        constexpr int levels =
            (loop.counted ? 1 : 0) + (is_apart && plan.components.at[start_component].counted ? 1 : 0);
        return {at, end, &shared, shared.unchecked_levels - levels, {}};
    }

    template <class Frame> AUGUR_INLINE static turn_end run(registers<G>& parser, Frame& locals) {
        return run_blocks(parser, locals, indices<loop.members.end - loop.members.begin>{});
    }

private:
    template <step_kind Kind>
    using code_for =
        std::conditional_t<WithValues && !context<G>::limits_chains && !inlines_block(Kind),
                           step_code<G, false, WithValues, void>, production_code<G, false, WithValues, void>>;

    template <class Frame, int... Member>
    AUGUR_INLINE static turn_end run_blocks(registers<G>& parser, Frame& locals,
                                            std::integer_sequence<int, Member...> /*members*/) {
        constexpr int members = loop.members.begin;
        int next = run_block<first_block>(parser, locals, bodies_of<first_block>{});
        while (next >= first_jump && next != first_jump + first_block) {
            [[maybe_unused]] const bool in_order[] = {
                (run_if_next<plan.component_members.at[members + Member]>(parser, locals, next), true)...};
        }
        if (next == block_failed) return turn_end::mismatch;
        return next == block_finished ? turn_end::no_item : turn_end::item;
    }

    template <int Block>
    using bodies_of = indices<plan.blocks.at[Block].bodies.end - plan.blocks.at[Block].bodies.begin>;
    template <int Body> using steps_of = indices<plan.bodies.at[Body].end - plan.bodies.at[Body].begin>;

    template <int Block, class Frame>
    AUGUR_INLINE static void run_if_next([[maybe_unused]] registers<G>& parser, [[maybe_unused]] Frame& locals,
                                         [[maybe_unused]] int& next) {
        if constexpr (Block != first_block)
            if (next == first_jump + Block) next = run_block<Block>(parser, locals, bodies_of<Block>{});
    }

    template <int Block, class Frame, int... Alternative>
    AUGUR_INLINE static int run_block(registers<G>& parser, Frame& locals,
                                      std::integer_sequence<int, Alternative...> /*alternatives*/) {
        constexpr int owner = plan.blocks.at[Block].nonterminal;
        constexpr int bodies = plan.blocks.at[Block].bodies.begin;
        constexpr int count = sizeof...(Alternative);
        int predicted = 0;
        if constexpr (grammar.nonterminals.at[owner].kind == nonterminal_kind::ordered) {
            predicted = guard_code<G, false>::template first_to_pass<grammar.nonterminals.at[owner].begin>(
                parser, indices<count - 1>{});
            if (parser.shared->halt != halt_reason::none) return block_failed;
        } else if constexpr (count > 1) {
            predicted = prediction<G, false>::template predict<owner>(parser);
        }
        int next = block_failed;
        [[maybe_unused]] const bool in_order[] = {
            predicted == Alternative &&
            (next = run_body<bodies + Alternative>(parser, locals, steps_of<bodies + Alternative>{}), true)...};
        return next;
    }

    template <int Body, class Frame, int... Index>
    AUGUR_INLINE static int run_body([[maybe_unused]] registers<G>& parser, [[maybe_unused]] Frame& locals,
                                     std::integer_sequence<int, Index...> /*steps*/) {
        constexpr body self = plan.bodies.at[Body];
        bool matched = true;
        [[maybe_unused]] const bool in_order[] = {
            (matched = matched && run_step<plan.steps.at[self.begin + Index]>(parser, locals))..., true};
        if (!matched) return block_failed;
        return self.jump == absent ? block_finished : first_jump + self.jump;
    }

    static consteval bool collects_item(step next) {
        if (next.kind != step_kind::action) return false;
        const marker& mark = grammar.markers.at[next.index];
        return mark.kind == marker_kind::append && mark.node == shape.node;
    }

    template <step Step, class Frame>
    AUGUR_INLINE static bool run_step([[maybe_unused]] registers<G>& parser, [[maybe_unused]] Frame& locals) {
        if constexpr (collects_item(Step))
            return true;
        else
            return code_for<Step.kind>::template run_step<Step>(parser, locals, indices<Step.width>{}) != block_failed;
    }
};

/// The start rule's frame, in which a turn leaves the values of its item.
template <const auto& G> struct turn_frame {
    static constexpr const program& plan = program_of<G, true>;
    static constexpr block first_block = plan.blocks.at[turn_code<G, true>::first_block];
    static constexpr component host = plan.components.at[plan.blocks.at[first_block.host].component];

    using result = value_at<G, parser_grammar<G>.nonterminals.at[turn_code<G, true>::start_rule].node>;

    template <int... Cell>
    static auto with_cells(std::integer_sequence<int, Cell...>)
        -> frame<result, const char*, host.starts,
                 frame_cell<plan.cells.at[host.cells.begin + Cell].depth,
                            value_at<G, plan.cells.at[host.cells.begin + Cell].node>>...>;

    using plain = decltype(with_cells(indices<host.cells.end - host.cells.begin>{}));
    using type =
        std::conditional_t<context<G>::limits_chains, frame_with_heights<plain, depths_in_frame(plan, host)>, plain>;

    /// How many values are on the stack after an item. The last of them are the item's own.
    static constexpr int depth_after_item = [] {
        for (const marker& mark : parser_grammar<G>.markers)
            if (mark.kind == marker_kind::append && mark.node == item_shape_of<G>.node)
                return first_block.depth + mark.pops - mark.pushes;
        return absent;
    }();
};

} // namespace augur::detail

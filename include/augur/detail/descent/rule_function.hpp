// The function for a rule: its frame, its check of the nesting depth, and how it is called.
#pragma once

#include <augur/detail/descent/chain.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/empty_calls.hpp>
#include <augur/detail/descent/frame.hpp>
#include <augur/detail/descent/production.hpp>
#include <augur/detail/descent/program_of.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

template <const auto& G>
concept is_separable = requires { typename std::remove_cvref_t<decltype(G)>::augur_separable; };

// Defined in <augur/separate.hpp>, without which no grammar is separable.
template <const auto& G> struct separate_calls;

/// A block is inlined into its callers unless the plan has outlined it, as it has one on every recursion.
template <const auto& G, bool Prefix, bool WithValues, class Listener> struct rule_functions {
    static constexpr const flat_grammar& grammar = parser_grammar<G>;
    static constexpr const program& plan = program_of<G, WithValues, needs_of<Listener>>;

    /// Runs a block to its end. `target` is the slot for a rule's value, the frame of the rule that it is part of, or
    /// the listener. With `Here`, this is the file that has the code of a separate rule.
    template <int Block, bool Here = false, class Target>
    AUGUR_INLINE static constexpr bool call(registers<G>& parser, Target& target) {
        constexpr component part = plan.components.at[plan.blocks.at[Block].component];
        constexpr bool owns_frame = plan.blocks.at[Block].owns_frame;
        if constexpr (separates_rules && owns_frame && Block != root_block && !Here) {
            return separate_calls<G>::template call<Block>(parser, target);
        } else if constexpr (part.outlined) {
            constexpr byte_set wanted = bytes_worth_a_call(grammar, plan, prediction<G, Prefix>::plan, Block);
            if constexpr (!wanted.empty())
                if (parser.at == parser.end || !in_set<wanted>(unit_at<G>(parser.at))) return true;
            // The parts of one loop share a function, which is told where to start.
            constexpr int callee = owns_frame ? Block : plan.component_members.at[part.members.begin];
            [[maybe_unused]] constexpr int entries =
                plan.blocks.at[callee].runs_in_guards ? plan.guard_functions : plan.function_table.size;
            progress<cursor<G>> reached{};
            if constexpr (plan.blocks.at[callee].in_function_table && !separates_rules)
                reached = static_cast<const table_entry<callee>&>(functions<indices<entries>>)
                              .function(parser.at, parser.end, *parser.shared, parser.unchecked_left,
                                        {parser.levels, Block}, target);
            else
                reached = rule_function<callee, owns_frame>(parser.at, parser.end, *parser.shared,
                                                            parser.unchecked_left, {parser.levels, Block}, target);
            parser.at = reached.at;
            return reached.matched;
        } else {
            constexpr step start = entry_step(plan, Block);
            if constexpr (owns_frame) {
                frame_of<Block, Target> locals(target);
                const bool matched = code::template run_step<start>(parser, locals, indices<start.width>{});
                if constexpr (context<G>::limits_chains) parser.shared->returned_height = locals.heights[0];
                return matched;
            } else {
                return code::template run_step<start>(parser, target, indices<start.width>{});
            }
        }
    }

private:
    /// Then there is no table of functions either, since it would compile them all in every file.
    static constexpr bool separates_rules = WithValues && !Prefix && is_separable<G>;

    using code = production_code<G, Prefix, WithValues, Listener>;

    struct entry_point {
        level_range levels;
        int block;
    };

    // The function for an outlined block. It is written twice because only a recogniser's may be flattened.

    template <int Block, bool OwnFrame, class Target>
        requires WithValues
    AUGUR_NOINLINE static constexpr progress<cursor<G>> rule_function(cursor<G> at, cursor<G> end, context<G>& shared,
                                                                      int unchecked_left, entry_point entry,
                                                                      Target& target) {
        return rule_body<Block, OwnFrame>(at, end, shared, unchecked_left, entry, target);
    }

    template <int Block, bool OwnFrame, class Target>
        requires(!WithValues)
    AUGUR_FLATTEN AUGUR_NOINLINE static constexpr progress<cursor<G>>
    rule_function(cursor<G> at, cursor<G> end, context<G>& shared, int unchecked_left, entry_point entry,
                  Target& target) {
        return rule_body<Block, OwnFrame>(at, end, shared, unchecked_left, entry, target);
    }

    template <int Block, bool OwnFrame, class Target>
    AUGUR_INLINE static constexpr progress<cursor<G>> rule_body(cursor<G> at, cursor<G> end, context<G>& shared,
                                                                int unchecked_left, entry_point entry, Target& target) {
        if constexpr (plan.components.at[plan.blocks.at[Block].component].counted) {
            constexpr int max_stack_kib = grammar.options.max_stack_kib;
            constexpr int max_depth = grammar.options.max_depth;
            --unchecked_left;
            constexpr bool leaves_rest_to_machine = needs_of<Listener>.resumes;
            if (unchecked_left < 0 && (leaves_rest_to_machine ||
                                       !can_go_deeper(shared, unchecked_left, max_depth, max_stack_kib))) [[unlikely]] {
                shared.stop = at;
                return {at, false};
            }
        }
        constexpr step start = entry_step(plan, Block);
        registers<G> parser{at, end, &shared, unchecked_left, entry.levels};
        bool matched = false;
        if constexpr (OwnFrame) {
            frame_of<Block, Target> locals(target);
            matched = code::template run_step<start>(parser, locals, indices<start.width>{});
            if constexpr (context<G>::limits_chains) shared.returned_height = locals.heights[0];
        } else if constexpr (start.kind == step_kind::loop) {
            matched = code::template run_step<start>(parser, target, indices<start.width>{}, entry.block);
        } else {
            matched = code::template run_step<start>(parser, target, indices<start.width>{});
        }
        return {parser.at, matched};
    }

    // The type of a rule's frame: a cell for each that the plan gives to its component.

    template <int Component, class Result, int... Cell>
    static auto frame_type(slot<Result>&, std::integer_sequence<int, Cell...>)
        -> frame<Result, cursor<G>, plan.components.at[Component].starts,
                 frame_cell<plan.cells.at[plan.components.at[Component].cells.begin + Cell].depth,
                            value_at<G, plan.cells.at[plan.components.at[Component].cells.begin + Cell].node>>...>;

    template <int Component, class Target>
    using plain_frame = decltype(frame_type<Component>(
        std::declval<Target&>(),
        indices<plan.components.at[Component].cells.end - plan.components.at[Component].cells.begin>{}));

    template <int Component, class Target, bool WithHeights = context<G>::limits_chains> struct frame_for {
        using type = plain_frame<Component, Target>;
    };
    template <int Component, class Target> struct frame_for<Component, Target, true> {
        using type =
            frame_with_heights<plain_frame<Component, Target>, depths_in_frame(plan, plan.components.at[Component])>;
    };

    template <int Block, class Target>
    using frame_of = typename frame_for<plan.blocks.at[Block].component, Target>::type;

    // Naming a constexpr function instantiates it on the spot, and with it all that it calls. In a large grammar that
    // nests too deeply. Functions that find each other in this table are instantiated side by side, and since the
    // table is constant, the optimiser makes the calls direct again.

    template <int Block, bool Typed = WithValues> struct table_entry {
        using value = value_at<G, grammar.nonterminals.at[plan.blocks.at[Block].nonterminal].node>;
        progress<cursor<G>> (*function)(cursor<G>, cursor<G>, context<G>&, int, entry_point, slot<value>&);
    };
    template <int Block> struct table_entry<Block, false> {
        using target = std::conditional_t<std::is_void_v<Listener>, slot<void>, Listener>;
        progress<cursor<G>> (*function)(cursor<G>, cursor<G>, context<G>&, int, entry_point, target&);
    };

    template <class Indices> struct function_table;
    template <int... Index>
    struct function_table<std::integer_sequence<int, Index...>> : table_entry<plan.function_table.at[Index]>... {};

    template <int... Index>
    static constexpr function_table<std::integer_sequence<int, Index...>>
    make_table(std::integer_sequence<int, Index...> /*entries*/) {
        return {{&rule_function<plan.function_table.at[Index], WithValues>}...};
    }

    template <class Indices> static constexpr function_table<Indices> functions = make_table(Indices{});
};

} // namespace augur::detail

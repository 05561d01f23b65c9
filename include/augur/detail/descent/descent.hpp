// Generates the recursive-descent functions from a program.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/frame.hpp>
#include <augur/detail/descent/frame_site.hpp>
#include <augur/detail/descent/match.hpp>
#include <augur/detail/descent/plan.hpp>
#include <augur/detail/descent/predict.hpp>
#include <augur/detail/descent/run_action.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace augur::detail {

template <const auto& G, bool WithValues> struct program_phase {
    static constexpr int guess = 4 * parser_grammar<G>.symbols.size + 16;
    static constexpr program run() { return plan_program(syntax_of<G>, analysed_of<parser_grammar<G>>, WithValues); }
};
template <const auto& G, bool WithValues>
inline constexpr const program& program_of = frozen<program_phase<G, WithValues>>;

// What a block returns. Any higher number is `first_jump` plus the block to go on with.
inline constexpr int block_failed = 0;
inline constexpr int block_finished = 1;
inline constexpr int first_jump = 2;

/// With `Prefix`, input may remain after the start rule. Without `WithValues`, nothing is built and no action runs.
///
/// g++ optimises every always-inline function by itself, with all that it inlines. So there are only two of them for
/// each level of the grammar: `perform`, which decides, and `run`, which goes through a production.
template <const auto& G, bool Prefix, bool WithValues> struct descent {
    static constexpr const flat_grammar& grammar = parser_grammar<G>;
    static constexpr const program& plan = program_of<G, WithValues>;
    static constexpr grammar_features features = grammar.features;

    /// Runs a block to its end. `target` is the slot for a rule's value, or the frame of the rule that it is part of.
    template <int Block, class Target> AUGUR_INLINE static constexpr bool call(registers<G>& r, Target& target) {
        constexpr component part = plan.components.at[plan.blocks.at[Block].component];
        if constexpr (part.outlined) {
            // The parts of one loop share a function, which is told where to start.
            constexpr int entry = owns_frame<Block> ? Block : plan.component_members.at[part.members.begin];
            progress<cursor<G>> reached{};
            if constexpr (plan.blocks.at[entry].listed)
                reached = static_cast<const listing<entry>&>(functions<indices<plan.listed.size>>)
                              .function(r.at, r.end, *r.shared, r.room, {r.levels, Block}, target);
            else
                reached =
                    call_apart<entry, owns_frame<Block>>(r.at, r.end, *r.shared, r.room, {r.levels, Block}, target);
            r.at = reached.at;
            return reached.matched;
        } else if constexpr (owns_frame<Block>) {
            frame_of<Block, Target> f(target);
            return perform<entering(plan, Block)>(r, f, indices<entering(plan, Block).width>{});
        } else {
            return perform<entering(plan, Block)>(r, target, indices<entering(plan, Block).width>{});
        }
    }

private:
    template <int Block>
    static constexpr bool owns_frame =
        WithValues && has_own_frame(grammar.nonterminals.at[plan.blocks.at[Block].nonterminal]);

    template <int Block> using value_of = value_at<G, grammar.nonterminals.at[plan.blocks.at[Block].nonterminal].node>;

    template <int Component, class Result, int... Cell>
    static auto frame_type(slot<Result>&, std::integer_sequence<int, Cell...>)
        -> frame<Result, cursor<G>, plan.components.at[Component].starts,
                 frame_cell<plan.cells.at[plan.components.at[Component].cells.begin + Cell].depth,
                            value_at<G, plan.cells.at[plan.components.at[Component].cells.begin + Cell].node>>...>;

    template <int Block, class Target, int Component = plan.blocks.at[Block].component>
    using frame_of = decltype(frame_type<Component>(
        std::declval<Target&>(),
        indices<plan.components.at[Component].cells.end - plan.components.at[Component].cells.begin>{}));

    struct entry_point {
        level_range levels;
        int block;
    };

    template <int Block, bool OwnFrame, class Target>
        requires WithValues
    AUGUR_NOINLINE static constexpr progress<cursor<G>> call_apart(cursor<G> at, cursor<G> end, context<G>& shared,
                                                                   int room, entry_point entry, Target& target) {
        return run_apart<Block, OwnFrame>(at, end, shared, room, entry, target);
    }

    template <int Block, bool OwnFrame, class Target>
        requires(!WithValues)
    AUGUR_FLATTEN AUGUR_NOINLINE static constexpr progress<cursor<G>>
    call_apart(cursor<G> at, cursor<G> end, context<G>& shared, int room, entry_point entry, Target& target) {
        return run_apart<Block, OwnFrame>(at, end, shared, room, entry, target);
    }

    template <int Block, bool OwnFrame, class Target>
    AUGUR_INLINE static constexpr progress<cursor<G>> run_apart(cursor<G> at, cursor<G> end, context<G>& shared,
                                                                int room, entry_point entry, Target& target) {
        if constexpr (plan.components.at[plan.blocks.at[Block].component].counted) {
            constexpr int max_stack_kib = grammar.options.max_stack_kib;
            constexpr int unchecked = grammar.options.max_depth - unchecked_levels;
            if (--room <= (unchecked > 0 ? unchecked : 0) && !can_go_deeper(shared, room, max_stack_kib)) [[unlikely]] {
                shared.stop = at;
                return {at, false};
            }
        }
        constexpr step start = entering(plan, Block);
        registers<G> r{at, end, &shared, room, entry.levels};
        bool matched = false;
        if constexpr (OwnFrame) {
            frame_of<Block, Target> f(target);
            matched = perform<start>(r, f, indices<start.width>{});
        } else if constexpr (start.kind == step_kind::circle) {
            matched = perform<start>(r, target, indices<start.width>{}, entry.block);
        } else {
            matched = perform<start>(r, target, indices<start.width>{});
        }
        return {r.at, matched};
    }

    template <int Block, bool Typed = WithValues> struct listing {
        progress<cursor<G>> (*function)(cursor<G>, cursor<G>, context<G>&, int, entry_point, slot<value_of<Block>>&);
    };
    template <int Block> struct listing<Block, false> {
        progress<cursor<G>> (*function)(cursor<G>, cursor<G>, context<G>&, int, entry_point, slot<void>&);
    };

    template <class Indices> struct function_table;
    template <int... Index>
    struct function_table<std::integer_sequence<int, Index...>> : listing<plan.listed.at[Index]>... {};

    template <int... Index>
    static constexpr function_table<std::integer_sequence<int, Index...>>
    list_all(std::integer_sequence<int, Index...> /*listed*/) {
        return {{&call_apart<plan.listed.at[Index], WithValues>}...};
    }

    /// Naming a constexpr function instantiates it on the spot, and with it all that it calls. In a large grammar that
    /// nests too deeply. Functions that find each other here are instantiated side by side, and since the table is
    /// constant, the optimiser makes the calls direct again.
    template <class Indices> static constexpr function_table<Indices> functions = list_all(Indices{});

    /// Runs the members of a loop in turn, each for as long as it is the next.
    template <step Step, class Frame, int... Member>
        requires(Step.kind == step_kind::circle)
    AUGUR_INLINE static constexpr int
    perform(registers<G>& r, Frame& f, std::integer_sequence<int, Member...> /*members*/, int first = Step.index) {
        constexpr int last = plan.components.at[plan.blocks.at[Step.index].component].members.end - 1;
        int next = first_jump + first;
        do {
            [[maybe_unused]] const bool in_order[] = {
                next == first_jump + plan.component_members.at[last - Member] &&
                (next = perform<deciding(plan, plan.component_members.at[last - Member])>(
                     r, f, indices<deciding(plan, plan.component_members.at[last - Member]).width>{}))...};
        } while (next >= first_jump);
        return next;
    }

    /// Picks one of a block's bodies and runs it, and does so again for as long as it jumps to the same block.
    template <step Step, class Frame, int... Pick>
        requires(Step.kind == step_kind::decide)
    AUGUR_INLINE static constexpr int perform(registers<G>& r, Frame& f,
                                              std::integer_sequence<int, Pick...> /*picks*/) {
        constexpr int owner = plan.blocks.at[Step.index].nonterminal;
        constexpr index_range bodies = plan.blocks.at[Step.index].bodies;
        constexpr int count = bodies.end - bodies.begin;
        constexpr nonterminal_kind kind = grammar.nonterminals.at[owner].kind;
        constexpr bool repeats = plan.blocks.at[Step.index].repeats;
        int next = block_failed;
        do {
            int pick = 0;
            if constexpr (kind == nonterminal_kind::ordered)
                pick = first_guard<grammar.nonterminals.at[owner].begin>(r, indices<count - 1>{});
            else if constexpr (count > 1 || kind == nonterminal_kind::probe)
                pick = prediction<G, Prefix>::template pick<owner>(r);
            if constexpr (kind == nonterminal_kind::ordered || (features.custom_tokens && count > 1))
                if (r.shared->halt != halt_reason::none) [[unlikely]]
                    return block_failed;
            // An operator outside the range of levels ends the loop, like the empty production.
            if constexpr (kind == nonterminal_kind::operators)
                if (!in_range<owner>(r.levels, pick)) return block_finished;
            next = block_failed;
            if constexpr (count > widest_fold)
                next = run_one_of<bodies.begin, count>(r, f, pick, indices<widest_fold>{});
            else
                (void)((pick == Pick &&
                        (next = run<bodies.begin + Pick>(r, f, indices<length_of(bodies.begin + Pick)>{}), true)) ||
                       ...);
        } while (repeats && next == first_jump + Step.index);
        return next;
    }

    template <int Bodies, int Count, class Frame, int... Pick>
    AUGUR_INLINE static constexpr int run_one_of(registers<G>& r, Frame& f, int pick,
                                                 std::integer_sequence<int, Pick...> /*picks*/) {
        constexpr int rest = Count - widest_fold;
        if constexpr (rest > 0)
            if (pick >= widest_fold)
                return run_one_of<Bodies + widest_fold, rest>(r, f, pick - widest_fold,
                                                              indices<(rest < widest_fold ? rest : widest_fold)>{});
        int next = block_failed;
        (void)((pick == Pick && (next = run<Bodies + Pick>(r, f, indices<length_of(Bodies + Pick)>{}), true)) || ...);
        return next;
    }

    static consteval int length_of(int body) { return plan.bodies.at[body].end - plan.bodies.at[body].begin; }

    template <int Body, int Done = 0, class Frame, int... Index>
    AUGUR_INLINE static constexpr int run([[maybe_unused]] registers<G>& r, [[maybe_unused]] Frame& f,
                                          std::integer_sequence<int, Index...> /*steps*/) {
        constexpr int count = sizeof...(Index);
        [[maybe_unused]] constexpr int from = plan.bodies.at[Body].begin + Done;
        constexpr int jump = plan.bodies.at[Body].jump;
        if constexpr (count > widest_fold) {
            return run<Body, Done>(r, f, indices<count / 2>{})
                       ? run<Body, Done + count / 2>(r, f, indices<count - count / 2>{})
                       : block_failed;
        } else {
            if (!(perform<plan.steps.at[from + Index]>(r, f, indices<plan.steps.at[from + Index].width>{}) && ...))
                [[unlikely]]
                return block_failed;
            return jump < 0 ? block_finished : first_jump + jump;
        }
    }

    template <int Owner, int... Pick> static constexpr auto levels_of(std::integer_sequence<int, Pick...> /*picks*/) {
        struct table {
            short level[sizeof...(Pick)];
        };
        return table{
            {static_cast<short>(grammar.productions.at[grammar.nonterminals.at[Owner].begin + Pick].level)...}};
    }
    template <int Owner>
    static constexpr auto levels =
        levels_of<Owner>(indices<grammar.nonterminals.at[Owner].end - grammar.nonterminals.at[Owner].begin>{});

    template <int Owner> AUGUR_INLINE static constexpr bool in_range(level_range range, int pick) {
        constexpr bool capped = grammar.nonterminals.at[Owner].capped;
        constexpr bool defers = features.guards;
        const int level = levels<Owner>.level[pick];
        return (level >= range.floor && (!capped || level <= range.ceiling)) || (defers && level == 0);
    }

    template <int Begin, int... Index>
    AUGUR_INLINE static constexpr int first_guard([[maybe_unused]] registers<G>& r,
                                                  std::integer_sequence<int, Index...> /*guards*/) {
        int pick = 0;
        (void)((passes<grammar.productions.at[Begin + Index].guard>(r) || (++pick, false)) || ...);
        return pick;
    }

    /// Runs a guard as a recogniser on a copy of the registers. A halt also ends the search.
    template <int Guard> AUGUR_FLATTEN AUGUR_NOINLINE static constexpr bool passes(registers<G> r) {
        constexpr bool is_trial = grammar.nonterminals.at[Guard].kind != nonterminal_kind::probe;
        context<G>& shared = *r.shared;
        [[maybe_unused]] trial_memo::key key{static_cast<std::size_t>(r.at - shared.begin), Guard};
        [[maybe_unused]] std::size_t entered = 0;
        if constexpr (is_trial) {
            if constexpr (features.indentation) key.variant |= shared.layout.variant() << 32;
            if (const auto known = shared.trials.recall(key); known != trial_memo::outcome::unknown)
                return known == trial_memo::outcome::matched;
            entered = shared.trials.enter();
        }
        const auto layout = shared.layout;
        slot<void> nothing;
        const bool matched =
            descent<G, Prefix, false>::template call<program_of<G, false>.block_of.at[Guard] - 1>(r, nothing);
        if (shared.halt != halt_reason::none) return true;
        shared.layout = layout;
        if (!matched && r.at > shared.stop) shared.stop = r.at;
        if constexpr (is_trial) shared.trials.leave(key, entered, matched);
        return matched;
    }

    template <step Step, class Frame>
        requires(Step.kind < step_kind::decide && !WithValues)
    AUGUR_INLINE_LATE static constexpr bool perform(registers<G>& r, Frame& f, std::integer_sequence<int> /*none*/) {
        return take<Step>(r, f);
    }
    template <step Step, class Frame>
        requires(Step.kind < step_kind::decide && WithValues)
    AUGUR_INLINE static constexpr bool perform(registers<G>& r, Frame& f, std::integer_sequence<int> /*none*/) {
        return take<Step>(r, f);
    }

    template <step Step, class Frame>
    AUGUR_INLINE static constexpr bool take(registers<G>& r, [[maybe_unused]] Frame& f) {
        if constexpr (Step.height >= 0 && Step.kind != step_kind::operate)
            f.starts[Step.height] =
                Step.kind == step_kind::copy_start ? f.starts[Step.height > 0 ? Step.height - 1 : 0] : r.at;
        if constexpr (Step.kind == step_kind::consume) {
            [[maybe_unused]] const cursor<G> begin = r.at;
            if constexpr (Step.index != end_terminal || !Prefix)
                if (!consume < G, Step.index, Step.known, plan.small || plan.terminal_uses.at[Step.index] == 1 > (r))
                    [[unlikely]]
                    return false;
            if constexpr (WithValues && features.spans && !is_layout(grammar.terminals.at[Step.index].kind))
                r.shared->token_end = r.at;
            if constexpr (Step.depth >= 0 && features.element_node >= 0)
                cell_at<Step.depth, typename input_of<G>::unit>(f).put(*begin);
            else if constexpr (Step.depth >= 0)
                cell_at<Step.depth, std::string_view>(f).put(begin, static_cast<std::size_t>(r.at - begin));
        } else if constexpr (Step.kind == step_kind::call) {
            [[maybe_unused]] const short floor = r.levels.floor;
            if constexpr (Step.argument != same_floor) r.levels.floor = Step.argument;
            if constexpr (!owns_frame<Step.index>) {
                if (!call<Step.index>(r, f)) return false;
            } else if constexpr (Step.depth < 0) {
                if (slot<void> nothing; !call<Step.index>(r, nothing)) return false;
            } else if constexpr (plain_value<value_of<Step.index>>) {
                // Handing out the address of a cell would force the whole frame into memory.
                slot<value_of<Step.index>> result;
                if (!call<Step.index>(r, result)) return false;
                cell_at<Step.depth, value_of<Step.index>>(f) = result;
            } else if (!call<Step.index>(r, cell_at<Step.depth, value_of<Step.index>>(f))) {
                return false;
            }
            if constexpr (Step.argument != same_floor) r.levels.floor = floor;
        } else if constexpr (Step.kind == step_kind::operate) {
            using code = operation<G, Step.index>;
            constexpr int start = Step.height < 0         ? -1
                                  : code::mark.reach == 0 ? empty_extent
                                                          : Step.height - code::mark.reach;
            return code::run(
                frame_site<G, Frame, Step.depth - code::operands, Step.depth - code::mark.pops, start>{r, f});
        } else if constexpr (Step.kind == step_kind::ceiling) {
            r.levels.ceiling = Step.argument;
        }
        if constexpr (Step.skip != no_skipping) return skip<G, Step.skip, plan.small>(*r.shared, r.at, r.end);
        return true;
    }
};

/// Parses `[begin, end)`. On success the cursor is after the match; on failure, where the parse came farthest.
template <const auto& G, bool Prefix, bool WithValues, class Result>
AUGUR_INLINE constexpr progress<cursor<G>> descend(context<G>& shared, cursor<G> begin, cursor<G> end,
                                                   slot<Result>& result) {
    constexpr grammar_options options = written_grammar<G>.options;
    constexpr grammar_features features = context<G>::features;
    if constexpr (features.element_node < 0 && !options.raw_bytes)
        begin += byte_order_mark_size({begin, static_cast<std::size_t>(end - begin)});
    registers<G> r{begin, end, &shared, options.max_depth + 1, {}};
    bool matched = true;
    if constexpr (features.indentation)
        matched = move_layout(r, [&shared](auto&... rest) { return shared.layout.start(rest...); });
    matched = matched && descent<G, Prefix, WithValues>::template call<0>(r, result);
    if (matched) return {r.at, true};
    return {shared.halt != halt_reason::none || shared.stop > r.at ? shared.stop : r.at, false};
}

/// `descend` without values.
template <const auto& G, bool Prefix>
AUGUR_FLATTEN constexpr progress<cursor<G>> recognise(context<G>& shared, cursor<G> begin, cursor<G> end) {
    slot<void> nothing;
    return descend<G, Prefix, false>(shared, begin, end, nothing);
}

} // namespace augur::detail

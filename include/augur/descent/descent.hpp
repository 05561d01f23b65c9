// Generates the recursive-descent functions from a program.
#pragma once

#include <augur/compile/phases.hpp>
#include <augur/descent/context.hpp>
#include <augur/descent/frame.hpp>
#include <augur/descent/frame_site.hpp>
#include <augur/descent/match.hpp>
#include <augur/descent/operate.hpp>
#include <augur/descent/plan.hpp>
#include <augur/descent/predict.hpp>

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
            const progress<cursor<G>> reached =
                call_apart<entry, owns_frame<Block>>(r.at, r.end, *r.shared, r.room, {r.levels, Block}, target);
            r.at = reached.at;
            return reached.matched;
        } else {
            return enter<Block, owns_frame<Block>>(r, target, Block);
        }
    }

private:
    template <int Block>
    static constexpr bool owns_frame =
        WithValues && has_own_frame(grammar.nonterminals.at[plan.blocks.at[Block].nonterminal]);

    struct entry_point {
        level_range levels;
        int block;
    };

    template <int Block, bool OwnFrame, class Target>
    AUGUR_NOINLINE static constexpr progress<cursor<G>> call_apart(cursor<G> at, cursor<G> end, context<G>& shared,
                                                                   int room, entry_point entry, Target& target) {
        if constexpr (plan.components.at[plan.blocks.at[Block].component].counted) {
            constexpr int max_stack_kib = grammar.options.max_stack_kib;
            if (--room % depth_check_interval == 0 && !can_go_deeper(shared, room, max_stack_kib)) [[unlikely]] {
                shared.stop = at;
                return {at, false};
            }
        }
        registers<G> r{at, end, &shared, room, entry.levels};
        const bool matched = enter<Block, OwnFrame>(r, target, OwnFrame ? Block : entry.block);
        return {r.at, matched};
    }

    template <int Component, class Result, int... Cell>
    static auto frame_type(std::integer_sequence<int, Cell...>)
        -> frame<Result, cursor<G>, plan.components.at[Component].starts,
                 frame_cell<plan.cells.at[plan.components.at[Component].cells.begin + Cell].depth,
                            value_at<G, plan.cells.at[plan.components.at[Component].cells.begin + Cell].node>>...>;

    template <class Result> static Result result_in(slot<Result>&);

    template <int Block, bool OwnFrame, class Target>
    AUGUR_INLINE static constexpr bool enter(registers<G>& r, Target& target, [[maybe_unused]] int first) {
        constexpr int index = plan.blocks.at[Block].component;
        constexpr component part = plan.components.at[index];
        constexpr int size = part.members.end - part.members.begin;
        if constexpr (OwnFrame) {
            decltype(frame_type<index, decltype(result_in(target))>(indices<part.cells.end - part.cells.begin>{})) f(
                target);
            return enter<Block, false>(r, f, first);
        } else if constexpr (!part.loops) {
            return decide<Block>(r, target) != block_failed;
        } else {
            int next = first_jump + first;
            do {
                if constexpr (size == 1)
                    next = decide<Block>(r, target);
                else
                    next = resume<part.members.begin>(r, target, next, indices<size>{});
            } while (next >= first_jump);
            return next != block_failed;
        }
    }

    /// Runs the members of a loop in turn, each for as long as it is the next.
    template <int Begin, class Frame, int... Member>
    AUGUR_INLINE static constexpr int resume(registers<G>& r, Frame& f, int next,
                                             std::integer_sequence<int, Member...> /*members*/) {
        constexpr int last = Begin + int{sizeof...(Member)} - 1;
        [[maybe_unused]] const int in_order[] = {next =
                                                     repeat<plan.component_members.at[last - Member]>(r, f, next)...};
        return next;
    }

    template <int Block, class Frame> AUGUR_INLINE static constexpr int repeat(registers<G>& r, Frame& f, int next) {
        while (next == first_jump + Block) next = decide<Block>(r, f);
        return next;
    }

    template <int Block, class Frame> AUGUR_INLINE static constexpr int decide(registers<G>& r, Frame& f) {
        constexpr int owner = plan.blocks.at[Block].nonterminal;
        constexpr const nonterminal& self = grammar.nonterminals.at[owner];
        constexpr int bodies = plan.blocks.at[Block].bodies.begin;
        constexpr int count = plan.blocks.at[Block].bodies.end - bodies;
        if constexpr (count == 1 && self.kind != nonterminal_kind::probe) {
            return run<bodies>(r, f);
        } else {
            int pick = 0;
            if constexpr (self.kind == nonterminal_kind::ordered)
                pick = first_guard<self.begin>(r, indices<count - 1>{});
            else
                pick = prediction<G, Prefix>::template pick<owner>(r);
            if constexpr (features.custom_tokens || self.kind == nonterminal_kind::ordered)
                if (r.shared->halt != halt_reason::none) return block_failed;
            return run_one_of<bodies, self.kind == nonterminal_kind::operators ? owner : -1, 0>(r, f, pick,
                                                                                                indices<count>{});
        }
    }

    template <int Bodies, int Operators, int From, class Frame, int... Pick>
    AUGUR_INLINE static constexpr int run_one_of(registers<G>& r, Frame& f, int pick,
                                                 std::integer_sequence<int, Pick...> /*picks*/) {
        constexpr int count = sizeof...(Pick);
        int next = block_failed;
        if constexpr (count > widest_fold) {
            if (pick < From + count / 2) return run_one_of<Bodies, Operators, From>(r, f, pick, indices<count / 2>{});
            return run_one_of<Bodies, Operators, From + count / 2>(r, f, pick, indices<count - count / 2>{});
        } else if constexpr (Operators >= 0) {
            // An operator outside the range of levels ends the loop, like the empty production.
            (void)((pick == From + Pick &&
                    (next =
                         in_range<Operators, From + Pick>(r.levels) ? run<Bodies + From + Pick>(r, f) : block_finished,
                     true)) ||
                   ...);
        } else {
            (void)((pick == From + Pick && (next = run<Bodies + From + Pick>(r, f), true)) || ...);
        }
        return next;
    }

    template <int Owner, int Pick> AUGUR_INLINE static constexpr bool in_range(level_range levels) {
        constexpr int level = grammar.productions.at[grammar.nonterminals.at[Owner].begin + Pick].level;
        constexpr bool capped = grammar.nonterminals.at[Owner].capped;
        return level >= levels.floor && (!capped || level <= levels.ceiling);
    }

    template <int Begin, int... Index>
    AUGUR_INLINE static constexpr int first_guard([[maybe_unused]] registers<G>& r,
                                                  std::integer_sequence<int, Index...> /*guards*/) {
        int pick = 0;
        (void)((passes<grammar.productions.at[Begin + Index].guard>(r) || (++pick, false)) || ...);
        return pick;
    }

    /// Runs a guard as a recogniser on a copy of the registers. A halt also ends the search.
    template <int Guard> static constexpr bool passes(registers<G> r) {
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

    template <int Body, class Frame> AUGUR_INLINE static constexpr int run(registers<G>& r, Frame& f) {
        constexpr body facts = plan.bodies.at[Body];
        if (!perform_all<facts.begin>(r, f, indices<facts.end - facts.begin>{})) [[unlikely]]
            return block_failed;
        return facts.jump < 0 ? block_finished : first_jump + facts.jump;
    }

    template <int Begin, class Frame, int... Index>
    AUGUR_INLINE static constexpr bool perform_all([[maybe_unused]] registers<G>& r, [[maybe_unused]] Frame& f,
                                                   std::integer_sequence<int, Index...> /*steps*/) {
        constexpr int count = sizeof...(Index);
        if constexpr (count > widest_fold)
            return perform_all<Begin>(r, f, indices<count / 2>{}) &&
                   perform_all<Begin + count / 2>(r, f, indices<count - count / 2>{});
        else
            return (perform<plan.steps.at[Begin + Index]>(r, f) && ...);
    }

    template <step Step, class Frame>
    AUGUR_INLINE static constexpr bool perform(registers<G>& r, [[maybe_unused]] Frame& f) {
        if constexpr (Step.height >= 0 && Step.kind != step_kind::operate)
            f.starts[Step.height] =
                Step.kind == step_kind::copy_start ? f.starts[Step.height > 0 ? Step.height - 1 : 0] : r.at;
        if constexpr (Step.kind == step_kind::consume) {
            [[maybe_unused]] const cursor<G> begin = r.at;
            if (!consume<Step.index, Step.known>(r)) return false;
            if constexpr (Step.depth >= 0 && features.element_node >= 0)
                cell_at<Step.depth, typename input_of<G>::unit>(f).put(*begin);
            else if constexpr (Step.depth >= 0)
                cell_at<Step.depth, std::string_view>(f).put(begin, static_cast<std::size_t>(r.at - begin));
            return skip_in<Step.argument>(r);
        } else if constexpr (Step.kind == step_kind::call) {
            [[maybe_unused]] const short floor = r.levels.floor;
            if constexpr (Step.argument != same_floor) r.levels.floor = Step.argument;
            if (!call_with_target<Step.index, Step.depth>(r, f)) return false;
            if constexpr (Step.argument != same_floor) r.levels.floor = floor;
            return skip_in<Step.passes_skip_on ? no_skipping : plan.blocks.at[Step.index].owed_skip>(r);
        } else if constexpr (Step.kind == step_kind::operate) {
            using marker_code = operation<G, Step.index>;
            return marker_code::run(
                frame_site < G, Frame, Step.depth - marker_code::operands, Step.depth - marker_code::mark.pops,
                Step.height<0                              ? -1
                            : marker_code::mark.reach == 0 ? empty_extent
                                                           : Step.height - marker_code::mark.reach>{r, f});
        } else if constexpr (Step.kind == step_kind::skip) {
            return skip_in<Step.argument>(r);
        } else {
            if constexpr (Step.kind == step_kind::ceiling) r.levels.ceiling = Step.argument;
            return true;
        }
    }

    template <int Block, int Depth, class Frame>
    AUGUR_INLINE static constexpr bool call_with_target(registers<G>& r, Frame& f) {
        if constexpr (!owns_frame<Block>) {
            return call<Block>(r, f);
        } else if constexpr (Depth < 0) {
            slot<void> nothing;
            return call<Block>(r, nothing);
        } else {
            using value = value_at<G, grammar.nonterminals.at[plan.blocks.at[Block].nonterminal].node>;
            if constexpr (plain_value<value>) {
                // Handing out the address of a cell would force the whole frame into memory.
                slot<value> result;
                if (!call<Block>(r, result)) return false;
                cell_at<Depth, value>(f) = result;
                return true;
            } else {
                return call<Block>(r, cell_at<Depth, value>(f));
            }
        }
    }

    template <int Terminal, bool Known> AUGUR_INLINE static constexpr bool consume(registers<G>& r) {
        constexpr terminal_kind kind = grammar.terminals.at[Terminal].kind;
        constexpr match_mode mode = features.guards ? match_mode::tentative : match_mode::required;
        constexpr bool inlined = plan.small || plan.terminal_uses.at[Terminal] == 1;
        if constexpr (kind == terminal_kind::end_of_input && Prefix) return true;
        if (!match<G, Terminal, Known, mode, inlined>(*r.shared, r.at, r.end)) [[unlikely]] {
            if constexpr (features.predicates)
                if (r.shared->expected.reach(static_cast<std::size_t>(r.at - r.shared->begin)))
                    add_terminal(r.shared->expected.terminals, Terminal);
            return false;
        }
        if constexpr (kind >= terminal_kind::newline)
            return move_layout(r,
                               [&layout = r.shared->layout](auto&... rest) { return layout.consume(kind, rest...); });
        if constexpr (WithValues && features.spans) r.shared->token_end = r.at;
        return true;
    }

    template <int Mode> AUGUR_INLINE static constexpr bool skip_in([[maybe_unused]] registers<G>& r) {
        if constexpr (Mode == no_skipping)
            return true;
        else
            return skip<G, Mode, plan.small>(*r.shared, r.at, r.end);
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

} // namespace augur::detail

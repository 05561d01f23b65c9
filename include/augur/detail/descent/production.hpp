// The body of a rule's function: predicts an alternative and runs that production, step by step.
#pragma once

#include <augur/detail/descent/chain.hpp>
#include <augur/detail/descent/characters.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/guard.hpp>
#include <augur/detail/descent/precedence.hpp>
#include <augur/detail/descent/predict.hpp>
#include <augur/detail/descent/program_of.hpp>
#include <augur/detail/descent/sizes.hpp>
#include <augur/detail/descent/step.hpp>

#include <type_traits>
#include <utility>

namespace augur::detail {

// What a block returns. Any higher number is `first_jump` plus the block to go on with. Only a failure is false.
inline constexpr int block_failed = 0;
inline constexpr int block_finished = 1;
inline constexpr int first_jump = 2;

/// g++ optimises every always-inline function by itself, with all that it inlines. So there are only two of them for
/// each level of the grammar: `run_step`, which predicts, and `run_production`. That is why `run_step` is a set of
/// overloads, and why the folds below are not given functions of their own.
template <const auto& G, bool Prefix, bool WithValues, class Listener> struct production_code {
    static constexpr const flat_grammar& grammar = parser_grammar<G>;
    static constexpr listener_needs needs = needs_of<Listener>;
    static constexpr const program& plan = program_of<G, WithValues, needs>;
    static constexpr grammar_features features = grammar.features;

    /// Predicts one of a block's productions and runs it, and does so again for as long as it jumps to the same block.
    template <step Step, class Frame, int... Alternative>
        requires(Step.kind == step_kind::predict)
    AUGUR_INLINE static constexpr int run_step(registers<G>& parser, Frame& locals,
                                               std::integer_sequence<int, Alternative...> /*alternatives*/) {
        constexpr int owner = plan.blocks.at[Step.index].nonterminal;
        constexpr index_range bodies = plan.blocks.at[Step.index].bodies;
        constexpr int count = bodies.end - bodies.begin;
        constexpr nonterminal_kind kind = grammar.nonterminals.at[owner].kind;
        constexpr bool repeats = plan.blocks.at[Step.index].repeats;
        int next = block_failed;
        do {
            if constexpr (grammar.options.characters && !needs.listens && !plan.blocks.at[Step.index].at_item)
                character_code<G>::template pass_run<owner, WithValues>(parser);
            int predicted = 0;
            if constexpr (plan.blocks.at[Step.index].hands_over)
                return block_failed;
            else if constexpr (kind == nonterminal_kind::ordered)
                predicted = guard_code<G, Prefix>::template first_to_pass<grammar.nonterminals.at[owner].begin>(
                    parser, indices<count - 1>{});
            else if constexpr (kind == nonterminal_kind::predicate)
                predicted = guard_code<G, Prefix>::template holds<owner>(parser) ? 0 : count;
            else if constexpr (grammar.nonterminals.at[owner].is_sized)
                predicted = take_turn(parser.shared->size) ? 0 : 1;
            else if constexpr (grammar.nonterminals.at[owner].is_gate)
                predicted = prediction<G, Prefix>::template is_open<owner>(parser) ? 0 : count;
            else if constexpr (characters_of<G>.start_of(owner) != absent)
                predicted = character_code<G>::template predict<owner>(parser);
            else if constexpr (count > 1 || kind == nonterminal_kind::probe)
                predicted = prediction<G, Prefix>::template predict<owner>(parser);
            // A guard or a custom token may have halted the parse. Indentation skips without looking for that.
            constexpr bool can_halt = features.indentation || prediction<G, Prefix>::plan.decisions.at[owner].can_halt;
            if constexpr (kind == nonterminal_kind::ordered || (features.custom_tokens && count > 1 && can_halt))
                if (parser.shared->halt != halt_reason::none) [[unlikely]]
                    return block_failed;
            // An operator outside the range of levels ends the loop, like the empty production.
            if constexpr (kind == nonterminal_kind::operators)
                if (!operator_precedence<G>::template admits<owner>(parser.levels, predicted)) return block_finished;
            next = block_failed;
            if constexpr (count > widest_fold)
                next = run_one_of<bodies.begin, count>(parser, locals, predicted, indices<widest_fold>{});
            else // a switch on `predicted`, with a case for each alternative
                (void)((predicted == Alternative &&
                        (next = run_production<bodies.begin + Alternative>(
                             parser, locals, indices<step_count(bodies.begin + Alternative)>{}),
                         true)) ||
                       ...);
        } while (repeats && next == first_jump + Step.index);
        return next;
    }

    /// Runs the blocks of a loop in turn, each if it is the next, until one fails or finishes.
    template <step Step, class Frame, int... Member>
        requires(Step.kind == step_kind::loop)
    AUGUR_INLINE static constexpr int run_step(registers<G>& parser, Frame& locals,
                                               std::integer_sequence<int, Member...> /*members*/,
                                               int first = Step.index) {
        // Members are stored with the targets of jumps first, so one pass from the last follows most jumps.
        constexpr int last = plan.components.at[plan.blocks.at[Step.index].component].members.end - 1;
        int next = first_jump + first;
        do {
            // For each member: if (next == member) next = run member. An array, since a fold's width is limited.
            [[maybe_unused]] const bool in_order[] = {
                next == first_jump + plan.component_members.at[last - Member] &&
                (next = run_step<predict_step(plan, plan.component_members.at[last - Member])>(
                     parser, locals,
                     indices<predict_step(plan, plan.component_members.at[last - Member]).width>{}))...};
        } while (next >= first_jump);
        return next;
    }

    // Every other step. It is written twice because only a recogniser's may be inlined late.

    template <step Step, class Frame>
        requires(!WithValues && !inlines_block(Step.kind))
    AUGUR_INLINE_LATE static constexpr bool run_step(registers<G>& parser, Frame& locals,
                                                     std::integer_sequence<int> /*none*/) {
        using steps = step_code<G, Prefix, WithValues, Listener>;
        if constexpr (needs.resumes && Step.kind == step_kind::match)
            return steps::template run_step<Step>(parser, locals) && locals.goes_on(parser);
        else
            return steps::template run_step<Step>(parser, locals);
    }

    template <step Step, class Frame>
        requires(WithValues && !inlines_block(Step.kind)) // in a parser that limits chains
    AUGUR_INLINE static constexpr bool run_step(registers<G>& parser, Frame& locals,
                                                std::integer_sequence<int> /*none*/) {
        using steps = step_code<G, Prefix, WithValues, Listener>;
        if constexpr (Step.kind == step_kind::action) {
            return chain_code<G>::template admits<Step>(parser, locals) &&
                   steps::template run_step<Step>(parser, locals);
        } else {
            if (!steps::template run_step<Step>(parser, locals)) return false;
            chain_code<G>::template note<Step>(parser, locals);
            return true;
        }
    }

private:
    /// Most steps of a parser need nothing added here, which saves a function for each.
    template <step_kind Kind>
    using code_for = std::conditional_t<WithValues && !context<G>::limits_chains && !inlines_block(Kind),
                                        step_code<G, Prefix, WithValues, Listener>, production_code>;

    static consteval int step_count(int body) { return plan.bodies.at[body].end - plan.bodies.at[body].begin; }

    static consteval int symbol_of(int step) { return plan.step_symbols.at[step]; }

    /// Runs the steps of a production after the first `Done`, until one fails.
    template <int Body, int Done = 0, class Frame, int... Index>
    AUGUR_INLINE static constexpr int run_production([[maybe_unused]] registers<G>& parser,
                                                     [[maybe_unused]] Frame& locals,
                                                     std::integer_sequence<int, Index...> /*steps*/) {
        constexpr int count = sizeof...(Index);
        [[maybe_unused]] constexpr int from = plan.bodies.at[Body].begin + Done;
        constexpr int jump = plan.bodies.at[Body].jump;
        if constexpr (count > widest_fold) {
            return run_production<Body, Done>(parser, locals, indices<count / 2>{})
                       ? run_production<Body, Done + count / 2>(parser, locals, indices<count - count / 2>{})
                       : block_failed;
        } else if constexpr (needs.resumes) {
            // A step that stops the parse tells the listener where the production stands.
            [[maybe_unused]] constexpr int production = plan.bodies.at[Body].production;
            if (!((run_step<plan.steps.at[from + Index]>(parser, locals,
                                                         indices<plan.steps.at[from + Index].width>{}) ||
                   (locals.left(production, symbol_of(from + Index)), false)) &&
                  ...)) [[unlikely]]
                return block_failed;
            return jump == absent ? block_finished : first_jump + jump;
        } else {
            if (!(code_for<plan.steps.at[from + Index].kind>::template run_step<plan.steps.at[from + Index]>(
                      parser, locals, indices<plan.steps.at[from + Index].width>{}) &&
                  ...)) [[unlikely]]
                return block_failed;
            return jump == absent ? block_finished : first_jump + jump;
        }
    }

    /// The switch on `predicted` for a block with more alternatives than one fold can take.
    template <int Bodies, int Count, class Frame, int... Alternative>
    AUGUR_INLINE static constexpr int run_one_of(registers<G>& parser, Frame& locals, int predicted,
                                                 std::integer_sequence<int, Alternative...> /*alternatives*/) {
        constexpr int rest = Count - widest_fold;
        if constexpr (rest > 0)
            if (predicted >= widest_fold)
                return run_one_of<Bodies + widest_fold, rest>(parser, locals, predicted - widest_fold,
                                                              indices<(rest < widest_fold ? rest : widest_fold)>{});
        int next = block_failed;
        (void)((predicted == Alternative && (next = run_production<Bodies + Alternative>(
                                                 parser, locals, indices<step_count(Bodies + Alternative)>{}),
                                             true)) ||
               ...);
        return next;
    }
};

} // namespace augur::detail

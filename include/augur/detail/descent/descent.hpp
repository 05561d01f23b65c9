// Starts the recursive-descent parser that is generated from a grammar's program (program.hpp, plan.hpp).
//
//     rule_function.hpp   the function for a rule, and the call of it
//     production.hpp      its body: predict an alternative, then run that production
//     predict.hpp         the prediction by the next token; guard.hpp and precedence.hpp where that is not enough
//     step.hpp            one step of a production: match a terminal, call a rule or run an action
//     match.hpp           matching a terminal; with expect.hpp and skip.hpp
//     run_action.hpp      running an action on the values in frame.hpp
//     listening.hpp       telling a listener of tokens and markers, for trees, streams and recovery
//     stack_gauge.hpp     the limits on the call stack; chain.hpp has the one on the depth of values
//
// Throughout, `Prefix` lets input remain after the start rule, and without `WithValues` nothing is built and no action
// runs.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/expect.hpp>
#include <augur/detail/descent/program_of.hpp>
#include <augur/detail/descent/rule_function.hpp>
#include <augur/detail/support/slot.hpp>

#include <cstddef>

namespace augur::detail {

constexpr bool can_nest(const program& plan) {
    for (const component& each : plan.components)
        if (each.counted) return true;
    return false;
}

/// Parses `[begin, end)`. On success the cursor is after the match; on failure, where the parse came farthest.
/// `target` is the slot for the value, or else the listener.
template <const auto& G, bool Prefix, bool WithValues, class Listener = void, class Target>
AUGUR_INLINE constexpr progress<cursor<G>> descend(context<G>& shared, cursor<G> begin, cursor<G> end, Target& target) {
    constexpr grammar_options options = written_grammar<G>.options;
    constexpr grammar_features features = context<G>::features;
    if constexpr (features.element_node == absent && !options.raw_bytes)
        begin += byte_order_mark_size({begin, static_cast<std::size_t>(end - begin)});
    // A parser's guards run as recognisers.
    constexpr bool nests = features.guards || can_nest(program_of<G, WithValues, needs_of<Listener>>);
    if constexpr (nests) start_nesting(shared, options.max_depth);
    registers<G> parser{begin, end, &shared, shared.unchecked_levels, {}};
    bool matched = true;
    if constexpr (features.indentation)
        matched = move_layout<WithValues>(parser, [&shared](auto&... rest) { return shared.layout.start(rest...); });
    matched = matched && rule_functions<G, Prefix, WithValues, Listener>::template call<root_block>(parser, target);
    if (matched) return {parser.at, true};
    const bool stopped_elsewhere = shared.halt != halt_reason::none || shared.stop > parser.at;
    return {stopped_elsewhere ? shared.stop : parser.at, false};
}

/// `descend` without values.
template <const auto& G, bool Prefix>
AUGUR_FLATTEN constexpr progress<cursor<G>> recognise(context<G>& shared, cursor<G> begin, cursor<G> end) {
    slot<void> nothing;
    return descend<G, Prefix, false>(shared, begin, end, nothing);
}

} // namespace augur::detail

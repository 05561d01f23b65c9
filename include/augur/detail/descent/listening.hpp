// How the generated functions tell a listener of a parse, for trees, streams and recovery.
//
// A listener is passed down the calls in place of a frame. The steps call these members of it:
//
//     consumed<Terminal>(begin, end)   a token
//     marked<Marker>(at)               a marker, with the cursor
//     entered<Rule, Extents>(at)       with `announces`: a rule begins, and adopts that many extents
//
// Without `resumes`, right recursion is a loop, and the markers after its call wait for that loop to end:
//
//     begin_postponing()               before the loop
//     postpone(symbols)                in place of a range of markers
//     end_postponing()                 after it: they are due, the latest first
//
// With `resumes`, the parse can stop after any token and leave the rest to the table machine:
//
//     expanded<Production>()           a production that ends in a literal begins
//     goes_on(parser)                  after each token and its skip; false stops the parse
//     left(production, symbol)         as the calls return from a stop: where each one stood
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/program.hpp>

namespace augur::detail {

// Defined in rule_function.hpp, which includes this file: the generated functions call each other.
template <const auto& G, bool Prefix, bool WithValues, class Listener = void> struct rule_functions;

/// Planning for a listener takes more steps than for a recogniser, so a larger grammar might pass the compilers' limits
/// for the one and not for the other. It is left to the table machine. The SQL sample has about 3,000 symbols.
inline constexpr int most_symbols_for_listeners = 7000;

constexpr bool allows_listeners(const flat_grammar& grammar) {
    return grammar.symbols.size <= most_symbols_for_listeners;
}

/// Without a listener, the type in its place is void.
template <class Listener> inline constexpr listener_needs needs_of = Listener::needs;
template <> inline constexpr listener_needs needs_of<void>{};

/// Runs a step that does nothing but tell the listener.
template <step Step, const auto& G, class Listener>
AUGUR_INLINE_ALWAYS constexpr void tell(Listener& listener, [[maybe_unused]] const registers<G>& parser) {
    if constexpr (Step.kind == step_kind::mark)
        listener.template marked<Step.index>(parser.at);
    else if constexpr (Step.kind == step_kind::enter)
        listener.template entered<Step.index, Step.argument>(parser.at);
    else if constexpr (Step.kind == step_kind::expand)
        listener.template expanded<Step.index>();
    else if constexpr (Step.kind == step_kind::postpone)
        listener.postpone({Step.index, Step.argument});
    else if constexpr (Step.kind == step_kind::begin_postponing)
        listener.begin_postponing();
    else
        listener.end_postponing();
}

} // namespace augur::detail

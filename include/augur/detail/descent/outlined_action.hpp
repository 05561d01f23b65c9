// Runs an action that returns a `checked<T>` in a function of its own.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/slot.hpp>
#include <augur/source_span.hpp>

#include <type_traits>

namespace augur::detail {

/// A `checked` has room for a whole message, and would take that room at every level of nesting. A call costs little
/// beside making a value that has a destructor. For other values it might cost more than the action.
template <class Returned, class Value = typename outcome_traits<Returned>::value>
concept worth_outlining =
    outcome_traits<Returned>::can_reject && !std::is_void_v<Value> && !std::is_trivially_destructible_v<Value>;

/// Replaces `operands` with the value of the action at `Node`, which is a `located`. A refusal is stored in `status`.
template <class Node, class State, class Span, class Value, class... Values>
AUGUR_NOINLINE constexpr bool run_outlined_action(run_status& status, State* state, [[maybe_unused]] Span wanted_span,
                                                  slot<Value>& result, slot<Values>&... operands) {
    source_span span;
    if constexpr (std::is_same_v<Span, source_span>) span = wanted_span;
    checked<Value> outcome =
        detail::call_action(Node::object.payload.function, state, span, static_cast<Values&&>(operands.get())...);
    if (!outcome) [[unlikely]] {
        status.halt = halt_reason::rejected;
        status.why = outcome.error();
        return false;
    }
    (operands.clear(), ...);
    result.put(static_cast<Value&&>(*outcome));
    return true;
}

} // namespace augur::detail

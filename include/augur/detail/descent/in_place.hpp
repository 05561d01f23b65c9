// Builds a rule's value directly in its slot, which spares a move and the room for a temporary in the rule's frame.
#pragma once

#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/slot.hpp>

#include <type_traits>

namespace augur::detail {

/// Only an aggregate is sure to have no constructor that would take a `deferred` itself. An operand of the same type
/// may lie in the slot that is to be filled.
template <class T, class... Values>
concept builds_in_place =
    std::is_aggregate_v<T> && !std::is_trivially_destructible_v<T> && (!std::is_same_v<T, Values> && ...);

/// Initialises a `T` with what `make` returns.
template <class T, class Make> struct deferred {
    const Make& make;

    AUGUR_INLINE constexpr operator T() const { return make(); }
};

/// Replaces `operands` with the value that they initialise, and returns true.
template <class T, class... Values>
AUGUR_INLINE constexpr bool initialise_in_place(slot<T>& result, slot<Values>&... operands) {
    const auto make = [&] { return detail::initialise<T>(static_cast<Values&&>(operands.get())...); };
    result.put(deferred<T, decltype(make)>{make});
    (operands.clear(), ...);
    return true;
}

} // namespace augur::detail

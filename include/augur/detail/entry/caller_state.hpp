// Checks and holds the state that a caller passes after the input.
#pragma once

#include <augur/detail/compile/grammar_slips.hpp>
#include <augur/detail/descent/run_action.hpp>
#include <augur/dsl/grammar.hpp>

#include <type_traits>

namespace augur::detail {

/// What the caller passes as state: nothing, or one object. The last part always holds. It makes g++ read the grammar
/// here, where an error in it comes with the fewest lines.
template <const auto& G, class... State>
concept state_for = sizeof...(State) <= 1 && any_grammar<decltype(G)> && syntax_of<G>.nodes.size > 0;

/// Whether the caller's state suits the grammar. `Needed` is false for a recogniser that has no predicates.
template <const auto& G, bool Needed, class... State> constexpr bool check_state() {
    using wanted = typename state_of<G>::type;
    using pointer = std::conditional_t<written_grammar<G>.features.changes_state, wanted*, const wanted*>;
    constexpr bool suits = !Needed || std::is_void_v<wanted> || (std::is_convertible_v<State*, pointer> || ...);
    static_assert(suits, "This grammar uses the caller's state. Pass an object of the type that it names in with_state "
                         "or when, after the input.");
    return suits;
}

/// The handle through which predicates and actions reach the state.
template <const auto& G, bool Needed, class... State>
AUGUR_INLINE constexpr auto hold_state([[maybe_unused]] State&... state) {
    using wanted = typename state_of<G>::type;
    if constexpr (!Needed || std::is_void_v<wanted>)
        return state_handle{};
    else
        return state_reference<wanted>{{}, const_cast<wanted*>(static_cast<const wanted*>(&state))...};
}

} // namespace augur::detail

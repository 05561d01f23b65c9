// What an action may ask for besides its values.
#pragma once

#include <augur/detail/expression/action_traits.hpp>
#include <augur/dsl/tree.hpp>
#include <augur/rejection.hpp>
#include <augur/source_span.hpp>

#include <type_traits>

namespace augur::dsl {

/// An action that is called as `function(state, values...)`, with the `State` that the caller passed to `parse`.
template <class State, detail::action_function Function>
    requires std::is_object_v<State>
constexpr auto with_state(Function function) {
    using traits = detail::action_traits<Function>;
    return detail::asking<typename traits::function, State, traits::wants_span>{traits::unwrap(function)};
}

/// An action that is called as `function(span, values...)`. With `with_state`, the state comes first.
template <detail::action_function Function> constexpr auto with_span(Function function) {
    using traits = detail::action_traits<Function>;
    return detail::asking<typename traits::function, typename traits::state, true>{traits::unwrap(function)};
}

} // namespace augur::dsl

// What an action asks for and returns, and how it is called.
#pragma once

#include <augur/detail/expression/generic_lambda.hpp>
#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/expression/member_action.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/rejection.hpp>
#include <augur/source_span.hpp>

#include <type_traits>

namespace augur::detail {

/// A function that is called as `function(state, span, values...)`, without the parts it did not ask for.
template <class Function, class State, bool Span> struct asking {
    Function function;
};

template <class Function> struct action_traits {
    using function = Function;
    using state = void;
    static constexpr bool wants_span = false;
    static constexpr const Function& unwrap(const Function& action) { return action; }
};

template <class Function, class State, bool Span> struct action_traits<asking<Function, State, Span>> {
    using function = Function;
    using state = State;
    static constexpr bool wants_span = Span;
    static constexpr const Function& unwrap(const asking<Function, State, Span>& action) { return action.function; }
};

template <class Member, class Class> struct action_traits<Member Class::*> {
    using function = member_action<Member Class::*>;
    using state = void;
    static constexpr bool wants_span = false;
    static constexpr function unwrap(Member Class::* member) { return {member}; }
};

/// `construct<T>` takes its arguments by value. Temporaries can go straight into the `T`, which saves a move and a
/// destructor for each. g++ 12 also warns falsely of such a parameter if it is a `std::variant`.
template <class Action, class... Values> inline constexpr bool constructs_from_temporaries = false;
template <class T, class... Values>
inline constexpr bool constructs_from_temporaries<construction<T>, Values...> =
    (std::is_same_v<Values, std::decay_t<Values>> && ...);

/// Calls `action`. `state` and `span` are passed on only if it asked for them.
template <class Action, class... Values>
AUGUR_INLINE constexpr decltype(auto) call_action(const Action& action, typename action_traits<Action>::state* state,
                                                  const source_span& span, Values&&... values) {
    using traits = action_traits<Action>;
    [[maybe_unused]] const auto& function = traits::unwrap(action);
    if constexpr (constructs_from_temporaries<Action, Values...>) {
        return detail::initialise<typename Action::made>(static_cast<Values&&>(values)...);
    } else if constexpr (std::is_void_v<typename traits::state>) {
        if constexpr (traits::wants_span)
            return function(source_span{span}, static_cast<Values&&>(values)...);
        else
            return function(static_cast<Values&&>(values)...);
    } else {
        if constexpr (traits::wants_span)
            return function(*state, source_span{span}, static_cast<Values&&>(values)...);
        else
            return function(*state, static_cast<Values&&>(values)...);
    }
}

/// `value` tells whether `Action` can take `Values`; if so, `type` is what it returns.
template <class Action, class... Values> struct invocation {
    static constexpr bool value = false;
    using type = void;
};

template <class Action, class... Values>
    requires tried_first<Action, Values...> &&
             requires(const Action& action, Values&&... values) { action(static_cast<Values&&>(values)...); }
struct invocation<Action, Values...> {
    static constexpr bool value = true;
    using type = std::decay_t<std::invoke_result_t<const Action&, Values...>>;
};

template <class Member, class Class, class... Values>
struct invocation<Member Class::*, Values...> : invocation<member_action<Member Class::*>, Values...> {};

template <class Function, class... Values>
struct invocation<asking<Function, void, true>, Values...> : invocation<Function, source_span, Values...> {};

template <class Function, class State, class... Values>
struct invocation<asking<Function, State, false>, Values...> : invocation<Function, State&, Values...> {};

template <class Function, class State, class... Values>
    requires(!std::is_void_v<State>)
struct invocation<asking<Function, State, true>, Values...> : invocation<Function, State&, source_span, Values...> {};

/// The value inside an action's result.
template <class Returned> struct outcome_traits {
    using value = Returned;
    static constexpr bool can_reject = false;
};
template <class T> struct outcome_traits<checked<T>> {
    using value = T;
    static constexpr bool can_reject = true;
};
template <> struct outcome_traits<rejection> {
    using value = void;
    static constexpr bool can_reject = true;
};

} // namespace augur::detail

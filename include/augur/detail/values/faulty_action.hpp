// Tells an action that the compiler has already refused from one that does not suit its values.
#pragma once

#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/expression/slip.hpp>
#include <augur/detail/support/type_identity.hpp>
#include <augur/detail/values/typing.hpp>

#include <type_traits>

namespace augur::detail {

template <class Action, class... Values> constexpr bool is_faulty_action(type_list<Values...> /*values*/) {
    using traits = action_traits<Action>;
    using function = typename traits::function;
    using state = std::add_lvalue_reference_t<typename traits::state>;
    if constexpr (std::is_same_v<Action, slipped_action>)
        return true;
    else if constexpr (std::is_void_v<state> && traits::wants_span)
        return has_faulty_body<function, source_span, Values...>;
    else if constexpr (std::is_void_v<state>)
        return has_faulty_body<function, Values...>;
    else if constexpr (traits::wants_span)
        return has_faulty_body<function, state, source_span, Values...>;
    else
        return has_faulty_body<function, state, Values...>;
}

template <class Total, class Function, class... Items> constexpr bool is_faulty_fold(type_list<Items...> /*items*/) {
    if constexpr (!fold_call<Total, Function, Items...>::in_place)
        return false;
    else
        return is_faulty_action<Function>(type_list<Total, Items...>{}) ||
               is_faulty_action<Function>(type_list<Total&, Items...>{});
}

/// Whether the type fault of a node comes from a slip for which the compiler has given an error.
template <class Typing, class Payload> constexpr bool follows_slip() {
    if constexpr (Typing::fault == type_fault::action_arguments) {
        return is_faulty_action<decltype(Payload::function)>(typename Typing::given{});
    } else if constexpr (Typing::fault == type_fault::fold_arguments) {
        using total = typename total_of<decltype(Payload::initial)>::type;
        return is_faulty_fold<total, decltype(Payload::function)>(typename Typing::given{});
    } else {
        return false;
    }
}

} // namespace augur::detail

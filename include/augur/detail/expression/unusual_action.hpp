// What `.map` and `.fold` make of a function that may not be able to be part of a constant.
#pragma once

#include <augur/detail/expression/action_traits.hpp>
#include <augur/detail/expression/nodes.hpp>
#include <augur/detail/expression/payloads.hpp>
#include <augur/detail/expression/slip.hpp>
#include <augur/detail/platform/constants.hpp>

#include <type_traits>

namespace augur::detail {

/// It may hold a reference, and the compiler can tell whether that is one to a local variable.
template <class Function>
concept may_refer_to_local = AUGUR_SEES_CAPTURES == 1 && !std::is_standard_layout_v<Function> &&
                             std::is_trivially_copyable_v<Function> && !std::is_copy_assignable_v<Function>;

template <class Function>
concept storable_action = action_function<Function> && AUGUR_IS_LITERAL_TYPE(Function);

template <class Function>
concept usual_action = storable_action<Function> && !may_refer_to_local<Function>;

/// Drops a function that refers to a local variable. Else g++ would refuse the grammar, and print all of it.
template <class Function> struct screened_action {
    union {
        bool nothing;
        Function function;
    };
    bool is_kept;

    constexpr explicit screened_action(const Function& given) : function(given), is_kept(true) {}
    constexpr screened_action() : nothing(true), is_kept(false) {}
    constexpr screened_action(const screened_action&) = default;

    /// Makes every tree that holds one not trivially destructible, so that only those need be searched.
    constexpr ~screened_action() {} // NOLINT(*-use-equals-default)
};

template <class Function> struct action_traits<screened_action<Function>> : action_traits<Function> {
    static constexpr const auto& unwrap(const screened_action<Function>& action) {
        return action_traits<Function>::unwrap(action.function);
    }
};

template <class Function, class... Values>
struct invocation<screened_action<Function>, Values...> : invocation<Function, Values...> {};

template <class Function> constexpr auto screened(const Function& function) {
    if constexpr (may_refer_to_local<Function>)
        return AUGUR_REFERS_TO_LOCAL(function) ? screened_action<Function>() : screened_action<Function>(function);
    else
        return function;
}

/// Stands in for an expression whose action is a slip.
using slipped_expression = branch<node_kind::action, callback<slipped_action>, branch<node_kind::empty, int>>;

template <class Function>
using slipped_mapping =
    slipped<slipped_expression, action_function<Function> ? slip::action_not_constant : slip::not_a_function>;

template <class Node, class Function>
using unusual_mapping =
    std::conditional_t<storable_action<Function>, branch<node_kind::action, callback<screened_action<Function>>, Node>,
                       slipped_mapping<Function>>;

template <class Function>
concept unusual_action = !usual_action<Function> && !std::is_function_v<Function>;

template <class Node, class Function>
constexpr unusual_mapping<Node, Function> map_unusual([[maybe_unused]] const Node& node,
                                                      [[maybe_unused]] const Function& function) {
    if constexpr (storable_action<Function>)
        return make_branch<node_kind::action>(callback<screened_action<Function>>{screened(function)}, node);
    else
        return {};
}

} // namespace augur::detail

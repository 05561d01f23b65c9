// Runs the action on one match of a skipped token, for either engine.
#pragma once

#include <augur/detail/descent/run_action.hpp>
#include <augur/detail/expression/action_traits.hpp>
#include <augur/rejection.hpp>
#include <augur/source_span.hpp>

#include <optional>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// `Node` is the action. A refusal is stored in `why`, and any other value is dropped.
template <const auto& G, int Node>
constexpr void run_skip_action(state_handle& caller, const source_span& span,
                               [[maybe_unused]] std::optional<rejection>& why) {
    constexpr const auto& action = located<G, Node>::object.payload.function;
    using traits = action_traits<std::remove_cvref_t<decltype(action)>>;
    auto* const state = state_behind<typename traits::state>(&caller);
    const auto call = [&] {
        constexpr int token = Node + 1;
        if constexpr (values_at<G, token>::size == 0)
            return detail::call_action(action, state, span);
        else
            return detail::call_action(action, state, span, std::string_view(span.text));
    };
    using returned = decltype(call());
    if constexpr (!outcome_traits<returned>::can_reject) {
        (void)call();
    } else if constexpr (std::is_same_v<returned, rejection>) {
        why = call();
    } else if (const returned outcome = call(); !outcome) {
        why = outcome.error();
    }
}

} // namespace augur::detail

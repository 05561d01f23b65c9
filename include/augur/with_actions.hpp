// Trees and recovery for a grammar whose actions must run, as when they fill a table that its predicates read.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/entry/temporary_input.hpp>
#include <augur/detail/entry/with_source.hpp>
#include <augur/detail/recovery/acting_tree.hpp>
#include <augur/recovered.hpp>
#include <augur/tree.hpp>

#include <string_view>

namespace augur {

/// In place of the state in a call of `make_tree` or `recover`, it makes the grammar's actions run.
template <class... State>
    requires(sizeof...(State) <= 1)
[[nodiscard]] detail::acting_on<State...> with_actions(State&... state) {
    return {{&state}...};
}

/// The tree of the whole input. The actions, the state and the error are as with `parse`. The value is dropped.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
tree_result make_tree(detail::input_view<G> input, [[maybe_unused]] detail::acting_on<State...>&& acting) {
    check<G>();
    const auto run = [&input](const detail::parse_tables& tables, auto& source, detail::state_handle& handle) {
        return detail::build_acting_tree<G>(tables, source, input.data(), handle);
    };
    return detail::with_source<G, tree_result, detail::state_users::predicates_and_actions>(
        input, run, acting.template state<State>()...);
}

/// The tree keeps a temporary text alive.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
tree_result make_tree(Input&& input, [[maybe_unused]] detail::acting_on<State...>&& acting) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input), [&](std::string_view kept) {
        return augur::make_tree<G>(kept, augur::with_actions(acting.template state<State>()...));
    });
}

/// The errors and the tree. The actions, the state and the errors are as with `parse_recovering`.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_tree recover(detail::input_view<G> input, const recovery_options& options,
                       [[maybe_unused]] detail::acting_on<State...>&& acting) {
    check<G>();
    const auto run = [&](const detail::parse_tables& tables, auto& source, detail::state_handle& handle) {
        return detail::recover_acting_tree<G>(tables, source, input.data(), handle, options);
    };
    return detail::with_source<G, recovered_tree, detail::state_users::predicates_and_actions>(
        input, run, acting.template state<State>()...);
}

/// The tree keeps a temporary text alive.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
recovered_tree recover(Input&& input, const recovery_options& options,
                       [[maybe_unused]] detail::acting_on<State...>&& acting) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input), [&](std::string_view kept) {
        return augur::recover<G>(kept, options, augur::with_actions(acting.template state<State>()...));
    });
}

} // namespace augur

AUGUR_END_HEADER

// Reports every error in an input, and yields a tree or a value all the same.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/entry/other_input.hpp>
#include <augur/detail/entry/temporary_input.hpp>
#include <augur/detail/entry/with_source.hpp>
#include <augur/detail/recovery/results.hpp>
#include <augur/recovered.hpp>
#include <augur/tree.hpp>

#include <string_view>
#include <utility>

namespace augur {

/// Finds every syntax error, and builds the tree. No action runs. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_tree recover(detail::input_view<G> input, const recovery_options& options = {}, State&... state) {
    check<G>();
    return detail::recovered_tree_of<G>(input, options, {}, state...);
}

/// Builds in the storage of `spare`, a tree that is no longer needed.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_tree recover(detail::input_view<G> input, const recovery_options& options, parse_tree&& spare,
                       State&... state) {
    check<G>();
    return detail::recovered_tree_of<G>(input, options, detail::tree_storage::take_from(spare), state...);
}

/// The tree keeps a temporary text alive.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
recovered_tree recover(Input&& input, const recovery_options& options = {}, State&... state) {
    return detail::input_keeper::run<G>(
        static_cast<Input&&>(input), [&](std::string_view kept) { return augur::recover<G>(kept, options, state...); });
}

template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_text<Input, G>
recovered_tree recover(Input&& input, const recovery_options& options, parse_tree&& spare, State&... state) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input), [&](std::string_view kept) {
        return augur::recover<G>(kept, options, std::move(spare), state...);
    });
}

/// Like `parse`, but goes on after syntax errors and rejections. A rule that lacks a value yields its `fallback`.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_value<typename detail::start_value<G>::type>
parse_recovering(detail::input_view<G> input, const recovery_options& options = {}, State&... state) {
    using value = typename detail::start_value<G>::type;
    check<G>();
    const auto run = [&](const detail::parse_tables& tables, auto& source, detail::state_handle& handle) {
        return detail::recover_value<G, value>(tables, source, input.data(), handle, options);
    };
    return detail::with_source<G, recovered_value<value>, detail::state_users::predicates_and_actions>(input, run,
                                                                                                       state...);
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
auto parse_recovering(const Input& input, const recovery_options& options = {}, State&... state) {
    return augur::parse_recovering<G>(detail::text_of_input(input).view(), options, state...);
}

/// The result keeps a temporary input alive, if the value can point into it.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_input_of_views<Input, G>
detail::owning_result<recovered_value, typename detail::start_value<G>::type>
parse_recovering(Input&& input, const recovery_options& options = {}, State&... state) {
    return detail::input_keeper::run<G>(static_cast<Input&&>(input), [&](detail::input_view<G> kept) {
        return augur::parse_recovering<G>(kept, options, state...);
    });
}

} // namespace augur

AUGUR_END_HEADER

// Runs the generated parser, and makes a `result` of its value or its error.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/entry/temporary_input.hpp>
#include <augur/detail/error/replay.hpp>
#include <augur/result.hpp>

#include <cstddef>
#include <type_traits>

namespace augur::detail {

/// The type that the start rule yields.
template <const auto& G, int Rule = written_grammar<G>.start_rule> struct start_value {
    using type = value_at<G, written_grammar<G>.rules.at[Rule].node>;
};
template <const auto& G> struct start_value<G, absent> {
    using type = void;
};

/// A temporary that the start rule's value may point into.
template <class Input, const auto& G>
concept temporary_input_of_views = temporary_input<Input, G> && may_hold_view<typename start_value<G>::type>;

/// A class, so that `result` can name it as its friend.
struct result_builder {
    template <const auto& G, bool Prefix, class... State>
    static constexpr result<typename start_value<G>::type> run([[maybe_unused]] input_view<G> input,
                                                               [[maybe_unused]] State&... state) {
        using value = typename start_value<G>::type;
        result<value> made;
        if constexpr (is_valid<G>) {
            if constexpr (check_state<G, true, State...>()) {
                const cursor<G> end = input.data() + input.size();
                auto handle = hold_state<G, true>(state...);
                context<G> shared(input.data(), handle);
                progress<cursor<G>> reached{};
                if constexpr (std::is_void_v<value> && !written_grammar<G>.features.actions)
                    reached = recognise<G, Prefix>(shared, input.data(), end);
                else
                    reached = descend<G, Prefix, true>(shared, input.data(), end, made.value_);
                if (reached.matched) [[likely]]
                    made.consumed_ = static_cast<std::size_t>(reached.at - input.data());
                else
                    made.error_.emplace(explain_failure<G>(shared, reached.at, end, Prefix));
            }
        }
        return made;
    }

    /// A constant cannot own memory, and the compiler itself refuses a dangling view in one. So only a parse at run
    /// time keeps its input.
    template <const auto& G, bool Prefix, class Input, class... State>
    static constexpr result<typename start_value<G>::type> run_keeping(Input&& input, State&... state) {
        if (std::is_constant_evaluated()) return run<G, Prefix>(static_cast<Input&&>(input), state...);
        return input_keeper::run<G>(static_cast<Input&&>(input),
                                    [&](input_view<G> kept) { return run<G, Prefix>(kept, state...); });
    }
};

} // namespace augur::detail

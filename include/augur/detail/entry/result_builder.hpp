// Runs the generated parser, and makes a `result` of its value or its error.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/descent/alias.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/entry/temporary_input.hpp>
#include <augur/detail/error/replay.hpp>
#include <augur/detail/error/separate_parts.hpp>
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

/// A value that can be built apart from its result and copied there, at no cost and with no effect.
template <class T>
concept light_value =
    std::is_trivially_copyable_v<slot<T>> && std::is_trivially_copy_assignable_v<slot<T>> && sizeof(slot<T>) <= 64;

/// Whether the result is put together in the caller, where the optimiser sees which parts of the error are read.
template <const auto& G>
concept result_made_in_caller = is_valid<G> && light_value<typename start_value<G>::type> && can_drop_explanation<G>;

/// Whether `parse` must be inlined too. g++ drops what is not read only if it inlines at once.
template <const auto& G, class... State>
concept inlined_parse = sizeof...(State) == 0 && any_grammar<decltype(G)> && result_made_in_caller<G>;

/// The part of such a parse that its callers share.
template <const auto& G, bool Prefix, class Value>
constexpr progress<cursor<G>> run_parser(context<G>& shared, cursor<G> begin, cursor<G> end,
                                         [[maybe_unused]] slot<Value>& built) {
    if constexpr (std::is_void_v<Value> && !written_grammar<G>.features.actions)
        return recognise<G, Prefix>(shared, begin, end);
    else
        return descend<G, Prefix, true>(shared, begin, end, built);
}

/// A class, so that `result` can name it as its friend.
struct result_builder {
    template <const auto& G, bool Prefix, class... State>
        requires(!result_made_in_caller<G>)
    static constexpr result<typename start_value<G>::type> run([[maybe_unused]] input_view<G> input,
                                                               [[maybe_unused]] State&... state) {
        using value = typename start_value<G>::type;
        result<value> made;
        if constexpr (is_valid<G>) {
            if constexpr (check_state<G, true, State...>()) {
                const cursor<G> end = input.data() + input.size();
                auto handle = hold_state<G, true>(state...);
                context<alias_of<G>> shared(input.data(), handle);
                progress<cursor<G>> reached{};
                if constexpr (std::is_void_v<value> && !written_grammar<G>.features.actions)
                    reached = recognise<alias_of<G>, Prefix>(shared, input.data(), end);
                else
                    reached = descend<alias_of<G>, Prefix, true>(shared, input.data(), end, made.value_);
                if (reached.matched) [[likely]]
                    made.consumed_ = static_cast<std::size_t>(reached.at - input.data());
                else
                    made.error_.put(explain_failure<alias_of<G>>(shared, reached.at, end, Prefix));
            }
        }
        return made;
    }

    /// No function that is not inlined may get the address of the result, or all of it counts as read.
    template <const auto& G, bool Prefix, class... State>
        requires result_made_in_caller<G>
    AUGUR_INLINE static constexpr result<typename start_value<G>::type> run([[maybe_unused]] input_view<G> input,
                                                                            [[maybe_unused]] State&... state) {
        using value = typename start_value<G>::type;
        result<value> made;
        if constexpr (check_state<G, true, State...>()) {
            const cursor<G> end = input.data() + input.size();
            auto handle = hold_state<G, true>(state...);
            context<alias_of<G>> shared(input.data(), handle);
            slot<value> built{};
            const progress<cursor<G>> reached = run_parser<alias_of<G>, Prefix>(shared, input.data(), end, built);
            if (reached.matched) [[likely]] {
                made.value_ = built;
                made.consumed_ = static_cast<std::size_t>(reached.at - input.data());
            } else {
                put_error<alias_of<G>>(made.error_, {shared, reached.at, end, Prefix});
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

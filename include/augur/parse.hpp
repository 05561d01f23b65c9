// Runs a grammar on input.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/check.hpp>
#include <augur/detail/descent/alias.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/entry/caller_state.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/entry/other_input.hpp>
#include <augur/detail/entry/owning_result.hpp>
#include <augur/detail/entry/result_builder.hpp>
#include <augur/detail/platform/early_inlining.hpp>
#include <augur/dsl/conversions.hpp> // programs have `as` and `construct` from this header too
#include <augur/result.hpp>

#include <string_view>
#include <type_traits>

namespace augur::detail {

/// `result_builder::run_keeping` for bytes that are no string of `char`.
template <const auto& G, bool Prefix, class Input, class... State>
constexpr result<typename start_value<G>::type> run_keeping_bytes(Input&& input, State&... state) {
    const auto run = [&](std::string_view text) { return result_builder::run<G, Prefix>(text, state...); };
    if (std::is_constant_evaluated()) return run(text_of_input(input).view());
    return input_keeper::run<G>(static_cast<Input&&>(input), run);
}

} // namespace augur::detail

namespace augur {

/// Whether the whole input is a sentence of `G`. No action runs. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
[[nodiscard]] AUGUR_FLATTEN constexpr detail::if_valid<G, bool> matches([[maybe_unused]] detail::input_view<G> input,
                                                                        [[maybe_unused]] State&... state) {
    if constexpr (!is_valid<G>) {
        return false;
    } else if constexpr (constexpr bool needed = detail::written_grammar<G>.features.predicates;
                         !detail::check_state<G, needed, State...>()) {
        return false;
    } else {
        auto handle = detail::hold_state<G, needed>(state...);
        detail::context<detail::alias_of<G>> shared(input.data(), handle);
        return detail::recognise<detail::alias_of<G>, false>(shared, input.data(), input.data() + input.size()).matched;
    }
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
[[nodiscard]] constexpr auto matches(const Input& input, State&... state) {
    return augur::matches<G>(detail::text_of_input(input).view(), state...);
}

/// Parses the whole input, and returns the start rule's value or the first error. Views in the value point into the
/// input. `state` is the object that actions and predicates ask for, if any do.
template <const auto& G, class... State>
    requires detail::state_for<G, State...> && (!detail::inlined_parse<G, State...>)
constexpr detail::if_valid<G, result<typename detail::start_value<G>::type>> parse(detail::input_view<G> input,
                                                                                   State&... state) {
    return detail::result_builder::run<G, false>(input, state...);
}

/// The same where it is inlined, so that the program links only what it reads of the error.
template <const auto& G, class... State, class Input>
    requires detail::inlined_parse<G, State...> && std::is_convertible_v<Input, detail::input_view<G>> &&
             (!detail::temporary_input_of_views<Input, G>)
constexpr result<typename detail::start_value<G>::type> parse(Input&& input AUGUR_INLINE_EARLY) {
    return detail::result_builder::run<G, false>(static_cast<Input&&>(input));
}

/// What `&parse<G>` names then, since g++ may refuse a pointer to a function that must be inlined. The empty pack
/// makes a call prefer the one above.
template <const auto& G, class View = detail::input_view<G>, class... State>
    requires std::is_same_v<View, detail::input_view<G>> && detail::inlined_parse<G, State...>
constexpr result<typename detail::start_value<G>::type> parse(View input, State&... /*none*/) {
    return detail::result_builder::run<G, false>(input);
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
constexpr auto parse(const Input& input, State&... state) {
    return augur::parse<G>(detail::text_of_input(input).view(), state...);
}

/// The result keeps a temporary input alive, if the value can point into it.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_input_of_views<Input, G>
constexpr detail::owning_result<result, typename detail::start_value<G>::type> parse(Input&& input, State&... state) {
    if constexpr (detail::other_text<Input, G>)
        return detail::run_keeping_bytes<G, false>(static_cast<Input&&>(input), state...);
    else
        return detail::result_builder::run_keeping<G, false>(static_cast<Input&&>(input), state...);
}

/// Like `parse`, but stops where the start rule can end and the next token cannot continue it. See `consumed()`.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
constexpr detail::if_valid<G, result<typename detail::start_value<G>::type>> parse_prefix(detail::input_view<G> input,
                                                                                          State&... state) {
    return detail::result_builder::run<G, true>(input, state...);
}

/// The same for any other contiguous range of `char`, `char8_t`, `unsigned char` or `std::byte`.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::other_text<Input, G>
constexpr auto parse_prefix(const Input& input, State&... state) {
    return augur::parse_prefix<G>(detail::text_of_input(input).view(), state...);
}

/// The result keeps a temporary input alive, if the value can point into it.
template <const auto& G, class... State, class Input>
    requires detail::state_for<G, State...> && detail::temporary_input_of_views<Input, G>
constexpr detail::owning_result<result, typename detail::start_value<G>::type> parse_prefix(Input&& input,
                                                                                            State&... state) {
    if constexpr (detail::other_text<Input, G>)
        return detail::run_keeping_bytes<G, true>(static_cast<Input&&>(input), state...);
    else
        return detail::result_builder::run_keeping<G, true>(static_cast<Input&&>(input), state...);
}

} // namespace augur

AUGUR_END_HEADER

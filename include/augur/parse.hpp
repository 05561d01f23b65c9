// Runs a grammar on input.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/check.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/error/replay.hpp>
#include <augur/result.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// A view of a contiguous sequence of tokens, such as a vector, an array or a span.
template <class Token> class token_view {
public:
    template <class Range>
        requires requires(const Range& range) { static_cast<const Token*>(range.data()), range.size(); }
    constexpr token_view(const Range& tokens) : data_(tokens.data()), size_(tokens.size()) {}
    template <std::size_t Size> constexpr token_view(const Token (&tokens)[Size]) : data_(tokens), size_(Size) {}

    [[nodiscard]] constexpr const Token* data() const { return data_; }
    [[nodiscard]] constexpr std::size_t size() const { return size_; }

private:
    const Token* data_;
    std::size_t size_;
};

template <const auto& G>
using input_view = std::conditional_t<(written_grammar<G>.features.element_node < 0), std::string_view,
                                      token_view<typename input_of<G>::unit>>;

template <const auto& G, int Rule = written_grammar<G>.start_rule> struct start_value {
    using type = value_at<G, written_grammar<G>.rules.at[Rule].node>;
};
template <const auto& G> struct start_value<G, -1> {
    using type = void;
};

/// What the caller passes as state: nothing, or one object.
template <const auto& G, class... State>
concept state_for = sizeof...(State) <= 1 && any_grammar<decltype(G)>;

/// Whether the caller's state suits the grammar. `Needed` is false for a recogniser that has no predicates.
template <const auto& G, bool Needed, class... State> constexpr bool check_state() {
    using wanted = typename state_of<G>::type;
    using pointer = std::conditional_t<written_grammar<G>.features.changes_state, wanted*, const wanted*>;
    constexpr bool suits = !Needed || std::is_void_v<wanted> || (std::is_convertible_v<State*, pointer> || ...);
    static_assert(suits, "This grammar uses the caller's state. Pass an object of the type that it names in with_state "
                         "or when, after the input.");
    return suits;
}

template <const auto& G, bool Needed, class... State>
AUGUR_INLINE constexpr auto hold_state([[maybe_unused]] State&... state) {
    using wanted = typename state_of<G>::type;
    if constexpr (!Needed || std::is_void_v<wanted>)
        return state_handle{};
    else
        return state_reference<wanted>{{}, const_cast<wanted*>(static_cast<const wanted*>(&state))...};
}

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
};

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
        detail::context<G> shared(input.data(), handle);
        return detail::recognise<G, false>(shared, input.data(), input.data() + input.size()).matched;
    }
}

/// Parses the whole input, and returns the start rule's value or the first error. Views in the value point into the
/// input. `state` is the object that actions and predicates ask for, if any do.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
constexpr detail::if_valid<G, result<typename detail::start_value<G>::type>> parse(detail::input_view<G> input,
                                                                                   State&... state) {
    return detail::result_builder::run<G, false>(input, state...);
}

/// Like `parse`, but stops where the start rule can end and the next token cannot continue it. See `consumed()`.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
constexpr detail::if_valid<G, result<typename detail::start_value<G>::type>> parse_prefix(detail::input_view<G> input,
                                                                                          State&... state) {
    return detail::result_builder::run<G, true>(input, state...);
}

} // namespace augur

AUGUR_END_HEADER

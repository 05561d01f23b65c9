// Keeps a temporary input alive inside the result that may point into it.
#pragma once

#include <augur/check.hpp>
#include <augur/detail/entry/input_view.hpp>
#include <augur/detail/entry/other_input.hpp>
#include <augur/detail/support/kept_input.hpp>
#include <augur/detail/support/views.hpp>

#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur::detail {

// `Input` is deduced from a forwarding reference, so it is a class only for an rvalue. A grammar with a mistake is
// left to the overloads that take a view, which explain it.

template <class Input, const auto& G>
concept owned_text = owning_type<Input> && is_valid<G> && std::is_same_v<input_view<G>, std::string_view> &&
                     (std::is_convertible_v<Input, std::string_view> || (byte_range<Input> && other_text<Input, G>));

/// What the functions that make trees pass through `input_keeper`. It also turns other bytes into text, kept or not.
template <class Input, const auto& G>
concept temporary_text = owned_text<Input, G> || other_text<std::remove_cvref_t<Input>, G>;

template <class Input> inline constexpr bool is_movable_bytes = std::is_same_v<Input, std::u8string>;
template <byte_unit Unit> inline constexpr bool is_movable_bytes<std::vector<Unit>> = true;

/// Tokens are copied into values, but what they point to may be owned by the originals.
template <class Input, const auto& G>
concept temporary_tokens = owning_type<Input> && is_valid<G> && !std::is_same_v<input_view<G>, std::string_view> &&
                           std::is_same_v<Input, std::vector<typename input_of<G>::unit>>;

template <class Input, const auto& G>
concept temporary_input = owned_text<Input, G> || temporary_tokens<Input, G>;

struct input_keeper {
    /// Returns `parse(view of input)`, with the input inside it.
    template <const auto& G, class Input, class Parse> static auto run(Input&& input, const Parse& parse) {
        kept_input kept;
        auto made = parse(take<G>(kept, static_cast<Input&&>(input)));
        hand_over(made, kept);
        return made;
    }

private:
    template <const auto& G, class Input> static input_view<G> take(kept_input& kept, Input&& input) {
        if constexpr (std::is_same_v<Input, std::string> || temporary_tokens<Input, G>) {
            return kept.keep(static_cast<Input&&>(input));
        } else if constexpr (is_movable_bytes<Input>) {
            return text_of_input(kept.keep(static_cast<Input&&>(input))).view();
        } else if constexpr (!owning_type<Input>) {
            return text_of_input(input).view();
        } else if constexpr (other_text<Input, G>) {
            return kept.keep(std::string(text_of_input(input).view()));
        } else {
            // Another owner of text may not be made to move, or may depend on an allocator that ends before the result.
            const std::string_view text = static_cast<Input&&>(input);
            return kept.keep(std::string(text));
        }
    }

    /// An error owns its text, so a result without a value or a tree needs no input.
    template <class Result> static void hand_over(Result& made, const kept_input& kept) {
        if constexpr (requires { made.tree_.has_value(); }) {
            if (made.tree_) made.tree_->input_ = kept;
        } else if constexpr (requires { made.tree_; }) {
            made.tree_.input_ = kept;
        } else if constexpr (requires { made.has_value(); }) {
            if (made.has_value()) made.input_ = kept;
        } else {
            if (made) made.input_ = kept;
        }
    }
};

} // namespace augur::detail

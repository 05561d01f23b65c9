// The type in which a grammar takes its input.
#pragma once

#include <augur/detail/descent/context.hpp>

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
using input_view = std::conditional_t<written_grammar<G>.features.element_node == absent, std::string_view,
                                      token_view<typename input_of<G>::unit>>;

} // namespace augur::detail

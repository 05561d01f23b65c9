// The text that an array of characters stands for in `lit`, `keyword` and `soft_keyword`.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/string_literal.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// `find` would test a pointer for null, which is no constant expression under g++'s -fsanitize=undefined.
constexpr std::string_view before_first_zero(std::string_view text) {
    std::size_t size = 0;
    while (size != text.size() && text[size] != '\0') ++size;
    return text.substr(0, size);
}

/// A string literal is whole, zero bytes included. So is a named array, but for the zeros that pad it.
constexpr std::string_view constant_text(const char* text, std::size_t size) {
    if (text[size - 1] != '\0') return {text, size};
    const std::string_view whole{text, size - 1};
    if (size == 1 || text[size - 2] != '\0' || AUGUR_MAY_BE_STRING_LITERAL(text)) return whole;
    // Text that has a zero inside it is binary, and so are its last zeros.
    const std::string_view start = before_first_zero(whole);
    const bool is_padded = whole.find_first_not_of('\0', start.size()) == std::string_view::npos;
    return is_padded ? start : whole;
}

/// A buffer that can be written to holds a text up to its first zero.
constexpr std::string_view buffer_text(const char* text, std::size_t size) { return before_first_zero({text, size}); }

/// `Text` is an array of `char` or of `const char`.
template <class Text> constexpr std::string_view text_of_literal(Text& text) {
    if constexpr (std::is_const_v<Text>)
        return constant_text(text, std::extent_v<Text>);
    else
        return buffer_text(text, std::extent_v<Text>);
}

template <class Text>
concept character_array = std::is_bounded_array_v<Text> && std::is_same_v<const std::remove_extent_t<Text>, const char>;

} // namespace augur::detail

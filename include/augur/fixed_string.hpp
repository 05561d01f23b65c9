// A string that can be a template argument.
#pragma once

#include <cstddef>
#include <string_view>

namespace augur {

/// The type of names and patterns. Pieces join with `+`: `constexpr fixed_string digit = "[0-9]"; token<"n", digit +
/// "+">`.
template <std::size_t Size> struct fixed_string {
    char text[Size + 1]{};

    constexpr fixed_string() = default;
    constexpr fixed_string(const char (&literal)[Size + 1]) {
        for (std::size_t i = 0; i < Size; ++i) text[i] = literal[i];
    }

    [[nodiscard]] constexpr std::string_view view() const { return {text, text + Size}; }
};

template <std::size_t N> fixed_string(const char (&)[N]) -> fixed_string<N - 1>;

template <std::size_t A, std::size_t B>
constexpr fixed_string<A + B> operator+(const fixed_string<A>& a, const fixed_string<B>& b) {
    fixed_string<A + B> joined;
    for (std::size_t i = 0; i < A; ++i) joined.text[i] = a.text[i];
    for (std::size_t i = 0; i < B; ++i) joined.text[A + i] = b.text[i];
    return joined;
}

template <std::size_t A, std::size_t B> constexpr auto operator+(const fixed_string<A>& a, const char (&b)[B]) {
    return a + fixed_string<B - 1>(b);
}

template <std::size_t A, std::size_t B> constexpr auto operator+(const char (&a)[A], const fixed_string<B>& b) {
    return fixed_string<A - 1>(a) + b;
}

} // namespace augur

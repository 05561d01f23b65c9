// What the tests of patterns and scanners share.
#pragma once

#include <augur/detail/lexer/pattern/compile.hpp>
#include <augur/fixed_string.hpp>
#include <augur/unicode.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace augur::test {

inline detail::automaton compiled_pattern(std::string_view pattern, bool raw_bytes = false) {
    return detail::compile_pattern(pattern, raw_bytes, detail::unicode_properties<void>::table);
}

template <fixed_string Pattern, bool RawBytes> struct constant_pattern_phase {
    static constexpr int guess = detail::automaton_guess(Pattern.view());
    static constexpr detail::automaton run() {
        return detail::compile_pattern(Pattern.view(), RawBytes, detail::unicode_properties<void>::table);
    }
};

template <fixed_string Pattern, bool RawBytes = false>
inline constexpr const detail::automaton& constant_pattern = detail::frozen<constant_pattern_phase<Pattern, RawBytes>>;

inline std::string times(std::string_view piece, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += piece;
    return text;
}

/// The same numbers with every standard library.
struct pattern_dice {
    std::uint64_t state;

    int below(int limit) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        return int((state >> 33) % unsigned(limit));
    }
    template <class T, std::size_t Size> const T& pick(const T (&choices)[Size]) { return choices[below(int(Size))]; }
};

/// Text on the heap with nothing after it, so that a sanitizer sees any read past its end.
struct exact_text {
    std::unique_ptr<char[]> bytes;
    const char* begin;
    const char* end;

    explicit exact_text(std::string_view text)
        : bytes(new char[text.size()]), begin(bytes.get()), end(begin + text.copy(bytes.get(), text.size())) {}
};

} // namespace augur::test

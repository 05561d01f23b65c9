// Delivers the words for a grammar's mistake as one compile error.
#pragma once

#include <augur/detail/compile/explain_static.hpp>
#include <augur/detail/diagnostics/compiler_text.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <utility>

// Recent versions of Clang offer the C++26 form in C++20 too, and say so with this macro.
#if __cpp_static_assert >= 202306L

namespace augur::detail {

template <const auto& G> struct indenting_phase {
    static constexpr int guess = explanation_of<G>.text.size + 32;
    static constexpr explanation run() { return {as_indented_text(explanation_of<G>.view()).text}; }
};

template <const auto& G> inline constexpr std::string_view words_for = frozen<indenting_phase<G>>.view();

AUGUR_BEGIN_IGNORING_IN_CLANG("-Wc++26-extensions")

/// Instantiating this stops compilation. A class is instantiated once, however often the grammar is used.
template <const auto& G, bool Valid = false> struct grammar_error {
    static_assert(Valid, words_for<G>);
};

AUGUR_END_IGNORING_IN_CLANG

} // namespace augur::detail

#else

namespace augur::detail {

// Before C++26 the text of a static_assert is fixed, but compilers print the template arguments in its condition.

template <const auto& G> struct literal_phase {
    static constexpr int guess = 2 * longest_literal;
    static constexpr literal_text run() { return as_literal_text(explanation_of<G>.view()); }
};

#if AUGUR_COMPILER_IS_CLANG

/// Clang prints this many elements of an array.
inline constexpr int parts_per_text = 10;

struct text_part {
    char bytes[longest_part + 1];
};
struct grammar_text {
    text_part parts[parts_per_text];
};

template <grammar_text... Text> struct says {
    static constexpr bool valid = false;
};

/// Clang prints the elements that have an initialiser of their own, and as a string only if the last is zero.
template <int... Byte> constexpr text_part part_from(const char* first, std::integer_sequence<int, Byte...> /*bytes*/) {
    return {{first[Byte]..., '\0'}};
}

template <const literal_text& Words, int First, int... Part>
constexpr grammar_text text_from(std::integer_sequence<int, Part...> /*parts*/) {
    constexpr const index_range* parts = Words.parts.at + First;
    return {{part_from(Words.text.at + parts[Part].begin,
                       std::make_integer_sequence<int, parts[Part].end - parts[Part].begin>{})...}};
}

constexpr int parts_in_text(const literal_text& words, int first) {
    return words.parts.size - first < parts_per_text ? words.parts.size - first : parts_per_text;
}

template <const literal_text& Words, int... Text>
says<text_from<Words, parts_per_text * Text>(
    std::make_integer_sequence<int, parts_in_text(Words, parts_per_text* Text)>{})...>
    in_parts(std::integer_sequence<int, Text...>);

template <const auto& G> struct wording {
    static constexpr int texts = (frozen<literal_phase<G>>.parts.size + parts_per_text - 1) / parts_per_text;
    using type = decltype(in_parts<frozen<literal_phase<G>>>(std::make_integer_sequence<int, texts>{}));
};

#else

template <int Size> struct grammar_text {
    char bytes[unsigned{Size} + 1]{};

    constexpr explicit grammar_text(const char* first) {
        for (int i = 0; i < Size; ++i) bytes[i] = first[i];
    }
};

template <auto Text> struct says {
    static constexpr bool valid = false;
};

template <const auto& G> struct wording {
    using type = says<grammar_text<frozen<literal_phase<G>>.text.size>(frozen<literal_phase<G>>.text.at)>;
};

#endif

/// Instantiating this stops compilation. A class is instantiated once, however often the grammar is used.
template <const auto& G> struct grammar_error {
    static_assert(wording<G>::type::valid, "this grammar has a mistake");
};

} // namespace augur::detail

#endif

// Delivers the words for each reported mistake of a grammar as one compile error.
#pragma once

#include <augur/detail/compile/explain_static.hpp>
#include <augur/detail/diagnostics/compiler_text.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/type_identity.hpp>

#include <cstddef>
#include <utility>

// Recent versions of Clang offer the C++26 form in C++20 too, as an extension, and say so with this macro.
#if __cpp_static_assert >= 202306L && (AUGUR_GNU_EXTENSIONS || __cplusplus > 202302L)

namespace augur::detail {

template <const auto& G, int Nth> struct indenting_phase {
    static constexpr int guess = explanation_of<G, Nth>.text.size + 32;
    static constexpr explanation run() { return {as_indented_text(explanation_of<G, Nth>.view()).text}; }
};

template <const auto& G, int Nth> inline constexpr std::string_view words_for = frozen<indenting_phase<G, Nth>>.view();

AUGUR_BEGIN_IGNORING_IN_CLANG("-Wc++26-extensions")

/// Instantiating this stops compilation. A class is instantiated once, however often the grammar is used.
template <const auto& G, int Nth, bool Valid = false> struct grammar_mistake {
    static_assert(Valid, words_for<G, Nth>);
};

AUGUR_END_IGNORING_IN_CLANG

} // namespace augur::detail

#else

namespace augur::detail {

// Before C++26 the text of a static_assert is fixed, but compilers print the template arguments in its condition.

template <const auto& G, int Nth> struct literal_phase {
    static constexpr int guess = 2 * longest_literal;
    static constexpr literal_text run() { return as_literal_text(explanation_of<G, Nth>.view()); }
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

template <const auto& G, int Nth> struct wording {
    static constexpr int texts = (frozen<literal_phase<G, Nth>>.parts.size + parts_per_text - 1) / parts_per_text;
    using type = decltype(in_parts<frozen<literal_phase<G, Nth>>>(std::make_integer_sequence<int, texts>{}));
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

template <const auto& G, int Nth> struct wording {
    using type = says<grammar_text<frozen<literal_phase<G, Nth>>.text.size>(frozen<literal_phase<G, Nth>>.text.at)>;
};

#endif

/// Instantiating this stops compilation. A class is instantiated once, however often the grammar is used.
template <const auto& G, int Nth> struct grammar_mistake {
    static_assert(wording<G, Nth>::type::valid, "this grammar has a mistake");
};

} // namespace augur::detail

#endif

namespace augur::detail {

template <const auto& G, int... Nth>
type_list<grammar_mistake<G, Nth>...> mistakes_numbered(std::integer_sequence<int, Nth...>);

/// A type that names a class for each error. Argument-dependent lookup for it instantiates them all, in order.
template <const auto& G>
using grammar_error =
    decltype(detail::mistakes_numbered<G>(std::make_integer_sequence<int, reported_fault_count<G>()>{}));

} // namespace augur::detail

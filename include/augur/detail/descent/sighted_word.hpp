// What a look at a word has found, and the last few such looks of a parse.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/lexer/word_index.hpp>

#include <cstddef>
#include <cstdint>

namespace augur::detail {

template <const auto& G> struct word_index_phase {
    static constexpr int guess = 16 * written_grammar<G>.terminals.size + 16;
    static constexpr word_index run() { return index_words(written_grammar<G>, lexicon_of<G>, automata_of<G>); }
};
template <const auto& G> inline constexpr const word_index& word_index_of = frozen<word_index_phase<G>>;

/// It fits two registers.
struct sighted_word {
    /// In place of a size: only the name token's scanner can tell.
    static constexpr std::size_t unsettled = word_key_size;

    std::size_t name_size; // of the name token's match, or zero if there is none
    std::size_t number;    // in the grammar's `word_index`
};

struct kept_word {
    const char* at = nullptr;
    std::uint32_t name_size = 0;
    std::uint32_t number = 0;
};

/// Several decisions in a row may ask about a word before a production consumes it, and guards go back over a few.
template <std::size_t Count> struct sighted_words {
    kept_word entries[Count]{};

    AUGUR_INLINE_ALWAYS constexpr kept_word& entry_for(const char* at) {
        return entries[AUGUR_IS_CONSTANT_EVALUATED() ? 0 : reinterpret_cast<std::uintptr_t>(at) % Count];
    }
};

template <const auto& G> using sighted_words_of = sighted_words<parser_grammar<G>.features.guards ? 8 : 1>;

} // namespace augur::detail

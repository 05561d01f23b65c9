// Matches the longest word of a run-time set that ends at a word boundary.
#pragma once

#include <augur/detail/grammar/atom.hpp>
#include <augur/detail/lexer/lexicon.hpp>

#include <cstddef>

namespace augur::detail {

/// Whether the text from `begin` to `split` is a word that the text from there on continues.
constexpr bool splits_word(const lexicon& lexemes, const char* begin, const char* split, const char* end) {
    if (split == end || !lexemes.starts_word(split, end)) return false;
    return ends_word(lexemes, {begin, static_cast<std::size_t>(split - begin)}, boundary_rule::where_skipping);
}

constexpr found_word longest_word(word_finder finder, state_handle& state, bool wants_boundary, const lexicon& lexemes,
                                  const char* at, const char* end) {
    found_word found = finder(state, {at, static_cast<std::size_t>(end - at)});
    if (!wants_boundary || found.size == 0) return found;
    const char* const after = at + found.size;
    if (after == end || (lexemes.wide_words.size > 0 && is_truncated_utf8(after, end))) found.hit_end = true;
    while (found.size > 0 && splits_word(lexemes, at, at + found.size, end))
        found.size = finder(state, {at, found.size - 1}).size;
    return found;
}

} // namespace augur::detail

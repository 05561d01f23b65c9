// Looks at the word at the cursor, once: which literal it spells, and whether it is a name.
#pragma once

#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/sighted_word.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>

namespace augur::detail {

template <const auto& G> AUGUR_NOINLINE constexpr bool starts_wide_word(const char* at, const char* end) {
    return compact<lexicon_of<G>>.starts_word(at, end);
}

/// Whether the text from `at` on starts with one of the grammar's word characters.
template <const auto& G> AUGUR_INLINE constexpr bool continues_word(const char* at, const char* end) {
    if (at == end) return false;
    const unsigned byte = static_cast<unsigned char>(*at);
    if (in_set<lexicon_of<G>.narrow_words>(byte)) return true;
    if constexpr (lexicon_of<G>.wide_words.size > 0) return byte >= first_wide && starts_wide_word<G>(at, end);
    return false;
}

/// Read from `word_key_size - size` on, this keeps the first `size` bytes of a key.
inline constexpr char word_key_masks[2 * word_key_size] =
    "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF";

/// No look reads further than a key is long, so a long word that is taken in small tokens costs linear time.
template <const auto& G> struct word_code {
    /// There must be a byte at `at`.
    AUGUR_INLINE static constexpr sighted_word sight(context<G>& shared, const char* at, const char* end) {
        kept_word& known = shared.sighted.entry_for(at);
        return known.at == at ? sighted_word{known.name_size, known.number} : look(at, end, known);
    }

private:
    static constexpr const word_index& index = word_index_of<G>;
    static constexpr bool ignores_case = index.ignores_case;
    /// After a word, these may keep a literal from matching or make the name longer.
    static constexpr byte_set unusual_ends = (index.name.longer | lexicon_of<G>.narrow_words |
                                              (lexicon_of<G>.wide_words.size > 0 ? ~ascii_bytes : byte_set{})) &
                                             ~index.name.rest;

    static constexpr word fold = ignores_case ? ~word{0} / 0xFF * small_letter_bit : 0;
    static constexpr word hashed_bytes = index.hashed_bytes;
    static constexpr int hash_bits = index.hash_bits;
    static constexpr const indexed_word* words = compact<index>.words.at;
    static constexpr const unsigned short* buckets = compact<index>.buckets.at;

    AUGUR_INLINE static constexpr sighted_word keep(kept_word& known, const char* at, std::size_t name_size,
                                                    unsigned number) {
        known.at = at;
        known.name_size = static_cast<std::uint32_t>(name_size);
        known.number = number;
        return {name_size, number};
    }

    /// Name or keyword is a branch that is often mispredicted, so it is taken as early as can be: on the hash alone.
    AUGUR_NOINLINE static constexpr sighted_word look(const char* at, const char* end, kept_word& known) {
        constexpr std::ptrdiff_t key_size = word_key_size;
        if (AUGUR_IS_CONSTANT_EVALUATED() || !AUGUR_IS_LITTLE_ENDIAN || end - at < key_size) [[unlikely]]
            return look_slowly(at, end, known);
        const std::size_t size = short_run<index.name.rest, word_key_size>(at);
        if (size == word_key_size || in_set<unusual_ends>(static_cast<unsigned char>(at[size])) ||
            !table_of<index.name.first>.contains[static_cast<unsigned char>(*at)]) [[unlikely]]
            return look_slowly(at, end, known);
        const word low = load(at) | fold;
        const unsigned slot = buckets[hash_of_word(low & hashed_bytes, size, hash_bits)];
        if (slot == unspelled_word) return keep(known, at, size, unspelled_word);
        const char* const masks = word_key_masks + word_key_size - size;
        const word high = load(at + sizeof(word)) | fold;
        const unsigned number = find({low & load(masks), high & load(masks + sizeof(word))}, slot);
        return keep(known, at, name_size(size, number), number);
    }

    AUGUR_INLINE static word load(const char* at) {
        word bytes = 0;
        AUGUR_MEMCPY(&bytes, at, sizeof bytes);
        return bytes;
    }

    AUGUR_INLINE static constexpr unsigned find(word_key key, unsigned number) {
        while (number != unspelled_word && !words[number].key.equals(key)) number = words[number].next;
        return number;
    }

    /// For a word that has the shape of a name.
    AUGUR_INLINE static constexpr std::size_t name_size(std::size_t size, unsigned number) {
        if (words[number].name == name_verdict::reserved) return 0;
        return words[number].name == name_verdict::whole ? size : sighted_word::unsettled;
    }

    AUGUR_NOINLINE static constexpr sighted_word look_slowly(const char* at, const char* end, kept_word& known) {
        constexpr std::ptrdiff_t key_size = word_key_size;
        const char* const after = skip_run_plain<word_bytes>(at, end - at < key_size ? end : at + key_size);
        const auto size = static_cast<std::size_t>(after - at);
        if (size == word_key_size) return keep(known, at, sighted_word::unsettled, long_word);
        const word_key key = word_key::of(at, size, ignores_case);
        const unsigned number = find(key, buckets[hash_of_word(key.low & hashed_bytes, size, hash_bits)]);
        const bool has_shape_of_name = in_set<index.name.first>(static_cast<unsigned char>(*at)) &&
                                       skip_run_plain<index.name.rest>(at, after) == after &&
                                       (after == end || !in_set<index.name.longer>(static_cast<unsigned char>(*after)));
        return keep(known, at, has_shape_of_name ? name_size(size, number) : sighted_word::unsettled,
                    continues_word<G>(after, end) ? unspelled_word : number);
    }
};

} // namespace augur::detail

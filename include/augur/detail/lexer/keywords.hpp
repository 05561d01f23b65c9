// Finds out whether a word is a keyword.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/support/freeze.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace augur::detail {

constexpr bool is_ascii_text(std::string_view text) {
    for (const char byte : text)
        if (!is_ascii_byte(byte)) return false;
    return true;
}

/// A sparse hash table of a grammar's keywords: for most other words, one load says no.
struct reserved_words {
    struct spelling {
        std::string_view text;
        bool ignore_case = false;
    };
    /// A slot holds the number of a word. The numbers leave out zero, so that a new table is free without being filled.
    static constexpr int free_slot = 0;
    static constexpr int first_number = 1;

    list<spelling> words;
    list<unsigned short> buckets; // probed linearly; the size is a power of two

    /// A keyword that folds case is also among `words`, which finds its spellings in ASCII.
    struct folded_word {
        std::string_view text;
        std::uint64_t hash = 0;
    };
    list<folded_word> folded_words;
    case_folder fold = nullptr;
    bool all_folded_are_ascii = true;

    using lists = members<&reserved_words::words, &reserved_words::buckets, &reserved_words::folded_words>;

    /// Needs a word that is not empty. The hash takes its length and four of its bytes, and is blind to case.
    [[nodiscard]] AUGUR_INLINE constexpr unsigned slot_of(const char* text, std::size_t size) const {
        constexpr unsigned hash_multiplier = 0x9E3779B1U;
        const auto byte = [text](std::size_t at) {
            return static_cast<unsigned char>(text[at]) | unsigned{small_letter_bit};
        };
        const unsigned sample = byte(0) + (byte(size - 1) << 8) + (byte(size / 2) << 16) + (byte(size * 3 / 4) << 24) +
                                static_cast<unsigned>(size);
        return (sample * hash_multiplier >> 16) & static_cast<unsigned>(buckets.size - 1);
    }

    [[nodiscard]] AUGUR_INLINE constexpr bool contains(const char* text, std::size_t size) const {
        const unsigned slot = slot_of(text, size);
        if (buckets.at[slot] != free_slot && search(slot, text, size)) return true;
        return folded_words.size > 0 && search_folded({text, size});
    }

private:
    [[nodiscard]] AUGUR_NOINLINE constexpr bool search_folded(std::string_view text) const {
        if (all_folded_are_ascii && is_ascii_text(text)) return false;
        const std::uint64_t hash = hash_folded(text, fold);
        for (const folded_word& known : folded_words)
            if (known.hash == hash && equal_folded(text, known.text, fold)) return true;
        return false;
    }

    [[nodiscard]] AUGUR_NOINLINE constexpr bool search(unsigned slot, const char* text, std::size_t size) const {
        for (; buckets.at[slot] != free_slot; slot = (slot + 1) & static_cast<unsigned>(buckets.size - 1)) {
            const spelling& known = words.at[buckets.at[slot] - first_number];
            if (known.text.size() == size && starts_with(text, text + size, known.text, known.ignore_case)) return true;
        }
        return false;
    }
};

constexpr reserved_words reserve_keywords(const flat_grammar& grammar) {
    reserved_words table;
    for (const terminal& each : grammar.terminals) {
        if (!each.reserved) continue;
        table.words.push({each.text, each.ignore_case});
        if (!each.folds_case) continue;
        table.folded_words.push({each.text, hash_folded(each.text, each.fold)});
        table.fold = each.fold;
        table.all_folded_are_ascii = table.all_folded_are_ascii && is_ascii_text(each.text);
    }
    // A sparser table says no sooner, but a large one costs compile time and cache.
    const int slots_per_word = table.words.size > 64 ? 4 : 16;
    int size = 1;
    while (size < slots_per_word * table.words.size) size *= 2;
    table.buckets = list<unsigned short>(size);
    for (int i = 0; i < table.words.size; ++i) {
        unsigned slot = table.slot_of(table.words.at[i].text.data(), table.words.at[i].text.size());
        while (table.buckets.at[slot] != reserved_words::free_slot) slot = (slot + 1) & static_cast<unsigned>(size - 1);
        table.buckets.at[slot] = static_cast<unsigned short>(reserved_words::first_number + i);
    }
    return table;
}

} // namespace augur::detail

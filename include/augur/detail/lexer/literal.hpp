// Matches literals, and finds out whether a word is a keyword.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/freeze.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// Whether the input at `at` starts with `text`.
constexpr bool starts_with(const char* at, const char* end, std::string_view text, bool ignore_case) {
    if (static_cast<std::size_t>(end - at) < text.size()) return false;
    for (const char byte : text) {
        if (ignore_case ? to_lower(*at) != to_lower(byte) : *at != byte) return false;
        ++at;
    }
    return true;
}

/// The length of a UTF-8 byte-order mark at the start of the text.
AUGUR_INLINE constexpr std::size_t byte_order_mark_size(std::string_view text) {
    return text.size() >= 3 && text[0] == '\xEF' && text[1] == '\xBB' && text[2] == '\xBF' ? 3 : 0;
}

/// A sparse hash table of a grammar's keywords: for most other words, one load says no.
struct reserved_words {
    struct spelling {
        std::string_view text;
        bool ignore_case = false;
    };
    list<spelling> words;
    list<unsigned short> slots; // one more than an index into `words`; the size is a power of two

    using lists = members<&reserved_words::words, &reserved_words::slots>;

    /// Needs a word that is not empty. Setting bit five makes the hash blind to case.
    [[nodiscard]] AUGUR_INLINE constexpr unsigned slot_of(const char* text, std::size_t size) const {
        const auto byte = [text](std::size_t at) { return static_cast<unsigned char>(text[at]) | 0x20U; };
        const unsigned sample = byte(0) + (byte(size - 1) << 8) + (byte(size / 2) << 16) + (byte(size * 3 / 4) << 24) +
                                static_cast<unsigned>(size);
        return (sample * 0x9E3779B1U >> 16) & static_cast<unsigned>(slots.size - 1);
    }

    [[nodiscard]] AUGUR_INLINE constexpr bool contains(const char* text, std::size_t size) const {
        const unsigned slot = slot_of(text, size);
        return slots.at[slot] != 0 && search(slot, text, size);
    }

private:
    [[nodiscard]] AUGUR_NOINLINE constexpr bool search(unsigned slot, const char* text, std::size_t size) const {
        for (; slots.at[slot] != 0; slot = (slot + 1) & static_cast<unsigned>(slots.size - 1)) {
            const spelling& known = words.at[slots.at[slot] - 1];
            if (known.text.size() == size && starts_with(text, text + size, known.text, known.ignore_case)) return true;
        }
        return false;
    }
};

constexpr reserved_words reserve_keywords(const flat_grammar& grammar) {
    reserved_words table;
    for (const terminal& each : grammar.terminals)
        if (each.reserved) table.words.push({each.text, each.ignore_case});
    int size = 1;
    while (size < (table.words.size > 64 ? 4 : 16) * table.words.size) size *= 2;
    table.slots = list<unsigned short>(size);
    for (int i = 0; i < table.words.size; ++i) {
        unsigned slot = table.slot_of(table.words.at[i].text.data(), table.words.at[i].text.size());
        while (table.slots.at[slot] != 0) slot = (slot + 1) & static_cast<unsigned>(size - 1);
        table.slots.at[slot] = static_cast<unsigned short>(i + 1);
    }
    return table;
}

} // namespace augur::detail

// Sets of characters in a grammar's text: their unions and complements, and their spelling as a pattern.
#pragma once

#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

/// Whether `#xN` names a character of the input. If not, that is a mistake.
constexpr bool check_character(int code, bool raw_bytes, index_range where, ebnf_mistake& mistake) {
    if (raw_bytes && code > 0xFF)
        mistake.note(where, "` is more than one byte", "write its bytes one by one, from #x0 to #xFF");
    if (code > int{last_code_point} || is_surrogate(static_cast<char32_t>(code)))
        mistake.note(where, "UTF-8 cannot encode `", "stay within #x0 to #xD7FF and #xE000 to #x10FFFF");
    return !mistake;
}

constexpr void append_character(list<char>& text, int code, bool raw_bytes) {
    char bytes[4] = {static_cast<char>(code)};
    text.append(bytes, raw_bytes ? 1 : encode_utf8(static_cast<char32_t>(code), bytes));
}

/// Writes a character so that it stands for itself in a pattern, inside or outside a class.
constexpr void append_pattern_character(list<char>& pattern, int code, bool raw_bytes) {
    if (code < 0x20 || code == 0x7F || (code > 0x7F && raw_bytes)) {
        const char escape[] = {'\\', 'x', "0123456789ABCDEF"[code >> 4], "0123456789ABCDEF"[code & 15]};
        return pattern.append(escape, 4);
    }
    if (code > 0x7F) return append_character(pattern, code, false);
    if (code != ' ' && !is_word_byte(static_cast<char>(code))) pattern.push('\\');
    pattern.push(static_cast<char>(code));
}

/// Unicode classes stay names, since their tables are opt-in and would not fit in a pattern.
struct character_set {
    list<int> bounds;      // where membership flips, ascending
    list<char> properties; // as written, such as \p{L}
    int property_count = 0;
    bool negated = false;

    /// Whether all its ranges come before a character. Adding that one is then cheap.
    [[nodiscard]] constexpr bool ends_before(int code) const {
        return bounds.size == 0 || bounds.at[bounds.size - 1] <= code;
    }

    /// Adds the ranges of `other`, which is given as bounds.
    constexpr void unite(const int* other, int size) {
        if (size == 0) return;
        if (ends_before(other[0])) {
            // Two ranges that touch become one.
            const int shared = bounds.size > 0 && bounds.back() == other[0] ? 1 : 0;
            bounds.size -= shared;
            return bounds.append(other + shared, size - shared);
        }
        list<int> merged;
        merged.reserve(bounds.size + size);
        for (int a = 0, b = 0; a < bounds.size || b < size;) {
            const int bound = b == size || (a < bounds.size && bounds.at[a] < other[b]) ? bounds.at[a] : other[b];
            if (a < bounds.size && bounds.at[a] == bound) ++a;
            if (b < size && other[b] == bound) ++b;
            // Past an odd number of its bounds we are inside a set. The union flips where being inside either does.
            if (((a | b) & 1) != (merged.size & 1)) merged.push(bound);
        }
        bounds = static_cast<list<int>&&>(merged);
    }

    constexpr void add_range(int low, int high) {
        const int range[] = {low, high + 1};
        unite(range, 2);
    }

    /// Adds what `other` lists to what this lists, whatever their signs.
    constexpr void add_listed(const character_set& other) {
        unite(other.bounds.at, other.bounds.size);
        properties.append(other.properties.at, other.properties.size);
        property_count += other.property_count;
    }

    /// Restates the same set with the given sign. Returns false if its Unicode classes prevent that.
    constexpr bool restate(bool negative, bool raw_bytes) {
        if (negated == negative) return true;
        if (property_count > 1 || (property_count == 1 && bounds.size > 0)) return false;
        negated = negative;
        if (property_count == 1) {
            properties.at[1] = properties.at[1] == 'p' ? 'P' : 'p';
            return true;
        }
        const int end = raw_bytes ? 0x100 : int{last_code_point} + 1;
        list<int> opposite;
        if (bounds.size == 0 || bounds.at[0] != 0) opposite.push(0);
        for (const int bound : bounds)
            if (bound != 0 && bound != end) opposite.push(bound);
        if (opposite.size % 2 == 1) opposite.push(end);
        bounds = static_cast<list<int>&&>(opposite);
        return true;
    }

    /// Returns false if the class would list nothing.
    constexpr bool write(list<char>& pattern, bool raw_bytes) const {
        pattern.push('[');
        if (negated) pattern.push('^');
        const int begin = pattern.size;
        pattern.append(properties.at, properties.size);
        for (int i = 0; i < bounds.size; i += 2) {
            int low = bounds.at[i];
            int high = bounds.at[i + 1] - 1;
            if (is_surrogate(static_cast<char32_t>(low))) low = int{last_surrogate} + 1;
            if (is_surrogate(static_cast<char32_t>(high))) high = int{first_surrogate} - 1;
            if (low <= high) append_pattern_character(pattern, low, raw_bytes);
            if (low + 1 < high) pattern.push('-');
            if (low < high) append_pattern_character(pattern, high, raw_bytes);
        }
        const bool lists_something = pattern.size != begin;
        pattern.push(']');
        return lists_something;
    }
};

} // namespace augur::detail

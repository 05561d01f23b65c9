// Sets of characters in a grammar's text: classes, their unions and differences, and their spelling as a pattern.
#pragma once

#include <augur/detail/notation/ebnf/scanner.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

constexpr bool is_surrogate(int code) { return code >= 0xD800 && code <= 0xDFFF; }

/// Whether `#xN` names a character of the input. If not, that is a mistake.
constexpr bool check_character(int code, bool raw_bytes, index_range where, ebnf_mistake& mistake) {
    if (raw_bytes && code > 0xFF)
        mistake.note(where, "` is more than one byte", "write its bytes one by one, from #x0 to #xFF");
    if (code > int{last_code_point} || is_surrogate(code))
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

    /// Adds the ranges of `other`, which is given as bounds.
    constexpr void unite(const int* other, int size) {
        list<int> merged;
        merged.reserve(bounds.size + size);
        for (int a = 0, b = 0; a < bounds.size || b < size;) {
            const int bound = b == size || (a < bounds.size && bounds.at[a] < other[b]) ? bounds.at[a] : other[b];
            if (a < bounds.size && bounds.at[a] == bound) ++a;
            if (b < size && other[b] == bound) ++b;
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
        pattern.append("[^", negated ? 2 : 1);
        const int begin = pattern.size;
        pattern.append(properties.at, properties.size);
        for (int i = 0; i < bounds.size; i += 2) {
            const int low = is_surrogate(bounds.at[i]) ? 0xE000 : bounds.at[i];
            const int high = is_surrogate(bounds.at[i + 1] - 1) ? 0xD7FF : bounds.at[i + 1] - 1;
            if (low <= high) append_pattern_character(pattern, low, raw_bytes);
            if (low + 1 < high) pattern.push('-');
            if (low < high) append_pattern_character(pattern, high, raw_bytes);
        }
        return pattern.push(']') != begin;
    }
};

/// Reads `[...]` or `\p{...}`, which the scanner has found to be closed.
class class_reader {
public:
    /// Bounds the quadratic cost of merging ranges. A pattern could not hold more.
    static constexpr int most_bytes = 8192;

    constexpr class_reader(const char* text, index_range where, bool raw_bytes, ebnf_mistake& mistake)
        : text_(text), where_(where), at_(where.begin), end_(where.end), raw_bytes_(raw_bytes), mistake_(mistake) {}

    constexpr character_set read() {
        character_set set;
        if (text_[at_] == '[') {
            set.negated = text_[++at_] == '^';
            at_ += set.negated ? 1 : 0;
            --end_;
        }
        if (at_ == end_) mistake_.note(where_, "the class is empty", "write #x5D for a bracket inside a class");
        if (end_ - at_ > most_bytes) mistake_.note(where_, "the class is over the limit of 8192 bytes", "use ranges");
        while (at_ < end_ && !mistake_)
            if (!read_property(set)) read_range(set);
        return set;
    }

private:
    constexpr bool read_property(character_set& set) {
        if (text_[at_] != '\\' || end_ - at_ < 4 || (text_[at_ + 1] | 0x20) != 'p' || text_[at_ + 2] != '{')
            return false;
        int close = at_ + 3;
        while (close < end_ && is_word_byte(text_[close])) ++close;
        if (close == end_ || text_[close] != '}')
            mistake_.note({at_, close}, "this Unicode class has no name in braces", "write it as in \\p{L}");
        else
            set.properties.append(text_ + at_, close + 1 - at_);
        ++set.property_count;
        at_ = close + 1;
        return true;
    }

    constexpr void read_range(character_set& set) {
        const int begin = at_;
        const int low = read_character();
        int high = low;
        if (at_ + 1 < end_ && text_[at_] == '-') {
            ++at_;
            high = read_character();
        }
        if (high < low) mistake_.note({begin, at_}, "the range ` runs backwards", "swap its ends, or write #x2D for -");
        if (!mistake_) set.add_range(low, high);
    }

    constexpr int read_character() {
        const int begin = at_;
        int code = text_[at_] == '#' ? read_character_code(text_, at_, end_) : -1;
        if (code < 0) {
            // Read as the notation has it, [^\n] would silently exclude a backslash and the letter n.
            if (text_[at_] == '\\' && std::string_view("nrtdswxu").find(text_[at_ + 1]) != std::string_view::npos)
                mistake_.note({at_, at_ + 2}, "a class has no escapes such as `",
                              "write #xA for a line feed, #xD for a return, #x9 for a tab and #x5C for a backslash");
            const decoded letter = decode_utf8(text_ + at_, text_ + end_);
            at_ += letter.size;
            code = raw_bytes_ && letter.size > 1 ? 0x100 : static_cast<int>(letter.code_point);
        }
        // Specifications exclude the surrogates by name, which is harmless in a range.
        if (raw_bytes_ || !is_surrogate(code)) check_character(code, raw_bytes_, {begin, at_}, mistake_);
        return code;
    }

    const char* text_;
    index_range where_;
    int at_;
    int end_;
    bool raw_bytes_;
    ebnf_mistake& mistake_;
};

} // namespace augur::detail

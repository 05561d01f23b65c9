// Reads the parts of a pattern that stand for one character: literals, escapes and classes.
#pragma once

#include <augur/detail/lexer/pattern/fault.hpp>
#include <augur/detail/lexer/pattern/other_cases.hpp>
#include <augur/detail/lexer/pattern/posix_classes.hpp>
#include <augur/detail/lexer/pattern/properties.hpp>
#include <augur/detail/lexer/pattern/wide_set.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

/// What a reader found. A class has been added to the reader's set; the others are in `character_reader::value`.
enum class character_kind : unsigned char { fault, unit, encoded, set };

/// A unit is a code point, or with raw bytes a byte. There, a wide code point is `encoded`: it stands for its UTF-8.
struct character_reader {
    const char* text;
    int size;
    bool raw_bytes;
    const property_table& properties;
    pattern_progress& progress;

    int at = 0;
    char32_t value = 0;
    // The set being gathered: `narrow` has the units that are their own symbols, and `wide` the others.
    // Properties stay apart until the end, so that each plain range merges into a short list.
    byte_set narrow{};
    wide_set wide{};
    wide_set wide_properties{};

    constexpr bool take(char wanted) {
        if (at >= size || text[at] != wanted) return false;
        ++at;
        return true;
    }

    constexpr character_kind refuse(int position, std::string_view what, std::string_view fix) {
        progress.fail(position, what, fix);
        return character_kind::fault;
    }

    constexpr void add_range(char32_t low, char32_t high) {
        const char32_t last_narrow = raw_bytes ? 0xFF : 0x7F;
        if (low <= last_narrow) narrow.insert(low, high < last_narrow ? high : last_narrow);
        if (high > last_narrow && progress.spend(wide.size > 8 && lies_before(wide, low) ? 100 : 70 + 9 * wide.size))
            unite_range(wide, low > first_wide ? low : first_wide, high);
    }

    constexpr character_kind add_ascii(const byte_set& set, bool negated) {
        narrow = narrow | (negated ? ~set & ascii_bytes : set);
        if (negated) add_range(first_wide, raw_bytes ? 0xFF : last_code_point);
        return character_kind::set;
    }

    /// Unicode classes keep the members that they have past ASCII.
    constexpr void add_other_case() {
        if (properties.case_pair_count > 0 && !raw_bytes) add_unicode_cases(narrow, wide, properties, progress);
        // All letters lie in the second word, each small one at a fixed distance above its capital.
        constexpr word capitals = ascii_capital_bytes.bits[1];
        narrow.bits[1] |=
            (narrow.bits[1] & capitals) << small_letter_bit | (narrow.bits[1] >> small_letter_bit & capitals);
    }

    /// Leaves the whole set in `narrow` and `wide`.
    constexpr void finish_set(bool ignore_case, bool negated) {
        if (ignore_case) add_other_case();
        if (wide_properties.size > 0 && progress.spend((wide.size > 0 ? 9 : 1) * (wide.size + wide_properties.size)))
            unite(wide, wide_properties.at, wide_properties.size);
        wide_properties.size = 0;
        if (!negated || !progress.spend(40 + wide.size)) return;
        narrow = raw_bytes ? ~narrow : ~narrow & ascii_bytes;
        if (!raw_bytes) wide = complement(wide.at, wide.size);
    }

    /// Reads a literal or an escape. There must be a byte left.
    constexpr character_kind read_character() {
        value = static_cast<unsigned char>(text[at]);
        if (value == '\\') return read_escape();
        const decoded literal = value < first_wide ? decoded{value, 1} : decode_utf8(text + at, text + size);
        if (literal.size == 0 && !raw_bytes)
            return refuse(at, "the pattern is not valid UTF-8", "write the character as \\u{H...}, or match raw bytes");
        at += literal.size == 0 ? 1 : literal.size;
        if (literal.size < 2) return character_kind::unit;
        value = literal.code_point;
        return raw_bytes ? character_kind::encoded : character_kind::unit;
    }

    /// Reads from after `[` to after `]`.
    constexpr bool read_class(bool ignore_case) {
        const int open = at - 1;
        const bool negated = take('^');
        if (take(']')) return progress.fail(open, "the class is empty", "write \\] for a bracket inside a class");
        while (!take(']')) {
            if (at == size) return progress.fail(open, "this [ is never closed", "add ], or write \\[ for a bracket");
            if (!progress.spend(60) || !read_class_item()) return false;
        }
        finish_set(ignore_case, negated);
        return true;
    }

    /// Reads `[:name:]` if it is next, and returns whether it was.
    constexpr bool read_posix_class() {
        const int length = posix_class_size(text + at, size - at);
        if (length == 0) return false;
        const byte_set members = posix_class({text + at, unsigned(length)});
        if (members.empty()) progress.fail(at, "this POSIX class is unknown", posix_class_advice);
        narrow = narrow | members;
        at += length;
        return true;
    }

private:
    constexpr character_kind read_class_character() {
        const int start = at;
        const character_kind kind = read_character();
        if (kind != character_kind::encoded) return kind;
        return refuse(start, "a class of raw bytes cannot hold a character of several bytes",
                      "write it as an alternative outside the class, or write single bytes as \\xHH");
    }

    constexpr bool read_class_item() {
        const int start = at;
        if (text[at] == '[') {
            if (read_posix_class()) return progress.spend(600);
            if (at + 2 < size && text[at + 1] == ':' && text[at + 2] >= 'a' && text[at + 2] <= 'z')
                return progress.fail(at, "this POSIX class is never closed",
                                     "write it as in [[:alpha:]], or write \\[ for a bracket");
        }
        const character_kind kind = read_class_character();
        if (kind != character_kind::unit) return kind == character_kind::set;
        const char32_t low = value;
        if (at + 1 < size && text[at] == '-' && text[at + 1] != ']') {
            ++at;
            if (read_class_character() != character_kind::unit)
                return progress.fail(start, "a range must end in a single character", "write \\- for a hyphen");
            if (value < low)
                return progress.fail(start, "the range runs backwards", "swap its ends, or write \\- for a hyphen");
        }
        add_range(low, value);
        return true;
    }

    constexpr character_kind unit(char32_t character) {
        value = character;
        return character_kind::unit;
    }

    constexpr character_kind read_escape() {
        const int start = at++;
        if (at == size) return refuse(start, "the pattern ends in a backslash", R"(write \\ for a backslash)");
        const char letter = text[at++];
        switch (letter) {
        case 'n': return unit('\n');
        case 'r': return unit('\r');
        case 't': return unit('\t');
        case 'f': return unit('\f');
        case 'v': return unit('\v');
        case 'd':
        case 'D': return add_ascii(ascii_digit_bytes, letter == 'D');
        case 's':
        case 'S': return add_ascii(ascii_space_bytes, letter == 'S');
        case 'w':
        case 'W': return add_ascii(word_bytes, letter == 'W');
        case 'p':
        case 'P': return read_property(start, letter == 'P');
        case 'u': return read_code_point(start);
        case 'x':
            if (read_hexadecimal(2) == 2) return character_kind::unit;
            return refuse(start, "\\x needs two hexadecimal digits", "write it as in \\x0A");
        case '0':
            if (at == size || text[at] < '0' || text[at] > '9') return unit(0);
            return refuse(start, "octal escapes are not supported", "write the character as \\xHH");
        default: return read_other_escape(start, static_cast<unsigned char>(letter));
        }
    }

    constexpr character_kind read_other_escape(int start, unsigned letter) {
        // Punctuation stands for itself.
        if (letter < first_wide && (letter == '_' || !word_bytes.contains(letter))) return unit(letter);
        if (letter <= '9' || letter == 'k')
            return refuse(start, "back references are not supported",
                          "use a scanner of your own, or drop the backslash for the character itself");
        if (letter == 'b' || letter == 'B' || letter == 'A' || letter == 'z' || letter == 'Z')
            return refuse(start, "anchors and word boundaries are not supported",
                          "remove it, since a token is the longest match where it starts; a backspace is \\x08");
        return refuse(start, "this escape is unknown", R"(drop the backslash, or write \\ for a backslash)");
    }

    /// Returns the number of digits that went into `value`.
    constexpr int read_hexadecimal(int most) {
        int count = 0;
        for (value = 0; count < most && at < size; ++count, ++at) {
            const unsigned digit = static_cast<unsigned char>(text[at]);
            // Below '0' or 'a' the difference wraps around, so one comparison tests a range.
            if (digit - '0' >= 10 && (digit | small_letter_bit) - 'a' >= 6) break;
            value = value * 16 + (digit <= '9' ? digit - '0' : (digit | small_letter_bit) - 'a' + 10);
        }
        return count;
    }

    constexpr character_kind read_code_point(int start) {
        if (!take('{') || read_hexadecimal(6) == 0 || !take('}'))
            return refuse(start, "\\u needs one to six hexadecimal digits in braces", "write it as in \\u{20AC}");
        if (value > last_code_point || is_surrogate(value))
            return refuse(start, "UTF-8 cannot encode this code point",
                          "stay within \\u{0} to \\u{D7FF} and \\u{E000} to \\u{10FFFF}");
        return raw_bytes && value >= first_wide ? character_kind::encoded : character_kind::unit;
    }

    constexpr character_kind read_property(int start, bool negated) {
        const bool opened = take('{');
        const int name_start = at;
        while (at < size && text[at] != '}') ++at;
        if (!opened || !take('}')) return refuse(start, "\\p needs a name in braces", "write it as in \\p{L}");
        if (raw_bytes) return refuse(start, "Unicode classes cannot match raw bytes", "list the bytes as \\xHH");
        if (properties.size == 0)
            return refuse(start, "Unicode classes are not loaded", "include <augur/unicode.hpp> before the grammar");
        const std::string_view name(text + name_start, unsigned(at - 1 - name_start));
        for (int i = 0; i < properties.size; ++i)
            if (properties.at[i].name == name) return add_property(properties.at[i], negated);
        return refuse(start, "this Unicode class is unknown",
                      "use L, Lu, Ll, N, Nd, XID_Start, XID_Continue or White_Space");
    }

    constexpr character_kind add_property(const unicode_property& property, bool negated) {
        if (!progress.spend(300 + (wide_properties.size > 0 ? 10 : 2) * (wide_properties.size + property.size)))
            return character_kind::fault;
        narrow = narrow | (negated ? ~property.ascii & ascii_bytes : property.ascii);
        if (negated) {
            const wide_set opposite = complement(property.bounds, property.size);
            unite(wide_properties, opposite.at, opposite.size);
        } else {
            unite(wide_properties, property.bounds, property.size);
        }
        return character_kind::set;
    }
};

} // namespace augur::detail

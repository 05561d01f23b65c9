// Reads a class of characters in a grammar's text.
#pragma once

#include <augur/detail/lexer/pattern/posix_classes.hpp>
#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/notation/ebnf/lexemes.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

/// Reads `[...]` or `\p{...}`, which the scanner has found to be closed.
class class_reader {
public:
    /// Bounds the quadratic cost of merging ranges. A pattern could not hold more.
    static constexpr int most_bytes = 8192;

    /// How many bounds had to be moved for ranges that were out of order.
    int bounds_merged = 0;

    constexpr class_reader(const char* text, index_range where, bool raw_bytes, ebnf_mistake& mistake)
        : text_(text), where_(where), at_(where.begin), end_(where.end), raw_bytes_(raw_bytes), mistake_(mistake) {}

    constexpr character_set read() {
        character_set set;
        if (text_[at_] == '[') {
            set.negated = text_[at_ + 1] == '^';
            at_ += set.negated ? 2 : 1;
            --end_;
        }
        if (at_ == end_) mistake_.note(where_, "the class is empty", "write #x5D for a bracket inside a class");
        if (end_ - at_ > most_bytes) mistake_.note(where_, "the class is over the limit of 8192 bytes", "use ranges");
        while (at_ < end_ && !mistake_)
            if (!read_property(set) && (text_[at_] != '[' || !read_posix_class(set))) read_range(set);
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
        if (!mistake_) add_range(set, low, high);
    }

    constexpr void add_range(character_set& set, int low, int high) {
        if (!set.ends_before(low)) bounds_merged += set.bounds.size;
        set.add_range(low, high);
    }

    constexpr bool read_posix_class(character_set& set) {
        const int size = posix_class_size(text_ + at_, end_ - at_);
        if (size == 0) return false;
        const byte_set members = posix_class({text_ + at_, static_cast<unsigned>(size)});
        if (members.empty()) mistake_.note({at_, at_ + size}, "the POSIX class ` is unknown", posix_class_advice);
        constexpr int ascii_end = 0x80;
        for (int low = 0, end = 0; low < ascii_end; low = end + 1) {
            for (end = low; members.contains(static_cast<unsigned>(end));) ++end;
            if (end > low) add_range(set, low, end - 1);
        }
        bounds_merged += 2 * ascii_end;
        at_ += size;
        return true;
    }

    constexpr int read_character() {
        const int begin = at_;
        int code = text_[at_] == '#' ? read_character_code(text_, at_, end_) : absent;
        if (code == absent) {
            // Read as the notation has it, [^\n] would silently exclude a backslash and the letter n.
            if (text_[at_] == '\\' && std::string_view("nrtdswxu").find(text_[at_ + 1]) != std::string_view::npos)
                mistake_.note({at_, at_ + 2}, "a class has no escapes such as `",
                              "write #xA for a line feed, #xD for a return, #x9 for a tab and #x5C for a backslash");
            const decoded letter = decode_utf8(text_ + at_, text_ + end_);
            at_ += letter.size;
            constexpr int beyond_a_byte = 0x100;
            code = raw_bytes_ && letter.size > 1 ? beyond_a_byte : static_cast<int>(letter.code_point);
        }
        // Specifications exclude the surrogates by name, which is harmless in a range.
        if (raw_bytes_ || !is_surrogate(static_cast<char32_t>(code)))
            check_character(code, raw_bytes_, {begin, at_}, mistake_);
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

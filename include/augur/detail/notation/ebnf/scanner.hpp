// Splits a grammar's text into names, strings, classes, marks and signs.
#pragma once

#include <augur/detail/lexer/pattern/posix_classes.hpp>
#include <augur/detail/notation/ebnf/lexemes.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

enum class ebnf_token : unsigned char {
    end,  // also after a mistake
    leaf, // `leaf` is its node
    head, // a name and its ::=
    call, // a word, its number and its opening parenthesis
    mark, // an at sign, a word and its number
    sign,
};

/// Holds one token of lookahead in its public members.
class ebnf_scanner {
public:
    ebnf_token token = ebnf_token::end;
    char sign = 0; // zero unless the token is a sign
    ebnf_node leaf;
    bool is_cut_short = false; // a comment has taken the rest of the text
    int begin = 0;             // of this token
    int previous_end = 0;      // of the token before

    constexpr ebnf_scanner(std::string_view source, ebnf_mistake& mistake)
        : text_(source.data()), size_(static_cast<int>(source.size())), mistake_(mistake) {
        if (source.starts_with("\xEF\xBB\xBF")) at_ = 3;
        advance();
    }

    constexpr void refuse(index_range where, std::string_view what, std::string_view fix) {
        mistake_.note(where, what, fix);
        token = ebnf_token::end;
        sign = 0;
    }

    /// Goes back to a token, or on after a mistake that has been dealt with.
    constexpr void resume_at(int offset) {
        at_ = offset;
        advance();
    }

    /// Where to go on after a mistake in this token.
    [[nodiscard]] constexpr int past_token() const { return at_ > begin || at_ == size_ ? at_ : begin + 1; }

    [[nodiscard]] constexpr bool is_first_in_line() const {
        int at = begin;
        while (at > 0 && (text_[at - 1] == ' ' || text_[at - 1] == '\t')) --at;
        return at == 0 || text_[at - 1] == '\n' || text_[at - 1] == '\r' || at == number_end_;
    }

    constexpr void advance() {
        previous_end = at_;
        do skip_blanks();
        while (at_ < size_ && text_[at_] == '[' && (skip_production_number() || skip_constraint()));
        begin = at_;
        sign = 0;
        leaf = {ebnf_kind::name, ebnf_word::none, {at_, at_}};
        token = at_ == size_ || mistake_.found ? ebnf_token::end : ebnf_token::leaf;
        if (token == ebnf_token::leaf) read_token();
        if (leaf.kind != ebnf_kind::name) leaf.text.end = at_;
        if (mistake_.found) token = ebnf_token::end;
        starts_line_ = starts_line_ && token == ebnf_token::mark;
    }

private:
    constexpr bool take(char wanted) {
        if (at_ >= size_ || text_[at_] != wanted) return false;
        ++at_;
        return true;
    }

    /// Web pages pad their productions with no-break spaces.
    [[nodiscard]] constexpr int past_spaces(int at) const {
        for (; at < size_; ++at) {
            if (text_[at] == '\xC2' && at + 1 < size_ && text_[at + 1] == '\xA0')
                ++at;
            else if (text_[at] != ' ' && text_[at] != '\t' && text_[at] != '\f')
                break;
        }
        return at;
    }

    constexpr void skip_blanks() {
        for (at_ = past_spaces(at_); at_ < size_; at_ = past_spaces(at_)) {
            if (text_[at_] == '\n' || text_[at_] == '\r') {
                starts_line_ = true;
                ++at_;
            } else if (text_[at_] != '/' || at_ + 1 == size_ || (text_[at_ + 1] != '/' && text_[at_ + 1] != '*')) {
                return;
            } else if (text_[at_ + 1] == '/') {
                while (at_ < size_ && text_[at_] != '\n' && text_[at_] != '\r') ++at_;
            } else {
                skip_block_comment();
            }
        }
    }

    constexpr void skip_block_comment() {
        const int open = at_;
        at_ += 3; // the first place where the closing slash can be
        while (at_ < size_ && (text_[at_] != '/' || text_[at_ - 1] != '*')) ++at_;
        if (at_ >= size_) refuse({open, open + 2}, "this comment is never closed", "add */");
        is_cut_short = at_ >= size_;
        at_ = at_ < size_ ? at_ + 1 : size_;
    }

    [[nodiscard]] constexpr bool defines_at(int at) const {
        return size_ - at >= 3 && text_[at] == ':' && text_[at + 1] == ':' && text_[at + 2] == '=';
    }

    /// `[12]` or `[4a]` is a number, not a class, where it leads a definition on the same line.
    constexpr bool skip_production_number() {
        int at = at_ + 1;
        if ((!starts_line_ && !numbered_) || at == size_ || !is_decimal_digit(text_[at])) return false;
        while (at < size_ && is_word_byte(text_[at])) ++at;
        if (at == size_ || text_[at] != ']') return false;
        const int end = at + 1;
        at = past_spaces(at + 1);
        const int name = plain_name_size(text_ + at, size_ - at);
        const bool is_marked = starts_line_ && at < size_ && text_[at] == '@';
        if (!is_marked && (name == 0 || !defines_at(past_spaces(at + name)))) return false;
        at_ = at;
        numbered_ = true;
        number_end_ = end;
        return true;
    }

    /// The XML specification notes constraints as `[ wfc: ... ]` and `[ vc: ... ]`.
    constexpr bool skip_constraint() {
        int at = past_spaces(at_ + 1);
        if (size_ - at < 6) return false;
        const bool well_formed = (text_[at] | 0x20) == 'w' && (text_[at + 1] | 0x20) == 'f';
        if (!well_formed && (text_[at] | 0x20) != 'v') return false;
        at += well_formed ? 2 : 1;
        if ((text_[at] | 0x20) != 'c' || text_[at + 1] != ':' || past_spaces(at + 2) == at + 2) return false;
        ++at_;
        return read_until(']', "this [ is never closed", "add ]");
    }

    /// The words are pointers, since measuring them on every call would cost more than the scan.
    constexpr bool read_until(char close, const char* what, const char* fix, int open = absent) {
        if (open == absent) open = at_ - 1;
        for (; at_ < size_ && text_[at_] != close && text_[at_] != '\n' && text_[at_] != '\r'; ++at_) {
            if ((text_[at_] & 0x80) == 0) continue;
            const int size = decode_utf8(text_ + at_, text_ + size_).size;
            if (size == 0) refuse({at_, at_}, "the text is not valid UTF-8", "save it as UTF-8, or write #xN");
            at_ += size > 0 ? size - 1 : 0;
        }
        if (!take(close)) refuse({open, at_}, what, fix);
        return !mistake_.found;
    }

    constexpr void read_token() {
        const char byte = text_[at_];
        if (const int size = plain_name_size(text_ + at_, size_ - at_); size > 0) return read_name(size);
        if (byte == '#') return read_character();
        ++at_;
        leaf.kind = ebnf_kind::set;
        switch (byte) {
        case '\'':
        case '"':
            leaf.kind = ebnf_kind::string;
            read_until(byte, "this string is not closed on its line",
                       "close it; strings have no escapes, so write \"'\" for a quote and #xA for a line end");
            return;
        case '[': return read_class();
        case '<':
            leaf.kind = ebnf_kind::name;
            read_until('>', "this < is not closed on its line", "add >, or write '<' for the character");
            leaf.text = {begin + 1, at_ - 1};
            return look_for_head();
        case '\\':
            if ((!take('p') && !take('P')) || !take('{'))
                return refuse({begin, at_}, "this backslash starts no Unicode class", "write \\p{L}, or #xN");
            read_until('}', "this { is not closed on its line", "write it as in \\p{L}");
            return;
        case '@': return read_mark();
        case '{': return read_count();
        default: return read_sign(byte);
        }
    }

    /// The bracket of a POSIX class does not close the class around it.
    constexpr void read_class() {
        while (read_until(']', "this [ is not closed on its line", "add ], or write '[' for a bracket", begin)) {
            if (text_[at_ - 2] != ':') return;
            int inner = at_ - 2;
            while (text_[inner] != '[') --inner;
            if (inner == begin || inner + posix_class_size(text_ + inner, at_ - inner) != at_) return;
        }
    }

    constexpr void read_sign(char byte) {
        token = ebnf_token::sign;
        sign = byte;
        if (byte == '|' || byte == '(' || byte == ')' || byte == '?' || byte == '*' || byte == '+' || byte == ',' ||
            byte == '%' || byte == '&' || byte == '!' || (byte == '-' && !take('>')))
            return;
        if (byte == ':' || byte == '=' || byte == '-')
            return refuse({begin, at_}, "this does not start a definition", "put ::= after the name");
        if (byte == ';') return refuse({begin, at_}, "a rule ends where the next one begins", "remove the semicolon");
        const int size = decode_utf8(text_ + begin, text_ + size_).size;
        if (size == 0) return refuse({begin, at_}, "the text is not valid UTF-8", "save it as UTF-8");
        refuse({begin, begin + size}, "the character ` is not part of the notation",
               "put text to match between straight quotes, ' or \"");
    }

    constexpr void read_character() {
        leaf.kind = ebnf_kind::character;
        leaf.value = read_character_code(text_, at_, size_);
        if (leaf.value == absent)
            refuse({begin, begin + 1}, "this # starts no character code",
                   "write it as in #x20; a comment is /* ... */");
    }

    [[nodiscard]] constexpr ebnf_word word_between(int from, int to) const {
        const std::string_view name(text_ + from, static_cast<unsigned>(to - from));
        int index = 0;
        while (index < static_cast<int>(ebnf_word::none) && ebnf_words[index] != name) ++index;
        return static_cast<ebnf_word>(index);
    }

    constexpr void read_name(int size) {
        at_ += size;
        leaf.text.end = at_;
        if (size == 2 && std::string_view(text_ + begin, 2) == ebnf_epsilon) {
            leaf.kind = ebnf_kind::empty;
            return;
        }
        if (at_ < size_ && (text_[at_] == '(' || text_[at_] == '<')) leaf.word = word_between(begin, at_);
        if (leaf.word == ebnf_word::none || !is_call(leaf.word)) return look_for_head();
        token = ebnf_token::call;
        read_argument();
        if (!take('(')) refuse(leaf.text, "` needs an expression in parentheses", "add them, with no space before");
    }

    /// Makes the name just read the head of a definition, if ::= follows it.
    constexpr void look_for_head() {
        const int end = at_;
        skip_blanks();
        if (defines_at(at_)) token = ebnf_token::head;
        at_ = token == ebnf_token::head ? at_ + 3 : end;
    }

    constexpr void read_mark() {
        while (at_ < size_ && is_word_byte(text_[at_])) ++at_;
        leaf.text.end = at_;
        leaf.word = word_between(begin + 1, at_);
        if (is_mark(leaf.word)) {
            leaf.kind = ebnf_kind::mark;
            token = ebnf_token::mark;
            if (leaf.word == ebnf_word::pass) take_definition_sign();
        } else if (leaf.word == ebnf_word::up_to) {
            token = ebnf_token::call;
            if (!take('(')) refuse(leaf.text, "` needs an expression in parentheses", "add them, with no space before");
        } else if (is_layout(leaf.word)) {
            leaf.kind = ebnf_kind::layout;
        } else {
            return refuse(leaf.text, "the mark ` is unknown", "use @token, @skip, @keyword or another from the manual");
        }
        read_argument();
    }

    /// Specifications write `@pass ::= a b` too.
    constexpr void take_definition_sign() {
        if (!defines_at(past_spaces(at_))) return;
        at_ = past_spaces(at_) + 3;
        leaf.value = 1;
    }

    /// Returns `absent` where there is no digit.
    constexpr int read_number() {
        constexpr long long largest = 2'147'483'647;
        long long number = absent;
        for (; at_ < size_ && is_decimal_digit(text_[at_]); ++at_)
            if (number <= largest) number = (number == absent ? 0 : number * 10) + (text_[at_] - '0');
        if (number > largest) refuse({begin, at_}, "the number is above the limit of 2147483647", "use a smaller one");
        return number > largest ? 0 : static_cast<int>(number);
    }

    constexpr void read_argument() {
        if (!takes_number(leaf.word)) return;
        const bool opened = take('<');
        const bool negative = take('-');
        leaf.value = read_number();
        if (!opened || leaf.value == absent || !take('>'))
            refuse(leaf.text, "` needs a number in angle brackets", "add one directly after the name, such as <2>");
        if (negative) leaf.value = -leaf.value;
    }

    constexpr void read_count() {
        token = ebnf_token::sign;
        sign = '{';
        leaf.value = read_number();
        leaf.most = take(',') ? read_number() : leaf.value;
        if (leaf.value == absent || !take('}'))
            refuse({begin, at_}, "this { starts no count", "write {n}, {n,} or {n,m}; a repetition is (...)*");
        else if (leaf.most != absent && leaf.most < leaf.value)
            refuse({begin, at_}, "the count runs backwards", "write the smaller number first");
    }

    const char* text_;
    int size_;
    ebnf_mistake& mistake_;
    int at_ = 0;
    int number_end_ = 0; // of the last production number
    bool starts_line_ = true;
    bool numbered_ = false; // some production so far had a number
};

} // namespace augur::detail

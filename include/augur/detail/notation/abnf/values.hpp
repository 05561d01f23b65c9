// Reads the terminal values of ABNF: quoted strings, numbers after a percent sign, and prose.
#pragma once

#include <augur/detail/notation/abnf/layout.hpp>
#include <augur/detail/notation/abnf/tree.hpp>
#include <augur/detail/notation/ebnf/characters.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// Reads a number in `base`, or returns `absent` where there is no digit. One past Unicode stops growing.
constexpr int read_abnf_number(abnf_cursor& input, int base) {
    int number = absent;
    for (; input.at < input.size; ++input.at) {
        const int digit = hexadecimal_value(input.text[input.at]);
        if (digit == absent || digit >= base) break;
        if (number == absent) number = 0;
        if (number <= int{last_code_point}) number = number * base + digit;
    }
    return number;
}

/// Reads the one value that starts at the cursor with `"`, `%` or `<`.
class abnf_value_reader {
public:
    abnf_node value;
    /// The value's end could not be found, so the rest of its rule makes no sense.
    bool is_lost = false;

    constexpr abnf_value_reader(abnf_cursor& input, abnf_tree& tree) : input_(input), tree_(tree), begin_(input.at) {
        value.text.begin = tree.strings.size;
        if (input.take('<'))
            read_prose();
        else if (input.take('"'))
            read_string(/*any_case=*/true);
        else
            read_after_percent();
        value.text.end = tree.strings.size;
    }

private:
    constexpr void refuse(std::string_view what, std::string_view fix) {
        if (!is_refused_) tree_.refuse({begin_, input_.at}, what, fix);
        is_refused_ = true;
    }

    constexpr void give_up(std::string_view what, std::string_view fix) {
        refuse(what, fix);
        is_lost = true;
    }

    constexpr bool pass_up_to(char close) {
        while (input_.peek() != close && input_.peek() != '\n' && input_.peek() != '\r') ++input_.at;
        return input_.take(close);
    }

    constexpr void read_prose() {
        value.kind = abnf_kind::prose;
        if (!pass_up_to('>')) give_up("this < is not closed on its line", "add >, or write \"<\" for the character");
    }

    constexpr void read_string(bool any_case) {
        const int first = input_.at;
        if (!pass_up_to('"'))
            return give_up("this string is not closed on its line",
                           "close it; strings have no escapes, so write DQUOTE for a quote");
        const int size = input_.at - 1 - first;
        for (int at = first; at != first + size; ++at) {
            const char byte = input_.text[at];
            if (byte < ' ' || byte > '~')
                refuse("a quoted string holds only printable ASCII", "write other characters by number, as in %xE9");
            if (any_case && is_ascii_letter(byte)) value.any_case = true;
        }
        tree_.strings.append(input_.text + first, size);
        if (size > 1) value.kind = abnf_kind::string;
        if (size == 1) set_range(input_.text[first], input_.text[first]);
    }

    constexpr void set_range(int least, int most) {
        value.kind = abnf_kind::range;
        value.least = least;
        value.most = most;
    }

    constexpr void read_after_percent() {
        ++input_.at;
        const char letter = to_lower(input_.peek());
        if (is_ascii_letter(letter)) ++input_.at;
        if (letter == 'b') return read_numbers(2);
        if (letter == 'd') return read_numbers(10);
        if (letter == 'x') return read_numbers(16);
        if ((letter == 's' || letter == 'i') && input_.take('"')) return read_string(letter == 'i');
        give_up("` starts no value", "write it as in %x41, %d65, %b1000001, %s\"Case\" or %i\"any case\"");
    }

    constexpr int read_code(int base) {
        const int code = read_abnf_number(input_, base);
        if (code == absent) give_up("` needs a number here", "write it as in %x41, %x41-5A or %x0D.0A");
        if (tree_.options.raw_bytes && code > 0xFF)
            refuse("` is more than one byte", "write its bytes one by one, from %x00 to %xFF");
        if (code > int{last_code_point}) refuse("` is past the last code point", "stay within %x0-10FFFF");
        return is_refused_ ? 0 : code;
    }

    constexpr void refuse_surrogates(int least, int most) {
        if (is_surrogate(static_cast<char32_t>(least)) && is_surrogate(static_cast<char32_t>(most)))
            refuse("UTF-8 cannot encode the surrogates in `", "stay within %x0-D7FF and %xE000-10FFFF");
    }

    constexpr void append_code(int code) {
        refuse_surrogates(code, code);
        if (!is_refused_) append_character(tree_.strings, code, tree_.options.raw_bytes);
    }

    constexpr void read_numbers(int base) {
        const int first = read_code(base);
        if (input_.take('-')) {
            set_range(first, read_code(base));
            if (value.most < first) refuse("the range ` runs backwards", "write the smaller number first");
            refuse_surrogates(first, value.most);
        } else {
            set_range(first, first);
            append_code(first);
            while (input_.take('.')) {
                value.kind = abnf_kind::string;
                append_code(read_code(base));
            }
        }
        const char next = input_.peek();
        if (!is_word_byte(next) && next != '.' && next != '-') return;
        ++input_.at;
        give_up("` is no value", "use the digits of its base, in either one range or a list with dots");
    }

    abnf_cursor& input_;
    abnf_tree& tree_;
    int begin_;
    bool is_refused_ = false;
};

} // namespace augur::detail

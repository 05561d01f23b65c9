// The POSIX classes, such as `[:alpha:]`, which patterns and EBNF spell alike. They hold only ASCII characters.
#pragma once

#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/support/byte_set.hpp>

#include <string_view>

namespace augur::detail {

inline constexpr std::string_view posix_class_advice =
    "use alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper or xdigit";

/// The length of the `[:name:]` at the start of the text, or zero. The name may be unknown.
constexpr int posix_class_size(const char* text, int size) {
    if (size < 2 || text[0] != '[' || text[1] != ':') return 0;
    const int name = size > 2 && text[2] == '^' ? 3 : 2;
    int at = name;
    while (at < size && word_bytes.contains(static_cast<unsigned char>(text[at]))) ++at;
    return at > name && at + 1 < size && text[at] == ':' && text[at + 1] == ']' ? at + 2 : 0;
}

/// The members of a class, which is given with its brackets. An unknown class has none.
constexpr byte_set posix_class(std::string_view spelling) {
    constexpr byte_set letters = ascii_capital_bytes | ascii_small_letter_bytes;
    constexpr byte_set space{{word{1} << ' ', 0, 0, 0}};
    constexpr byte_set tab{{word{1} << '\t', 0, 0, 0}};
    constexpr byte_set a_to_f{{0, 0x0000007E0000007E, 0, 0}};
    if (spelling == "[:alpha:]") return letters;
    if (spelling == "[:digit:]") return ascii_digit_bytes;
    if (spelling == "[:alnum:]") return letters | ascii_digit_bytes;
    if (spelling == "[:xdigit:]") return ascii_digit_bytes | a_to_f;
    if (spelling == "[:space:]") return ascii_space_bytes;
    if (spelling == "[:blank:]") return space | tab;
    if (spelling == "[:upper:]") return ascii_capital_bytes;
    if (spelling == "[:lower:]") return ascii_small_letter_bytes;
    if (spelling == "[:punct:]") return ascii_graphic_bytes & ~(letters | ascii_digit_bytes);
    if (spelling == "[:graph:]") return ascii_graphic_bytes;
    if (spelling == "[:print:]") return ascii_graphic_bytes | space;
    if (spelling == "[:cntrl:]") return ascii_bytes & ~(ascii_graphic_bytes | space);
    return {};
}

} // namespace augur::detail

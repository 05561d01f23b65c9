// The lexical conventions of Lua 5.4 (reference manual, section 3.1).
#pragma once

#include <augur/dsl.hpp>

#include <cstddef>
#include <string_view>

namespace lua {

using namespace augur::dsl;

/// A long bracket of any level, from `[==[` to `]==]`. No pattern can count the equals signs.
constexpr augur::checked<std::size_t> scan_long_bracket(std::string_view rest, std::string_view what) {
    const std::size_t opener = rest.find_first_not_of('=', 1);
    if (!rest.starts_with('[') || opener == std::string_view::npos || rest[opener] != '[') return std::size_t{0};
    for (std::size_t at = rest.find(']', opener); at != std::string_view::npos;) {
        const std::size_t after = rest.find_first_not_of('=', at + 1);
        if (after == at + opener && rest[after] == ']') return after + 1;
        at = rest.find(']', after);
    }
    return augur::reject("this long ", what, " is never closed");
}

constexpr augur::checked<std::size_t> scan_long_string(std::string_view rest) {
    return scan_long_bracket(rest, "string");
}

constexpr augur::checked<std::size_t> scan_long_comment(std::string_view rest) {
    if (!rest.starts_with("--[")) return std::size_t{0};
    const auto bracket = scan_long_bracket(rest.substr(2), "comment");
    return bracket && *bracket != 0 ? *bracket + 2 : bracket;
}

/// A numeral must not touch a letter or a dot, so `1then` and `1...2` are not two tokens each.
constexpr std::size_t scan_numeral(std::string_view rest) {
    const auto peek = [rest](std::size_t at) { return at < rest.size() ? rest[at] : '\0'; };
    const auto within = [](int byte, char low, char high) { return byte >= low && byte <= high; };
    const bool hexadecimal = rest[0] == '0' && (peek(1) | 0x20) == 'x';
    std::size_t at = hexadecimal ? 2 : 0;
    const auto digits = [&](bool letters) {
        const std::size_t begin = at;
        while (within(peek(at), '0', '9') || (letters && within(peek(at) | 0x20, 'a', 'f'))) ++at;
        return at - begin;
    };
    std::size_t mantissa = digits(hexadecimal);
    if (peek(at) == '.') ++at, mantissa += digits(hexadecimal);
    if (mantissa == 0) return 0;
    if ((peek(at) | 0x20) == (hexadecimal ? 'p' : 'e')) {
        at += peek(at + 1) == '+' || peek(at + 1) == '-' ? 2U : 1U;
        if (digits(false) == 0) return 0;
    }
    return peek(at) == '.' || peek(at) == '_' || within(peek(at) | 0x20, 'a', 'z') ? 0 : at;
}

template <augur::fixed_string Text, char Longer> constexpr std::size_t scan_symbol(std::string_view rest) {
    return rest.starts_with(Text.view()) && !rest.substr(Text.view().size()).starts_with(Longer) ? Text.view().size()
                                                                                                 : 0;
}

// Lua takes the longest symbol even where only a shorter one fits, so `<const>= 1` and `a...5` are errors.
inline constexpr auto attrib_end = custom_token<">", ">", scan_symbol<">", '='>>;
inline constexpr auto concatenation = custom_token<"..", R"(\.)", scan_symbol<"..", '.'>>;

inline constexpr augur::fixed_string escape =
    R"(\\([abfnrtv\\"']|\r\n?|\n\r?|z\s*|x[0-9a-fA-F]{2}|[01]\d\d|2[0-4]\d|25[0-5])"
    R"(|u\{0*([0-9a-fA-F]{1,7}|[0-7][0-9a-fA-F]{7})\}))";
/// A decimal escape takes three digits if it can, so a shorter one must not come before a digit.
inline constexpr augur::fixed_string short_escapes = R"((\\\d\d?)*)";

template <augur::fixed_string Quote>
inline constexpr auto quoted =
    Quote + R"((\d|)" + short_escapes + R"(([^\d\\\r\n)" + Quote + "]|" + escape + "))*" + short_escapes + Quote;

inline constexpr auto name = token<"name", "[A-Za-z_][A-Za-z0-9_]*">;
inline constexpr auto numeral = custom_token<"number", "[0-9.]", scan_numeral>;
inline constexpr auto literal_string =
    token<"string", quoted<"\"">> | token<"string", quoted<"'">> | custom_token<"string", R"(\[)", scan_long_string>;

inline constexpr auto blanks = skip<R"([ \t\r\n\f\v]+)">;
inline constexpr auto short_comment = skip<R"(--(\[=*([^\[=\r\n][^\r\n]*)?|[^\[\r\n][^\r\n]*)?)">;
inline constexpr auto long_comment = skip_token(custom_token<"comment", "-", scan_long_comment>);

/// What the `lua` program passes over at the start of a file: a byte-order mark, and a line that starts with `#`.
inline constexpr auto preamble = token<"preamble", R"(\xEF\xBB\xBF(#[^\n]*)?|#[^\n]*)">;

} // namespace lua

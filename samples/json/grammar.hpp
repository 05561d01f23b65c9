// JSON as RFC 8259 defines it.
#pragma once

#include "common/escapes.hpp"
#include "json/document.hpp"

#include <augur/augur.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace json {

/// The text of a string token. Half of a surrogate pair is no character, so UTF-8 cannot hold it.
inline augur::checked<std::string> unquote(std::string_view token) {
    std::string_view rest = token.substr(1, token.size() - 2);
    std::string text;
    for (std::size_t slash = 0; (slash = rest.find('\\')) != rest.npos;) {
        text += rest.substr(0, slash);
        rest.remove_prefix(slash);
        if (rest[1] != 'u') {
            text += sample::escaped_character(rest[1]);
            rest.remove_prefix(2);
            continue;
        }
        char32_t code = sample::hexadecimal(rest.substr(2, 4));
        if (code >= 0xD800 && code < 0xDC00 && rest.substr(6, 2) == "\\u") {
            if (const char32_t low = sample::hexadecimal(rest.substr(8, 4)); low >= 0xDC00 && low < 0xE000) {
                code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
                rest.remove_prefix(6);
            }
        }
        if (!sample::is_scalar_value(code))
            return augur::reject(rest.substr(0, 6), " is a lone surrogate, which is no character: "
                                                    "\\uD800 to \\uDBFF must be followed by \\uDC00 to \\uDFFF")
                .at(rest);
        sample::append_utf8(text, code);
        rest.remove_prefix(6);
    }
    if (text.empty()) return std::string(rest);
    return std::move(text += rest);
}

namespace syntax {

using namespace augur::dsl;

inline constexpr auto number = token<"number", R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+\-]?[0-9]+)?)">.map(
    [](std::string_view digits) { return json::number{std::string(digits)}; });
inline constexpr auto string =
    token<"string", R"re("([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*")re">.map(unquote);

template <auto Constant> inline constexpr auto yield = [] { return Constant; };

inline constexpr rule<"value", json::value> value;
inline constexpr rule<"object", json::object> object;
inline constexpr rule<"members", json::object> members;
inline constexpr rule<"member", json::member> member;
inline constexpr rule<"array", json::array> array;
inline constexpr rule<"values", json::array> values;

// clang-format off
inline constexpr auto language = grammar(
    (value  = lit("false").map(yield<false>) | lit("null").map(yield<nullptr>) | lit("true").map(yield<true>)
            | object | array | number | string).label("value"),
    object  = "{" >> members >> "}",
    members = member % "," | eps,
    member  = string >> ":" >> value,
    array   = "[" >> values >> "]",
    values  = value % "," | eps,
    skip<"[ \t\n\r]+">);
// clang-format on

} // namespace syntax

inline augur::result<value> parse(std::string_view text) { return augur::parse<syntax::language>(text); }

} // namespace json

// SQLite's tokens.
#pragma once

#include "sql/expression_tree.hpp"

#include <augur/dsl.hpp>

#include <cstddef>
#include <string_view>

namespace sql::syntax {

using namespace augur::dsl;

/// A keyword that is never a name.
consteval auto operator""_r(const char* text, std::size_t size) {
    return keyword(std::string_view(text, size)).ignore_case();
}

/// A keyword wherever it can be one, and a name everywhere else.
consteval auto operator""_k(const char* text, std::size_t size) {
    return soft_keyword(std::string_view(text, size)).ignore_case().preferred();
}

/// A keyword only if the tokens after it fit.
consteval auto operator""_s(const char* text, std::size_t size) {
    return soft_keyword(std::string_view(text, size)).ignore_case();
}

inline constexpr augur::fixed_string letter = R"(([A-Za-z_]|[^\x00-\x7F]))";
inline constexpr augur::fixed_string letter_or_digit = R"(([A-Za-z0-9_$]|[^\x00-\x7F]))";
inline constexpr augur::fixed_string blob_shape = "[xX]'[^']*'";
inline constexpr augur::fixed_string quoted_shape = R"re("([^"]|"")*"|`([^`]|``)*`|\[[^\]]*\])re";
inline constexpr augur::fixed_string decimal_shape = R"(([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+\-]?[0-9]+)?)";
inline constexpr augur::fixed_string parameter_tail = "(" + letter_or_digit + R"(|::)*(\([^)\s]*\))?)";

// SQLite cuts its input into tokens before it parses. So `x'00'` is never the name `x` and a string, and `1a` is never
// a number and a name. These patterns take such text whole, and their actions refuse it.

inline constexpr auto not_a_blob = [](std::string_view text) -> augur::checked<name> {
    if (text.back() == '\'') return augur::reject("a blob cannot stand here");
    return name{text};
};

inline constexpr auto whole_bytes = [](std::string_view text) -> augur::checked<std::string_view> {
    const std::string_view digits = text.substr(2, text.size() - 3);
    if (digits.size() % 2 != 0 || digits.find_first_not_of("0123456789abcdefABCDEF") != digits.npos)
        return augur::reject("a blob must hold pairs of hexadecimal digits");
    return text;
};

inline constexpr auto without_suffix = [](std::string_view text) -> augur::checked<std::string_view> {
    const std::size_t mark = text.find_first_not_of("0123456789.");
    if (mark == text.npos) return text;
    const std::string_view exponent = text.substr(mark + 1);
    const bool is_exponent = (text[mark] == 'e' || text[mark] == 'E') && !exponent.empty() &&
                             exponent.find_first_not_of("+-0123456789") == exponent.npos;
    if (!is_exponent) return augur::reject("a letter must not touch a number");
    return text;
};

inline constexpr auto identifier_token =
    token<"name", letter + letter_or_digit + "*|" + quoted_shape + "|" + blob_shape>;
inline constexpr auto string_token = token<"string", "'([^']|'')*'">;
inline constexpr auto blob_token = token<"blob", blob_shape>.rank(1).map(whole_bytes);
/// A hexadecimal number ends at its last digit, whatever follows.
inline constexpr auto number_token = token<"number", decimal_shape + letter_or_digit + "*">.map(without_suffix) |
                                     token<"hexadecimal number", "0[xX][0-9a-fA-F]+">.preferred();
inline constexpr auto parameter_token =
    token<"parameter", R"(\?[0-9]*|([:@$](::)*)" + letter_or_digit + "|#(" + letter + R"(|\$)))" + parameter_tail>;

/// The arguments of a virtual table are any tokens. This takes the operators, and the first letter of a reserved word,
/// whose rest is then a name.
inline constexpr auto module_character =
    token<"operator", R"([A-Za-z+\-*/%=<>,.;&|~]|!=|#[0-9])" + parameter_tail>.rank(-1);

/// The end of the input closes a comment.
inline constexpr auto lexical_rules =
    rule_set(skip<R"([ \t\n\f\r]+)">, skip<R"(--[^\n]*)">, skip<R"(/\*([^*]|\*+[^*/])*(\*+/?)?)">,
             word_characters<letter_or_digit>);

} // namespace sql::syntax

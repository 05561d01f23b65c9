// Tells by its spelling whether a terminal is a keyword, a quotation mark or a bracket.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A terminal that stands for one fixed text.
constexpr bool is_spelled(const terminal& each) {
    return each.kind == terminal_kind::literal || each.kind == terminal_kind::element;
}

constexpr bool is_spelled_word(const terminal& each) {
    return each.kind == terminal_kind::literal && is_word_byte(each.text[0]) && is_word_byte(each.text.back());
}

constexpr bool is_quotation_mark(char byte) { return byte == '"' || byte == '\'' || byte == '`'; }

enum class bracket_shape : unsigned char { none, round, square, curly };

/// At most one of the two is not `none`.
struct bracket_role {
    bracket_shape opens = bracket_shape::none;
    bracket_shape closes = bracket_shape::none;
};

/// A terminal such as `${` or `]]` counts as its last bracket. One such as `()` neither opens nor closes.
constexpr bracket_role bracket_role_of(const terminal& each) {
    if (!is_spelled(each)) return {};
    int balance = 0;
    bracket_shape last = bracket_shape::none;
    for (const char byte : each.name) {
        if (byte == '(' || byte == ')')
            last = bracket_shape::round;
        else if (byte == '[' || byte == ']')
            last = bracket_shape::square;
        else if (byte == '{' || byte == '}')
            last = bracket_shape::curly;
        else
            continue;
        balance += byte == '(' || byte == '[' || byte == '{' ? 1 : -1;
    }
    if (balance > 0) return {.opens = last};
    if (balance < 0) return {.closes = last};
    return {};
}

} // namespace augur::detail

// Literals, keywords and tokens.
#pragma once

#include <augur/detail/expression/custom_terminals.hpp>
#include <augur/detail/expression/literal_text.hpp>
#include <augur/dsl/tree.hpp>
#include <augur/fixed_string.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>

namespace augur::dsl {

/// Matches `text`, which must outlive the grammar. Needed only where neither operand is an Augur expression.
constexpr detail::plain_terminal lit(std::string_view text) { return {detail::literal_atom(text)}; }

/// Matches `word` as a whole word, and keeps every pattern token of the grammar from matching it.
constexpr detail::plain_terminal keyword(std::string_view word) {
    return {detail::literal_atom(word, detail::boundary_rule::always, true)};
}

/// Matches `word` as a whole word where it is expected. Everywhere else a pattern token may match it.
constexpr detail::plain_terminal soft_keyword(std::string_view word) {
    return {detail::literal_atom(word, detail::boundary_rule::always)};
}

// The same three for string literals, which are taken whole, zero bytes included.

template <detail::character_array Text> constexpr detail::plain_terminal lit(Text& text) {
    return lit(detail::text_of_literal(text));
}
template <detail::character_array Text> constexpr detail::plain_terminal keyword(Text& word) {
    return keyword(detail::text_of_literal(word));
}
template <detail::character_array Text> constexpr detail::plain_terminal soft_keyword(Text& word) {
    return soft_keyword(detail::text_of_literal(word));
}

// And for one character.

template <std::same_as<char> Char> constexpr detail::plain_terminal lit(Char character) {
    return lit(detail::text_of_character(character));
}
template <std::same_as<char> Char> constexpr detail::plain_terminal keyword(Char letter) {
    return keyword(detail::text_of_character(letter));
}
template <std::same_as<char> Char> constexpr detail::plain_terminal soft_keyword(Char letter) {
    return soft_keyword(detail::text_of_character(letter));
}

/// The longest match of a regular expression. Yields a view into the input.
template <fixed_string Name, fixed_string Pattern>
inline constexpr detail::terminal_leaf<std::string_view> token{
    detail::token_atom(detail::terminal_kind::pattern, Name.view(), Pattern.view())};

/// A token that `Function(rest_of_input)` scans. It returns the length of the match, zero for none, or as a
/// `checked<std::size_t>` a rejection. A length past the end of the input is an error.
/// It is called only where the input starts like the pattern `First`.
template <fixed_string Name, fixed_string First, auto Function>
    requires detail::scanning_function<decltype(Function)>
inline constexpr detail::terminal_leaf<std::string_view> custom_token{
    detail::custom_atom(Name.view(), First.view(), &detail::run_scanner<Function>)};

/// For input that is a sequence of `Token`: matches one whose member `kind` equals `Kind`, and yields a copy of it.
template <fixed_string Name, detail::has_token_kind Token, auto Kind>
    requires std::is_enum_v<decltype(Kind)> || std::is_integral_v<decltype(Kind)>
inline constexpr detail::terminal_leaf<detail::element_of_input<Token>> input_token{
    detail::element_atom(Name.view(), static_cast<int>(Kind))};

/// Terminals for languages that nest by indentation. The grammar's skip must leave line ends alone.
namespace indentation {
/// The end of a line, with any blank lines after it. The last line needs no terminator.
inline constexpr detail::plain_terminal newline{detail::token_atom(detail::terminal_kind::newline, "newline", {})};
/// After `newline`: the next line is indented further.
inline constexpr detail::plain_terminal indent{detail::token_atom(detail::terminal_kind::indent, "indent", {})};
/// After `newline`: once for each level that the next line closes.
inline constexpr detail::plain_terminal dedent{detail::token_atom(detail::terminal_kind::dedent, "dedent", {})};
} // namespace indentation

} // namespace augur::dsl

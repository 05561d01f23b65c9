// The words of the notation, and where each may stand.
#pragma once

#include <augur/detail/grammar/node_kind.hpp>

#include <string_view>

namespace augur::detail {

/// The names that come before a parenthesis or after an at sign, in the order of `ebnf_words`.
enum class ebnf_word : unsigned char {
    // Calls.
    greedy,
    lookahead,
    backtrack,
    followed_by,
    not_followed_by,
    no_skip,
    with_skip,
    operator_table,
    infix_left, // these five are in the order of `fixity`
    infix_right,
    infix_nonassociative,
    prefix_operators,
    postfix_operators,
    inner_operand,
    tighter_operand,
    lit,
    bytes,
    touching,
    // Calls and marks.
    keyword,
    soft_keyword,
    ignore_case,
    no_word_boundary,
    rank,
    over_skip,
    preferred,
    // Marks.
    token,
    skip,
    label,
    start,
    synchronize_on,
    pass,
    word_characters,
    // Options.
    max_depth,
    max_stack_kib,
    raw_bytes,
    strict,
    no_word_boundaries,
    no_warnings,
    max_chain,
    auto_lookahead,
    characters,
    terminals,
    // Terminals.
    newline,
    indent,
    dedent,
    // A call that is written with an at sign.
    up_to,
    none,
};

// clang-format off
inline constexpr std::string_view ebnf_words[] = {
    "greedy", "lookahead", "backtrack", "followed_by", "not_followed_by",
    "no_skip", "with_skip", "operator_table",
    "infix_left", "infix_right", "infix_nonassociative", "prefix_operators", "postfix_operators",
    "inner_operand", "tighter_operand", "lit", "bytes", "touching",
    "keyword", "soft_keyword", "ignore_case", "no_word_boundary", "rank", "over_skip", "preferred",
    "token", "skip", "label", "start", "synchronize_on", "pass", "word_characters",
    "max_depth", "max_stack_kib", "raw_bytes", "strict", "no_word_boundaries", "no_warnings", "max_chain",
    "auto_lookahead", "characters", "terminals",
    "newline", "indent", "dedent",
    "up_to"};
// clang-format on

constexpr std::string_view spelling_of(ebnf_word name) { return ebnf_words[static_cast<int>(name)]; }

/// A level of an operator table.
constexpr bool is_level(ebnf_word name) {
    using enum ebnf_word;
    return name == infix_left || name == infix_right || name == infix_nonassociative || name == prefix_operators ||
           name == postfix_operators;
}

/// `level` must be a level.
constexpr fixity fixity_of(ebnf_word level) {
    switch (level) {
    case ebnf_word::infix_left: return fixity::left;
    case ebnf_word::infix_right: return fixity::right;
    case ebnf_word::infix_nonassociative: return fixity::nonassociative;
    case ebnf_word::prefix_operators: return fixity::prefix;
    default: return fixity::postfix;
    }
}

/// A call without arguments.
constexpr bool is_written_operand(ebnf_word name) {
    return name == ebnf_word::inner_operand || name == ebnf_word::tighter_operand;
}

constexpr bool tests_what_follows(ebnf_word name) {
    return name == ebnf_word::followed_by || name == ebnf_word::not_followed_by;
}

/// A call that applies to one use of a token as well as of a literal.
constexpr bool steers_lexer(ebnf_word name) {
    return name == ebnf_word::over_skip || name == ebnf_word::preferred || name == ebnf_word::touching;
}

/// A word that is both a call and a mark, as in `keyword('if')` and `@keyword 'if'`.
constexpr bool modifies_terminal(ebnf_word name) {
    using enum ebnf_word;
    return name == keyword || name == soft_keyword || name == ignore_case || name == no_word_boundary || name == rank ||
           name == over_skip || name == preferred;
}

constexpr bool makes_literal(ebnf_word name) {
    return name == ebnf_word::lit || name == ebnf_word::bytes || name == ebnf_word::touching || modifies_terminal(name);
}

/// A call that may have more than one argument.
constexpr bool takes_several(ebnf_word name) {
    return name == ebnf_word::with_skip || name == ebnf_word::operator_table || is_level(name);
}

/// A word that is followed by a number in angle brackets.
constexpr bool takes_number(ebnf_word name) {
    using enum ebnf_word;
    return name == lookahead || name == rank || name == max_depth || name == max_stack_kib || name == max_chain;
}

/// A word that may come before a parenthesis.
constexpr bool is_call(ebnf_word name) {
    using enum ebnf_word;
    return name == greedy || name == lookahead || name == backtrack || is_written_operand(name) ||
           tests_what_follows(name) || name == no_skip || makes_literal(name) || takes_several(name);
}

/// A mark that applies to the whole grammar.
constexpr bool is_option(ebnf_word name) {
    using enum ebnf_word;
    return name == max_depth || name == max_stack_kib || name == raw_bytes || name == strict ||
           name == no_word_boundaries || name == no_warnings || name == max_chain || name == auto_lookahead ||
           name == characters || name == terminals;
}

/// A word that may come after an at sign, and is no terminal.
constexpr bool is_mark(ebnf_word name) {
    using enum ebnf_word;
    return name == token || name == skip || name == label || name == start || name == synchronize_on || name == pass ||
           name == word_characters || modifies_terminal(name) || is_option(name);
}

/// A terminal that the layout of lines makes.
constexpr bool is_layout(ebnf_word name) {
    return name == ebnf_word::newline || name == ebnf_word::indent || name == ebnf_word::dedent;
}

/// A word that means nothing in a character grammar, where nothing is skipped and no longest match decides.
constexpr bool needs_tokens(ebnf_word name) {
    using enum ebnf_word;
    return name == token || name == skip || name == with_skip || name == keyword || name == soft_keyword ||
           name == rank || name == word_characters || tests_what_follows(name) || steers_lexer(name) || is_layout(name);
}

} // namespace augur::detail

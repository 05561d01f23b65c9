// A grammar's text as a tree, the words of the notation, and its limits.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>

#include <string_view>

namespace augur::detail {

inline constexpr int max_ebnf_parentheses = 64;
/// Of operators inside operators. It keeps every walk of the tree within the compilers' default depths.
inline constexpr int max_ebnf_height = 100;

struct ebnf_limit {
    int most;
    std::string_view complaint;
};

struct ebnf_limits {
    ebnf_limit bytes;
    ebnf_limit expressions;
    /// Of expanding all of a grammar's tokens: expressions visited, ranges merged and bytes written.
    ebnf_limit work;
};

inline constexpr ebnf_limits run_time_limits = {
    {1 << 20, "the text is longer than the limit of 1048576 bytes"},
    {32'000, "the text has more than the limit of 32000 expressions"},
    {1'000'000, "expanding the tokens up to ` takes more than the limit of 1000000 steps"}};

/// These come before the compilers' own limits on constant evaluation, whose errors would say nothing of the text.
inline constexpr ebnf_limits compile_time_limits = {
    {1 << 15, "the text is longer than the compile-time limit of 32768 bytes"},
    {2400, "the text has more than the compile-time limit of 2400 expressions"},
    {6000, "expanding the tokens up to ` takes more than the compile-time limit of 6000 steps"}};

struct ebnf_mistake {
    std::string_view what; // a backquote stands for the text of `where`
    std::string_view fix;
    index_range where;
    bool found = false;

    constexpr explicit operator bool() const { return found; }

    /// Keeps the first mistake.
    constexpr void note(index_range place, std::string_view problem, std::string_view remedy) {
        if (!found) *this = {problem, remedy, place, true};
    }
};

/// The names that come before a parenthesis or after an at sign, in the order of `ebnf_words`.
enum class ebnf_word : unsigned char {
    // Calls.
    greedy,
    lookahead,
    backtrack,
    no_skip,
    with_skip,
    operator_table,
    infix_left, // these five are in the order of `fixity`
    infix_right,
    infix_nonassociative,
    prefix_operators,
    postfix_operators,
    lit,
    bytes,
    // Calls and marks.
    keyword,
    soft_keyword,
    ignore_case,
    no_word_boundary,
    rank,
    // Marks.
    token,
    skip,
    label,
    start,
    synchronize_on,
    // Options.
    max_depth,
    max_stack_kib,
    raw_bytes,
    strict,
    no_word_boundaries,
    // Terminals, in the order of `terminal_kind`.
    newline,
    indent,
    dedent,
    none,
};

// clang-format off
inline constexpr std::string_view ebnf_words[] = {
    "greedy", "lookahead", "backtrack", "no_skip", "with_skip", "operator_table",
    "infix_left", "infix_right", "infix_nonassociative", "prefix_operators", "postfix_operators", "lit", "bytes",
    "keyword", "soft_keyword", "ignore_case", "no_word_boundary", "rank",
    "token", "skip", "label", "start", "synchronize_on",
    "max_depth", "max_stack_kib", "raw_bytes", "strict", "no_word_boundaries",
    "newline", "indent", "dedent"};
// clang-format on

constexpr std::string_view spelling_of(ebnf_word name) { return ebnf_words[static_cast<int>(name)]; }
constexpr bool is_level(ebnf_word name) {
    return name >= ebnf_word::infix_left && name <= ebnf_word::postfix_operators;
}
constexpr bool makes_literal(ebnf_word name) { return name >= ebnf_word::lit && name <= ebnf_word::rank; }
constexpr bool takes_number(ebnf_word name) {
    return name == ebnf_word::lookahead || name == ebnf_word::rank || name == ebnf_word::max_depth ||
           name == ebnf_word::max_stack_kib;
}

enum class ebnf_kind : unsigned char {
    empty,
    name,
    string,
    character, // value: the N of #xN
    set,       // [a-z] or \p{L}
    layout,    // word: newline, indent or dedent
    sequence,
    choice,
    optional,
    zero_or_more,
    one_or_more,
    counted, // value, most: the bounds; most is -1 for none
    separated,
    difference,
    call,       // word; value: its number
    mark,       // word; value: its number, or a label's node; the children are what it marks
    definition, // `text` is the name; value: where the definition ends
};

struct ebnf_node {
    ebnf_kind kind = ebnf_kind::empty;
    ebnf_word word = ebnf_word::none;
    index_range text = {}; // for a name, without its angle brackets
    int value = 0;
    int most = 0;
    int first = -1; // child
    int next = -1;  // sibling
    int height = 0;
};

struct ebnf_tree {
    list<ebnf_node> nodes;
    list<int> definitions;
    list<int> marks;
    std::string_view source;
    ebnf_limits limits = run_time_limits;
    ebnf_mistake mistake;

    using lists = members<&ebnf_tree::nodes, &ebnf_tree::definitions, &ebnf_tree::marks>;

    [[nodiscard]] constexpr std::string_view text_of(int index) const {
        const index_range& range = nodes.at[index].text;
        return {source.data() + range.begin, static_cast<unsigned>(range.end - range.begin)};
    }
};

} // namespace augur::detail

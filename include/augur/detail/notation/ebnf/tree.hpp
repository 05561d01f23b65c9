// A grammar's text as a tree.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/notation/ebnf/limits.hpp>
#include <augur/detail/notation/ebnf/words.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>

#include <string_view>

namespace augur::detail {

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
    counted, // value, most: the bounds; most is `absent` for none
    separated,
    difference,
    followed_by,     // &a
    not_followed_by, // !a
    call,            // word; value: its number
    mark,            // word; value: its number, or a label's node; the children are what it marks
    definition,      // `text` is the name; value: where the definition ends
};

/// `x?`, `x*` or `x+`.
constexpr bool is_plain_repetition(ebnf_kind kind) {
    return kind == ebnf_kind::optional || kind == ebnf_kind::zero_or_more || kind == ebnf_kind::one_or_more;
}

struct ebnf_node {
    ebnf_kind kind = ebnf_kind::empty;
    ebnf_word word = ebnf_word::none;
    index_range text = {}; // for a name, without its angle brackets
    int value = 0;
    int most = 0;
    int first = absent; // child
    int next = absent;  // sibling
    int height = 0;     // of the subtree; zero for a leaf
    /// It is the `?` of `*?` or `+?`. In a rule that is an option like any other.
    bool is_shortest = false;
};

struct ebnf_tree {
    list<ebnf_node> nodes;
    list<int> definitions; // nodes
    list<int> marks;       // nodes
    std::string_view source;
    ebnf_limits limits = run_time_limits;
    ebnf_mistake mistake;
    bool has_shortest = false;

    using lists = members<&ebnf_tree::nodes, &ebnf_tree::definitions, &ebnf_tree::marks>;

    [[nodiscard]] constexpr std::string_view text_of(int index) const {
        const index_range& range = nodes.at[index].text;
        return {source.data() + range.begin, static_cast<unsigned>(range.end - range.begin)};
    }
};

} // namespace augur::detail

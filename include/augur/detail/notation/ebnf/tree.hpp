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

    /// Stops the work on something whose cause has been reported already.
    constexpr void note_consequence() { found = true; }
};

/// The mistakes in a text. While a step is under way, `mistake` is the one that stops it.
struct ebnf_mistake_log {
    ebnf_mistake mistake;
    list<ebnf_mistake> mistakes;

    /// Ends a step, so that the next one can have a mistake of its own.
    constexpr void file_mistake() {
        if (!mistake.found) return;
        if (!mistake.what.empty()) mistakes.push(mistake);
        mistake = {};
    }

    /// Leaves up to `most` mistakes in the order of the text, each once, and the first that was found in `mistake`.
    constexpr void sort_mistakes(int most) {
        file_mistake();
        list<ebnf_mistake> sorted;
        for (int index = 0; index < mistakes.size && sorted.size < most; ++index) {
            const ebnf_mistake& each = mistakes.at[index];
            int place = sorted.size;
            while (place > 0 && sorted.at[place - 1].where.begin > each.where.begin) --place;
            if (place > 0 && sorted.at[place - 1].where.begin == each.where.begin) continue;
            for (int at = sorted.push(each); at > place; --at) sorted.at[at] = sorted.at[at - 1];
            sorted.at[place] = each;
        }
        if (mistakes.size > 0) mistake = mistakes.at[0];
        mistakes = static_cast<list<ebnf_mistake>&&>(sorted);
    }
};

enum class ebnf_kind : unsigned char {
    empty,
    name,
    string,
    character, // value: the N of #xN
    set,       // [a-z] or \p{L}
    range,     // value, most: its first and last character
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

constexpr bool is_ebnf_class(ebnf_kind kind) { return kind == ebnf_kind::set || kind == ebnf_kind::range; }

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

    [[nodiscard]] constexpr bool lists_postfix_operators() const {
        return kind == ebnf_kind::call && word == ebnf_word::postfix_operators;
    }
};

struct ebnf_tree : ebnf_mistake_log {
    list<ebnf_node> nodes;
    list<int> definitions; // nodes
    list<int> marks;       // nodes
    std::string_view source;
    ebnf_limits limits = run_time_limits;
    bool has_shortest = false;

    /// The nodes can be read in spite of the mistakes: a definition that has one is there, and empty.
    bool is_recovered = false;
    list<index_range> doubtful_names; // those that start a line of such a definition, and may have been meant as heads

    using lists = members<&ebnf_tree::nodes, &ebnf_tree::definitions, &ebnf_tree::marks, &ebnf_tree::mistakes,
                          &ebnf_tree::doubtful_names>;

    [[nodiscard]] constexpr const char* text_at(int offset) const { return source.data() + offset; }

    [[nodiscard]] constexpr bool has_mark(ebnf_word wanted) const {
        for (const int mark : marks)
            if (nodes.at[mark].word == wanted) return true;
        return false;
    }

    [[nodiscard]] constexpr bool is_character_grammar() const { return has_mark(ebnf_word::characters); }

    [[nodiscard]] constexpr std::string_view text_of(int index) const {
        const index_range& range = nodes.at[index].text;
        return {text_at(range.begin), static_cast<unsigned>(range.end - range.begin)};
    }
};

} // namespace augur::detail

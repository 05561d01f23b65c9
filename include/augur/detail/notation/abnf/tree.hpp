// A grammar in ABNF as a tree, with the mistakes in its text.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/notation/ebnf/limits.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>

#include <string_view>

namespace augur::detail {

struct abnf_options {
    bool raw_bytes = false; // values are bytes, and not code points
    ebnf_limits limits = run_time_limits;
};

enum class abnf_kind : unsigned char {
    empty,
    name,
    string,   // two characters or more
    range,    // one character, from `least` to `most`
    prose,    // <text>
    sequence, // a concatenation
    choice,   // an alternation
    optional,
    repetition, // from `least` to `most` times
};

struct abnf_node {
    abnf_kind kind = abnf_kind::empty;
    bool any_case = false;  // of a string or a range: it was quoted, and has a letter
    index_range where = {}; // in the text; in a core rule, the first use of that rule
    index_range text = {};  // in `strings`: a name, or the bytes of a string
    int least = 0;
    int most = 0;
    int rule = absent;  // that a name stands for
    int first = absent; // child
    int next = absent;  // sibling
    int height = 0;
};

/// One `name = ...` or `name =/ ...`.
struct abnf_definition {
    int name = absent; // a node
    int body = absent; // a node
    bool adds = false;
    int next = absent; // the following definition of the same rule
};

/// All the definitions of one name.
struct abnf_rule {
    int first = absent; // the definition with `=`, once there is one
    int last = absent;
};

struct abnf_tree : ebnf_mistake_log {
    list<abnf_node> nodes;
    list<abnf_definition> definitions;
    list<abnf_rule> rules; // in the order of the text, and then the core rules that it uses
    list<char> strings;
    std::string_view source;
    abnf_options options;

    using lists = members<&abnf_tree::nodes, &abnf_tree::definitions, &abnf_tree::rules, &abnf_tree::strings,
                          &abnf_tree::mistakes>;

    /// A backquote in `what` stands for the text of `where`.
    constexpr void refuse(index_range where, std::string_view what, std::string_view fix) {
        mistakes.push({what, fix, where, true});
    }

    [[nodiscard]] constexpr std::string_view text_of(int node) const {
        const index_range range = nodes.at[node].text;
        return {strings.at + range.begin, static_cast<unsigned>(range.end - range.begin)};
    }

    /// The name in a rule's definition.
    [[nodiscard]] constexpr int head_of(int rule) const { return definitions.at[rules.at[rule].first].name; }
};

} // namespace augur::detail

// The subtractions in the rules of a character grammar, each as a pattern and then as an ordinary expression.
#pragma once

#include <augur/detail/lexer/pattern/compile.hpp>
#include <augur/detail/notation/ebnf/elimination.hpp>
#include <augur/detail/notation/ebnf/patterns.hpp>

#include <string_view>

namespace augur::detail {

/// No longest match ends a subtraction there: it may be empty, and what follows may start with its own characters.
struct difference_patterns : ebnf_mistake_log {
    struct entry {
        index_range text = {};
        bool is_class = false; // it needs no automaton
    };

    list<entry> entries;
    list<int> entry_of; // by node: `absent` after a mistake
    list<char> strings;
    bool raw_bytes = false;

    using lists = members<&difference_patterns::entries, &difference_patterns::entry_of, &difference_patterns::strings,
                          &difference_patterns::mistakes>;

    [[nodiscard]] constexpr std::string_view text_of(int index) const {
        const index_range text = entries.at[index].text;
        return {strings.at + text.begin, static_cast<unsigned>(text.end - text.begin)};
    }
};

/// What the translation needs of them.
struct ebnf_differences {
    const difference_patterns& patterns;
    const regular_expression* const* expressions; // by entry
};

constexpr bool has_differences_to_write_out(const ebnf_tree& tree) {
    if (!tree.is_character_grammar() || ((tree.mistake || tree.mistakes.size > 0) && !tree.is_recovered)) return false;
    for (const ebnf_node& each : tree.nodes)
        if (each.kind == ebnf_kind::difference) return true;
    return false;
}

class difference_finder {
public:
    difference_patterns found;

    constexpr explicit difference_finder(const ebnf_tree& tree)
        : tree_(tree), nodes_(tree.nodes.at), names_(tree, reported_later_),
          patterns_(tree, names_, found.strings, found.mistake) {
        found.raw_bytes = patterns_.expansion.raw_bytes;
        found.entry_of = list<int>(tree.nodes.size, absent);
        if (tree.has_mark(ebnf_word::ignore_case)) heed_case_marks();
        for (const ebnf_definition& each : names_.definitions)
            if (each.is_rule) visit(each.node);
    }

private:
    constexpr void visit(int index) {
        const ebnf_node& here = nodes_[index];
        if (here.kind == ebnf_kind::difference) return add(index);
        for (int child = here.first; child != absent; child = nodes_[child].next) visit(child);
    }

    constexpr void add(int index) {
        const index_range text = patterns_.expand(index, nodes_[index].text, false, false);
        if (!found.mistake) found.entry_of.at[index] = found.entries.push({text, found.strings.at[text.begin] == '['});
        found.file_mistake();
    }

    /// The same for two spellings of one literal.
    [[nodiscard]] constexpr std::uint64_t key_of_literal(int index) const {
        const std::string_view spelling = tree_.text_of(index);
        if (nodes_[index].kind == ebnf_kind::string) return hash_text(spelling.substr(1, spelling.size() - 2));
        const auto byte = static_cast<char>(nodes_[index].value < int{first_wide} ? nodes_[index].value : 0);
        return hash_text({&byte, 1});
    }

    [[nodiscard]] constexpr bool is_plain_literal(int index) const {
        return nodes_[index].kind == ebnf_kind::string || nodes_[index].kind == ebnf_kind::character;
    }

    constexpr void heed_case_marks() {
        key_index marked(tree_.nodes.size);
        for (const int mark : tree_.marks)
            for (int each = nodes_[mark].first; each != absent; each = nodes_[each].next)
                if (nodes_[mark].word == ebnf_word::ignore_case && is_plain_literal(each))
                    marked.store(key_of_literal(each), each);
        list<bool>& caseless = patterns_.expansion.caseless;
        caseless.resize(tree_.nodes.size);
        for (int index = 0; index < caseless.size; ++index)
            caseless.at[index] = is_plain_literal(index) && marked.find(key_of_literal(index)) != absent;
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    ebnf_mistake reported_later_;
    ebnf_names names_;
    pattern_expander patterns_;
};

constexpr difference_patterns find_differences(const ebnf_tree& tree) {
    if (!has_differences_to_write_out(tree)) return {};
    difference_finder finder(tree);
    return static_cast<difference_patterns&&>(finder.found);
}

/// A character grammar ignores case only in ASCII.
constexpr automaton compile_difference(const difference_patterns& patterns, int index,
                                       const property_table& properties) {
    if (patterns.entries.at[index].is_class) return {};
    return compile_pattern(patterns.text_of(index), patterns.raw_bytes, {properties.at, properties.size});
}

constexpr regular_expression write_out_difference(const difference_patterns& patterns, int index,
                                                  const automaton& machine) {
    if (!patterns.entries.at[index].is_class) return expression_for(machine);
    regular_expression one_class;
    const std::string_view text = patterns.text_of(index);
    one_class.strings.append(text.data(), static_cast<int>(text.size()));
    one_class.root = one_class.parts.push({.kind = node_kind::terminal, .text = {0, one_class.strings.size}});
    return one_class;
}

} // namespace augur::detail

// What a grammar's text comes to: the nodes of its `syntax`, each with its place in the text.
#pragma once

#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>

#include <string_view>

namespace augur::detail {

/// An atom whose strings are ranges, so that it can be frozen along with them.
struct ebnf_atom {
    index_range name = {};
    index_range text = {};
    int line = 0;
    int rank = 0;
    terminal_kind kind = terminal_kind::literal;
    boundary_rule boundary = boundary_rule::where_skipping;
    bool is_rule = false;
    bool reserved = false;
    bool ignore_case = false;
    int defined_at = absent; // the offset of a token's definition
    bool over_skip = false;
    bool preferred = false;
    bool touching = false;
    bool is_character = false; // like a class of a character grammar, it yields nothing
};

/// A `node` of the syntax, with its offset in the text.
struct placed_node {
    node_kind kind = node_kind::empty;
    int parent = absent;
    int value = 0;
    int end = 0;
    int offset = 0;
};

struct ebnf_grammar : ebnf_mistake_log {
    list<placed_node> nodes;
    list<ebnf_atom> atoms;
    list<char> strings;
    list<index_range> unused_tokens; // their names in the text

    using lists = members<&ebnf_grammar::nodes, &ebnf_grammar::atoms, &ebnf_grammar::strings,
                          &ebnf_grammar::unused_tokens, &ebnf_grammar::mistakes>;

    [[nodiscard]] constexpr std::string_view view(index_range range) const {
        if (range.begin == range.end) return {};
        return {strings.at + range.begin, static_cast<unsigned>(range.end - range.begin)};
    }

    [[nodiscard]] constexpr atom atom_at(int index) const {
        const ebnf_atom& stored = atoms.at[index];
        const std::string_view text = view(stored.text);
        atom made = stored.is_rule                          ? rule_atom(view(stored.name), stored.line)
                    : stored.kind == terminal_kind::literal ? literal_atom(text, stored.boundary, stored.reserved)
                                                            : token_atom(stored.kind, view(stored.name), text);
        made.text = text;
        made.rank = stored.rank;
        made.ignore_case = stored.ignore_case;
        made.over_skip = stored.over_skip;
        made.preferred = stored.preferred;
        made.touching = stored.touching;
        return made;
    }

    /// Where in the text to report a fault that concerns node `index`, which may be `absent`.
    [[nodiscard]] constexpr int offset_of(fault_kind kind, int index) const {
        if (index == absent) return 0;
        const placed_node& blamed = nodes.at[index];
        const bool in_token = (kind == fault_kind::malformed_pattern || kind == fault_kind::empty_token) &&
                              blamed.kind == node_kind::terminal && atoms.at[blamed.value].defined_at != absent;
        return in_token ? atoms.at[blamed.value].defined_at : blamed.offset;
    }

    /// The result points into `strings`.
    [[nodiscard]] constexpr syntax to_syntax() const {
        syntax made{list<node>(nodes.size), list<atom>(atoms.size), {}};
        list<int> children_seen(nodes.size);
        for (int index = 0; index < nodes.size; ++index) {
            const placed_node& each = nodes.at[index];
            const int position = each.parent == absent ? 0 : children_seen.at[each.parent];
            if (each.parent != absent) ++children_seen.at[each.parent];
            made.nodes.at[index] = {{.kind = each.kind}, each.parent, position, each.value, each.end};
        }
        for (int index = 0; index < atoms.size; ++index) made.atoms.at[index] = atom_at(index);
        return made;
    }
};

/// The node of the text that a node of the typed tree came from. Only actions were added.
constexpr int node_in_text(const syntax& typed, int index) {
    int added = 0;
    for (int each = 0; each < index; ++each) added += typed.nodes.at[each].kind == node_kind::action ? 1 : 0;
    return index - added;
}

} // namespace augur::detail

// Makes the atoms of a grammar's text: literals with their marks, tokens with their patterns, and rule names.
#pragma once

#include <augur/detail/notation/ebnf/grammar.hpp>
#include <augur/detail/notation/ebnf/names.hpp>
#include <augur/detail/notation/ebnf/patterns.hpp>
#include <augur/detail/support/key_index.hpp>

namespace augur::detail {

class ebnf_atoms {
public:
    /// What marks say of one literal, wherever it is used.
    struct marked_literal {
        ebnf_atom facts;
        int node = absent;
        bool used = false;
    };
    list<marked_literal> marked;

    constexpr ebnf_atoms(const ebnf_tree& tree, ebnf_names& names, ebnf_grammar& result)
        : tree_(tree), nodes_(tree.nodes.at), names_(names), result_(result),
          patterns_(tree, names, result.strings, result.mistake),
          spellings_(tree.marks.size > 0 ? tree.nodes.size : 0) {
        for (const int mark : tree.marks)
            if (makes_literal(nodes_[mark].word))
                for (int each = nodes_[mark].first; each != absent; each = nodes_[each].next)
                    if (nodes_[each].kind != ebnf_kind::name) mark_literal(nodes_[mark], each);
    }

    [[nodiscard]] constexpr bool is_literal(int index) const {
        const ebnf_node& here = nodes_[index];
        return here.kind == ebnf_kind::string || here.kind == ebnf_kind::character ||
               (here.kind == ebnf_kind::call && makes_literal(here.word));
    }

    [[nodiscard]] constexpr pattern_expander& patterns() { return patterns_; }

    /// The atom of a literal, a name or a layout mark. Any other expression is a token that is named by its spelling.
    constexpr int atom_of(int index, bool skipped = false) {
        const ebnf_node& here = nodes_[index];
        if (here.kind == ebnf_kind::call && steers_lexer(here.word)) return steered(here, skipped);
        if (is_literal(index)) return literal(index);
        if (here.kind == ebnf_kind::layout)
            return result_.atoms.push(
                {.name = copy({here.text.begin + 1, here.text.end}), .kind = layout_kind(here.word)});
        if (here.kind != ebnf_kind::name)
            return result_.atoms.push({.name = copy(here.text),
                                       .text = patterns_.expand(index, here.text, false, skipped),
                                       .kind = terminal_kind::pattern});
        if (names_.meaning(index) != absent) return defined(names_.definitions.at[names_.meaning(index)]);
        return result_.atoms.push({.name = copy(here.text), .is_rule = true});
    }

    /// The atom of a definition, which is made on its first use.
    constexpr int defined(ebnf_definition& definition) {
        if (definition.atom != absent) return definition.atom;
        const ebnf_node& head = nodes_[definition.node];
        ebnf_atom made{.name = copy(head.text),
                       .rank = definition.rank,
                       .is_rule = !definition.is_token,
                       .over_skip = definition.over_skip,
                       .preferred = definition.preferred};
        if (definition.is_token) {
            if (definition.is_broken) result_.mistake.note_consequence();
            definition.expanding = true;
            made.text = patterns_.expand(head.first, head.text, definition.ignore_case, definition.is_blank);
            patterns_.expansion.leave(definition);
            made.kind = terminal_kind::pattern;
            made.defined_at = head.text.begin;
        } else if (definition.label != absent) {
            made.text = spell(definition.label);
        }
        definition.atom = result_.atoms.push(made);
        return definition.atom;
    }

    /// A pattern of the library's own, which yields nothing.
    constexpr int valueless(const atom& facts) {
        const int begin = result_.strings.size;
        result_.strings.append(facts.name.data(), static_cast<int>(facts.name.size()));
        const int middle = result_.strings.size;
        result_.strings.append(facts.text.data(), static_cast<int>(facts.text.size()));
        return result_.atoms.push({.name = {begin, middle},
                                   .text = {middle, result_.strings.size},
                                   .kind = terminal_kind::pattern,
                                   .is_character = true});
    }

    /// Copies a part of the text to the grammar's strings.
    constexpr index_range copy(index_range range) {
        result_.strings.append(tree_.text_at(range.begin), range.end - range.begin);
        return {result_.strings.size - (range.end - range.begin), result_.strings.size};
    }

private:
    /// One use of a terminal under `over_skip`, `preferred` or `touching`.
    constexpr int steered(const ebnf_node& call, bool skipped) {
        const int plain = atom_of(call.first, skipped);
        ebnf_atom made = result_.atoms.at[plain];
        const bool is_defined = nodes_[call.first].kind != ebnf_kind::name || names_.meaning(call.first) != absent;
        if ((made.is_rule && is_defined) || is_layout(made.kind))
            result_.mistake.note(nodes_[call.first].text, "` is not a token", "define it, and mark it with @token");
        modify(made, call);
        return result_.atoms.push(made);
    }

    static constexpr terminal_kind layout_kind(ebnf_word name) {
        if (name == ebnf_word::newline) return terminal_kind::newline;
        return name == ebnf_word::indent ? terminal_kind::indent : terminal_kind::dedent;
    }

    /// Appends the bytes that a literal matches to the grammar's strings.
    constexpr index_range spell(int index, bool bytes = false) {
        const ebnf_node& here = nodes_[index];
        const int begin = result_.strings.size;
        if (here.kind == ebnf_kind::string) {
            copy({here.text.begin + 1, here.text.end - 1});
        } else if (here.kind == ebnf_kind::character) {
            if (check_character(here.value, bytes || patterns_.expansion.raw_bytes, here.text, result_.mistake))
                append_character(result_.strings, here.value, bytes || patterns_.expansion.raw_bytes);
        } else if (here.kind == ebnf_kind::sequence || is_literal(index)) {
            for (int child = here.first; child != absent; child = nodes_[child].next)
                spell(child, bytes || here.word == ebnf_word::bytes);
        } else {
            result_.mistake.note(here.text, "a string is needed here, not `", "write it in quotes or as #xN");
        }
        return {begin, result_.strings.size};
    }

    static constexpr void modify(ebnf_atom& facts, const ebnf_node& modifier) {
        using enum ebnf_word;
        if (modifier.word == keyword) facts.reserved = true;
        if ((modifier.word == keyword || modifier.word == soft_keyword) && facts.boundary != boundary_rule::never)
            facts.boundary = boundary_rule::always;
        if (modifier.word == no_word_boundary) facts.boundary = boundary_rule::never;
        if (modifier.word == ignore_case) facts.ignore_case = true;
        if (modifier.word == rank) facts.rank = modifier.value;
        if (modifier.word == over_skip) facts.over_skip = true;
        if (modifier.word == preferred) facts.preferred = true;
        if (modifier.word == touching) facts.touching = true;
    }

    constexpr void mark_literal(const ebnf_node& mark, int index) {
        const index_range text = spell(index);
        const std::uint64_t key = hash_text(result_.view(text));
        if (spellings_.find(key) == absent) spellings_.store(key, marked.push({{}, index}));
        modify(marked.at[spellings_.find(key)].facts, mark);
        result_.file_mistake();
    }

    constexpr int literal(int index) {
        const index_range text = spell(index);
        ebnf_atom made;
        if (const int entry = marked.size > 0 ? spellings_.find(hash_text(result_.view(text))) : absent;
            entry != absent) {
            made = marked.at[entry].facts;
            marked.at[entry].used = true;
        }
        for (int inner = index; nodes_[inner].kind == ebnf_kind::call; inner = nodes_[inner].first)
            modify(made, nodes_[inner]);
        made.text = text;
        return result_.atoms.push(made);
    }

    const ebnf_tree& tree_;
    const ebnf_node* nodes_;
    ebnf_names& names_;
    ebnf_grammar& result_;
    pattern_expander patterns_;
    key_index spellings_; // from a literal's text to its place in `marked`
};

} // namespace augur::detail

// What the steps of expanding a grammar's tokens share: the names under way, and the limits.
#pragma once

#include <augur/detail/notation/ebnf/names.hpp>
#include <augur/detail/notation/ebnf/tree.hpp>

namespace augur::detail {

struct token_expansion {
    /// The pattern compiler's own limit.
    static constexpr int most_bytes = 8192;
    /// Of operators and names inside each other.
    static constexpr int deepest = 128;

    const ebnf_tree& tree;
    ebnf_names& names;
    list<char>& out;
    ebnf_mistake& mistake;

    bool raw_bytes = tree.has_mark(ebnf_word::raw_bytes);
    /// In a character grammar the only patterns are those of classes and subtractions.
    bool characters = tree.is_character_grammar();
    list<bool> caseless = {}; // by node, if any is: it is a literal that a mark makes so
    index_range token = {};   // where a limit is reported
    int begin = 0;            // of this token's pattern in `out`
    int work = 0;

    /// Counts work against the limits. Returns false once there is a mistake.
    constexpr bool spend(int steps, int depth) {
        if (out.size - begin > most_bytes)
            mistake.note(token,
                         characters ? "` expands to more than the limit of 8192 bytes"
                                    : "the token ` expands to more than the limit of 8192 bytes",
                         characters ? "split it" : "make it a rule");
        if (depth > deepest)
            mistake.note(token, "the token ` nests deeper than the limit of 128 levels", "use fewer names in it");
        if (mistake.found) return false;
        if (work > tree.limits.work.most) mistake.note_consequence();
        work += steps;
        if (work > tree.limits.work.most)
            mistake.note(token, tree.limits.work.complaint, "use fewer or smaller tokens");
        return !mistake.found;
    }

    /// The definition that a name stands for, now being expanded, or `absent` after a mistake.
    constexpr int enter(int index) {
        const int found = names.meaning(index);
        if (found == absent ? names.is_doubtful(index) : names.definitions.at[found].is_broken)
            mistake.note_consequence();
        else if (found == absent)
            mistake.note(tree.nodes.at[index].text, "` is not defined", "define it with ::=, or put it in quotes");
        else if (names.definitions.at[found].expanding && characters)
            mistake.note(tree.nodes.at[index].text, "` is part of a subtraction and refers to itself",
                         "repeat with * or +; only regular expressions can be subtracted");
        else if (names.definitions.at[found].expanding)
            mistake.note(tree.nodes.at[index].text, "` is part of a token and refers to itself",
                         "repeat with * or +, or make the token a rule");
        else
            names.definitions.at[found].expanding = true;
        return mistake.found ? absent : found;
    }

    constexpr void leave(ebnf_definition& definition) const {
        definition.expanding = false;
        if (mistake.found) definition.is_broken = true;
    }
};

} // namespace augur::detail

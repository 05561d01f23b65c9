// What the reports show of a grammar's analysis: the sets of each rule and the cells of the table.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>

#include <cstddef>
#include <vector>

namespace augur::detail {

/// Whether the checks came far enough for there to be a rewritten grammar.
inline bool has_rewritten(const runtime_grammar& grammar) { return grammar.lexemes.lexemes.size > 0; }

inline analysed_grammar as_written(const runtime_grammar& grammar) {
    return {grammar.written, grammar.written_firsts, grammar.written_follows};
}

/// Nullable, FIRST and FOLLOW of one rule, over all the skip modes that it is used in.
struct rule_sets {
    bool nullable = false;
    bool reachable = false;
    list<word> first;
    list<word> follow;
};

inline std::vector<rule_sets> sets_by_rule(const analysed_grammar& written) {
    const int words = written.firsts.words;
    std::vector<rule_sets> sets(static_cast<std::size_t>(written.grammar.rules.size),
                                {false, false, list<word>(words), list<word>(words)});
    for (int index = 0; index < written.grammar.nonterminals.size; ++index) {
        const nonterminal& self = written.grammar.nonterminals.at[index];
        if (self.kind != nonterminal_kind::rule) continue;
        rule_sets& own = sets[static_cast<std::size_t>(self.rule)];
        own.nullable = own.nullable || written.firsts.nullable.at[index];
        own.reachable = own.reachable || written.follows.reachable.at[index];
        unite(own.first.at, written.firsts.of(index), words);
        unite(own.follow.at, written.follows.of(index), words);
    }
    return sets;
}

inline std::vector<int> members_of(const list<word>& set) {
    std::vector<int> terminals;
    for (int each = next_terminal(set.at, set.size, 0); each != absent;
         each = next_terminal(set.at, set.size, each + 1))
        terminals.push_back(each);
    return terminals;
}

/// One cell of the LL(1) table.
inline std::vector<int> productions_on(const analysed_grammar& form, int owner, int terminal) {
    std::vector<int> found;
    for (int index = form.grammar.nonterminals.at[owner].begin; index != form.grammar.nonterminals.at[owner].end;
         ++index)
        if (form.predicts(index, terminal)) found.push_back(index);
    return found;
}

/// Whether a cell with several productions is a mistake, or settled by a rewrite, a guard or `greedy`.
inline bool is_unsettled(const runtime_grammar& grammar, const flat_grammar& form, int owner) {
    if (!has_rewritten(grammar)) return true;
    // Faults are found in the rewritten grammar. The written one shares only its rules with it.
    const bool is_rewritten = &form == &grammar.parser;
    for (const fault& each : grammar.faults) {
        if (each.kind == fault_kind::token_tie) continue;
        if (each.nonterminal == absent) return true;
        if (is_rewritten ? each.nonterminal == owner
                         : grammar.parser.nonterminals.at[each.nonterminal].rule == form.nonterminals.at[owner].rule)
            return true;
    }
    return false;
}

} // namespace augur::detail

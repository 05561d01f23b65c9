// The sets of a rule, asked for by its name.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

// Not constexpr, so that a misspelt name cannot make a static_assert pass.
inline void grammar_has_no_rule_of_that_name() {}

/// A rule has one nonterminal for each skip mode that it is used in.
constexpr list<int> nonterminals_of_rule(const flat_grammar& grammar, std::string_view name) {
    int rule = 0;
    while (rule < grammar.rules.size && grammar.rules.at[rule].name != name) ++rule;
    list<int> found;
    if (rule == grammar.rules.size) {
        grammar_has_no_rule_of_that_name();
        return found;
    }
    for (int each = grammar.rules.at[rule].nonterminal; each < grammar.nonterminals.size; ++each)
        if (grammar.nonterminals.at[each].kind == nonterminal_kind::rule && grammar.nonterminals.at[each].rule == rule)
            found.push(each);
    return found;
}

constexpr bool is_nullable(const analysed_grammar& analysed, std::string_view rule) {
    for (const int each : nonterminals_of_rule(analysed.grammar, rule))
        if (analysed.firsts.nullable.at[each]) return true;
    return false;
}

constexpr list<word> first_of_rule(const analysed_grammar& analysed, std::string_view rule) {
    list<word> set(analysed.firsts.words);
    for (const int each : nonterminals_of_rule(analysed.grammar, rule))
        unite(set.at, analysed.firsts.of(each), set.size);
    return set;
}

constexpr list<word> follow_of_rule(const analysed_grammar& analysed, std::string_view rule) {
    list<word> set(analysed.firsts.words);
    for (const int each : nonterminals_of_rule(analysed.grammar, rule))
        unite(set.at, analysed.follows.of(each), set.size);
    return set;
}

constexpr list<word> predict_set(const analysed_grammar& analysed, std::string_view rule, std::size_t alternative) {
    list<word> set(analysed.firsts.words);
    for (const int each : nonterminals_of_rule(analysed.grammar, rule)) {
        const nonterminal& self = analysed.grammar.nonterminals.at[each];
        if (alternative >= static_cast<std::size_t>(self.end - self.begin)) continue;
        for (int terminal = 0; terminal < analysed.grammar.terminals.size; ++terminal)
            if (analysed.predicts(self.begin + static_cast<int>(alternative), terminal)) add_terminal(set.at, terminal);
    }
    return set;
}

/// The terminals that only unreachable rules use.
constexpr list<word> unreachable_terminals(const analysed_grammar& analysed) {
    const flat_grammar& grammar = analysed.grammar;
    list<word> reachable(analysed.firsts.words);
    list<word> unreachable(analysed.firsts.words);
    for (const production& rule : grammar.productions) {
        list<word>& uses = analysed.follows.reachable.at[rule.owner] ? reachable : unreachable;
        for (int at = rule.begin; at != rule.end; ++at)
            if (grammar.symbols.at[at].kind == symbol_kind::terminal)
                add_terminal(uses.at, grammar.symbols.at[at].index);
    }
    for (int i = 0; i < unreachable.size; ++i) unreachable.at[i] &= ~reachable.at[i];
    return unreachable;
}

} // namespace augur::detail

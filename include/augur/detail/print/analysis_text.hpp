// The sets, the LL(1) table and the rewritten grammar as plain text.
#pragma once

#include <augur/detail/print/decisions.hpp>
#include <augur/detail/print/ebnf_printer.hpp>
#include <augur/detail/print/productions.hpp>

#include <map>
#include <string>
#include <vector>

namespace augur::detail {

inline std::string print_sets(const grammar_spelling& spelling) {
    const auto line = [&](std::string text, const list<word>& set) {
        for (const int each : members_of(set)) text += ' ' + spelling.of_terminal(each);
        return text + '\n';
    };
    std::string text;
    const rule_facts* rule = spelling.grammar.written.rules.at;
    for (const rule_sets& sets : sets_by_rule(as_written(spelling.grammar))) {
        text += spelling.names.rule(rule->name) + (sets.nullable ? "\n  nullable: yes\n" : "\n  nullable: no\n");
        text += line("  FIRST:", sets.first) + line("  FOLLOW:", sets.follow);
        ++rule;
    }
    return text;
}

/// Terminals that select the same productions share a line.
inline std::string print_table(const grammar_spelling& spelling, const analysed_grammar& form) {
    std::string text;
    for (const int owner : spelling.listing(form)) {
        std::map<std::vector<int>, std::string> cells;
        for (int terminal = 0; terminal < form.grammar.terminals.size; ++terminal)
            if (const std::vector<int> cell = productions_on(form, owner, terminal); !cell.empty())
                cells[cell] += ' ' + spelling.of_terminal(terminal);
        const std::string remark = describe_decision(spelling.grammar, spelling.decision_in(form.grammar, owner));
        text += spelling.of_nonterminal(owner) + (remark.empty() ? "" : "  (" + remark + ')') + '\n';
        for (const auto& [cell, terminals] : cells) {
            std::vector<std::string> sides;
            for (const int index : cell) sides.push_back(spelling.of_production(form.grammar, index));
            text += "  on" + terminals + " -> " + joined(sides, " | ");
            if (cell.size() > 1 && is_unsettled(spelling.grammar, form.grammar, owner))
                text += "  (conflict)";
            else if (cell.size() > 1 && !form.grammar.options.characters)
                text += "  (conflict, settled)";
            text += '\n';
        }
    }
    return text;
}

/// What has to come after the decision for a gate to let its probe run.
inline std::string describe_gate(const grammar_spelling& spelling, const flat_grammar& form, int gate) {
    std::vector<std::string> followers;
    for (const follower_test& test : form.follower_tests) {
        if (test.owner != gate) continue;
        std::string text;
        int follower = test.follower;
        while (follower >= form.first_long_follower()) {
            const long_follower& longer = form.long_followers.at[follower - form.first_long_follower()];
            text += spelling.of_terminal(longer.terminal) + ' ';
            follower = longer.rest;
        }
        followers.push_back(text + spelling.of_terminal(follower));
    }
    return "only where " + (followers.empty() ? "nothing" : joined(followers, " or ")) + " can follow this use";
}

/// What plain productions cannot say is added in comments.
inline std::string print_productions(const grammar_spelling& spelling, const analysed_grammar& form, int owner) {
    const nonterminal& self = form.grammar.nonterminals.at[owner];
    std::vector<std::string> sides;
    bool greedy = false;
    for (int index = self.begin; index != self.end; ++index) {
        const production& rule = form.grammar.productions.at[index];
        sides.push_back(spelling.of_production(form.grammar, index));
        if (rule.level > 0) sides.back() += ' ' + spell_comment("level " + std::to_string(rule.level));
        if (rule.guard != absent)
            sides.back() += ' ' + spell_comment((self.is_negated ? "unless " : "if ") +
                                                spelling.of_nonterminal(rule.guard) + " matches");
        if (self.is_gate) sides.back() += ' ' + spell_comment(describe_gate(spelling, form.grammar, owner));
        greedy = greedy || rule.greedy;
    }
    if (greedy && form.firsts.nullable.at[owner] && sides.size() > 1) {
        sides.front().insert(0, "greedy(");
        sides.back() += ')';
    }
    const int original = spelling.original_of(owner);
    const std::string remark =
        original == absent ? "" : spell_comment(spelling.of_nonterminal(original) + ", for one of its uses") + '\n';
    return remark + print_definition(spelling.of_nonterminal(owner), sides);
}

inline constexpr std::string_view no_rewritten_grammar =
    "/* The grammar has a mistake that comes before the rewrites. */\n";

inline std::string print_rewritten(const grammar_spelling& spelling) {
    if (!has_rewritten(spelling.grammar)) return std::string(no_rewritten_grammar);
    std::string text;
    for (const int owner : spelling.listing(spelling.grammar.analysed())) {
        const std::string remark = describe_decision(spelling.grammar, facts_of_decision(spelling.grammar, owner));
        if (!remark.empty()) text += spell_comment(remark) + '\n';
        text += print_productions(spelling, spelling.grammar.analysed(), owner);
    }
    return text + ebnf_printer(spelling.grammar, spelling.names).declarations();
}

} // namespace augur::detail

// A flat grammar's symbols and productions in words, with readable names for the generated rules.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/print/analysis_facts.hpp>
#include <augur/detail/print/decisions.hpp>
#include <augur/detail/print/ebnf_names.hpp>
#include <augur/detail/print/trace_names.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace augur::detail {

/// The rewritten grammar begins with the written one's nonterminals, so these names serve both.
class grammar_spelling {
public:
    const runtime_grammar& grammar;
    printed_names names;
    const std::map<int, decision_facts> decisions;

    grammar_spelling(const runtime_grammar& source, const property_table& properties)
        : grammar(source), names(source, properties), decisions(notable_decisions(source)) {
        const flat_grammar& largest = has_rewritten(source) ? source.parser : source.written;
        nonterminals_.resize(static_cast<std::size_t>(largest.nonterminals.size));
        for (const flat_grammar* form : {&largest, &source.written}) {
            const symbol_names traced(*form);
            for (int index = 0; index < form->nonterminals.size; ++index)
                if (std::string& name = nonterminals_[static_cast<std::size_t>(index)]; name.empty())
                    name = make_name(*form, traced, index);
        }
        for (const terminal& each : source.written.terminals)
            terminals_.push_back(each.kind == terminal_kind::end_of_input ? "$" : names.terminal_at(each.node));
    }

    [[nodiscard]] const std::string& of_nonterminal(int index) const {
        return nonterminals_[static_cast<std::size_t>(index)];
    }
    [[nodiscard]] const std::string& of_terminal(int index) const {
        return terminals_[static_cast<std::size_t>(index)];
    }

    /// The rule that a nonterminal is a copy of, or `absent`.
    [[nodiscard]] int original_of(int index) const {
        if (index < grammar.written.nonterminals.size) return absent;
        const nonterminal& self = grammar.parser.nonterminals.at[index];
        return self.kind == nonterminal_kind::rule ? grammar.written.rules.at[self.rule].nonterminal : absent;
    }

    /// For the written grammar, this sums up all that the rewrites have made of the nonterminal.
    [[nodiscard]] decision_facts decision_in(const flat_grammar& form, int owner) const {
        if (&form == &grammar.parser) return facts_of_decision(grammar, owner);
        const nonterminal& self = form.nonterminals.at[owner];
        const auto found = decisions.find(expression_of(grammar.tree, self));
        return found != decisions.end() && self.end - self.begin > 1 ? found->second : decision_facts{};
    }

    /// The right side of a production, without its markers.
    [[nodiscard]] std::string of_production(const flat_grammar& form, int index) const {
        const production& rule = form.productions.at[index];
        std::vector<std::string> parts;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = form.symbols.at[at];
            if (item.kind != symbol_kind::marker)
                parts.push_back(item.kind == symbol_kind::terminal ? of_terminal(item.index)
                                                                   : of_nonterminal(item.index));
        }
        return parts.empty() ? std::string(empty_string_name) : joined(parts, " ");
    }

    /// The nonterminals that are worth showing, each rule followed by its parts. Those that only the written grammar
    /// still used, such as a rule that factoring has substituted, are left out of the rewritten one.
    [[nodiscard]] std::vector<int> listing(const analysed_grammar& form) const {
        std::vector<std::vector<int>> by_rule(static_cast<std::size_t>(form.grammar.rules.size));
        for (int index = root_nonterminal + 1; index < form.grammar.nonterminals.size; ++index) {
            const nonterminal& self = form.grammar.nonterminals.at[index];
            const bool was_unreachable =
                index < grammar.written.nonterminals.size && !grammar.written_follows.reachable.at[index];
            if (self.begin != self.end && self.rule != absent && (form.follows.reachable.at[index] || was_unreachable))
                by_rule[static_cast<std::size_t>(self.rule)].push_back(index);
        }
        std::vector<int> ordered;
        for (const std::vector<int>& each : by_rule) ordered.insert(ordered.end(), each.begin(), each.end());
        return ordered;
    }

private:
    /// A trace calls generated rules by the same names.
    std::string make_name(const flat_grammar& form, const symbol_names& traced, int index) {
        const nonterminal& self = form.nonterminals.at[index];
        if (self.kind == nonterminal_kind::undefined) return names.rule(grammar.tree.atom_of(self.node).name);
        if (self.kind == nonterminal_kind::rule && form.rules.at[self.rule].nonterminal == index)
            return names.rule(form.rules.at[self.rule].name);
        const std::string& name = traced.of({symbol_kind::nonterminal, index});
        return name.empty() ? name : names.claim(name);
    }

    std::vector<std::string> nonterminals_;
    std::vector<std::string> terminals_;
};

} // namespace augur::detail

// Names the symbols of the grammar that the machine runs.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/text/escape.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

inline constexpr std::string_view empty_string_name = "\xCE\xB5"; // epsilon

/// A rule's first helper from a rewrite is `E'`. The others, and its groups, options and loops, are `E.1`, `E.2`, ...
class symbol_names {
public:
    explicit symbol_names(const flat_grammar& grammar) : grammar_(grammar) {
        for (const terminal& each : grammar.terminals) {
            std::string& name = terminals_.emplace_back();
            const bool is_odd = each.name == "$" || each.name == "..." || each.name.find(' ') != std::string_view::npos;
            if (each.kind == terminal_kind::end_of_input)
                name = '$';
            else if (is_odd)
                append_quoted(name, each.name);
            else
                append_visible(name, each.name);
        }
        std::vector<int> parts(static_cast<std::size_t>(grammar.rules.size));
        std::vector<bool> primed(parts.size());
        for (const nonterminal& each : grammar.nonterminals) {
            std::string& name = nonterminals_.emplace_back();
            if (each.kind == nonterminal_kind::root || each.begin == each.end) continue;
            const auto rule = static_cast<std::size_t>(each.rule);
            append_visible(name, grammar.rules.at[rule].name);
            if (each.kind == nonterminal_kind::rule) continue;
            const bool continues = each.kind >= nonterminal_kind::operators && each.kind <= nonterminal_kind::remainder;
            if (continues && !primed[rule] && !names_rule(name + '\''))
                name += '\'';
            else
                name.append(".").append(std::to_string(++parts[rule]));
            primed[rule] = primed[rule] || continues;
        }
    }

    [[nodiscard]] const std::string& of(const symbol& item) const {
        return (item.kind == symbol_kind::terminal ? terminals_ : nonterminals_)[static_cast<std::size_t>(item.index)];
    }

    [[nodiscard]] std::string of_production(int index) const {
        const production& rule = grammar_.productions.at[index];
        std::string body;
        for (int at = rule.begin; at != rule.end; ++at)
            if (grammar_.symbols.at[at].kind != symbol_kind::marker) body.append(" ") += of(grammar_.symbols.at[at]);
        if (body.empty()) body.append(" ") += empty_string_name;
        return of({symbol_kind::nonterminal, rule.owner}) + " ->" + body;
    }

    [[nodiscard]] std::string of_element(int kind) const {
        for (int index = 1; index < grammar_.terminals.size; ++index)
            if (grammar_.terminals.at[index].code == kind) return of({symbol_kind::terminal, index});
        return std::to_string(kind).insert(0, 1, '#');
    }

private:
    [[nodiscard]] bool names_rule(std::string_view name) const {
        for (const rule_facts& each : grammar_.rules)
            if (each.name == name) return true;
        return false;
    }

    const flat_grammar& grammar_;
    std::vector<std::string> terminals_;
    std::vector<std::string> nonterminals_;
};

} // namespace augur::detail

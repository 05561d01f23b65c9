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
        for (const terminal& each : grammar.terminals) terminals_.push_back(terminal_name(each));
        name_nonterminals();
    }

    [[nodiscard]] const std::string& of(const symbol& item) const {
        return (item.kind == symbol_kind::terminal ? terminals_ : nonterminals_)[static_cast<std::size_t>(item.index)];
    }

    [[nodiscard]] std::string of_production(int index) const {
        const production& rule = grammar_.productions.at[index];
        std::string body;
        for (int at = rule.begin; at != rule.end; ++at)
            if (grammar_.symbols.at[at].kind != symbol_kind::marker)
                body.append(" ").append(of(grammar_.symbols.at[at]));
        if (body.empty()) body.append(" ").append(empty_string_name);
        return of({symbol_kind::nonterminal, rule.owner}) + " ->" + body;
    }

    [[nodiscard]] std::string of_element(int kind) const {
        for (int index = end_terminal + 1; index < grammar_.terminals.size; ++index)
            if (grammar_.terminals.at[index].code == kind) return of({symbol_kind::terminal, index});
        return std::to_string(kind).insert(0, 1, '#');
    }

private:
    static std::string terminal_name(const terminal& named) {
        if (named.kind == terminal_kind::end_of_input) return "$";
        const bool would_mislead =
            named.name == "$" || named.name == "..." || named.name.find(' ') != std::string_view::npos;
        std::string name;
        if (would_mislead)
            append_quoted(name, named.name);
        else
            append_visible(name, named.name);
        return name;
    }

    void name_nonterminals() {
        std::vector<int> numbered_parts(static_cast<std::size_t>(grammar_.rules.size)); // by rule
        std::vector<bool> primed(numbered_parts.size());
        for (const nonterminal& each : grammar_.nonterminals) {
            std::string& name = nonterminals_.emplace_back();
            if (each.kind == nonterminal_kind::root || each.begin == each.end) continue;
            const auto rule = static_cast<std::size_t>(each.rule);
            append_visible(name, grammar_.rules.at[rule].name);
            if (each.kind == nonterminal_kind::rule) continue;
            if (continues_rule(each.kind) && !primed[rule] && !names_rule(name + '\'')) {
                name += '\'';
            } else {
                ++numbered_parts[rule];
                name.append(".").append(std::to_string(numbered_parts[rule]));
            }
            if (continues_rule(each.kind)) primed[rule] = true;
        }
    }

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

// Where in the grammar a parse failed.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/platform/config.hpp>

namespace augur::detail {

/// The machine's top frame when it failed: a production, and the index of the symbol after the one that failed.
struct error_site {
    int production = absent;
    int at = 0;
};

/// Rewrites splice one rule's symbols into another's productions, but the next `finish` marker still tells whose they
/// are. A part of a rule has no such marker, and is known by where it was written.
AUGUR_COLD constexpr int rule_in_progress(const flat_grammar& grammar, error_site site) {
    if (site.production == absent) return absent;
    const production& current = grammar.productions.at[site.production];
    if (current.owner == root_nonterminal) return absent;
    for (int at = site.at; at < current.end; ++at) {
        const symbol& item = grammar.symbols.at[at];
        if (item.kind == symbol_kind::marker && grammar.markers.at[item.index].kind == marker_kind::finish)
            return grammar.markers.at[item.index].value;
    }
    int rule = grammar.nonterminals.at[current.owner].rule;
    int nearest = absent; // the last definition that starts before the production
    for (int each = 0; each < grammar.rules.size; ++each) {
        const int node = grammar.rules.at[each].node;
        if (node <= nearest || node > current.origin) continue;
        nearest = node;
        rule = each;
    }
    return rule;
}

/// Whether the failure was at the very start of `rule`.
constexpr bool failed_to_start(const flat_grammar& grammar, error_site site, int rule) {
    if (site.production == absent) return false;
    const production& current = grammar.productions.at[site.production];
    if (site.at <= current.begin) return false;
    const symbol& failed = grammar.symbols.at[site.at - 1];
    const auto is_rule = [&](int index) {
        return grammar.nonterminals.at[index].kind == nonterminal_kind::rule &&
               grammar.nonterminals.at[index].rule == rule;
    };
    return (failed.kind == symbol_kind::nonterminal && is_rule(failed.index)) ||
           (site.at - 1 == current.begin && is_rule(current.owner));
}

/// The terminal that failed to match, or `absent` if a prediction failed.
constexpr int insisted_terminal(const flat_grammar& grammar, error_site site) {
    if (site.production == absent || site.at <= grammar.productions.at[site.production].begin) return absent;
    const symbol& failed = grammar.symbols.at[site.at - 1];
    return failed.kind == symbol_kind::terminal ? failed.index : absent;
}

} // namespace augur::detail

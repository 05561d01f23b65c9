// Names the rule in progress and words the expected set, with labels in place of long lists.
#pragma once

#include <augur/detail/error/trail.hpp>

namespace augur::detail {

/// The machine's top frame when it failed: a production, and the index of the symbol after the one that failed.
struct error_site {
    int production = -1;
    int at = 0;
};

/// Rewrites splice one rule's symbols into another's productions, but the next `finish` marker still tells whose they
/// are. A part of a rule has no such marker, and is known by where it was written.
[[gnu::cold]] constexpr int rule_in_progress(const flat_grammar& grammar, error_site site) {
    const production& current = grammar.productions.at[site.production];
    if (current.owner == root_nonterminal) return -1;
    for (int at = site.at; at < current.end; ++at) {
        const symbol& item = grammar.symbols.at[at];
        if (item.kind == symbol_kind::marker && grammar.markers.at[item.index].kind == marker_kind::finish)
            return grammar.markers.at[item.index].value;
    }
    int rule = grammar.nonterminals.at[current.owner].rule;
    for (int each = 0, nearest = -1; each < grammar.rules.size; ++each) {
        const int node = grammar.rules.at[each].node;
        if (node <= nearest || node > current.origin) continue;
        nearest = node;
        rule = each;
    }
    return rule;
}

/// Whether the failure was at the very start of `rule`.
constexpr bool failed_to_start(const flat_grammar& grammar, error_site site, int rule) {
    if (site.production < 0) return false;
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

/// The labelled rule that best stands in for terminals that are still `unnamed`, or -1. All that can start it must be
/// expected. One terminal is too little to tell a rule by, unless the parser was about to enter that rule.
[[gnu::cold]] constexpr int best_label(const parse_tables& tables, error_site site, const word* expected,
                                       const word* unnamed) {
    int best = -1;
    for (int rule = 0, best_score = 0; rule < tables.grammar.rules.size; ++rule) {
        const rule_facts& facts = tables.grammar.rules.at[rule];
        if (facts.label.empty() || facts.nonterminal < 0) continue;
        const word* const first = tables.firsts.of(facts.nonterminal);
        int covered = 0;
        bool fits = true;
        for (int i = 0; i < tables.firsts.words; ++i) {
            covered += __builtin_popcountll(first[i] & unnamed[i]);
            fits = fits && (first[i] & ~expected[i]) == 0;
        }
        const int score = 2 * covered + int{covered > 0 && failed_to_start(tables.grammar, site, rule)};
        if (!fits || score < 3 || score <= best_score) continue;
        best = rule;
        best_score = score;
    }
    return best;
}

/// Writes "expected a, 'b' or c". A very long list ends in "...".
[[gnu::cold]] constexpr void word_expected(const parse_tables& tables, error_site site, const word* expected,
                                           message_text& message) {
    struct item {
        std::string_view text;
        bool quoted = false;
    };
    constexpr int most = 12;
    item items[most];
    int count = 0;
    const auto add = [&](std::string_view text, bool quoted) {
        for (int i = 0; i < count && i < most; ++i)
            if (items[i].text == text && items[i].quoted == quoted) return;
        if (count < most) items[count] = {text, quoted};
        ++count;
    };

    const flat_grammar& grammar = tables.grammar;
    const int words = tables.firsts.words;
    word unnamed[max_terminals / 64]{};
    unite(unnamed, expected, words);
    for (int rule = 0; (rule = best_label(tables, site, expected, unnamed)) >= 0;) {
        add(grammar.rules.at[rule].label, false);
        for (int i = 0; i < words; ++i) unnamed[i] &= ~tables.firsts.of(grammar.rules.at[rule].nonterminal)[i];
    }

    // The terminal that the parser insisted on must not be lost behind many optional ones.
    int insisted = -1;
    if (site.production >= 0 && site.at > grammar.productions.at[site.production].begin &&
        grammar.symbols.at[site.at - 1].kind == symbol_kind::terminal)
        insisted = grammar.symbols.at[site.at - 1].index;
    int total = count;
    for (int i = 0; i < words; ++i) total += __builtin_popcountll(unnamed[i]);
    for (int turn = total > most && insisted >= 0 ? 0 : 1; turn <= grammar.terminals.size; ++turn) {
        const int index = turn == 0 ? insisted : turn % grammar.terminals.size; // the end of the input comes last
        if (!has_terminal(unnamed, index)) continue;
        const terminal& each = grammar.terminals.at[index];
        add(each.name, each.kind == terminal_kind::literal ||
                           (each.kind == terminal_kind::element && !each.name.empty() && !is_word_byte(each.name[0])));
    }

    message.append(count == 0 ? "expected nothing" : "expected ");
    for (int i = 0; i < count && i < most; ++i) {
        message.append(i == 0 ? "" : i + 1 == count ? " or " : ", ");
        if (items[i].quoted)
            message.quote(items[i].text);
        else
            message.append(items[i].text);
    }
    if (count > most) message.append(", ...");
}

} // namespace augur::detail

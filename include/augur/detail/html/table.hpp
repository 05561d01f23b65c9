// The LL(1) table and the rewrites in HTML.
#pragma once

#include <augur/detail/html/text.hpp>
#include <augur/detail/print/analysis_text.hpp>
#include <augur/detail/print/productions.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace augur::detail {

/// A wide table has room only for the numbers of the alternatives.
inline bool is_wide(const analysed_grammar& form) { return form.grammar.terminals.size > 16; }

inline std::string html_cell(const grammar_spelling& spelling, const analysed_grammar& form, int owner, int terminal) {
    const bool in_words = !is_wide(form);
    std::vector<std::string> entries;
    for (const int index : productions_on(form, owner, terminal)) {
        const std::string side = html_text(spelling.of_production(form.grammar, index));
        const int number = index - form.grammar.nonterminals.at[owner].begin + 1;
        entries.push_back(in_words ? side : "<span title=\"" + side + "\">" + std::to_string(number) + "</span>");
    }
    const char* open = "<td>";
    if (entries.size() > 1)
        open = is_unsettled(spelling.grammar, form.grammar, owner) ? "<td class=\"bad\">" : "<td class=\"doubt\">";
    return open + joined(entries, in_words ? "<br>" : ",");
}

inline std::string html_table(const grammar_spelling& spelling, const analysed_grammar& form) {
    const std::vector<int> rows = spelling.listing(form);
    list<word> used(form.firsts.words);
    for (const int owner : rows) {
        unite(used.at, form.firsts.of(owner), used.size);
        if (form.firsts.nullable.at[owner]) unite(used.at, form.follows.of(owner), used.size);
    }
    const std::vector<int> columns = members_of(used);
    std::string page = is_wide(form) ? "<div class=\"grid wide\">" : "<div class=\"grid\">";
    page += "<table><thead><tr><th>";
    for (const int terminal : columns) page += "<th><span>" + html_text(spelling.of_terminal(terminal)) + "</span>";
    page += "</thead>\n";
    for (const int owner : rows) {
        page += "<tr><th title=\"" + html_text(print_productions(spelling, form, owner), true) + "\">" +
                html_text(spelling.of_nonterminal(owner));
        for (const int terminal : columns) page += html_cell(spelling, form, owner, terminal);
        page += '\n';
    }
    return page + "</table></div>\n";
}

/// The productions of each rule and its parts.
inline std::vector<std::string> productions_by_rule(const grammar_spelling& spelling, const analysed_grammar& form) {
    std::vector<std::string> texts(static_cast<std::size_t>(form.grammar.rules.size));
    for (const int owner : spelling.listing(form))
        texts[static_cast<std::size_t>(form.grammar.nonterminals.at[owner].rule)] +=
            print_productions(spelling, form, owner);
    return texts;
}

/// Each rule that a rewrite has changed, before and after. Empty if there is none.
inline std::string html_rewrites(const grammar_spelling& spelling) {
    const std::vector<std::string> before = productions_by_rule(spelling, as_written(spelling.grammar));
    const std::vector<std::string> after = productions_by_rule(spelling, spelling.grammar.analysed());
    std::string page;
    for (std::size_t rule = 0; rule < before.size(); ++rule) {
        if (before[rule] == after[rule]) continue;
        page += "<article><h3>" + html_text(spelling.grammar.written.rules.at[rule].name) +
                "</h3><div class=\"pair\"><div><p>As written</p><pre>" + html_text(before[rule], true) +
                "</pre></div><div><p>Rewritten</p><pre>" +
                (after[rule].empty() ? "/* merged into the rules that use it */" : html_text(after[rule], true)) +
                "</pre></div></div></article>\n";
    }
    return page;
}

} // namespace augur::detail

// How far the decisions look ahead, in HTML.
#pragma once

#include <augur/detail/compile/explain_runtime.hpp>
#include <augur/detail/html/text.hpp>
#include <augur/detail/print/decisions.hpp>

#include <map>
#include <string>

namespace augur::detail {

inline std::string html_decision_remarks(const decision_facts& facts) {
    std::string remarks;
    if (facts.is_unsettled) remarks += html_badge("bad", "conflict");
    if (facts.is_ambiguous) remarks += html_badge("", "ambiguous, settled the greedy or first way");
    if (facts.rereads) remarks += html_badge("doubt", "may take quadratic time");
    return remarks;
}

/// `link_to_rule_of` gives the HTML that names the rule of a node.
template <class Link>
std::string html_decisions(const runtime_grammar& grammar, const std::map<int, decision_facts>& decisions,
                           notation spelling, const Link& link_to_rule_of) {
    const std::string unit = unit_of_lookahead(grammar);
    const char* const settled = grammar.faults.size > 0 ? " that has no error" : "";
    if (decisions.empty()) return "<p>Every decision" + (settled + (" looks at one " + unit)) + ".</p>\n";
    const diagnosis_input input = diagnosis_for(grammar, spelling);
    std::string page = "<p>Every other decision" + (settled + (" looks at one " + unit)) +
                       ".</p>\n<div class=\"grid list\"><table><thead><tr><th>rule<th>decision<th>looks ahead<th>"
                       "</thead>\n";
    for (const auto& [node, facts] : decisions)
        page += "<tr><th>" + link_to_rule_of(node) + "<td class=\"text\">" + html_text(spell(input, node).view()) +
                "<td>" + (facts.is_unsettled ? "" : describe_distance(grammar, facts)) + "<td>" +
                html_decision_remarks(facts) + '\n';
    return page + "</table></div>\n";
}

} // namespace augur::detail

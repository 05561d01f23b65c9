// The words for mistakes in terminals.
#pragma once

#include <augur/detail/diagnostics/explain_fix.hpp>
#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/lexer/lexicon.hpp>

namespace augur::detail {

constexpr explanation explain_malformed_pattern(const fault& found, const diagnosis_input& input) {
    constexpr std::size_t shown = 40; // bytes on each side of the position
    const terminal& token = input.written.terminals.at[found.terminal];
    const pattern_fault& why = input.automata[token.pattern]->fault;
    const auto position = static_cast<std::size_t>(why.position);
    std::size_t begin = position > shown ? position - shown : 0;
    while (begin > 0 && begin < position && continues_character(token.text[begin])) ++begin;
    prose out;
    out << "malformed pattern in token " << backticked(token.name) << in_rule(input, token.node) << ".\nAt position "
        << why.position << " of `" << (begin > 0 ? "..." : "")
        << printable(token.text.substr(begin, position - begin), 4 * int{shown}) << "<HERE>"
        << printable(token.text.substr(position), int{shown}) << "`: " << why.what << ".\nFix: " << why.fix << '.';
    return concerning(input, token.node, out);
}

constexpr explanation explain_empty_token(const fault& found, const diagnosis_input& input) {
    const terminal& token = input.written.terminals.at[found.terminal];
    const bool dsl = input.notation == notation::dsl;
    prose out;
    if (token.kind == terminal_kind::literal) {
        out << "empty literal" << in_rule(input, token.node) << ".\nA token cannot be empty.\nFix: write "
            << (dsl ? "`eps`" : "`()`") << " to match nothing.";
        return concerning(input, token.node, out);
    }
    out << "token " << backticked(token.name) << in_rule(input, token.node) << " can be empty.\nIts pattern "
        << backticked(printable(token.text, longest_quotation))
        << " is nullable: it matches the empty string.\n"
           "Fix: make it match at least one character, for example with `+` in place of `*`";
    if (input.tree.nodes.at[input.tree.nodes.at[token.node].parent].kind == node_kind::skip)
        out << ". Skipping is optional already.";
    else
        out << ", and write `" << (dsl ? "-" : "") << printable(token.name) << (dsl ? "" : "?")
            << "` where it may be absent.";
    return concerning(input, token.node, out);
}

/// The name of a terminal, with what sets it apart from a rival of the same name.
constexpr prose name_beside(const terminal& token, const terminal& rival) {
    prose out = backticked(token.name);
    if (token.name != rival.name) return out;
    if (token.text != rival.text) out << " with the pattern " << backticked(token.text);
    if (token.has_predicate && !rival.has_predicate) out << " with a `.when`";
    if (token.ignore_case && !rival.ignore_case) out << " in any case";
    if (token.bounded && !rival.bounded) out << " as a whole word";
    return out;
}

constexpr explanation explain_predicate_tie(const terminal& one, const terminal& other, const diagnosis_input& input,
                                            int place) {
    prose out;
    out << "two predicates can tie" << in_rule(input, place) << ".\nOne decision sees " << backticked(one.name);
    if (one.name != other.name) out << " and " << backticked(other.name) << ", which match the same text,";
    out << " with two different `.when`, and nothing says which wins if both hold.\n"
           "Fix: give each `.when` a rank of its own, such as `.when<...>(...).rank(2)` and `.when<...>(...).rank(3)`. "
           "Of those that hold, the highest wins.";
    return concerning(input, place, out);
}

constexpr explanation explain_token_tie(const fault& found, const diagnosis_input& input, const advice& cure) {
    const terminal& one = input.written.terminals.at[found.terminal];
    const terminal& other = input.written.terminals.at[found.other];
    const int place = found.nonterminal == absent ? one.node : input.parser.nonterminals.at[found.nonterminal].node;
    if (differ_only_in_predicate(one, other)) return explain_predicate_tie(one, other, input, place);
    prose text;
    can_tie(one, other, input.automata, text.text);
    prose out;
    out << "two tokens can tie" << in_rule(input, place) << ".\nOne decision sees both " << name_beside(one, other)
        << " and " << name_beside(other, one);
    if (text.text.size > 0)
        out << ", and both match " << backticked(printable(text.view(), longest_quotation));
    else
        out << ", and both can start with the same byte";
    out << ".\nFix: make them match different texts";
    if (cure.change.kind == remedy_kind::rank)
        out << ", or " << rank_text(input, cure.change) << '.' << loss_text(cure);
    else if (cure.trials == 0)
        out << '.';
    else
        out << ". No higher rank that was tried settles it.";
    return concerning(input, place, out);
}

} // namespace augur::detail

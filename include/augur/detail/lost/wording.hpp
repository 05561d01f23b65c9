// The words for a lost input, and for a part of the grammar that no input reaches.
#pragma once

#include <augur/detail/diagnostics/places.hpp>
#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/lost/judge.hpp>

namespace augur::detail {

/// The most lost inputs that are shown for one grammar.
inline constexpr int most_losses = 20;

constexpr bool is_decision(loss_cause cause) {
    return cause == loss_cause::greedy || cause == loss_cause::lookahead || cause == loss_cause::backtrack;
}

constexpr node_kind mark_of(loss_cause cause) {
    if (cause == loss_cause::greedy) return node_kind::greedy;
    return cause == loss_cause::lookahead ? node_kind::lookahead : node_kind::backtrack;
}

/// The marked expression that decides wrongly, or else the nearest use of the terminal that was meant.
constexpr int node_of(const loss& lost, const syntax& tree, const flat_grammar& parser) {
    const int origin = parser.productions.at[lost.production].origin;
    const int definition = parser.rules.at[parser.nonterminals.at[lost.owner].rule].node;
    const terminal& meant = parser.terminals.at[lost.meant.terminal];
    const bool seeks_mark = is_decision(lost.cause);
    for (int index = origin; seeks_mark && index != absent; index = tree.nodes.at[index].parent)
        if (tree.nodes.at[index].kind == mark_of(lost.cause)) return index;
    for (const int scope : {origin, definition}) {
        if (scope == absent) continue;
        for (int index = scope; seeks_mark && index != tree.nodes.at[scope].end; ++index)
            if (tree.nodes.at[index].kind == mark_of(lost.cause)) return index;
        if (const int use = use_within(tree, scope, meant); !seeks_mark && use != absent) return use;
    }
    if (seeks_mark) return origin != absent ? origin : definition + 1;
    return meant.node;
}

constexpr prose quote_terminal(const diagnosis_input& input, int index) {
    return quote(input, input.written.terminals.at[index].node);
}

constexpr prose quote_input(std::string_view text) { return backticked(printable(text, longest_quotation)); }

constexpr prose describe_cause(const diagnosis_input& input, const loss& lost, int node) {
    const auto text_of = [&lost](const placed_token& token) {
        return backticked(text_in(lost.input).substr(token.begin, token.end - token.begin));
    };
    const prose meant = quote_terminal(input, lost.meant.terminal);
    prose taken;
    if (lost.taken.terminal != absent) taken = quote_terminal(input, lost.taken.terminal);
    prose out;
    switch (lost.cause) {
    case loss_cause::longest_match:
        if (lost.taken.terminal == lost.meant.terminal)
            out << meant << " has to stop after " << text_of(lost.meant) << ", but its longest match is ";
        else
            out << meant << " has to take " << text_of(lost.meant) << ", but the longest match wins: " << taken
                << " takes ";
        out << text_of(lost.taken) << '.';
        break;
    case loss_cause::literal_over_token:
        out << meant << " has to take " << text_of(lost.meant) << ", but the literal " << taken
            << " wins over a token.";
        break;
    case loss_cause::rank:
        out << meant << " has to take " << text_of(lost.meant) << ", but " << taken << " has the higher rank.";
        break;
    case loss_cause::skip:
        out << meant << " has to take " << text_of(lost.meant) << ", but the skip " << taken << " hides it.";
        break;
    case loss_cause::word_boundary:
        out << meant << " ends at a word boundary, so it does not match before a word character.";
        break;
    case loss_cause::greedy:
        out << quote(input, node) << " takes " << text_of(lost.meant) << ", which belongs to what follows it.";
        break;
    case loss_cause::lookahead:
    case loss_cause::backtrack:
        out << "At " << text_of(lost.meant) << ", " << quote(input, node)
            << " takes an alternative with which the rest does not match, and never returns to another.";
        break;
    }
    return out;
}

/// What may help, in general. It names no edit, because none was tried.
constexpr const char* hint_for(const loss& lost) {
    switch (lost.cause) {
    case loss_cause::longest_match:
        return "Hint: make the two differ in their text, or say where the longer match must stop with trailing "
               "context, `(?!...)`.";
    case loss_cause::literal_over_token:
        return "Hint: if that text is never the token, make the literal a `keyword`. Otherwise the literal has to "
               "stand beside the token as an alternative.";
    case loss_cause::rank: return "Hint: give the texts that both match a token of their own, and allow it for both.";
    case loss_cause::skip: return "Hint: a terminal that is marked `over_skip` wins over a skip where it is expected.";
    case loss_cause::word_boundary: return "Hint: `no_word_boundary` lifts that. Or make one token of both parts.";
    case loss_cause::greedy: return "Hint: the choice needs more than one token; see `lookahead` and `backtrack`.";
    case loss_cause::lookahead:
    case loss_cause::backtrack:
        return "Hint: try the longer alternative first, or take more of what follows into the choice.";
    }
    return "";
}

/// Two lines: the place and the input, and the cause.
constexpr prose describe_loss(const diagnosis_input& input, const loss& lost, int node) {
    prose out;
    out << "lost input" << in_rule(input, node) << ": " << quote_input(text_in(lost.input));
    if (lost.is_accepted)
        out << " is parsed without its " << quote_terminal(input, lost.meant.terminal) << ".\n";
    else
        out << " is a sentence, but the parser rejects it.\n";
    out << describe_cause(input, lost, node);
    return out;
}

/// Two lines: the place, and the cause.
constexpr prose describe_unreached(const diagnosis_input& input, const unreached_part& part) {
    const int node = node_of(part, input.tree, input.written);
    const prose holder = quote_terminal(input, part.holder);
    const prose rival = quote_terminal(input, part.rival);
    prose out;
    out << "no input reaches " << quote(input, node) << in_rule(input, node) << ".\n";
    switch (part.why) {
    case unreached_part::reason::skipped: out << "The skip " << rival << " hides every text of " << holder; break;
    case unreached_part::reason::beaten: out << rival << " always wins against " << holder << " there"; break;
    case unreached_part::reason::runs_on:
        out << "The longest match of " << holder << " takes the start of " << rival;
        break;
    case unreached_part::reason::boundary:
        out << holder << " ends at a word boundary, and " << rival << " touches it";
        break;
    }
    out << '.';
    return out;
}

} // namespace augur::detail

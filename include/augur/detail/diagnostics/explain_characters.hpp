// The words for what lookahead cannot settle in a character grammar.
#pragma once

#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/lookahead/character_plan.hpp>
#include <augur/detail/rewrite/context_copies.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

constexpr explanation explain_too_many_classes(const diagnosis_input& input) {
    prose out;
    out << "the grammar tells too many characters apart.\nThose past ASCII fall into more classes than the limit of "
        << max_character_classes << ".\nFix: match characters that are used alike with one class or range.";
    return concerning(input, absent, out);
}

constexpr prose witness_text(const diagnosis_input& input, const character_plan::failure& failure) {
    prose text;
    for (int at = failure.witness.begin; at != failure.witness.end; ++at) {
        const char32_t character = input.characters.witnesses.at[at];
        char bytes[4]{static_cast<char>(character)};
        text.text.append(bytes, input.written.options.raw_bytes ? 1 : encode_utf8(character, bytes));
    }
    return printable(text.view(), longest_quotation);
}

/// An alternative as written, or the end of the repetition or optional.
constexpr prose way_text(const diagnosis_input& input, int production, int decision) {
    const int origin = input.parser.productions.at[production].origin;
    prose out;
    if (origin == absent) return out << "what comes after " << quote(input, decision);
    return quote(input, origin);
}

constexpr explanation explain_character_conflict(const fault& found, const diagnosis_input& input) {
    const character_plan::failure* failure = input.characters.failures.at;
    while (failure->nonterminal != found.nonterminal) ++failure;
    const int decision = input.parser.nonterminals.at[found.nonterminal].node;
    const int origin = input.parser.productions.at[found.production].origin;
    const int place = origin != absent ? origin : decision;
    prose out;
    const prose one = way_text(input, found.production, decision);
    const prose other = way_text(input, found.other, decision);
    out << "conflict" << in_rule(input, place) << ".\nLookahead cannot choose between ";
    if (one.view() == other.view())
        out << "two ways to read " << one << '.';
    else
        out << one << " and " << other << '.';
    if (failure->witness.begin != failure->witness.end)
        out << " Both can go on with " << backticked(witness_text(input, *failure)) << '.';
    if (failure->cause == doubt_cause::too_large)
        out << " Automatic lookahead stopped at its limit of " << automaton_step_limit << " steps.";
    else if (failure->cause == doubt_cause::context)
        out << " The choice depends on where the rule is used, and copies for its uses stopped at their limit of "
            << most_context_levels << " levels, " << most_context_copies << " copies at each, or "
            << automaton_step_limit << " steps.";
    else
        out << " Their difference lies past a recursion, and always taking the first might lose sentences.";
    out << "\nFix: change one of the two, so that they part before anything nests, or write what they share only once.";
    return concerning(input, place, out);
}

} // namespace augur::detail

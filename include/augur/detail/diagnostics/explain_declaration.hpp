// The words for faults in what a grammar declares, and in its size.
#pragma once

#include <augur/detail/diagnostics/spelling.hpp>
#include <augur/detail/grammar/declarations.hpp>

namespace augur::detail {

constexpr explanation explain_declaration(const fault& found, const diagnosis_input& input) {
    const bool dsl = input.notation == notation::dsl;
    const char* const definition = dsl ? " = ...`" : " ::= ...`";
    prose out;
    switch (found.kind) {
    case fault_kind::no_rules:
        out << "the grammar has no rules.\nFix: add a definition, such as `start" << definition
            << ". The first rule is the start.";
        break;
    case fault_kind::too_large:
        if (input.tree.nodes.size <= max_nodes) {
            out << "the grammar is too large.\nWith its counts written out, it passes the limit of " << max_nodes
                << " expressions.\nFix: repeat with `*` or `+`, and check the number of items in an action.";
            break;
        }
        out << "the grammar is too large.\nIt has " << input.tree.nodes.size << " expressions, over the limit of "
            << max_nodes << ".\nFix: move repeated expressions into rules, or split the grammar.";
        break;
    case fault_kind::too_many_terminals:
        out << "the grammar has too many terminals.\nIt has " << input.written.terminals.size
            << " with the end of input, over the limit of " << max_terminals
            << ".\nFix: match similar words with one token, and tell them apart afterwards.";
        break;
    case fault_kind::undefined_rule:
        out << "undefined " << rule_at(input, found.node) << ".\nIt is used" << in_rule(input, found.node)
            << (input.tree.definition_of(found.node) == absent ? " as the start" : "")
            << ", but the grammar has no definition of it.\nFix: add `"
            << printable(input.tree.atom_of(found.node).name) << definition << " to the grammar, or correct the name.";
        break;
    case fault_kind::duplicate_rule:
        out << rule_at(input, found.node) << " is defined twice.\nIt is " << quote(input, found.other + 1);
        if (const int line = input.tree.atom_of(found.other).line; line != input.tree.atom_of(found.node).line)
            out << " (line " << line << ')';
        out << " and also " << quote(input, found.node + 1)
            << ".\nFix: join the two definitions with `|`, or give one of them another name.";
        break;
    case fault_kind::misplaced_table:
        out << "misplaced operator table" << in_rule(input, found.node) << ".\n"
            << quote(input, found.node)
            << " must be the whole definition of a rule.\nFix: move it into a rule of its own, and use that rule here.";
        break;
    case fault_kind::mixed_input:
        out << "two kinds of input" << in_rule(input, found.other) << ".\n"
            << quote(input, found.node) << " matches an item of a token sequence, but " << quote(input, found.other)
            << " matches text or another type of token.\n"
               "Fix: use only `input_token` terminals of one type, and no literal, pattern or skip.";
        break;
    case fault_kind::token_kinds_spread:
        out << "token kinds lie too far apart" << in_rule(input, found.other) << ".\n"
            << quote(input, found.node) << " is kind " << input.tree.atom_of(found.node).code << " and "
            << quote(input, found.other) << " is kind " << input.tree.atom_of(found.other).code
            << ", but the limit is a range of " << max_token_kinds << " values.\nFix: number the kinds consecutively.";
        break;
    default: break;
    }
    const bool blames_other = found.kind == fault_kind::mixed_input || found.kind == fault_kind::token_kinds_spread;
    return concerning(input, blames_other ? found.other : found.node, out);
}

} // namespace augur::detail

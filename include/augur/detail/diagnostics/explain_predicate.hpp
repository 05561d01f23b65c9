// The words for mistakes in predicates and in binary terminals.
#pragma once

#include <augur/detail/diagnostics/spelling.hpp>

namespace augur::detail {

constexpr explanation explain_predicate(const fault& found, const diagnosis_input& input) {
    const prose subject = quote(input, found.node + 1);
    const int guard = input.parser.productions.at[found.production].guard;
    prose out;
    if (found.kind == fault_kind::predicate_left_recursive) {
        out << "left-recursive predicate" << in_rule(input, found.node) << ".\nTrying " << subject
            << " comes back to the same predicate without reading a token.\n"
               "Fix: let the predicate name the tokens that matter, and not the rule that it stands in.";
        return concerning(input, found.node, out);
    }
    out << "a predicate" << in_rule(input, found.node) << " can never "
        << (found.kind == fault_kind::predicate_never_holds ? "hold" : "fail") << ".\n";
    if (input.parser_firsts.nullable.at[guard])
        out << subject << " can be empty, so it matches everywhere.\nFix: make it match at least one token.";
    else
        out << "What it asks of " << subject
            << " rules out every token that can come after it.\n"
               "Fix: a predicate looks at what comes next and reads nothing; move it, or correct what it names.";
    return concerning(input, found.node, out);
}

constexpr explanation explain_binary(const fault& found, const diagnosis_input& input) {
    prose out;
    if (found.kind == fault_kind::needs_raw_bytes)
        out << "a binary integer" << in_rule(input, found.node)
            << " needs bytes, but the grammar reads UTF-8.\nFix: add `raw_bytes` to the grammar.";
    else
        out << "a decision would have to look at a field" << in_rule(input, found.node)
            << ".\nA field may be any bytes or none, so it cannot tell alternatives apart.\n"
               "Fix: decide before the field, or after it, or with `backtrack`.";
    return concerning(input, found.node, out);
}

} // namespace augur::detail

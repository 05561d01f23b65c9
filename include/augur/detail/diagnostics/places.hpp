// Finds the expression to point at for a terminal or a production.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/lexer/unreached.hpp>

namespace augur::detail {

/// The first use of a terminal inside node `scope`, or `absent`.
constexpr int use_within(const syntax& tree, int scope, const terminal& facts) {
    for (int index = scope; scope != absent && index != tree.nodes.at[scope].end; ++index)
        if (tree.nodes.at[index].kind == node_kind::terminal && tree.atom_of(index).key == facts.key) return index;
    return absent;
}

/// The terminal that is skipped, or else the alternative.
constexpr int node_of(const unreached_part& part, const syntax& tree, const flat_grammar& written) {
    const int origin = written.productions.at[part.production].origin;
    if (part.why != unreached_part::reason::skipped) return origin;
    const int use = use_within(tree, origin, written.terminals.at[part.holder]);
    return use == absent ? origin : use;
}

} // namespace augur::detail

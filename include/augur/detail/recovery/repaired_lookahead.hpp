// Runs a character grammar's lookahead automaton over input that has repairs in it.
#pragma once

#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>

namespace augur::detail {

/// Goes on from a state in which the input so far has left the automaton, over the text of an inserted terminal.
constexpr lookahead_outcome read_inserted(const parse_tables& tables, lookahead_outcome so_far, int terminal) {
    const index_range text = tables.alphabet.characters_of.at[terminal];
    for (int at = text.begin; at != text.end; ++at) {
        const int edge = tables.characters.edge_for(so_far.state, readable_byte(tables.alphabet.characters.at[at]));
        if (edge == absent) return {so_far.candidate};
        const lookahead_target& target = tables.characters.edges.at[edge].target;
        if (target.state == absent) return {target.candidate};
        so_far.state = target.state;
        so_far.candidate = tables.characters.states.at[target.state].otherwise;
    }
    return so_far;
}

/// `[first, last)` are the repairs at or after the cursor.
template <class Source, class Repair>
lookahead_outcome look_past_repairs(Source& source, int state, const Repair* first, const Repair* last) {
    std::size_t from = source.offset();
    for (const Repair* next = first; next != last; ++next) {
        if (next->begin < from) continue;
        lookahead_outcome so_far = source.look_ahead(state, from, next->begin);
        if (!so_far.is_open || next->terminal == Repair::obstacle) return so_far;
        if (next->terminal != Repair::deletion) so_far = read_inserted(source.tables(), so_far, next->terminal);
        // A dead end inside a repair lies at no offset of the input.
        if (!so_far.is_open) return {so_far.candidate};
        state = so_far.state;
        from = next->end;
    }
    return source.look_ahead(state, from, source.size());
}

} // namespace augur::detail

// Which characters a word boundary looks at: those that a grammar declares, or else those of its names.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/pattern/wide_set.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

struct character_class {
    byte_set bytes; // ASCII characters, or with `raw_bytes` any
    wide_set wide;

    /// Adds the characters that some of an automaton's symbols stand for.
    constexpr void add(const automaton& machine, const byte_set& symbols) {
        bytes = bytes | (machine.raw_bytes ? symbols : symbols & ascii_bytes);
        if (machine.raw_bytes || (symbols & ~ascii_bytes).empty()) return;
        wide_set added;
        added.reserve(machine.wide_ranges.size);
        for (const wide_range range : machine.wide_ranges) {
            const unsigned symbol = range & wide_symbol_mask;
            const bool is_member = (symbols.bits[symbol >> 6] >> (symbol & 63) & 1) != 0;
            const bool is_inside = added.size % 2 == 1;
            if (is_member != is_inside) added.at[added.size++] = range >> wide_range_shift;
        }
        unite(wide, added.at, added.size);
    }

    constexpr void remove(const character_class& other) {
        bytes = bytes & ~other.bytes;
        if (wide.size == 0 || other.wide.size == 0) return;
        wide_set outside = complement(wide.at, wide.size);
        unite(outside, other.wide.at, other.wide.size);
        wide = complement(outside.at, outside.size);
    }
};

/// The symbols that a pattern matches alone.
constexpr byte_set single_symbols(const automaton& machine) {
    byte_set symbols;
    const automaton_state& start = machine.states.at[0];
    for (int edge = start.first_edge; edge < start.first_edge + start.edge_count; ++edge)
        if (machine.states.at[machine.edges.at[edge].target].accepting)
            symbols = symbols | machine.edges.at[edge].symbols;
    return symbols;
}

/// The symbols on the edges that leave a state.
constexpr byte_set symbols_after(const automaton& machine, int index) {
    byte_set symbols;
    const automaton_state& state = machine.states.at[index];
    for (int edge = state.first_edge; edge < state.first_edge + state.edge_count; ++edge)
        symbols = symbols | machine.edges.at[edge].symbols;
    return symbols;
}

/// The symbols past ASCII that a token can repeat while it reads a name. It does so from one of `starts` on, through
/// word characters, until it could also take a blank or a control character, as strings, comments and free text can.
constexpr byte_set wide_symbols_of_name(const automaton& machine, const byte_set& starts) {
    constexpr byte_set unprintable = ascii_bytes & ~ascii_graphic_bytes;
    constexpr byte_set in_names = word_bytes | ~ascii_bytes;
    byte_set repeated;
    list<bool> reached(machine.states.size);
    list<int> work(1); // the start
    for (int next = 0; next < work.size; ++next) {
        const automaton_state& state = machine.states.at[work.at[next]];
        for (int index = state.first_edge; index < state.first_edge + state.edge_count; ++index) {
            const automaton_edge& edge = machine.edges.at[index];
            const byte_set after = symbols_after(machine, edge.target);
            if ((edge.symbols & (next == 0 ? starts : in_names)).empty() || !(after & unprintable).empty()) continue;
            if (next > 0 && machine.states.at[edge.target].accepting) repeated = repeated | (edge.symbols & after);
            if (!reached.at[edge.target]) work.push(edge.target);
            reached.at[edge.target] = true;
        }
    }
    return repeated & ~ascii_bytes;
}

/// A name starts with an ASCII letter, or with anything past ASCII in a token that could spell one of the keywords.
constexpr byte_set starts_of_names(const flat_grammar& grammar, const automaton& machine) {
    constexpr byte_set letters = ascii_capital_bytes | ascii_small_letter_bytes;
    if ((machine.first & ~ascii_bytes).empty()) return letters;
    for (const terminal& each : grammar.terminals)
        if (each.boundary == boundary_rule::always && accepts(machine, each.text)) return letters | ~ascii_bytes;
    return letters;
}

/// The characters past ASCII that skipped text can start with. They part words, even if a name could hold them.
constexpr character_class wide_starts_of_skips(const flat_grammar& grammar, automata_view automata) {
    character_class starts;
    for (const int index : grammar.skipped) {
        const terminal& each = grammar.terminals.at[index];
        if (each.pattern != absent) {
            starts.add(*automata[each.pattern], symbols_after(*automata[each.pattern], 0) & ~ascii_bytes);
        } else if (!each.text.empty() && static_cast<unsigned char>(each.text[0]) >= first_wide) {
            const decoded first = decode_utf8(each.text.data(), each.text.data() + each.text.size());
            if (grammar.options.raw_bytes)
                starts.bytes.insert(static_cast<unsigned char>(each.text[0]));
            else if (first.size > 0)
                unite_range(starts.wide, first.code_point, first.code_point);
        }
    }
    return starts;
}

constexpr character_class find_word_characters(const flat_grammar& grammar, automata_view automata) {
    character_class found;
    if (grammar.features.declares_words) {
        for (const terminal& each : grammar.terminals)
            if (each.declares_words) found.add(*automata[each.pattern], single_symbols(*automata[each.pattern]));
        return found;
    }
    for (const int index : grammar.patterns) {
        const terminal& each = grammar.terminals.at[index];
        const automaton& machine = *automata[each.pattern];
        bool is_token = each.kind == terminal_kind::pattern && !machine.word_only;
        for (const int skipped : grammar.skipped) is_token = is_token && skipped != index;
        if (is_token) found.add(machine, wide_symbols_of_name(machine, starts_of_names(grammar, machine)));
    }
    if (found.wide.size > 0 || !found.bytes.empty()) found.remove(wide_starts_of_skips(grammar, automata));
    found.bytes = found.bytes | word_bytes;
    return found;
}

} // namespace augur::detail

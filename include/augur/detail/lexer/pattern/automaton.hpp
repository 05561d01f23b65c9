// The deterministic automaton that a pattern compiles to.
#pragma once

#include <augur/detail/lexer/pattern/fault.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/support/freeze.hpp>
#include <augur/detail/support/list.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

// An automaton reads symbols, which fit in a byte. An ASCII character is its own symbol. The other, "wide", code
// points fall into the classes that the pattern tells apart, numbered from 128. With raw bytes each byte is a symbol.

inline constexpr unsigned first_wide = 0x80;

/// A stretch of wide code points that lasts until the next one: its first code point, shifted left, with its symbol in
/// the low bits. One number is cheaper than a structure to copy in constant evaluation, and to search at run time.
using wide_range = char32_t;
inline constexpr int wide_range_shift = 8;
inline constexpr unsigned wide_symbol_mask = 0xFF;

inline constexpr int no_state = -1;
/// The start is never a context state.
inline constexpr int no_context = 0;

struct automaton_edge {
    byte_set symbols;
    int target;
};

struct automaton_state {
    int first_edge;
    int edge_count;
    /// A match can end here, if its `context` allows.
    bool accepting;
    /// The first edge leads back to this state.
    bool loops;
    /// Some edge needs a code point decoded.
    bool reads_wide;
    /// A scan that stops here may be any distance past its last match.
    bool overshoots;
    /// The context state that judges the text after a match that ends here, or `no_context`.
    int context;
};

/// States are in reverse post-order: 0 is the start, and only edges that close a cycle point backwards.
/// Every state can reach an accepting one. A faulty pattern gives a single state that matches nothing.
///
/// After those states come the context states, to which no edge of theirs leads. They read on past a match for as long
/// as they have edges, and the match counts if they stop in an accepting one. One that accepts has an edge for every
/// symbol or for none. Code that ignores them sees the texts that match before some input or other.
struct automaton {
    list<automaton_state> states;
    list<automaton_edge> edges;
    list<wide_range> wide_ranges;
    using lists = members<&automaton::states, &automaton::edges, &automaton::wide_ranges>;

    pattern_fault fault;
    /// The bytes that can start a match.
    byte_set first;
    /// The symbols that stand for wide code points.
    byte_set wide_symbols;
    /// All cycles through several states lie in [cycles_begin, cycles_end).
    int cycles_begin = 0;
    int cycles_end = 0;
    /// How many of the states are context states.
    int context_states = 0;
    /// Every edge that points backwards leads to `cycles_begin`.
    bool single_cycle_head = true;
    bool raw_bytes = false;
    bool matches_empty = false;
    /// Every match consists of `word_bytes`.
    bool word_only = false;
    /// There is a cycle through non-accepting states, so a failing scan can read unboundedly far.
    bool can_overshoot = false;
    /// Such a cycle can be reached from an accepting state.
    bool overshoots_after_match = false;
    /// The context states have a cycle, so they can read unboundedly far. That counts as overshooting after a match.
    bool has_long_context = false;
};

/// One automaton for each of a grammar's `patterns`.
using automata_view = const automaton* const*;

/// The symbol of a code point past ASCII. The binary search has no branch to mispredict.
constexpr unsigned wide_symbol(const automaton& machine, char32_t code_point) {
    const wide_range* range = machine.wide_ranges.at;
    for (int size = machine.wide_ranges.size; size > 1; size -= size / 2)
        range += range[size / 2] >> wide_range_shift <= code_point ? size / 2 : 0;
    return *range & wide_symbol_mask;
}

/// The last code point of `wide_ranges.at[index]`.
constexpr char32_t wide_range_last(const list<wide_range>& ranges, int index) {
    return index + 1 < ranges.size ? (ranges.at[index + 1] >> wide_range_shift) - 1 : last_code_point;
}

} // namespace augur::detail

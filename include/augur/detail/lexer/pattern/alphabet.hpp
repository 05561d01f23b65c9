// Sorts the code points past ASCII into the classes that a pattern tells apart, and gives each a symbol.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/syntax.hpp>
#include <augur/detail/lexer/pattern/wide_set.hpp>

namespace augur::detail {

/// Splits every class into its parts inside and outside a set. `samples` gets one code point of each class.
/// Returns false if that makes too many classes.
constexpr bool split_classes(list<wide_range>& ranges, list<char32_t>& samples, const char32_t* bounds, int size) {
    constexpr unsigned unassigned = 0; // no wide symbol is zero
    list<wide_range> split(ranges.size + size);
    // Two entries for each old class: the symbol of its part outside the set, and of its part inside.
    list<unsigned> new_symbols(2 * samples.size);
    int count = 0;
    samples.size = 0;
    // Merges two ascending lists. After an odd number of bounds, a code point is inside the set.
    for (int range = 0, bound = 0; range < ranges.size || bound < size; ++count) {
        const char32_t first =
            bound == size || (range < ranges.size && ranges.at[range] >> wide_range_shift < bounds[bound])
                ? ranges.at[range] >> wide_range_shift
                : bounds[bound];
        range += int{range < ranges.size && ranges.at[range] >> wide_range_shift == first};
        bound += int{bound < size && bounds[bound] == first};
        unsigned& symbol = new_symbols.at[2 * int((ranges.at[range - 1] & wide_symbol_mask) - first_wide) + bound % 2];
        if (symbol == unassigned) symbol = first_wide + unsigned(samples.push(first));
        split.at[count] = first << wide_range_shift | symbol;
    }
    split.size = count;
    ranges = static_cast<list<wide_range>&&>(split);
    return samples.size <= max_wide_classes;
}

/// Fills in the automaton's alphabet, and adds its wide symbols to the tree's sets.
constexpr void choose_alphabet(pattern_tree& tree, automaton& machine, pattern_progress& progress) {
    if (tree.bounds.size == 0) return;
    // At first all wide code points form one class.
    list<char32_t> samples(1, first_wide);
    machine.wide_ranges.push(first_wide << wide_range_shift | first_wide);
    for (const pattern_set& set : tree.sets) {
        const char32_t* const bounds = tree.bounds.at + set.first_bound;
        // A set with no wide code point, or with all, splits nothing.
        if (set.bound_count == 0 || (set.bound_count == 1 && *bounds == first_wide)) continue;
        if (!progress.spend(60 + 10 * (machine.wide_ranges.size + set.bound_count) + 6 * samples.size)) return;
        if (!split_classes(machine.wide_ranges, samples, bounds, set.bound_count)) {
            progress.too_large("the pattern tells apart more than the limit of 128 classes of non-ASCII characters");
            return;
        }
    }
    machine.wide_symbols.insert(first_wide, first_wide + unsigned(samples.size) - 1);
    for (pattern_set& set : tree.sets) {
        if (set.bound_count == 0) continue;
        if (!progress.spend(samples.size * (set.bound_count > 2 ? 70 : 18))) return;
        for (int i = 0; i < samples.size; ++i)
            if (wide_set_contains(tree.bounds.at + set.first_bound, set.bound_count, samples.at[i]))
                set.symbols.insert(first_wide + unsigned(i));
    }
}

} // namespace augur::detail

// Compiles a pattern to an automaton: syntax tree, alphabet, Thompson's construction, subset construction.
// A pattern with operators that these cannot express goes through derivatives in place of the last two.
#pragma once

#include <augur/detail/lexer/pattern/alphabet.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/operators.hpp>
#include <augur/detail/lexer/pattern/positions.hpp>
#include <augur/detail/lexer/pattern/properties.hpp>
#include <augur/detail/lexer/pattern/shape.hpp>
#include <augur/detail/lexer/pattern/sharing.hpp>
#include <augur/detail/lexer/pattern/subsets.hpp>
#include <augur/detail/lexer/pattern/syntax.hpp>

#include <string_view>

namespace augur::detail {

/// An estimate of the automaton's longest list, for `frozen`. Clang takes time over spare room, so it is modest.
constexpr int automaton_guess(std::string_view pattern) {
    constexpr int room_for_property = 2048;
    constexpr int room_for_count = 128;
    constexpr int large_enough = 4096;
    const char* const text = pattern.data();
    const int size = pattern.size() < unsigned{max_pattern_bytes} ? int(pattern.size()) : max_pattern_bytes;
    int guess = 32 + 2 * size;
    for (int i = 1; i < size && guess < large_enough; ++i)
        if (text[i] == '{') guess += text[i - 1] == 'p' || text[i - 1] == 'P' ? room_for_property : room_for_count;
    return guess;
}

constexpr void build_plain_automaton(const pattern_tree& tree, automaton& machine, pattern_progress& progress) {
    position_builder unrolled{tree.nodes.at, progress};
    int start = unrolled.build(tree.nodes.at[tree.root], final_position);
    if (progress.fault.found) return;
    if (unrolled.positions.size >= positions_worth_sharing) start = share_endings(tree, unrolled.positions, start);
    subset_builder(tree, unrolled.positions, machine, progress).build(start);
    if (!progress.fault.found) describe_automaton(machine);
}

/// A malformed or oversized pattern gives an automaton that has a `fault` and matches nothing.
constexpr automaton compile_pattern(std::string_view pattern, bool raw_bytes, const property_table& properties) {
    pattern_progress progress;
    automaton machine;
    machine.raw_bytes = raw_bytes;
    pattern_tree tree = parse_pattern(pattern, raw_bytes, properties, progress);
    if (!progress.fault.found) merge_unions(tree, progress);
    if (!progress.fault.found) choose_alphabet(tree, machine, progress);
    // This pays for the later passes over the wide ranges.
    if (progress.spend(14 * machine.wide_ranges.size)) {
        if (tree.operators.size == 0)
            build_plain_automaton(tree, machine, progress);
        else
            operator_compiler(machine, progress).build(tree);
    }
    if (progress.fault.found) {
        machine = automaton();
        machine.states.push({});
        machine.fault = progress.fault;
    }
    return machine;
}

} // namespace augur::detail

// Decides how the direct-coded scanner reads the input in each state.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>

namespace augur::detail {

/// What a pattern is for. The runs of a `blank`, a skip pattern, are mostly one byte long.
enum class run_hint : unsigned char { token, blank };

/// How the code for one state reads its input.
struct state_plan {
    /// The bytes that the state skips as a run.
    byte_set run;
    bool has_run = false;
    /// The run also takes every wide code point.
    bool runs_over_text = false;
    /// Wide code points are looked up one at a time.
    bool decodes = false;
    /// The state has a trailing context, which may hold before a symbol of the run.
    bool matches_inside_run = false;
    /// The edges that the run does not cover.
    int first_edge = 0;
    int edge_count = 0;
};

/// Whether a context can hold for a text that starts with one of `symbols`.
constexpr bool can_hold_before(const automaton& machine, int context, const byte_set& symbols) {
    const automaton_state& start = machine.states.at[context];
    for (int i = start.first_edge; i < start.first_edge + start.edge_count; ++i) {
        const automaton_state& next = machine.states.at[machine.edges.at[i].target];
        if ((next.accepting || next.edge_count > 0) && !(machine.edges.at[i].symbols & symbols).empty()) return true;
    }
    return false;
}

constexpr state_plan plan_state(const automaton& machine, int index) {
    const automaton_state& state = machine.states.at[index];
    state_plan plan{{}, false, false, state.reads_wide, false, state.first_edge, state.edge_count};
    if (!state.loops) return plan;
    const byte_set& loop = machine.edges.at[state.first_edge].symbols;
    plan.run = state.reads_wide ? loop & ascii_bytes : loop;
    plan.has_run = !plan.run.empty();
    plan.matches_inside_run = state.context != no_context && can_hold_before(machine, state.context, loop);
    plan.runs_over_text =
        state.reads_wide && !plan.matches_inside_run && (loop & machine.wide_symbols) == machine.wide_symbols;
    plan.decodes = state.reads_wide && !plan.runs_over_text;
    if (plan.runs_over_text || plan.run == loop) {
        ++plan.first_edge;
        --plan.edge_count;
    }
    return plan;
}

enum class run_style : unsigned char { blocks, one_then_blocks, two_then_blocks, name, indentation };

/// Runs of a few symbols, such as digits, tend to be short. A run of any text seldom is.
/// Where such a run is all there is to a token, as in an integer, its length is too irregular for branches to predict.
constexpr run_style style_of_run(const automaton& machine, const byte_set& run, run_hint hint) {
    constexpr int most_in_word = 80;
    constexpr int fewest_in_name = 26;
    constexpr int most_in_number = 16;
    constexpr int most_states_of_integer = 3;
    const int count = run.count();
    if (count > most_in_word) return run_style::blocks;
    if (hint == run_hint::blank) return run.contains(' ') ? run_style::indentation : run_style::one_then_blocks;
    if (count >= fewest_in_name) return run_style::name;
    if (count > most_in_number) return run_style::one_then_blocks;
    const bool is_integer = machine.states.size - machine.context_states <= most_states_of_integer;
    return is_integer ? run_style::blocks : run_style::two_then_blocks;
}

template <const automaton& Machine, int State> inline constexpr state_plan plan_of = plan_state(Machine, State);

} // namespace augur::detail

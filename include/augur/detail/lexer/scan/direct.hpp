// The direct-coded scanner: each state of a constant automaton becomes a piece of straight code.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/lexer/scan/run_utf8.hpp>
#include <augur/detail/lexer/scan/state_plan.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/freeze.hpp>

#include <utility>

namespace augur::detail {

/// Larger automata are interpreted, which bounds compile time and code size.
inline constexpr int max_direct_states = 96;
inline constexpr int max_direct_edges = 192;

// The states run in order, each guarded by `state == k`. Every assignment to `state` is a constant, so the optimiser
// turns the guards into direct jumps, and drops `match_end` and `matched` wherever a path decides them.
// No cursor is declared const, as g++ would then keep it in memory.
struct direct_cursor {
    // The values of `state` once the scan is over, both negative. `overshot` is a stop in a state that `overshoots`.
    static constexpr int stopped = -1;
    static constexpr int overshot = -2;

    const char* at;
    const char* end;
    const char* match_end;
    int state;
    bool matched;

    /// Follows an edge. Always true, so that it can end a chain of tests.
    AUGUR_INLINE bool follow_edge(int size, int target) {
        at += size;
        state = target;
        return true;
    }
};

/// The symbol of the wide code point at `at`, with its size; or size 0.
template <const automaton& Machine> AUGUR_NOINLINE decoded decode_symbol(const char* at, const char* end) {
    const decoded character = decode_utf8(at, end);
    if constexpr (Machine.wide_ranges.size == 1)
        return {first_wide, character.size};
    else
        return {wide_symbol(compact<Machine>, character.code_point), character.size};
}

/// The last place from `first` to `last` where a context holds, or null. Only single bytes lie between the two.
AUGUR_NOINLINE inline const char* last_place_in_context(const automaton& machine, int context, const char* first,
                                                        const char* last, const char* end) {
    for (; !context_holds(machine, context, last, end); --last)
        if (last == first) return nullptr;
    return last;
}

template <set_argument Set, run_style Style>
AUGUR_INLINE_ALWAYS const char* skip_in_style(const char* at, const char* end) {
    if constexpr (Style == run_style::name)
        return skip_name<Set>(at, end);
    else if constexpr (Style == run_style::indentation)
        return skip_indentation<Set>(at, end);
    else if constexpr (Style == run_style::blocks)
        return skip_run<Set>(at, end);
    else
        return skip_run<Set, Style == run_style::one_then_blocks ? 1 : 2>(at, end);
}

/// Runs one state. `FirstByteKnown` says that there is a byte and that it can start a match.
template <const automaton& Machine, int State, run_hint Hint, bool FirstByteKnown, int... Edges>
AUGUR_INLINE void run_state(direct_cursor& cursor, std::integer_sequence<int, Edges...> /*edges*/) {
    constexpr const state_plan& plan = plan_of<Machine, State>;
    constexpr const automaton_state& state = Machine.states.at[State];
    [[maybe_unused]] constexpr const automaton_edge* edges = Machine.edges.at + plan.first_edge;
    // Then one of the edges must fit, so neither the end of the input nor the last edge needs a test.
    constexpr bool must_advance = FirstByteKnown && !state.loops && !state.reads_wide;
    constexpr int stop = state.overshoots ? direct_cursor::overshot : direct_cursor::stopped;
    for (;;) {
        [[maybe_unused]] const char* const run_begin = cursor.at;
        if constexpr (plan.has_run)
            cursor.at = skip_in_style<plan.run, style_of_run(Machine, plan.run, Hint)>(cursor.at, cursor.end);
        if constexpr (state.context != no_context) {
            constexpr int context = state.context;
            constexpr bool looks_back = plan.matches_inside_run;
            const char* const first = looks_back ? run_begin : cursor.at;
            if (const char* const place =
                    last_place_in_context(compact<Machine>, context, first, cursor.at, cursor.end)) {
                cursor.match_end = place;
                cursor.matched = true;
            }
        } else if constexpr (state.accepting) {
            cursor.match_end = cursor.at;
            cursor.matched = true;
        }
        cursor.state = stop;
        if constexpr (sizeof...(Edges) == 0 && !plan.runs_over_text) return;
        if (!must_advance && cursor.at == cursor.end) return;
        unsigned symbol = static_cast<unsigned char>(*cursor.at);
        int size = 1;
        if constexpr (plan.decodes) {
            if (symbol >= first_wide) {
                const decoded character = decode_symbol<Machine>(cursor.at, cursor.end);
                if (character.size == 0) return;
                symbol = character.code_point;
                size = character.size;
            }
        }
        // An if-else chain over the edges: follow the first that has the symbol.
        if ((... || (((must_advance && Edges + 1 == sizeof...(Edges)) || in_set<edges[Edges].symbols>(symbol)) &&
                     cursor.follow_edge(size, std::integral_constant<int, edges[Edges].target>::value)))) {
            // The run left the edge to this state in the chain, for the wide code points that it has.
            if constexpr (state.loops && plan.first_edge == state.first_edge)
                if (cursor.state == State) continue;
        } else if constexpr (plan.runs_over_text) {
            if (symbol < first_wide) return;
            const char* const start = cursor.at;
            cursor.at = skip_text<plan.run>(start, cursor.end);
            if (cursor.at != start) continue;
        }
        return;
    }
}

/// Runs the states from `First` on, in order, as far as the scan passes through them.
template <const automaton& Machine, run_hint Hint, bool FirstByteKnown, int First, int... Offsets>
AUGUR_INLINE void run_states([[maybe_unused]] direct_cursor& cursor,
                             std::integer_sequence<int, Offsets...> /*states*/) {
    // For each state: if the scan is in it, run it, and leave if that ended the scan.
    (void)(... || (cursor.state == First + Offsets &&
                   (run_state<Machine, First + Offsets, Hint, (FirstByteKnown && First + Offsets == 0)>(
                        cursor, std::make_integer_sequence<int, plan_of<Machine, First + Offsets>.edge_count>{}),
                    cursor.state < 0)));
}

/// Runs the states before the cycles, then those of the cycles in a loop, then the rest.
template <const automaton& Machine, run_hint Hint, bool FirstByteKnown>
AUGUR_INLINE direct_cursor run_automaton(const char* at, const char* end) {
    constexpr int cycles_begin = Machine.cycles_begin;
    constexpr int cycles_end = Machine.cycles_end;
    constexpr int last_head = Machine.single_cycle_head ? cycles_begin : cycles_end - 1;
    direct_cursor cursor{at, end, at, 0, false};
    if constexpr (cycles_end > 0) {
        run_states<Machine, Hint, FirstByteKnown, 0>(cursor, std::make_integer_sequence<int, cycles_begin>{});
        do
            run_states<Machine, Hint, false, cycles_begin>(
                cursor, std::make_integer_sequence<int, cycles_end - cycles_begin>{});
        while (cursor.state >= cycles_begin && cursor.state <= last_head);
    }
    run_states<Machine, Hint, FirstByteKnown, cycles_end>(
        cursor, std::make_integer_sequence<int, Machine.states.size - Machine.context_states - cycles_end>{});
    return cursor;
}

/// A context that can read any distance needs the interpreter's memory to stay linear.
template <const automaton& Machine>
inline constexpr bool is_direct_coded =
    Machine.states.size <= max_direct_states && Machine.edges.size <= max_direct_edges && !Machine.has_long_context;

/// Of a larger automaton, three states may be enough for most matches: those of a string without escapes, which are
/// the start, a run and the end.
constexpr bool has_direct_trunk(const automaton& machine) {
    constexpr int most_edges = 8;
    if (machine.context_states > 0 || machine.states.size <= 2) return false;
    const automaton_state* const states = machine.states.at;
    return states[0].edge_count <= most_edges && states[1].loops && states[1].edge_count <= most_edges &&
           states[machine.states.size - 1].edge_count == 0;
}

template <const automaton& Machine>
inline constexpr bool starts_direct = is_direct_coded<Machine> || has_direct_trunk(Machine);

/// Runs as much as is direct-coded. If the cursor's state is not negative afterwards, the interpreter must start over.
template <const automaton& Machine, run_hint Hint, bool FirstByteKnown>
AUGUR_INLINE direct_cursor run_direct_part(const char* at, const char* end) {
    if constexpr (is_direct_coded<Machine>) {
        return run_automaton<Machine, Hint, FirstByteKnown>(at, end);
    } else {
        direct_cursor cursor{at, end, at, 0, false};
        run_states<Machine, Hint, FirstByteKnown, 0>(cursor,
                                                     std::integer_sequence<int, 0, 1, Machine.states.size - 1>{});
        return cursor;
    }
}

// These two return the end of the match or null. They take the cursor by value so that it can stay in a register.

AUGUR_NOINLINE inline const char* interpret_match(const automaton& machine, const char* at, const char* end) {
    const scan_outcome outcome = scan(machine, at, end);
    return outcome.matched ? outcome.match_end : nullptr;
}

AUGUR_NOINLINE inline const char* interpret_match(const automaton& machine, const char* at, const char* end,
                                                  scan_memory& memory) {
    const scan_outcome outcome = scan(machine, at, end, memory);
    return outcome.matched ? outcome.match_end : nullptr;
}

/// Moves `at` past the longest match, or returns false and leaves it.
/// `FirstByteKnown` promises that `at != end` and that `Machine.first` contains the byte there.
template <const automaton& Machine, run_hint Hint, bool FirstByteKnown>
AUGUR_INLINE constexpr bool scan_direct(const char*& at, const char* end) {
    if (AUGUR_IS_CONSTANT_EVALUATED()) {
        const scan_outcome outcome = scan(Machine, at, end);
        at = outcome.match_end;
        return outcome.matched;
    }
    if constexpr (is_direct_coded<Machine>) {
        direct_cursor cursor = run_automaton<Machine, Hint, FirstByteKnown>(at, end);
        at = cursor.match_end;
        return cursor.matched;
    } else {
        if constexpr (starts_direct<Machine>) {
            if (direct_cursor cursor = run_direct_part<Machine, Hint, FirstByteKnown>(at, end); cursor.state < 0) {
                at = cursor.match_end;
                return cursor.matched;
            }
        }
        constexpr bool matches_empty = Machine.matches_empty && Machine.states.at[0].context == no_context;
        const char* const match_end = interpret_match(compact<Machine>, at, end);
        if (match_end != nullptr) at = match_end;
        return match_end != nullptr || matches_empty;
    }
}

/// The same, in time linear in the buffer over all scans. Stretches that were overshot before are interpreted.
template <const automaton& Machine, run_hint Hint, bool FirstByteKnown>
AUGUR_INLINE constexpr bool scan_direct(const char*& at, const char* end, [[maybe_unused]] scan_memory& memory) {
    if constexpr (!Machine.can_overshoot) {
        return scan_direct<Machine, Hint, FirstByteKnown>(at, end);
    } else {
        if (AUGUR_IS_CONSTANT_EVALUATED()) {
            const scan_outcome outcome = scan(Machine, at, end, memory);
            at = outcome.match_end;
            return outcome.matched;
        }
        if constexpr (starts_direct<Machine>) {
            if (AUGUR_EXPECT(memory.count == 0, 1)) {
                direct_cursor cursor = run_direct_part<Machine, Hint, FirstByteKnown>(at, end);
                const bool is_over = is_direct_coded<Machine> || cursor.state < 0;
                if (is_over && (AUGUR_EXPECT(cursor.state != direct_cursor::overshot, 1) ||
                                cursor.at - cursor.match_end <= long_overshoot)) {
                    at = cursor.match_end;
                    return cursor.matched;
                }
            }
        }
        constexpr bool matches_empty = Machine.matches_empty && Machine.states.at[0].context == no_context;
        const char* const match_end = interpret_match(compact<Machine>, at, end, memory);
        if (match_end != nullptr) at = match_end;
        return match_end != nullptr || matches_empty;
    }
}

} // namespace augur::detail

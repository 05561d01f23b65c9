// The direct-coded scanner: each state of a constant automaton becomes a piece of straight code.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/lexer/scan/run.hpp>
#include <augur/detail/lexer/scan/run_utf8.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/freeze.hpp>

#include <utility>

namespace augur::detail {

/// What a pattern is for. The runs of a `blank`, a skip pattern, are mostly one byte long.
enum class run_hint : unsigned char { token, blank };

/// Larger automata are interpreted, which bounds compile time and code size.
inline constexpr int max_direct_states = 96;
inline constexpr int max_direct_edges = 192;

// The states run in order, each guarded by `state == k`. Every assignment to `state` is a constant, so the optimiser
// turns the guards into direct jumps, and drops `match_end` and `matched` wherever a path decides them.
// No cursor is declared const, as g++ would then keep it in memory.
struct direct_cursor {
    static constexpr int stopped = -1;
    static constexpr int overshot = -2;

    const char* at;
    const char* end;
    const char* match_end;
    int state;
    bool matched;

    AUGUR_INLINE bool take(int size, int target) {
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

/// How the code for one state reads its input.
struct state_plan {
    /// The bytes that the state skips as a run.
    byte_set run;
    bool has_run = false;
    /// The run also takes every wide code point.
    bool runs_over_text = false;
    /// Wide code points are looked up one at a time.
    bool decodes = false;
    /// The edges that the run does not cover.
    int first_edge = 0;
    int edge_count = 0;
};

constexpr state_plan plan_state(const automaton& machine, int index) {
    const automaton_state& state = machine.states.at[index];
    state_plan plan{{}, false, false, state.reads_wide, state.first_edge, state.edge_count};
    if (!state.loops) return plan;
    const byte_set& loop = machine.edges.at[state.first_edge].symbols;
    plan.run = state.reads_wide ? loop & ascii_bytes : loop;
    plan.has_run = !plan.run.empty();
    plan.runs_over_text = state.reads_wide && (loop & machine.wide_symbols) == machine.wide_symbols;
    plan.decodes = state.reads_wide && !plan.runs_over_text;
    if (plan.runs_over_text || plan.run == loop) {
        ++plan.first_edge;
        --plan.edge_count;
    }
    return plan;
}

/// Runs of a few symbols, such as digits, tend to be short. A word may be over at once; a run of any text seldom is.
/// Where such a run is all there is to a token, as in an integer, its length is too irregular for branches to predict.
constexpr int single_tests(const automaton& machine, const byte_set& run, run_hint hint) {
    const int count = run.count();
    if (count > 80) return 0;
    if (hint == run_hint::blank || count > 16) return 1;
    return machine.states.size <= 3 ? 0 : 2;
}

template <const automaton& Machine, int State> inline constexpr state_plan plan_of = plan_state(Machine, State);

/// Runs one state. `Known` says that there is a byte and that it can start a match.
template <const automaton& Machine, int State, run_hint Hint, bool Known, int... Edges>
AUGUR_INLINE void run_state(direct_cursor& cursor, std::integer_sequence<int, Edges...> /*edges*/) {
    constexpr const state_plan& plan = plan_of<Machine, State>;
    constexpr const automaton_state& state = Machine.states.at[State];
    [[maybe_unused]] constexpr const automaton_edge* edges = Machine.edges.at + plan.first_edge;
    constexpr bool certain = Known && !state.loops && !state.reads_wide;
    constexpr int stop = state.overshoots ? direct_cursor::overshot : direct_cursor::stopped;
    for (;;) {
        if constexpr (plan.has_run)
            cursor.at = skip_run<plan.run, single_tests(Machine, plan.run, Hint)>(cursor.at, cursor.end);
        if constexpr (state.accepting) {
            cursor.match_end = cursor.at;
            cursor.matched = true;
        }
        cursor.state = stop;
        if constexpr (sizeof...(Edges) == 0 && !plan.runs_over_text) return;
        if (!certain && cursor.at == cursor.end) return;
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
        if ((... || (((certain && Edges + 1 == sizeof...(Edges)) || in_set<edges[Edges].symbols>(symbol)) &&
                     cursor.take(size, std::integral_constant<int, edges[Edges].target>::value)))) {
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
template <const automaton& Machine, run_hint Hint, bool Known, int First, int... Offsets>
AUGUR_INLINE void run_states([[maybe_unused]] direct_cursor& cursor,
                             std::integer_sequence<int, Offsets...> /*states*/) {
    (void)(... || (cursor.state == First + Offsets &&
                   (run_state<Machine, First + Offsets, Hint, (Known && First + Offsets == 0)>(
                        cursor, std::make_integer_sequence<int, plan_of<Machine, First + Offsets>.edge_count>{}),
                    cursor.state < 0)));
}

template <const automaton& Machine, run_hint Hint, bool Known>
AUGUR_INLINE direct_cursor run_automaton(const char* at, const char* end) {
    constexpr int cycles_begin = Machine.cycles_begin;
    constexpr int cycles_end = Machine.cycles_end;
    constexpr int last_head = Machine.single_cycle_head ? cycles_begin : cycles_end - 1;
    direct_cursor cursor{at, end, at, 0, false};
    if constexpr (cycles_end > 0) {
        run_states<Machine, Hint, Known, 0>(cursor, std::make_integer_sequence<int, cycles_begin>{});
        do
            run_states<Machine, Hint, false, cycles_begin>(
                cursor, std::make_integer_sequence<int, cycles_end - cycles_begin>{});
        while (cursor.state >= cycles_begin && cursor.state <= last_head);
    }
    run_states<Machine, Hint, Known, cycles_end>(cursor,
                                                 std::make_integer_sequence<int, Machine.states.size - cycles_end>{});
    return cursor;
}

template <const automaton& Machine>
inline constexpr bool is_direct_coded =
    Machine.states.size <= max_direct_states && Machine.edges.size <= max_direct_edges;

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
    if (__builtin_is_constant_evaluated()) {
        const scan_outcome outcome = scan(Machine, at, end);
        at = outcome.match_end;
        return outcome.matched;
    }
    if constexpr (is_direct_coded<Machine>) {
        direct_cursor cursor = run_automaton<Machine, Hint, FirstByteKnown>(at, end);
        at = cursor.match_end;
        return cursor.matched;
    } else {
        constexpr bool matches_empty = Machine.matches_empty;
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
        if (__builtin_is_constant_evaluated()) {
            const scan_outcome outcome = scan(Machine, at, end, memory);
            at = outcome.match_end;
            return outcome.matched;
        }
        if constexpr (is_direct_coded<Machine>) {
            if (__builtin_expect(memory.count == 0, 1)) {
                direct_cursor cursor = run_automaton<Machine, Hint, FirstByteKnown>(at, end);
                if (__builtin_expect(cursor.state != direct_cursor::overshot, 1) ||
                    cursor.at - cursor.match_end <= long_overshoot) {
                    at = cursor.match_end;
                    return cursor.matched;
                }
            }
        }
        constexpr bool matches_empty = Machine.matches_empty;
        const char* const match_end = interpret_match(compact<Machine>, at, end, memory);
        if (match_end != nullptr) at = match_end;
        return match_end != nullptr || matches_empty;
    }
}

} // namespace augur::detail

// Ends a skipped run early, between two of its rounds, where an `over_skip` terminal begins.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/lexer/scan/memory.hpp>
#include <augur/detail/lexer/word_characters.hpp>

#include <cstddef>

namespace augur::detail {

struct state_couple {
    int one = 0;
    int other = 0;

    friend constexpr bool operator==(const state_couple&, const state_couple&) = default;
};

/// Whether two states read the same symbols. Adds the pairs of states that these lead to, unless they are known.
constexpr bool step_alike(const automaton& machine, state_couple from, list<state_couple>& known) {
    if (symbols_after(machine, from.one) != symbols_after(machine, from.other)) return false;
    const automaton_state& one = machine.states.at[from.one];
    const automaton_state& other = machine.states.at[from.other];
    for (int i = one.first_edge; i < one.first_edge + one.edge_count; ++i) {
        for (int j = other.first_edge; j < other.first_edge + other.edge_count; ++j) {
            const state_couple next{machine.edges.at[i].target, machine.edges.at[j].target};
            bool is_new =
                next.one != next.other && !(machine.edges.at[i].symbols & machine.edges.at[j].symbols).empty();
            for (const state_couple& each : known) is_new = is_new && each != next;
            if (is_new) known.push(next);
        }
    }
    return true;
}

/// Whether an automaton has a match in this state and goes on as it would from its start, as that of `[ \n]+` does
/// after each character. Inside a comment it never does. Automata are not minimal, so states are compared by what they
/// go on to match.
constexpr bool ends_round(const automaton& machine, int index) {
    if (machine.states.at[index].context != no_context) return false;
    list<state_couple> known;
    if (!machine.states.at[index].accepting || !step_alike(machine, {0, index}, known)) return false;
    for (int next = 0; next < known.size; ++next) {
        const state_couple each = known.at[next];
        if (machine.states.at[each.one].accepting != machine.states.at[each.other].accepting) return false;
        if (!step_alike(machine, each, known)) return false;
    }
    return true;
}

/// Whether an earlier scan went on from this state and place, and never matched again.
constexpr bool is_doomed(const automaton& machine, int state, const char* at, const char* end, scan_memory& memory) {
    memory.advance(machine, at, end);
    for (int i = 0; i < memory.count; ++i)
        if (memory.paths[i].state == state && memory.paths[i].at == at) return true;
    return false;
}

/// Whether the character at `at` is a round by itself.
constexpr bool is_whole_round(const automaton& machine, const bool* round_ends, const char* at, const char* end) {
    const int state = step_automaton(machine, 0, at, end);
    return state != no_state && round_ends[state];
}

/// The distance to the first place between two rounds of a match from `at` at which `stops(place)` holds, or zero.
/// It reads no further than that, so a long run that is cut many times takes linear time.
/// `round_ends` has `ends_round` for each state. `memory` is needed only if the pattern can overshoot.
template <class Stops>
constexpr std::size_t find_cut(const automaton& machine, const bool* round_ends, const char* at, const char* end,
                               scan_memory* memory, const Stops& stops) {
    const char* const begin = at;
    for (int state = 0; at != end;) {
        const char* after = at;
        const int next = step_automaton(machine, state, after, end);
        if (next == no_state) break;
        // A comment that runs up to a line end may also be over, if the line end is a whole round.
        const bool is_between_rounds =
            round_ends[state] ||
            (machine.states.at[state].accepting && machine.states.at[state].context == no_context && round_ends[next] &&
             is_whole_round(machine, round_ends, at, end));
        if (at != begin && is_between_rounds && stops(at)) return static_cast<std::size_t>(at - begin);
        state = next;
        at = after;
        if (machine.can_overshoot && memory->count > 0 && is_doomed(machine, state, at, end, *memory)) break;
    }
    return 0;
}

} // namespace augur::detail

// The table-driven scanner, and the memory that keeps repeated failing scans linear.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

struct scan_outcome {
    bool matched;
    /// The end of the longest match, or the start of the scan if there is none.
    const char* match_end;
    /// Where the automaton could go no further.
    const char* stuck;
    /// More input could have changed the result.
    bool hit_end;
};

/// A scan under way.
struct scan_walk {
    const char* at;
    const char* match_end;
    int state = 0;
    /// The state at `match_end`. It is accepting exactly when something has matched.
    int match_state = 0;

    [[nodiscard]] constexpr scan_outcome outcome(const automaton& machine, const char* end) const {
        const automaton_state& last = machine.states.at[state];
        return {machine.states.at[match_state].accepting, match_end, at,
                at == end ? last.edge_count > 0 : last.reads_wide && is_truncated_utf8(at, end)};
    }
};

constexpr scan_walk walk_automaton(const automaton& machine, const char* at, const char* end) {
    scan_walk walk{at, at};
    for (int next = 0; next != no_state; next = at == end ? no_state : step_automaton(machine, next, at, end)) {
        const automaton_state& state = machine.states.at[walk.state = next];
        if (state.loops) {
            const word* const bits = machine.edges.at[state.first_edge].symbols.bits;
            const unsigned limit = state.reads_wide ? first_wide : 256;
            unsigned byte = 0;
            while (at != end && (byte = static_cast<unsigned char>(*at)) < limit &&
                   (bits[byte >> 6] >> (byte & 63) & 1) != 0)
                ++at;
        }
        if (state.accepting) {
            walk.match_end = at;
            walk.match_state = next;
        }
    }
    walk.at = at;
    return walk;
}

/// Finds the longest match that starts at `at`.
constexpr scan_outcome scan(const automaton& machine, const char* at, const char* end) {
    return walk_automaton(machine, at, end).outcome(machine, end);
}

/// Reading up to this many bytes past a match is cheaper to repeat than to remember.
inline constexpr int long_overshoot = 32;

/// The rest of a scan that never matched again: from `state` at `at`, the automaton only runs on to `stuck`.
struct doomed_path {
    const char* at;
    const char* stuck;
    int state;
    bool hit_end;

    /// Moves to the first character at or after `position`, if the path goes that far.
    constexpr void advance(const automaton& machine, const char* position, const char* end) {
        while (at < position && at != stuck) state = step_automaton(machine, state, at, end);
    }
};

/// The long overshoots of one pattern in one buffer. A scan that meets one of their paths takes its ending, so no
/// long stretch is read twice in the same state. Paths that meet are merged, and so never outnumber the states.
/// Beyond `capacity` of them over one byte, the shortest is forgotten, which costs time and changes no result.
struct scan_memory {
    static constexpr int capacity = 64;

    int count = 0;
    doomed_path paths[capacity];

    // Only `count` paths are ever read, so a parse need not pay for clearing the others.
    constexpr scan_memory() { // NOLINT(*-member-init)
        if (__builtin_is_constant_evaluated())
            for (doomed_path& path : paths) path = {};
    }

    constexpr void remember(const doomed_path& path) {
        if (count < capacity) {
            paths[count++] = path;
            return;
        }
        doomed_path* shortest = paths;
        for (doomed_path& other : paths)
            if (other.stuck < shortest->stuck) shortest = &other;
        if (shortest->stuck < path.stuck) *shortest = path;
    }

    /// Moves the paths up to `position`, dropping those that end before it and those that have met another.
    constexpr void advance(const automaton& machine, const char* position, const char* end) {
        int kept = 0;
        for (int i = 0; i < count; ++i) {
            if (paths[i].stuck <= position) continue;
            doomed_path path = paths[i];
            path.advance(machine, position, end);
            int same = 0;
            while (same < kept && (paths[same].state != path.state || paths[same].at != path.at)) ++same;
            if (same == kept) paths[kept++] = path;
        }
        count = kept;
    }
};

/// Walks in step with the remembered paths. Returns the index of the one that it meets, or -1.
constexpr int walk_beside_paths(const automaton& machine, scan_walk& walk, const char* end, const scan_memory& memory) {
    doomed_path paths[scan_memory::capacity];
    for (int i = 0; i < memory.count; ++i) paths[i] = memory.paths[i];
    for (int next = 0; next != no_state;
         next = walk.at == end ? no_state : step_automaton(machine, next, walk.at, end)) {
        walk.state = next;
        if (machine.states.at[next].accepting) {
            walk.match_end = walk.at;
            walk.match_state = next;
        }
        for (int i = 0; i < memory.count; ++i) {
            paths[i].advance(machine, walk.at, end);
            if (paths[i].state == next && paths[i].at == walk.at) return i;
        }
    }
    return -1;
}

/// The same result as `scan`, in time linear in the buffer over all scans, if their starts mostly move forward.
constexpr scan_outcome scan(const automaton& machine, const char* at, const char* end, scan_memory& memory) {
    if (memory.count > 0) memory.advance(machine, at, end);
    scan_walk walk{at, at};
    int met = -1;
    if (memory.count > 0)
        met = walk_beside_paths(machine, walk, end, memory);
    else
        walk = walk_automaton(machine, at, end);
    scan_outcome outcome = walk.outcome(machine, end);
    if (met >= 0) {
        outcome.stuck = memory.paths[met].stuck;
        outcome.hit_end = memory.paths[met].hit_end;
    }
    if (machine.can_overshoot && walk.at - walk.match_end > long_overshoot)
        memory.remember({walk.match_end, outcome.stuck, walk.match_state, outcome.hit_end});
    return outcome;
}

} // namespace augur::detail

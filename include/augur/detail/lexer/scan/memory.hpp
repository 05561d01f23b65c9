// Remembers failed scans, so that repeating them stays linear: a sparse form of Reps's memoised maximal munch.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/platform/config.hpp>

namespace augur::detail {

/// Reading up to this many bytes past a match is cheaper to repeat than to remember.
inline constexpr int long_overshoot = 32;

/// The rest of a scan that never matched again: from `state` at `at`, the automaton only runs on to `stuck`.
/// Or the rest of a look at a trailing context, with its verdict in `holds`.
struct doomed_path {
    const char* at;
    const char* stuck;
    int state;
    bool hit_end;
    bool holds;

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
        if (AUGUR_IS_CONSTANT_EVALUATED())
            for (doomed_path& path : paths) path = {};
    }

    constexpr void copy_from(const scan_memory& other) {
        count = other.count;
        for (int i = 0; i < count; ++i) paths[i] = other.paths[i];
    }

    /// The path that stands in `state` at `at`, or null.
    [[nodiscard]] constexpr const doomed_path* find(int state, const char* at) const {
        for (int i = 0; i < count; ++i)
            if (paths[i].state == state && paths[i].at == at) return paths + i;
        return nullptr;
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

} // namespace augur::detail

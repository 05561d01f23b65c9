// The table-driven scanner for patterns whose matches depend on what follows them.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/lexer/scan/memory.hpp>
#include <augur/detail/lexer/scan/outcome.hpp>

namespace augur::detail {

/// Whether the text from `at` on is what the context state `state` asks for.
constexpr bool context_holds(const automaton& machine, int state, const char* at, const char* end) {
    for (int next = state; next != no_state; next = at == end ? no_state : step_automaton(machine, next, at, end))
        state = next;
    return machine.states.at[state].accepting;
}

/// One scan, which tries the context wherever the token could end. Like a failed scan, a long look at a context is
/// remembered, and a later one that meets its path takes its verdict. So no long stretch is read twice in one state.
class context_scan {
public:
    constexpr context_scan(const automaton& machine, const char* end, scan_memory& memory)
        : machine_(machine), end_(end), memory_(memory) {}

    constexpr scan_outcome run(const char* at) {
        memory_.advance(machine_, at, end_);
        nearby_.copy_from(memory_);
        scan_outcome outcome{false, at, at, false};
        int match_state = 0;
        int state = 0;
        const doomed_path* met = nullptr;
        for (int next = 0; next != no_state; next = met != nullptr ? no_state : step(state, at)) {
            state = next;
            if (nearby_.count > 0) nearby_.advance(machine_, at, end_);
            if (machine_.states.at[state].accepting && try_match(state, at, outcome)) match_state = state;
            met = nearby_.find(state, at);
        }
        outcome.stuck = met != nullptr ? met->stuck : at;
        outcome.hit_end = outcome.hit_end || (met != nullptr ? met->hit_end : wants_more(machine_, state, at, end_));
        if (machine_.can_overshoot && at - outcome.match_end > long_overshoot)
            memory_.remember({outcome.match_end, outcome.stuck, match_state, outcome.hit_end, false});
        return outcome;
    }

private:
    constexpr int step(int state, const char*& at) const {
        return at == end_ ? no_state : step_automaton(machine_, state, at, end_);
    }

    /// A match makes it unimportant whether more input could have changed the shorter ones.
    constexpr bool try_match(int state, const char* at, scan_outcome& outcome) {
        const int context = machine_.states.at[state].context;
        const doomed_path look = context == no_context ? doomed_path{at, at, state, false, true} : look_at(context, at);
        if (look.holds)
            outcome = {true, at, at, look.hit_end};
        else if (look.hit_end)
            outcome.hit_end = true;
        return look.holds;
    }

    constexpr doomed_path look_at(int context, const char* const begin) {
        farther_.copy_from(nearby_);
        const char* at = begin;
        int state = context;
        const doomed_path* met = nullptr;
        for (int next = context; next != no_state; next = met != nullptr ? no_state : step(state, at)) {
            state = next;
            if (farther_.count == 0) continue;
            farther_.advance(machine_, at, end_);
            met = farther_.find(state, at);
        }
        const doomed_path look = met != nullptr ? doomed_path{begin, met->stuck, context, met->hit_end, met->holds}
                                                : doomed_path{begin, at, context, wants_more(machine_, state, at, end_),
                                                              machine_.states.at[state].accepting};
        if (machine_.has_long_context && at - begin > long_overshoot) {
            nearby_.remember(look);
            memory_.remember(look);
        }
        return look;
    }

    const automaton& machine_;
    const char* end_;
    // Paths only move forward, and the next scan may start before the place that this one gets to. So there are three
    // copies: at the start of the scan, where it has got to, and where its look at a context has got to.
    scan_memory& memory_;
    scan_memory nearby_;
    scan_memory farther_;
};

// These two keep the paths out of the stack frames of the scans that have no context.

AUGUR_NOINLINE constexpr scan_outcome scan_in_context(const automaton& machine, const char* at, const char* end,
                                                      scan_memory& memory) {
    return context_scan(machine, end, memory).run(at);
}

AUGUR_NOINLINE constexpr scan_outcome scan_in_context(const automaton& machine, const char* at, const char* end) {
    scan_memory memory;
    return scan_in_context(machine, at, end, memory);
}

} // namespace augur::detail

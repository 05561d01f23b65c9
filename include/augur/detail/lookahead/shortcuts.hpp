// Cuts a lookahead automaton short where its answer is already sure, and measures what is left.
#pragma once

#include <augur/detail/lookahead/subsets.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// A step of an automaton, whatever it reads.
struct lookahead_step {
    int source = 0;
    lookahead_target target;
};

/// By state: the one candidate that any valid input selects from there, or `absent` if there are several.
/// The steps are ordered by their source, and most lead forwards.
constexpr list<int> find_sure_candidates(int states, const list<lookahead_step>& steps) {
    constexpr int unknown = -2;
    list<int> sure(states, unknown);
    for (bool changed = true; changed;) {
        changed = false;
        for (int index = steps.size - 1; index >= 0; --index) {
            const lookahead_step& step = steps.at[index];
            int& own = sure.at[step.source];
            if (own == absent) continue;
            const int reached = step.target.state == absent ? step.target.candidate : sure.at[step.target.state];
            if (reached == unknown || reached == own) continue;
            own = own == unknown ? reached : absent;
            changed = true;
        }
    }
    for (int& each : sure) each = each == unknown ? absent : each;
    return sure;
}

/// How far a decision looks.
struct lookahead_reach {
    static constexpr int unbounded = 0x7FFF;

    int symbols = 1;
    /// The decision may be taken again inside the stretch that it looks past, and then reads the rest of it again.
    bool rereads = false;
};

/// `steps` has only those between states.
constexpr lookahead_reach measure_reach(const list<bool>& decides_again, const list<lookahead_step>& steps) {
    const int size = decides_again.size;
    graph moves(size, steps.size);
    for (const lookahead_step& step : steps) moves.connect(step.source, step.target.state);
    const components parts = strong_components(moves);
    lookahead_reach reach;
    list<int> longest(size, 1);
    for (const int state : parts.order) {
        for (int e = moves.head.at[state]; e != graph::no_edge; e = moves.edges.at[e].next)
            if (longest.at[moves.edges.at[e].target] >= longest.at[state])
                longest.at[state] = longest.at[moves.edges.at[e].target] + 1;
        if (parts.cyclic.at[state]) reach.symbols = lookahead_reach::unbounded;
        if (parts.cyclic.at[state] && decides_again.at[state]) reach.rereads = true;
    }
    if (reach.symbols != lookahead_reach::unbounded) reach.symbols = longest.at[0];
    return reach;
}

} // namespace augur::detail

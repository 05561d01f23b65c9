// Whether runs of one lookahead automaton can pile up over the same text, without which its decision is linear.
#pragma once

#include <augur/detail/lookahead/character_plan.hpp>

#include <set>
#include <utility>
#include <vector>

namespace augur::detail {

/// Any number of runs can be open at once only if some text leads both from the start to a state, and from that state
/// back to itself. Repeating that text then adds a run each time, and ends none.
class rereading_search {
public:
    rereading_search(const character_plan& plan, int start) : plan_(plan), start_(start) {}

    /// If the search is too long, the answer is yes.
    bool runs_can_pile_up() {
        for (const state_pair& alone : pairs_from({start_, start_})) {
            const int state = alone.first;
            if (state != start_ && pairs_from({start_, state}).contains({state, state})) return true;
        }
        return steps_ > most_steps;
    }

private:
    using state_pair = std::pair<int, int>;
    static constexpr int most_steps = 2'000'000;

    /// Where two runs can be after reading the same text.
    std::set<state_pair> pairs_from(state_pair first) {
        std::set<state_pair> reached{first};
        std::vector<state_pair> open{first};
        while (!open.empty() && steps_ <= most_steps) {
            const index_range ones = plan_.states.at[open.back().first].edges;
            const index_range others = plan_.states.at[open.back().second].edges;
            open.pop_back();
            for (int i = ones.begin; i != ones.end; ++i) {
                for (int j = others.begin; j != others.end; ++j) {
                    const character_plan::edge& one = plan_.edges.at[i];
                    const character_plan::edge& other = plan_.edges.at[j];
                    const state_pair next{one.target.state, other.target.state};
                    ++steps_;
                    if (next.first == absent || next.second == absent || (one.symbols & other.symbols).empty())
                        continue;
                    if (reached.insert(next).second) open.push_back(next);
                }
            }
        }
        return reached;
    }

    const character_plan& plan_;
    int start_;
    int steps_ = 0;
};

} // namespace augur::detail

// What has to follow a decision for a terminal in its lookahead tree to be possible.
#pragma once

#include <augur/detail/analysis/lookahead.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// It holds `always`, or else if any of the followers can really come after the decision.
struct follower_condition {
    bool always = false;
    list<int> followers;
};

class probe_conditions {
public:
    constexpr probe_conditions(const lookahead_tree& tree, const soft_words& soft, flat_grammar& result)
        : tree_(tree), soft_(soft), result_(result), words_(result.set_words()) {}

    [[nodiscard]] constexpr bool is_always_seen(int fork, int terminal) const {
        const list<word>& local = tree_.forks.at[fork].local;
        for (int row = 0; row < local.size; row += words_)
            if (has_terminal(local.at + row, terminal)) return true;
        return false;
    }

    /// When a terminal takes part in the longest match at a fork.
    constexpr follower_condition seen_if(int fork, int terminal) {
        follower_condition condition;
        for (int candidate = 0; candidate < tree_.forks.at[fork].ends.size; ++candidate)
            add_ways(tree_.forks.at[fork], candidate, terminal, condition);
        return condition;
    }

    /// When one of `count` candidates can take a terminal that has won the longest match.
    constexpr follower_condition taken_if(int fork, int terminal, const int* candidates, int count) {
        const lookahead_tree::fork& here = tree_.forks.at[fork];
        follower_condition condition;
        for (int i = 0; i < count; ++i) {
            const int row = candidates[i] * words_;
            if (!has_terminal(here.as_name.at + row, terminal)) {
                add_ways(here, candidates[i], terminal, condition);
                continue;
            }
            for (const int name : soft_.names_among(terminal, here.next.at + row))
                add_ways(here, candidates[i], name, condition);
        }
        return condition;
    }

    constexpr void require(int owner, int terminal, const follower_condition& condition) {
        for (const int follower : condition.followers) result_.follower_tests.push({owner, terminal, follower});
    }

private:
    constexpr void add_ways(const lookahead_tree::fork& here, int candidate, int terminal,
                            follower_condition& condition) {
        if (has_terminal(here.local.at + candidate * words_, terminal)) condition.always = true;
        if (condition.always) return;
        for (const lookahead_tree::outer_row& row : here.outer)
            if (row.candidate == candidate && has_terminal(row.terminals.at, terminal))
                condition.followers.push(follower_of(row.trail, terminal));
    }

    /// The number of the follower that consists of a trail and then `last`.
    constexpr int follower_of(int trail, int last) {
        int follower = last;
        for (; trail != path_walker::empty_trail; trail = tree_.walker.trails.at[trail].before) {
            const long_follower wanted{tree_.walker.trails.at[trail].terminal, follower};
            int index = 0;
            while (index < result_.long_followers.size && !(result_.long_followers.at[index] == wanted)) ++index;
            if (index == result_.long_followers.size) result_.long_followers.push(wanted);
            follower = result_.first_long_follower() + index;
        }
        return follower;
    }

    const lookahead_tree& tree_;
    const soft_words& soft_;
    flat_grammar& result_;
    int words_;
};

} // namespace augur::detail

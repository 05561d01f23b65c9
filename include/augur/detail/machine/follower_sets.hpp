// The sets of followers that a machine has met, each stored once, so that a frame needs only its number.
#pragma once

#include <augur/detail/followers/plan.hpp>
#include <augur/detail/support/spill_stack.hpp>

namespace augur::detail {

/// How many there can be depends on the grammar, not on the input.
class follower_sets {
public:
    static constexpr int empty_set = 0;

    constexpr explicit follower_sets(const follower_plan& plan) : plan_(plan) {
        for (int i = 0; i < plan.words; ++i) words_.push(0);
    }

    [[nodiscard]] constexpr bool holds(int condition, int set) const {
        const word* const mask = plan_.masks.at + plan_.conditions.at[condition].mask;
        for (int i = 0; i < plan_.words; ++i)
            if ((words_[set + i] & mask[i]) != 0) return true;
        return false;
    }

    constexpr void copy(int set, list<word>& target) const {
        target.size = 0;
        for (int i = 0; i < plan_.words; ++i) target.push(words_[set + i]);
    }

    /// Takes the terminals that cannot come here out of those that a decision sees or expects.
    constexpr void remove_impossible(int owner, int set, word* terminals) const {
        if (plan_.is_empty()) return;
        for (int index = plan_.conditions_of.at[owner].begin; index != plan_.conditions_of.at[owner].end; ++index)
            if (!holds(index, set)) remove_terminal(terminals, plan_.conditions.at[index].terminal);
    }

    /// Adds the terminals of one of the plan's `stop_sets` that can come here. Returns whether there are any.
    constexpr bool find_stops(int stop_set, int set, word* terminals) const {
        bool found = false;
        for (int index = plan_.stop_sets.at[stop_set].begin; index != plan_.stop_sets.at[stop_set].end; ++index) {
            const follower_plan::stop& each = plan_.stops.at[index];
            if (each.condition != absent && !holds(each.condition, set)) continue;
            add_terminal(terminals, each.terminal);
            found = true;
        }
        return found;
    }

    /// The set that a callee gets from a caller with `set`.
    constexpr int updated(int set, int update) {
        if (update == absent) return set;
        const follower_plan::update& change = plan_.updates.at[update];
        const word* const wanted = plan_.wanted_by(change.callee);
        const int made = words_.size();
        for (int i = 0; i < plan_.words; ++i)
            words_.push(plan_.masks.at[change.certain + i] | (change.inherits ? words_[set + i] & wanted[i] : 0));
        for (int index = change.shifts.begin; index != change.shifts.end; ++index) {
            const auto [to, from] = plan_.shifts.at[index];
            words_[made + to / 64] |= (words_[set + from / 64] >> from % 64 & 1) << to % 64;
        }
        int known = empty_set;
        while (!are_equal(known, made)) known += plan_.words;
        if (known != made) words_.shrink_to(made);
        return known;
    }

private:
    [[nodiscard]] constexpr bool are_equal(int one, int other) const {
        for (int i = 0; i < plan_.words; ++i)
            if (words_[one + i] != words_[other + i]) return false;
        return true;
    }

    const follower_plan& plan_;
    spill_stack<word, 16> words_; // a set is known by the place of its first word
};

} // namespace augur::detail

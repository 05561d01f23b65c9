// How a parser keeps track of what can really follow, where FOLLOW alone would let a wrong terminal win.
#pragma once

#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

/// FOLLOW unites all uses of a nonterminal, so it may hold a terminal that cannot come in this use and yet would win
/// the longest match. The parser therefore carries a set of followers (see flat_grammar.hpp) down its calls. A call
/// updates the set from the rest of its production, and a decision looks at such a terminal only if the set allows it.
///
/// For most grammars the plan is empty, and the parser carries nothing.
struct follower_plan {
    /// It holds if the set has a follower of `mask`.
    struct condition {
        int terminal = absent; // which takes part in the decision only then; `absent` in a gate
        int mask = 0;          // where its row begins in `masks`
    };

    /// The rest of the production can match the start of follower `to`, which leaves `from` to its own followers.
    struct shift {
        int to = 0;
        int from = 0;
    };

    /// Gives the followers that `callee` wants to know of.
    struct update {
        int callee = 0;
        int certain = 0;       // a row in `masks`: those that the rest of the production can start with
        bool inherits = false; // the rest can be empty, so the caller's followers stay
        index_range shifts;
    };

    /// An `over_skip` terminal before which skipping stops, if its condition holds or it has none.
    struct stop {
        int terminal = 0;
        int condition = absent;

        friend constexpr bool operator==(const stop&, const stop&) = default;
    };

    list<index_range> conditions_of; // by nonterminal
    list<word> wanted;               // a row by nonterminal: the followers that it, or what it calls, asks about
    list<int> update_of_call;        // by symbol; `absent` if the set stays as it is
    list<int> update_of_guard;       // by production, likewise
    list<condition> conditions;
    list<update> updates;
    list<shift> shifts;
    list<word> masks;
    list<int> stops_of_skip;     // by symbol that skips: one of `stop_sets`, or `absent`; empty without `over_skip`
    list<index_range> stop_sets; // ranges of `stops`
    list<stop> stops;
    int words = 0; // in a set of followers

    using lists = members<&follower_plan::conditions_of, &follower_plan::wanted, &follower_plan::update_of_call,
                          &follower_plan::update_of_guard, &follower_plan::conditions, &follower_plan::updates,
                          &follower_plan::shifts, &follower_plan::masks, &follower_plan::stops_of_skip,
                          &follower_plan::stop_sets, &follower_plan::stops>;

    [[nodiscard]] constexpr bool is_empty() const { return words == 0; }
    [[nodiscard]] constexpr const word* wanted_by(int nonterminal) const { return wanted.at + nonterminal * words; }
    [[nodiscard]] constexpr int call_update(int symbol) const {
        return is_empty() ? absent : update_of_call.at[symbol];
    }
    [[nodiscard]] constexpr int guard_update(int production) const {
        return is_empty() ? absent : update_of_guard.at[production];
    }
    [[nodiscard]] constexpr int stops_after(int symbol) const {
        return stops_of_skip.size == 0 ? absent : stops_of_skip.at[symbol];
    }

    /// The condition on a terminal in a decision, or with `absent` that of a gate. It is `absent` if there is none.
    [[nodiscard]] constexpr int condition_on(int owner, int terminal) const {
        if (is_empty()) return absent;
        for (int index = conditions_of.at[owner].begin; index != conditions_of.at[owner].end; ++index)
            if (conditions.at[index].terminal == terminal) return index;
        return absent;
    }

    [[nodiscard]] constexpr bool holds(int index, const word* followers) const {
        return first_common(masks.at + conditions.at[index].mask, followers, words) != absent;
    }
};

inline constexpr follower_plan no_followers;

} // namespace augur::detail

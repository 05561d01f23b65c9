// Which changes to try for a fault, and in what order. The caller runs each trial, at run time or as a phase.
#pragma once

#include <augur/detail/diagnostics/conflict_focus.hpp>
#include <augur/detail/diagnostics/fix_check.hpp>
#include <augur/detail/diagnostics/fix_place.hpp>
#include <augur/detail/diagnostics/grammar_edit.hpp>

#include <climits>
#include <initializer_list>

namespace augur::detail {

/// Takes the first change that settles the fault and loses no sample, or else the first that settles it.
/// Its members are public so that it can be a template argument.
struct remedy_search {
    static constexpr int most_candidates = 7;

    remedy candidates[most_candidates] = {};
    int count = 0;
    int current = 0;
    int likely_tokens = 0;     // up to here `lookahead` grows by one, and then it goes to its deepest
    int least_tokens = 0;      // that have not failed yet, once `lookahead` has gone to its deepest
    bool is_narrowing = false; // the deepest lookahead settles it, and the least that does is sought

    remedy best = {};
    int lost = absent; // the sample that `best` loses
    int trials = 0;
    bool has_automatic_twin = false; // `best` is a `lookahead`, and `auto_lookahead` would do as well

    constexpr void add(remedy_kind kind, int index = absent, int value = 0) {
        candidates[count] = {kind, value, index == absent ? 0 : 1, {index}};
        ++count;
    }

    [[nodiscard]] constexpr bool is_done() const { return current == count; }
    [[nodiscard]] constexpr remedy candidate() const { return candidates[current]; }

    /// The search once `candidate` has been tried.
    [[nodiscard]] constexpr remedy_search after(const trial_outcome& outcome) const {
        remedy_search next = *this;
        ++next.trials;
        if (outcome.settles)
            next.note_success(outcome.lost);
        else
            next.note_failure(outcome.next_place);
        return next;
    }

private:
    constexpr void note_success(int lost_sample) {
        remedy& tried = candidates[current];
        if (tried.kind == remedy_kind::lookahead && least_tokens > 0 && !is_narrowing) {
            is_narrowing = true;
            tried.value = least_tokens;
            return;
        }
        if (best.kind == remedy_kind::lookahead) {
            has_automatic_twin = true;
            current = count;
            return;
        }
        if (best.kind == remedy_kind::rewrite || lost_sample == absent) {
            best = tried;
            lost = lost_sample;
        }
        ++current;
        const bool twin_is_next =
            !is_done() && best.kind == remedy_kind::lookahead && candidate().kind == remedy_kind::auto_lookahead;
        if (lost_sample == absent && !twin_is_next) current = count;
        is_narrowing = false;
    }

    constexpr void note_failure(int next_place) {
        remedy& tried = candidates[current];
        if (best.kind == remedy_kind::lookahead) {
            current = count;
        } else if (is_narrowing) {
            ++tried.value;
        } else if (next_place != absent && tried.count < most_wrappers && !tried.changes(next_place)) {
            tried.nodes[tried.count] = next_place;
            ++tried.count;
        } else if (tried.kind == remedy_kind::lookahead && tried.value < likely_tokens) {
            ++tried.value;
        } else if (tried.kind == remedy_kind::lookahead && tried.value < max_lookahead) {
            least_tokens = tried.value + 1;
            tried.value = max_lookahead;
        } else {
            ++current;
        }
    }
};

/// The changes that keep every sentence come first. None of those can settle an ambiguity.
constexpr remedy_search plan_for_conflict(const conflict_focus& focus, const diagnosis_input& input,
                                          bool is_ambiguous) {
    const fault& conflict = focus.conflict;
    const grammar_options& options = input.written.options;
    const bool can_stop = conflict.kind == fault_kind::first_follow;
    const int decision = deciding_expression(conflict, input);
    remedy_search search;
    if (is_ambiguous && !can_stop) return search;
    if (is_ambiguous) search.add(remedy_kind::greedy, decision);
    if (!is_ambiguous && options.strict) search.add(remedy_kind::drop_strict);
    if (!is_ambiguous && focus.tokens > 0) {
        // Two alternatives may need fewer tokens than were measured, once their common prefix is factored.
        search.likely_tokens = focus.tokens;
        search.add(remedy_kind::lookahead, decision, can_stop && focus.tokens > 2 ? focus.tokens : 2);
    }
    if (!is_ambiguous && !options.auto_lookahead) search.add(remedy_kind::auto_lookahead);
    for (const int place : backtrack_places(conflict, input)) search.add(remedy_kind::backtrack, place);
    if (!is_ambiguous && can_stop) search.add(remedy_kind::greedy, decision);
    return search;
}

/// For a tie or a nullable loop.
constexpr remedy_search plan_for(const fault& found, const diagnosis_input& input) {
    remedy_search search;
    if (found.kind == fault_kind::token_tie) {
        if (differ_only_in_predicate(input.written.terminals.at[found.terminal],
                                     input.written.terminals.at[found.other]))
            return search;
        for (const int index : {found.other, found.terminal}) {
            const terminal& token = input.written.terminals.at[index];
            if (is_binary(token.role)) continue; // it has no `.rank`
            // A rank of zero is no mark, and so would not replace another.
            if (token.rank < INT_MAX) search.add(remedy_kind::rank, token.node, token.rank == -1 ? 1 : token.rank + 1);
        }
        return search;
    }
    const int loop = input.written.nonterminals.at[found.nonterminal].node;
    const node& outer = input.tree.nodes.at[loop];
    const node_kind inner = input.tree.nodes.at[loop + 1].kind;
    // With values, one repetition yields another type than two.
    if (outer.kind != node_kind::separated && outer.yields == 0 && !outer.acts &&
        (inner == node_kind::optional || inner == node_kind::zero_or_more))
        search.add(remedy_kind::merge_loops, loop);
    return search;
}

} // namespace augur::detail

// Removes direct and indirect left recursion by the left-corner transform.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/analysis/well_formed.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// The transform may make this many productions, plus four for each written one.
inline constexpr int left_recursion_allowance = 500;

/// For a goal A and each member X of A's cycle, the tail A/X parses the rest of an A whose beginning was an X:
///
///     A   -> base A/X     for each production X -> base that does not start inside the cycle
///     A/X -> rest A/Y     for each production Y -> X rest
///     A/A -> (empty)
///
/// With one member this is the textbook's A -> base A', A' -> rest A' | (empty). Every tail is in tail position, so
/// the parser loops, and the markers in `rest` find X's value on the stack, so values associate to the left.
class left_corner_transform {
public:
    constexpr left_corner_transform(const flat_grammar& written, const first_facts& firsts, flat_grammar& result,
                                    int reachable)
        : written_(written), firsts_(firsts), result_(result), reachable_(reachable), corner_(written.productions.size),
          is_goal_(written.nonterminals.size), tail_(written.nonterminals.size) {}

    constexpr void run() {
        for (int index = 0; index < written_.productions.size && !result_.mistake; ++index) classify(index);
        list<bool> done(written_.nonterminals.size);
        for (int first = 0; first < reachable_ && !result_.mistake; ++first) {
            if (!firsts_.is_left_recursive(first) || done.at[first]) continue;
            list<int> cycle_members;
            for (int each = first; each < written_.nonterminals.size; ++each) {
                if (!firsts_.same_cycle(each, first)) continue;
                cycle_members.push(each);
                done.at[each] = true;
            }
            transform(cycle_members);
        }
    }

private:
    constexpr void refuse(int owner, recursion_cause cause) {
        if (!result_.mistake)
            result_.mistake = {
                .kind = fault_kind::left_recursion, .other = static_cast<int>(cause), .nonterminal = owner};
    }

    /// Whether a symbol that matches only the empty string can wait until after the left corner, unobserved.
    [[nodiscard]] constexpr bool is_silent(const symbol& item, int depth = 0) const {
        if (item.kind == symbol_kind::marker) {
            const marker& mark = written_.markers.at[item.index];
            return !mark.computes && mark.kind != marker_kind::skip && mark.kind != marker_kind::backtrack;
        }
        constexpr int deepest = 32;
        const nonterminal& used = written_.nonterminals.at[item.index];
        if (depth > deepest || used.values != 0 || used.end - used.begin != 1) return false;
        const production& only = written_.productions.at[used.begin];
        for (int at = only.begin; at != only.end; ++at)
            if (!is_silent(written_.symbols.at[at], depth + 1)) return false;
        return true;
    }

    /// Finds the production's left corner inside its owner's cycle, and the members that it uses anywhere else.
    constexpr void classify(int index) {
        const production& rule = written_.productions.at[index];
        const bool in_cycle = rule.owner < reachable_ && firsts_.is_left_recursive(rule.owner);
        bool leading = in_cycle;
        int corner = absent;
        for (int at = rule.begin; at != rule.end; ++at) {
            const symbol& item = written_.symbols.at[at];
            if (item.kind != symbol_kind::nonterminal) {
                leading = leading && item.kind == symbol_kind::marker;
            } else {
                const bool recurses = leading && firsts_.same_cycle(item.index, rule.owner);
                if (recurses && corner != absent) refuse(rule.owner, recursion_cause::hidden);
                if (recurses)
                    corner = at;
                else
                    is_goal_.at[item.index] = true;
                leading = leading && firsts_.nullable.at[item.index];
            }
        }
        corner_.at[index] = corner;
        if (!in_cycle) return;
        const symbol* const last = written_.symbols.at + rule.end - 1;
        if (rule.end != rule.begin && last->kind == symbol_kind::nonterminal &&
            written_.nonterminals.at[last->index].kind == nonterminal_kind::operators)
            refuse(rule.owner, recursion_cause::operator_table);
        check_prefix(rule, corner);
    }

    constexpr void check_prefix(const production& rule, int corner) {
        for (int at = rule.begin; at < corner; ++at) {
            const symbol& item = written_.symbols.at[at];
            const bool can_read = item.kind == symbol_kind::marker
                                      ? written_.markers.at[item.index].kind == marker_kind::start // of a repetition
                                      : next_terminal(firsts_.of(item.index), firsts_.words, 0) != absent;
            if (can_read) refuse(rule.owner, recursion_cause::hidden);
        }
        for (int at = rule.begin; at < corner && !result_.mistake; ++at)
            if (!is_silent(written_.symbols.at[at])) refuse(rule.owner, recursion_cause::behind_action);
    }

    constexpr void transform(const list<int>& cycle_members) {
        list<int> productions;
        bool has_base = false;
        bool any_greedy = false;
        int lookahead = 1;
        for (const int member : cycle_members) {
            const nonterminal& self = written_.nonterminals.at[member];
            if (self.lookahead > lookahead) lookahead = self.lookahead;
            for (int index = self.begin; index != self.end; ++index) {
                productions.push(index);
                has_base = has_base || corner_.at[index] == absent;
                any_greedy = any_greedy || written_.productions.at[index].greedy;
            }
            result_.retire_productions(member);
        }
        if (!has_base) return refuse(cycle_members.at[0], recursion_cause::no_base);
        for (const int goal : cycle_members) {
            if (!is_goal_.at[goal]) continue;
            if (result_.productions.size + productions.size > 5 * written_.productions.size + left_recursion_allowance)
                return refuse(goal, recursion_cause::too_large);
            // In an indirect cycle the doubt may arise a step away from the production that consumes.
            add_goal(goal, cycle_members, productions, any_greedy && cycle_members.size > 1, lookahead);
        }
    }

    constexpr void add_goal(int goal, const list<int>& cycle_members, const list<int>& productions, bool greedy,
                            int lookahead) {
        const nonterminal& self = written_.nonterminals.at[goal];
        for (const int member : cycle_members)
            tail_.at[member] = result_.nonterminals.push(
                {nonterminal_kind::tail, self.rule, written_.nonterminals.at[member].node, self.mode,
                 self.values - written_.nonterminals.at[member].values, 0, lookahead});
        int first = result_.productions.size;
        for (const int index : productions)
            if (corner_.at[index] == absent) add_production(goal, index, false);
        result_.adopt_productions(goal, first);
        result_.nonterminals.at[goal].lookahead = lookahead;

        for (const int member : cycle_members) {
            first = result_.productions.size;
            for (const int index : productions)
                if (corner_.at[index] != absent && written_.symbols.at[corner_.at[index]].index == member)
                    add_production(tail_.at[member], index, greedy);
            if (member == goal) result_.productions.push({tail_.at[goal]});
            result_.adopt_productions(tail_.at[member], first);
        }
    }

    /// Adds production `index` without its corner, followed by the tail for what it makes.
    constexpr void add_production(int owner, int index, bool greedy) {
        production copy = written_.productions.at[index];
        const int corner = corner_.at[index];
        const int begin = result_.symbols.size;
        for (int at = copy.begin; at < corner; ++at) {
            if (written_.symbols.at[at].kind != symbol_kind::nonterminal) continue;
            result_.symbols.push(written_.symbols.at[at]);
            result_.symbols.push({symbol_kind::marker, result_.markers.push({marker_kind::tuck}), 0});
        }
        const int rest = corner == absent ? copy.begin : corner + 1;
        result_.symbols.append(written_.symbols.at + rest, copy.end - rest);
        result_.symbols.push({symbol_kind::nonterminal, tail_.at[copy.owner], same_floor});
        result_.productions.push({owner, begin, result_.symbols.size, copy.origin, 0, absent, copy.greedy || greedy});
    }

    const flat_grammar& written_;
    const first_facts& firsts_;
    flat_grammar& result_;
    int reachable_;      // the nonterminals before this are transformed
    list<int> corner_;   // by production: the symbol that is its left corner in the cycle, or `absent`
    list<bool> is_goal_; // by nonterminal: used other than as such a corner
    list<int> tail_;     // by member: its tail for the current goal
};

/// Removes the left recursion of the nonterminals before `count`.
constexpr flat_grammar remove_left_recursion_before(int count, const flat_grammar& written, const first_facts& firsts) {
    flat_grammar result = written;
    if (!written.options.strict) {
        left_corner_transform(written, firsts, result, count).run();
        return result;
    }
    for (int each = 0; each < count && !result.mistake; ++each)
        if (firsts.is_left_recursive(each))
            result.mistake = {.kind = fault_kind::left_recursion,
                              .other = static_cast<int>(recursion_cause::strict),
                              .nonterminal = each};
    return result;
}

/// The result has a `mistake` if some left recursion has to stay. Its nonterminals begin with the written ones.
/// A cycle that the start rule never reaches just loses its productions.
constexpr flat_grammar remove_left_recursion(const flat_grammar& written, const first_facts& firsts) {
    if (!firsts.left_recursive) return written;
    const int reachable = count_reachable(written);
    flat_grammar result = remove_left_recursion_before(reachable, written, firsts);
    for (int each = reachable; each < written.nonterminals.size; ++each)
        if (firsts.is_left_recursive(each)) result.retire_productions(each);
    return result;
}

/// After the transform, tails recurse only where a rule can derive just itself. The fault names a written nonterminal.
constexpr fault find_idle_cycle(const flat_grammar& rewritten, const first_facts& firsts,
                                const first_facts& written_firsts) {
    if (!firsts.left_recursive) return {};
    int tail = 0;
    while (!firsts.is_left_recursive(tail)) ++tail;
    int member = 0;
    while (!written_firsts.is_left_recursive(member) ||
           rewritten.nonterminals.at[member].node != rewritten.nonterminals.at[tail].node)
        ++member;
    return {.kind = fault_kind::left_recursion,
            .other = static_cast<int>(recursion_cause::consumes_nothing),
            .nonterminal = member};
}

} // namespace augur::detail

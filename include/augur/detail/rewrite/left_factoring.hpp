// Left factoring, also through rules.
#pragma once

#include <augur/detail/analysis/calls.hpp>
#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/grammar/syntax.hpp>
#include <augur/detail/rewrite/alternatives.hpp>

#include <utility>

namespace augur::detail {

// These bound the growth. A decision that needs more is left as written, and its conflict is reported.
inline constexpr int most_nested_substitutions = 12;
inline constexpr int most_nested_remainders = 100;
inline constexpr int substituted_symbols_per_decision = 3000;

/// One round factors decisions until it has substituted this much, which leaves room for one more in a compiler's
/// budget.
inline constexpr int substituted_symbols_per_round = 6000;

/// Alternatives that part only in their markers, such as the ends of two rules, cannot be factored further without
/// running an action on the wrong path. The markers wait instead, for up to this many tokens.
inline constexpr int marker_delay = 4;

/// Whether a part of a rule has come to use itself, other than last, with no rule in between. Substituting a rule
/// inside one of its own parts can do that. Parts keep their values in their rule's frame, which has no room for
/// recursion.
constexpr bool nests_in_itself(const flat_grammar& grammar, int part) {
    if (grammar.nonterminals.at[part].kind == nonterminal_kind::rule) return false;
    struct visit {
        int part;
        bool is_nested; // something waits for it to end
    };
    list<bool> seen_last(grammar.nonterminals.size);
    list<bool> seen_nested(grammar.nonterminals.size);
    list<visit> work;
    work.push({part, false});
    while (work.size > 0 && !seen_nested.at[part]) {
        const visit from = work.pop();
        const nonterminal& self = grammar.nonterminals.at[from.part];
        for (int index = self.begin; index != self.end; ++index) {
            const production& rule = grammar.productions.at[index];
            for (int at = rule.begin; at != rule.end; ++at) {
                const symbol& item = grammar.symbols.at[at];
                if (item.kind != symbol_kind::nonterminal ||
                    grammar.nonterminals.at[item.index].kind == nonterminal_kind::rule)
                    continue;
                const bool is_nested = from.is_nested || at + 1 != rule.end;
                bool& seen = is_nested ? seen_nested.at[item.index] : seen_last.at[item.index];
                if (!seen) work.push({item.index, is_nested});
                seen = true;
            }
        }
    }
    return seen_nested.at[part];
}

/// Alternatives that start with the same symbol share it: `a b | a c` becomes `a R` with the remainder `R -> b | c`.
/// Where they start differently but can start with the same terminal, the outermost leading nonterminal is replaced by
/// its productions first. A remainder that comes up again is reused, which turns common repetitions into a loop.
class left_factoring {
public:
    int effort = 0; // symbols substituted

    constexpr left_factoring(const syntax& tree, const flat_grammar& grammar, const first_facts& firsts,
                             flat_grammar& result)
        : grammar_(grammar), firsts_(firsts), result_(result), pool_(tree, grammar, firsts), words_(firsts.words),
          has_values_(grammar.features.actions), is_automatic_(grammar.options.auto_lookahead) {
        if (is_automatic_) nests_ = find_nesting(grammar);
        for (const rule_facts& each : grammar.rules) has_values_ = has_values_ || tree.nodes.at[each.node].yields > 0;
    }

    /// With automatic lookahead, what cannot be factored is left to that. It reads the text twice but copies no code,
    /// which is the better bargain where the terminals are characters.
    constexpr void factor(int owner) {
        if (grammar_.nonterminals.at[owner].lookahead > 1 && !is_automatic_) {
            factor(owner, substitution::never);
            return;
        }
        const bool solved = !grammar_.options.characters && factor(owner, substitution::always);
        if (!solved && is_automatic_ && !factor(owner, substitution::before_nesting))
            factor(owner, substitution::never);
    }

private:
    /// When a leading nonterminal is replaced by its productions.
    enum class substitution : unsigned char { always, before_nesting, never };

    constexpr bool factor(int owner, substitution policy) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        pool_.clear();
        remainders_.resize(0);
        list<alternative> alternatives;
        for (int index = self.begin; index != self.end; ++index) alternatives.push(pool_.from_production(index));
        const int unchanged = pool_.symbols.size;
        symbol_limit_ = unchanged + substituted_symbols_per_decision;
        limit_met_ = rewrite_limit::none;
        policy_ = policy;
        looks_ahead_ = self.lookahead > 1 || is_automatic_;

        result_.nonterminals.own();
        result_.productions.own();
        result_.nonterminals.at[owner].stuck = {};
        const checkpoint before{result_.nonterminals.size, result_.productions.size, result_.symbols.size};
        bool solved = solve(owner, alternatives, 0, 0);
        if (solved && has_values_ && nests_in_itself(result_, owner)) solved = give_up(alternatives);
        if (!solved) restore(owner, before);
        effort += pool_.symbols.size - unchanged;
        return solved;
    }

    /// The sizes of the result's lists before a decision was touched.
    struct checkpoint {
        int nonterminals = 0;
        int productions = 0;
        int symbols = 0;
    };

    struct remainder {
        list<alternative> alternatives;
        int nonterminal = 0;
    };

    /// For each alternative, the first one with which it shares its leading symbol and perhaps a first terminal.
    struct grouping {
        list<int> leader;
        list<word> contested; // terminals that start more than one group
    };

    /// Gives the decision its written productions back, with a note of the two that are to blame.
    constexpr void restore(int owner, const checkpoint& before) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        result_.nonterminals.size = before.nonterminals;
        result_.productions.size = before.productions;
        result_.symbols.size = before.symbols;
        result_.nonterminals.at[owner] = self;
        result_.nonterminals.at[owner].stuck = stuck_;
        result_.nonterminals.at[owner].limit_met = limit_met_;
        for (int index = self.begin; index != self.end; ++index) result_.productions.at[index].owner = owner;
    }

    /// Returns false, for `solve` to return.
    constexpr bool give_up(const alternative& a, const alternative& b) {
        stuck_ = {a.source, b.source};
        if (b.source < a.source) stuck_ = {b.source, a.source};
        return false;
    }

    /// Blames two overlapping alternatives, from different written ones if there are any.
    constexpr bool give_up(const list<alternative>& alternatives, rewrite_limit met = rewrite_limit::none) {
        limit_met_ = met;
        for (const alternative& a : alternatives)
            for (const alternative& b : alternatives)
                if (a.source < b.source && !a.guarded && !b.guarded && pool_.overlap(a, b)) return give_up(a, b);
        return give_up(alternatives.at[0], alternatives.at[0]);
    }

    [[nodiscard]] constexpr bool touches(const alternative& each, const list<word>& terminals) const {
        return !each.guarded && first_common(pool_.sets.at + each.first, terminals.at, words_) >= 0;
    }

    [[nodiscard]] constexpr grouping group(const list<alternative>& alternatives) const {
        overlap_finder starts(words_);
        for (const alternative& each : alternatives)
            if (!each.guarded) starts.add(pool_.sets.at + each.first);
        list<int> leader_of(alternatives.size);
        list<int> leaders;
        list<word> firsts(alternatives.size * words_); // by leader: FIRST of its group
        for (int index = 0; index < alternatives.size; ++index) {
            const alternative& each = alternatives.at[index];
            int leader = index;
            if (touches(each, starts.shared)) {
                for (int i = 0; i < leaders.size && leader == index; ++i) {
                    const alternative& known = alternatives.at[leaders.at[i]];
                    if (known.level == each.level && pool_.common_prefix(known, each, 1) == 1) leader = leaders.at[i];
                }
                if (leader == index) leaders.push(index);
                unite(firsts.at + leader * words_, pool_.sets.at + each.first, words_);
            }
            leader_of.at[index] = leader;
        }
        overlap_finder group_starts(words_);
        for (const int leader : leaders) group_starts.add(firsts.at + leader * words_);
        return {std::move(leader_of), std::move(group_starts.shared)};
    }

    /// Substitution would lose what `greedy`, `lookahead` or a precedence level decides inside the nonterminal.
    [[nodiscard]] constexpr bool can_substitute(const alternative& each) const {
        const symbol* const lead = pool_.symbols.at + each.begin;
        if (lead->kind != symbol_kind::nonterminal) return false;
        const nonterminal& used = grammar_.nonterminals.at[lead->index];
        if (used.lookahead > 1 || used.kind == nonterminal_kind::operators) return false;
        if (!firsts_.nullable.at[lead->index]) return true;
        list<word> after(words_);
        firsts_.add_first(lead + 1, pool_.symbols.at + each.end, after.at);
        return first_common(after.at, firsts_.of(lead->index), words_) < 0;
    }

    /// Lookahead can pass any regular stretch, but no nesting that two alternatives share.
    [[nodiscard]] constexpr bool should_substitute(const list<alternative>& alternatives,
                                                   const grouping& groups) const {
        if (policy_ != substitution::before_nesting) return policy_ == substitution::always;
        int nesting = 0;
        for (const alternative& each : alternatives) {
            bool nests = false;
            for (int at = each.begin; at != each.end; ++at)
                nests = nests || (pool_.symbols.at[at].kind == symbol_kind::nonterminal &&
                                  nests_.at[pool_.symbols.at[at].index]);
            if (nests && touches(each, groups.contested)) ++nesting;
        }
        return nesting > 1;
    }

    /// The contested leading nonterminal that none of the others can start with, or `absent`.
    [[nodiscard]] constexpr int outermost_lead(const list<alternative>& alternatives, const grouping& groups) const {
        int best = absent;
        for (const alternative& each : alternatives) {
            if (!touches(each, groups.contested) || !can_substitute(each)) continue;
            const int lead = pool_.symbols.at[each.begin].index;
            if (best == absent || firsts_.height.at[lead] > firsts_.height.at[best]) best = lead;
        }
        return best;
    }

    constexpr list<alternative> substitute(const list<alternative>& alternatives, int lead) {
        list<alternative> replaced;
        const nonterminal& used = grammar_.nonterminals.at[lead];
        for (const alternative& each : alternatives) {
            if (each.begin == each.end || pool_.symbols.at[each.begin].index != lead || !can_substitute(each))
                replaced.push(each);
            else
                for (int index = used.begin; index != used.end && pool_.symbols.size <= symbol_limit_; ++index)
                    replaced.push(pool_.substituted(each, index));
        }
        return replaced;
    }

    /// Whether every overlap that is left is between a marker and something else.
    constexpr bool only_markers_differ(const list<alternative>& alternatives, const grouping& groups) {
        for (int a = 0; a < alternatives.size; ++a) {
            const alternative& one = alternatives.at[a];
            if (!touches(one, groups.contested) ||
                (one.level == 0 && pool_.symbols.at[one.begin].kind == symbol_kind::marker))
                continue;
            for (int b = a + 1; b < alternatives.size; ++b) {
                const alternative& other = alternatives.at[b];
                if (groups.leader.at[a] != groups.leader.at[b] && !other.guarded && pool_.overlap(one, other) &&
                    (one.level != 0 || pool_.symbols.at[other.begin].kind != symbol_kind::marker))
                    return give_up(one, other);
            }
        }
        return true;
    }

    constexpr bool solve(int owner, list<alternative> alternatives, int depth, int substitutions) {
        if (depth > most_nested_remainders) return give_up(alternatives, rewrite_limit::nested_remainders);
        if (substitutions > most_nested_substitutions)
            return give_up(alternatives, rewrite_limit::nested_substitutions);
        grouping groups = group(alternatives);
        bool substituted = false;
        while (should_substitute(alternatives, groups)) {
            const int lead = outermost_lead(alternatives, groups);
            if (lead == absent) break;
            substituted = true;
            list<alternative> replaced = substitute(alternatives, lead);
            if (pool_.symbols.size > symbol_limit_) return give_up(alternatives, rewrite_limit::substituted_symbols);
            alternatives = std::move(replaced);
            groups = group(alternatives);
        }
        int empty = absent;
        for (int index = 0; !grammar_.options.characters && index < alternatives.size; ++index) {
            if (!alternatives.at[index].nullable) continue;
            if (empty != absent) return give_up(alternatives.at[empty], alternatives.at[index]);
            empty = index;
        }
        const bool delayed = !looks_ahead_ && next_terminal(groups.contested.at, words_, 0) != absent;
        if (delayed && !only_markers_differ(alternatives, groups)) return false;

        list<production> made;
        for (int index = 0; index < alternatives.size; ++index) {
            if (groups.leader.at[index] != index) continue;
            list<alternative> sharers;
            for (int other = index; other < alternatives.size; ++other)
                if (groups.leader.at[other] == index) sharers.push(alternatives.at[other]);
            if (!add_group(owner, sharers, made, depth + 1, substitutions + (substituted ? 1 : 0))) return false;
        }
        result_.retire_productions(owner);
        result_.give_productions(owner, made);
        if (delayed) {
            result_.nonterminals.at[owner].lookahead = marker_delay;
            result_.nonterminals.at[owner].delays_markers = true;
            result_.features.guards = true;
        }
        return true;
    }

    /// Makes one production of alternatives that share a prefix.
    constexpr bool add_group(int owner, list<alternative>& sharers, list<production>& made, int depth,
                             int substitutions) {
        const alternative leader = sharers.at[0];
        int length = leader.end - leader.begin;
        bool greedy = leader.greedy;
        for (int i = 1; i < sharers.size; ++i) {
            length = pool_.common_prefix(leader, sharers.at[i], length);
            greedy = greedy || sharers.at[i].greedy;
        }
        int rest = absent;
        if (sharers.size > 1) {
            for (alternative& each : sharers) each = pool_.without_prefix(each, length);
            for (const remainder& known : remainders_)
                if (rest == absent && pool_.same(known.alternatives, sharers)) rest = known.nonterminal;
            if (rest == absent) {
                rest = add_remainder(owner, leader, length);
                remainders_.push({sharers, rest});
                if (!solve(rest, sharers, depth, substitutions)) return false;
            }
        }
        const int begin = result_.symbols.size;
        result_.symbols.append(pool_.symbols.at + leader.begin, length);
        if (rest != absent) result_.symbols.push({symbol_kind::nonterminal, rest, same_floor});
        made.push({owner, begin, result_.symbols.size, leader.origin, leader.level, absent, greedy});
        return true;
    }

    constexpr int add_remainder(int owner, const alternative& leader, int length) {
        const nonterminal& whole = result_.nonterminals.at[owner];
        nonterminal rest{
            nonterminal_kind::remainder,       whole.rule, whole.node, whole.mode, whole.values, whole.extents,
            looks_ahead_ ? whole.lookahead : 1};
        for (int at = leader.begin; at != leader.begin + length; ++at) {
            rest.values -= grammar_.values_of(pool_.symbols.at[at]);
            rest.extents -= grammar_.extents_of(pool_.symbols.at[at]);
            if (pool_.symbols.at[at].kind == symbol_kind::terminal) rest.mode = pool_.symbols.at[at].argument;
        }
        return result_.nonterminals.push(rest);
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    flat_grammar& result_;
    alternative_pool pool_;
    int words_;
    bool has_values_;
    bool is_automatic_;
    list<bool> nests_; // by nonterminal, with automatic lookahead; see `find_nesting`

    // The decision being factored.
    list<remainder> remainders_;
    int symbol_limit_ = 0;
    substitution policy_ = substitution::always;
    bool looks_ahead_ = false; // so overlaps may be left in it
    nonterminal::rivalry stuck_;
    rewrite_limit limit_met_ = rewrite_limit::none;
};

/// Whether two productions of a nonterminal can start with the same terminal.
constexpr bool has_shared_start(const nonterminal& self, const first_facts& firsts) {
    for (int i = 0; i < firsts.words; ++i) {
        word seen = 0;
        for (int index = self.begin; index != self.end; ++index) {
            if ((seen & firsts.production_first.at[index * firsts.words + i]) != 0) return true;
            seen |= firsts.production_first.at[index * firsts.words + i];
        }
    }
    return false;
}

constexpr bool needs_factoring(const flat_grammar& grammar, const first_facts& firsts) {
    if (grammar.options.strict) return false;
    for (const nonterminal& each : grammar.nonterminals)
        if (each.end - each.begin > 1 && has_shared_start(each, firsts)) return true;
    return false;
}

/// One round of `factor_left`. `result` is `grammar` at first, and then what the last round returned.
constexpr flat_grammar factor_some(const syntax& tree, const flat_grammar& grammar, const first_facts& firsts,
                                   flat_grammar result) {
    left_factoring factoring(tree, grammar, firsts, result);
    int owner = result.resume_at;
    for (; owner < grammar.nonterminals.size && factoring.effort < substituted_symbols_per_round; ++owner)
        if (has_shared_start(grammar.nonterminals.at[owner], firsts)) factoring.factor(owner);
    result.resume_at = owner < grammar.nonterminals.size ? owner : 0;
    return result;
}

/// The grammar must be free of left recursion. A decision that cannot be factored keeps its productions.
constexpr flat_grammar factor_left(const syntax& tree, const flat_grammar& grammar, const first_facts& firsts) {
    flat_grammar result = grammar;
    if (grammar.options.strict) return result;
    do result = factor_some(tree, grammar, firsts, std::move(result));
    while (result.resume_at != 0);
    return result;
}

} // namespace augur::detail

// Gives each decision of a character grammar the automaton that it needs.
#pragma once

#include <augur/detail/lookahead/character_subsets.hpp>

namespace augur::detail {

/// One round builds automata until it has taken this many steps, which leaves room for one more in a compiler's budget.
inline constexpr int automaton_steps_per_round = 6'000;

/// Whether two productions, or one and what follows the empty one, can start with the same character.
constexpr bool needs_automaton(const analysed_grammar& analysed, const character_alphabet& alphabet, int owner) {
    const nonterminal& self = analysed.grammar.nonterminals.at[owner];
    const first_facts& firsts = analysed.firsts;
    byte_set seen;
    bool has_empty = false;
    for (int index = self.begin; index != self.end; ++index) {
        byte_set own = first_characters(alphabet, firsts.of_production(index), firsts.words);
        if (firsts.production_nullable.at[index]) {
            if (has_empty) return true;
            has_empty = true;
            own = own | first_characters(alphabet, analysed.follows.of(owner), firsts.words);
        }
        if (!(own & seen).empty()) return true;
        seen = seen | own;
    }
    return false;
}

class character_planner {
public:
    int effort = 0;

    constexpr character_planner(const analysed_grammar& analysed, const character_alphabet& alphabet,
                                character_plan& plan)
        : analysed_(analysed), alphabet_(alphabet), plan_(plan),
          facts_{analysed, return_sites(analysed), find_nesting(analysed.grammar),
                 find_single_characters(analysed, alphabet), 2} {}

    constexpr void settle(int owner) {
        const nonterminal& self = analysed_.grammar.nonterminals.at[owner];
        effort += 10 * (self.end - self.begin);
        if (!needs_automaton(analysed_, alphabet_, owner)) return;
        list<int> candidates;
        for (int index = self.begin; index != self.end; ++index) candidates.push(index);
        const character_subsets built(facts_, alphabet_, owner, candidates);
        effort += built.subsets.effort();
        if (built.subsets.cause == doubt_cause::none)
            store(owner, built);
        else
            store_failure(owner, built.subsets);
    }

private:
    constexpr void store_failure(int owner, const lookahead_subsets& subsets) {
        list<char32_t> backwards;
        for (int state = subsets.stuck_in; state != 0; state = subsets.states.at[state].parent) {
            const auto symbol = static_cast<unsigned>(subsets.states.at[state].symbol);
            backwards.push(symbol < first_wide || alphabet_.raw_bytes ? symbol
                                                                      : alphabet_.samples.at[symbol - first_wide]);
        }
        const int begin = plan_.witnesses.size;
        while (backwards.size > 0) plan_.witnesses.push(backwards.pop());
        const int first = analysed_.grammar.nonterminals.at[owner].begin;
        plan_.failures.push({owner,
                             subsets.cause,
                             first + subsets.rivals[0],
                             first + subsets.rivals[1],
                             {begin, plan_.witnesses.size}});
    }

    /// Keeps the states in which the answer is still open.
    constexpr void store(int owner, const character_subsets& built) {
        const lookahead_subsets& subsets = built.subsets;
        list<int> sure = find_sure_candidates(subsets.states.size, built.steps);
        sure.at[0] = absent;
        const int start = plan_.states.size;
        list<int> renamed(subsets.states.size, absent);
        list<bool> decides_again;
        for (int state = 0; state < subsets.states.size; ++state) {
            if (sure.at[state] != absent) continue;
            renamed.at[state] = start + decides_again.push(subsets.states.at[state].decides_again);
        }
        list<lookahead_step> moves;
        for (int begin = 0, end = 0; begin < built.steps.size; begin = end) {
            const int source = built.steps.at[begin].source;
            while (end < built.steps.size && built.steps.at[end].source == source) ++end;
            if (renamed.at[source] == absent) continue;
            add_state(owner, built, source);
            for (int index = begin; index != end; ++index) {
                lookahead_target target = built.steps.at[index].target;
                if (target.state != absent) target = {renamed.at[target.state], sure.at[target.state]};
                add_edge({built.step_symbols.at[index], target});
                if (target.state != absent) moves.push({renamed.at[source] - start, {target.state - start}});
            }
        }
        plan_.decisions.at[owner] = {start, measure_reach(decides_again, moves), subsets.is_ambiguous};
    }

    /// Where no edge fits, the input is wrong. A production that has come this far is left to find that out.
    constexpr void add_state(int owner, const character_subsets& built, int source) {
        const int empty = analysed_.default_production(owner);
        int otherwise = built.subsets.members.at[built.subsets.states.at[source].members.begin].candidate;
        if (source == 0) otherwise = empty == absent ? absent : empty - analysed_.grammar.nonterminals.at[owner].begin;
        plan_.states.push({{plan_.edges.size, plan_.edges.size}, otherwise});
        const int row = plan_.expected.size;
        plan_.expected.resize(row + analysed_.firsts.words);
        built.add_expected(source, plan_.expected.at + row);
    }

    /// Adds an edge to the last state.
    constexpr void add_edge(const character_plan::edge& added) {
        character_plan::state& from = plan_.states.back();
        if (added.symbols.empty()) {
            from.otherwise = added.target.candidate;
            return;
        }
        for (int index = from.edges.begin; added.target.state == absent && index != from.edges.end; ++index) {
            if (plan_.edges.at[index].target.candidate != added.target.candidate) continue;
            plan_.edges.at[index].symbols = plan_.edges.at[index].symbols | added.symbols;
            return;
        }
        plan_.edges.push(added);
        from.edges.end = plan_.edges.size;
        if (added.target.state != plan_.states.size - 1) return;
        plan_.edges.back() = plan_.edges.at[from.edges.begin];
        plan_.edges.at[from.edges.begin] = added;
    }

    const analysed_grammar& analysed_;
    const character_alphabet& alphabet_;
    character_plan& plan_;
    call_facts facts_;
};

/// One round of `plan_characters`. `plan` is empty at first, and then what the last round returned.
constexpr character_plan plan_some_characters(const analysed_grammar& analysed, const character_alphabet& alphabet,
                                              character_plan plan) {
    const int count = analysed.grammar.nonterminals.size;
    plan.decisions.own();
    plan.decisions.resize(count);
    character_planner planner(analysed, alphabet, plan);
    int owner = plan.resume_at;
    for (; owner < count && planner.effort < automaton_steps_per_round; ++owner)
        if (analysed.follows.reachable.at[owner] && analysed.decides(owner)) planner.settle(owner);
    plan.resume_at = owner < count ? owner : 0;
    return plan;
}

/// The grammar must be free of left recursion.
constexpr character_plan plan_characters(const analysed_grammar& analysed, const character_alphabet& alphabet) {
    character_plan plan;
    do plan = plan_some_characters(analysed, alphabet, static_cast<character_plan&&>(plan));
    while (plan.resume_at != 0);
    return plan;
}

} // namespace augur::detail

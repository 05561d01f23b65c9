// Works out which followers a parser has to keep track of, and how.
#pragma once

#include <augur/detail/followers/flow.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/followers/skip_stops.hpp>
#include <augur/detail/followers/threats.hpp>

namespace augur::detail {

constexpr bool same_subject(const follower_test& a, const follower_test& b) {
    return a.owner == b.owner && a.terminal == b.terminal;
}

/// Leaves out the conditions that hold in every use. The tests of one condition stand together.
constexpr list<follower_test> tests_that_can_fail(const list<follower_test>& tests, const follower_flow& flow) {
    const list<word> uncertain = flow.find_uncertain();
    list<follower_test> kept;
    for (int begin = 0, end = 0; begin < tests.size; begin = end) {
        bool can_fail = true;
        for (; end < tests.size && same_subject(tests.at[end], tests.at[begin]); ++end)
            can_fail =
                can_fail && has_terminal(uncertain.at + tests.at[end].owner * flow.words, tests.at[end].follower);
        if (can_fail) kept.append(tests.at + begin, end - begin);
    }
    return kept;
}

/// The tests of one nonterminal stand together too.
constexpr void plan_conditions(const list<follower_test>& tests, follower_plan& plan) {
    for (int index = 0; index < tests.size; ++index) {
        const follower_test& test = tests.at[index];
        if (index == 0 || !same_subject(test, tests.at[index - 1])) {
            index_range& own = plan.conditions_of.at[test.owner];
            if (own.begin == own.end) own.begin = plan.conditions.size;
            plan.conditions.push({test.terminal, plan.masks.size});
            own.end = plan.conditions.size;
            plan.masks.resize(plan.masks.size + plan.words);
        }
        add_terminal(plan.masks.at + plan.conditions.back().mask, test.follower);
    }
}

/// Returns `absent` for a call that changes nothing of what its callee wants.
constexpr int plan_update(const follower_flow::call& call, follower_plan& plan) {
    const word* const wanted = plan.wanted_by(call.callee);
    follower_plan::update made{call.callee, plan.masks.size, call.inherits, {plan.shifts.size, 0}};
    for (const follower_plan::shift& shift : call.shifts)
        if (has_terminal(wanted, shift.to)) plan.shifts.push(shift);
    made.shifts.end = plan.shifts.size;
    const bool changes = made.shifts.begin != made.shifts.end ||
                         first_common(wanted, call.inherits ? call.certain.begin() : wanted, plan.words) != absent;
    if (!changes) return absent;
    for (int i = 0; i < plan.words; ++i) plan.masks.push(call.certain.at[i] & wanted[i]);
    return plan.updates.push(made);
}

/// The symbol that calls a trial, in the production that it guards or in the part that keeps that one's level.
constexpr int call_of_trial(const flat_grammar& grammar, int guarded) {
    const production* rule = grammar.productions.at + guarded;
    if (trial_of(grammar, guarded) == absent)
        rule = grammar.productions.at + grammar.nonterminals.at[grammar.symbols.at[rule->begin].index].begin;
    int at = rule->begin;
    while (grammar.symbols.at[at].kind == symbol_kind::marker) ++at;
    return at;
}

/// `analysed` is a valid grammar with its guards.
constexpr follower_plan plan_followers(const analysed_grammar& analysed, const terminal_overlaps& overlaps) {
    const flat_grammar& grammar = analysed.grammar;
    if (grammar.options.characters) return {}; // its automata see the real context
    list<follower_test> tests = threat_finder(analysed, overlaps).tests;
    for (const follower_test& test : grammar.follower_tests)
        if (analysed.follows.reachable.at[test.owner]) tests.push(test);
    const bool stops_skips = grammar.features.over_skip;
    if (tests.size == 0 && !stops_skips) return {};
    follower_flow flow(analysed, tests);
    tests = tests_that_can_fail(tests, flow);
    if (tests.size == 0 && !stops_skips) return {};
    const skip_stop_finder skip_stops(analysed);
    list<follower_test> questions = skip_stops.questions;
    questions.append(tests.at, tests.size);
    flow.ask(questions);

    follower_plan plan;
    plan.words = flow.words;
    plan.wanted = flow.wanted;
    plan.conditions_of = list<index_range>(grammar.nonterminals.size);
    plan.update_of_call = list<int>(grammar.symbols.size, absent);
    plan.update_of_guard = list<int>(grammar.productions.size, absent);
    plan_conditions(tests, plan);
    if (stops_skips) skip_stops.add_to(plan);
    for (const follower_flow::call& call : flow.calls) {
        if (call.at != absent) plan.update_of_call.at[call.at] = plan_update(call, plan);
        if (call.predicate != absent) plan.update_of_guard.at[call.predicate] = plan_update(call, plan);
    }
    for (int index = 0; grammar.features.backtracks && index < grammar.productions.size; ++index) {
        const production& rule = grammar.productions.at[index];
        if (rule.owner == absent || grammar.nonterminals.at[rule.owner].kind == nonterminal_kind::predicate) continue;
        if (rule.guard != absent && !serves_guards(grammar.nonterminals.at[rule.guard].kind))
            plan.update_of_guard.at[index] = plan.update_of_call.at[call_of_trial(grammar, index)];
    }
    return plan;
}

} // namespace augur::detail

// Spares the call of a loop or an optional part where the next byte shows that it would match nothing.
#pragma once

#include <augur/detail/descent/predict.hpp>
#include <augur/detail/descent/program.hpp>

namespace augur::detail {

/// Whether a block leaves the choice of its production to `prediction::predict`.
constexpr bool asks_next_token(const flat_grammar& grammar, const block& self) {
    const nonterminal& owner = grammar.nonterminals.at[self.nonterminal];
    const bool asks_guards = owner.kind == nonterminal_kind::ordered || owner.kind == nonterminal_kind::predicate;
    return self.bodies.end - self.bodies.begin > 1 && !asks_guards && !owner.is_sized && !owner.is_gate &&
           !self.hands_over;
}

/// The bytes without which a call of a block does nothing at all. Empty if there are no such bytes.
constexpr byte_set bytes_worth_a_call(const flat_grammar& grammar, const program& plan, const dispatch& decisions,
                                      int index) {
    // With predicates every decision notes what it expects, and a counted call may go too deep.
    if (grammar.features.predicates || grammar.options.characters || plan.blocks.at[index].owns_frame ||
        plan.components.at[plan.blocks.at[index].component].counted)
        return {};
    const block* self = plan.blocks.at + index;
    const body& first = plan.bodies.at[self->bodies.begin];
    const bool only_jumps =
        self->bodies.end - self->bodies.begin == 1 && first.begin == first.end && first.jump != absent;
    if (only_jumps && grammar.nonterminals.at[self->nonterminal].kind != nonterminal_kind::predicate &&
        !self->hands_over)
        self = plan.blocks.at + first.jump;
    if (!asks_next_token(grammar, *self)) return {};

    const decision& facts = decisions.decisions.at[self->nonterminal];
    if (facts.contest_at_end != absent || self->bodies.begin + facts.fallback == self->bodies.end) return {};
    const body& fallback = plan.bodies.at[self->bodies.begin + facts.fallback];
    if (fallback.begin != fallback.end || fallback.jump != absent) return {};
    byte_set bytes;
    for (int at = facts.cases.begin; at != facts.cases.end; ++at) bytes = bytes | decisions.cases.at[at].bytes;
    return bytes;
}

} // namespace augur::detail

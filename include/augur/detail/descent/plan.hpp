// Puts the plan of a parser together.
#pragma once

#include <augur/detail/descent/plan_blocks.hpp>
#include <augur/detail/descent/plan_calls.hpp>
#include <augur/detail/descent/program.hpp>
#include <augur/detail/grammar/syntax.hpp>

namespace augur::detail {

/// Gives each component with a frame one cell for every pair of depth and type that its rules store.
constexpr void plan_frames(const syntax& tree, const flat_grammar& grammar, const block_planner& blocks,
                           program& plan) {
    graph uses(plan.components.size, blocks.cell_uses.size);
    for (int use = 0; use < blocks.cell_uses.size; ++use)
        uses.connect(plan.blocks.at[blocks.cell_uses.at[use].host].component, use);
    for (int index = 0; index < plan.components.size; ++index) {
        const int begin = plan.cells.size;
        for (int e = uses.head.at[index]; e != 0; e = uses.edges.at[e].next) {
            const cell_use& use = blocks.cell_uses.at[uses.edges.at[e].target];
            const type_id type = tree.nodes.at[use.place.node].values;
            // The rule's own value goes straight into its caller's cell.
            const int rule = grammar.nonterminals.at[plan.blocks.at[use.host].nonterminal].rule;
            bool known = use.place.depth == 0 && same_type(type, tree.nodes.at[grammar.rules.at[rule].node].values);
            for (int at = begin; at < plan.cells.size && !known; ++at)
                known = plan.cells.at[at].depth == use.place.depth &&
                        same_type(type, tree.nodes.at[plan.cells.at[at].node].values);
            if (!known) plan.cells.push(use.place);
        }
        plan.components.at[index].cells = {begin, plan.cells.size};
    }
    for (int index = 0; index < blocks.heights.size; ++index) {
        int& starts = plan.components.at[plan.blocks.at[plan.blocks.at[index].host].component].starts;
        if (blocks.heights.at[index] > starts) starts = blocks.heights.at[index];
    }
}

/// In a call's `skip`: what the callee owes is left to the caller's caller.
inline constexpr int passed_on = -1;

/// The step after which a body would skip last, or -1 if something later depends on the position.
constexpr int last_reading_step(const flat_grammar& grammar, const program& plan, const body& each) {
    int at = each.end - 1;
    while (at >= each.begin && plan.steps.at[at].kind == step_kind::operate &&
           grammar.markers.at[plan.steps.at[at].index].reach + grammar.markers.at[plan.steps.at[at].index].width > 0)
        --at;
    return at >= each.begin && each.jump < 0 ? at : -1;
}

/// Where every alternative of a block ends by skipping, its callers skip once in their place.
constexpr void find_shared_skips(const flat_grammar& grammar, program& plan) {
    // The members are ordered with the targets of tail calls first.
    for (const int index : plan.component_members) {
        block& self = plan.blocks.at[index];
        int mode = index == 0 || plan.components.at[self.component].loops ? no_skipping : -1;
        for (int each = self.bodies.begin; each != self.bodies.end && mode != no_skipping; ++each) {
            const int at = last_reading_step(grammar, plan, plan.bodies.at[each]);
            const int own = at < 0 || plan.steps.at[at].kind > step_kind::call ? no_skipping
                            : plan.steps.at[at].kind == step_kind::call
                                ? plan.blocks.at[plan.steps.at[at].index].owed_skip
                                : plan.steps.at[at].skip;
            mode = mode < 0 || mode == own ? own : no_skipping;
        }
        if (mode <= no_skipping) continue;
        self.owed_skip = mode;
        for (int each = self.bodies.begin; each != self.bodies.end; ++each) {
            step& last = plan.steps.at[last_reading_step(grammar, plan, plan.bodies.at[each])];
            last.skip = last.kind == step_kind::call ? passed_on : no_skipping;
        }
    }
}

/// Gives each call the skip that its callee owes, and makes those with nothing to do but decide say so.
constexpr void finish_calls(const flat_grammar& grammar, bool with_values, program& plan) {
    for (step& each : plan.steps) {
        if (each.kind != step_kind::call) continue;
        const block& callee = plan.blocks.at[each.index];
        each.skip = each.skip == passed_on ? no_skipping : callee.owed_skip;
        if (each.skip == no_skipping && each.argument == same_floor && !plan.components.at[callee.component].outlined &&
            !(with_values && has_own_frame(grammar.nonterminals.at[callee.nonterminal])))
            each = entering(plan, each.index);
    }
}

/// A plan of more blocks than this could nest template instantiations deeper than compilers allow.
inline constexpr int most_unlisted_blocks = 100;

/// Lists the functions whose signature does not depend on a frame.
constexpr void list_functions(const flat_grammar& grammar, bool with_values, program& plan) {
    for (int index = 0; index < plan.blocks.size; ++index) {
        block& self = plan.blocks.at[index];
        const component& part = plan.components.at[self.component];
        self.listed =
            part.outlined && (with_values ? grammar.nonterminals.at[self.nonterminal].kind == nonterminal_kind::rule
                                          : index == plan.component_members.at[part.members.begin]);
        if (self.listed) plan.listed.push(index);
    }
}

/// The plan for a recogniser, or `with_values` for a parser. The grammar must be valid.
constexpr program plan_program(const syntax& tree, const analysed_grammar& analysed, bool with_values) {
    program plan;
    const block_planner blocks(analysed, with_values, plan);
    const call_planner calls(analysed.grammar, plan);
    if (with_values) plan_frames(tree, analysed.grammar, blocks, plan);
    if (analysed.grammar.skipped.size > 0) find_shared_skips(analysed.grammar, plan);
    finish_calls(analysed.grammar, with_values, plan);
    if (plan.blocks.size > most_unlisted_blocks) list_functions(analysed.grammar, with_values, plan);
    return plan;
}

} // namespace augur::detail

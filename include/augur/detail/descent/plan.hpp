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
        for (int e = uses.head.at[index]; e != graph::no_edge; e = uses.edges.at[e].next) {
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

/// The step after which a body would skip last, or `absent` if something later depends on the position.
constexpr int last_reading_step(const flat_grammar& grammar, const program& plan, const body& each) {
    if (each.jump != absent) return absent;
    for (int at = each.end - 1; at >= each.begin; --at) {
        if (plan.steps.at[at].kind == step_kind::mark) continue;
        if (plan.steps.at[at].kind != step_kind::action) return at;
        const marker& mark = grammar.markers.at[plan.steps.at[at].index];
        const bool covers_no_input = mark.reach + mark.width == 0;
        if (covers_no_input) return at;
    }
    return absent;
}

/// The mode in which every alternative of a block ends by skipping, or `no_skipping` if there is none.
constexpr int shared_skip(const flat_grammar& grammar, const program& plan, const block& self) {
    int mode = no_skipping;
    for (int each = self.bodies.begin; each != self.bodies.end; ++each) {
        const int at = last_reading_step(grammar, plan, plan.bodies.at[each]);
        if (at == absent) return no_skipping;
        const step& last = plan.steps.at[at];
        int own = no_skipping;
        if (last.kind == step_kind::match) own = last.skip;
        if (last.kind == step_kind::call) own = plan.blocks.at[last.index].owed_skip;
        if (own == no_skipping || (each != self.bodies.begin && own != mode)) return no_skipping;
        mode = own;
    }
    return mode;
}

/// Where every alternative of a block ends by skipping, its callers skip once in their place.
constexpr void find_shared_skips(const flat_grammar& grammar, program& plan) {
    // The members are ordered with the targets of tail calls first.
    for (const int index : plan.component_members) {
        block& self = plan.blocks.at[index];
        if (index == root_block || plan.components.at[self.component].loops) continue;
        self.owed_skip = shared_skip(grammar, plan, self);
        if (self.owed_skip == no_skipping) continue;
        for (int each = self.bodies.begin; each != self.bodies.end; ++each) {
            step& last = plan.steps.at[last_reading_step(grammar, plan, plan.bodies.at[each])];
            last.skip = last.kind == step_kind::call ? passed_on : no_skipping;
        }
    }
}

/// Gives each call the skip that its callee owes, and puts the callee itself in place of a call that adds nothing.
constexpr void finish_calls(program& plan) {
    for (step& each : plan.steps) {
        if (each.kind != step_kind::call) continue;
        const block& callee = plan.blocks.at[each.index];
        each.skip = each.skip == passed_on ? no_skipping : callee.owed_skip;
        const bool adds_nothing = each.skip == no_skipping && each.argument == same_floor && each.followers == absent &&
                                  !callee.owns_frame && !callee.holds_size;
        if (adds_nothing && !plan.components.at[callee.component].outlined) each = entry_step(plan, each.index);
    }
}

/// A plan of more blocks than this could nest template instantiations deeper than compilers allow.
inline constexpr int most_blocks_without_table = 100;

/// Marks the guards of a recogniser, and all the blocks that they reach.
constexpr void mark_guard_blocks(const flat_grammar& grammar, program& plan) {
    list<int> pending;
    for (const production& rule : grammar.productions)
        if (rule.owner != absent && rule.guard != absent && plan.block_of.at[rule.guard] != absent)
            pending.push(plan.block_of.at[rule.guard]);
    while (pending.size > 0) {
        block& self = plan.blocks.at[pending.pop()];
        if (self.runs_in_guards) continue;
        self.runs_in_guards = true;
        for (int index = self.bodies.begin; index != self.bodies.end; ++index) {
            const body& each = plan.bodies.at[index];
            if (each.jump != absent) pending.push(each.jump);
            for (const step* next = plan.steps.at + each.begin; next != plan.steps.at + each.end; ++next)
                if (next->kind == step_kind::call || inlines_block(next->kind)) pending.push(next->index);
        }
    }
}

/// Enters the functions whose signature does not depend on a frame: those that guards call, or else the others.
constexpr void enter_functions(const flat_grammar& grammar, bool with_values, bool of_guards, program& plan) {
    for (int index = 0; index < plan.blocks.size; ++index) {
        block& self = plan.blocks.at[index];
        const component& part = plan.components.at[self.component];
        if (!part.outlined || self.runs_in_guards != of_guards) continue;
        const bool is_rule = grammar.nonterminals.at[self.nonterminal].kind == nonterminal_kind::rule;
        const bool is_first_member = index == plan.component_members.at[part.members.begin];
        self.in_function_table = with_values ? is_rule : is_first_member;
        if (self.in_function_table) plan.function_table.push(index);
    }
}

/// A parser runs its guards as recognisers. Their functions come first, so that it need not compile the others.
constexpr void plan_function_table(const flat_grammar& grammar, bool with_values, program& plan) {
    if (grammar.features.guards && !with_values) {
        mark_guard_blocks(grammar, plan);
        enter_functions(grammar, with_values, /*of_guards=*/true, plan);
        plan.guard_functions = plan.function_table.size;
    }
    enter_functions(grammar, with_values, /*of_guards=*/false, plan);
}

/// A skip that stops or acts has to stay where it was written.
constexpr bool skips_can_move(const flat_grammar& grammar) {
    return grammar.skipped.size > 0 && !grammar.features.over_skip && !grammar.features.skip_actions;
}

/// The plan for a recogniser, or `with_values` for a parser. The grammar must be valid.
constexpr program plan_program(const syntax& tree, const analysed_grammar& analysed, bool with_values,
                               const follower_plan& followers = no_followers) {
    program plan;
    const listener_script no_listener;
    const block_planner blocks(analysed, followers, with_values, plan, no_listener);
    const call_planner calls(analysed.grammar, plan);
    if (with_values) plan_frames(tree, analysed.grammar, blocks, plan);
    if (skips_can_move(analysed.grammar)) find_shared_skips(analysed.grammar, plan);
    finish_calls(plan);
    if (plan.blocks.size > most_blocks_without_table) plan_function_table(analysed.grammar, with_values, plan);
    return plan;
}

/// The plan for a recogniser that tells a listener. It refuses all input that nests too deeply for `recogniser`.
constexpr program plan_listening(const analysed_grammar& analysed, const follower_plan& followers,
                                 const character_plan& characters, const program& recogniser, listener_needs needs) {
    program plan;
    const listener_script script(analysed.grammar, characters, recogniser, needs);
    const block_planner blocks(analysed, followers, /*with_values=*/false, plan, script);
    const call_planner calls(analysed.grammar, plan, recogniser, /*outlines_loops=*/needs.resumes);
    if (skips_can_move(analysed.grammar) && !needs.resumes) find_shared_skips(analysed.grammar, plan);
    finish_calls(plan);
    if (plan.blocks.size > most_blocks_without_table) plan_function_table(analysed.grammar, false, plan);
    return plan;
}

} // namespace augur::detail

// Builds the automaton of a pattern that has shortest matches, lookahead or subtraction.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/shape.hpp>
#include <augur/detail/lexer/pattern/term_graph.hpp>
#include <augur/detail/lexer/pattern/tree_terms.hpp>

namespace augur::detail {

/// A state is a derivative of the pattern. The condition under which it matches the empty text is its trailing context,
/// and the derivatives of those conditions are the context states.
class operator_compiler {
public:
    constexpr operator_compiler(automaton& result, pattern_progress& shared)
        : machine(result), progress(shared), store(shared), text(term_graph::reading::text, shared),
          contexts(term_graph::reading::context, shared) {}

    /// The automaton must have its alphabet.
    constexpr void build(const pattern_tree& tree) {
        term_deriver deriver(tree, store, progress);
        const byte_set& alphabet = tree.sets.at[tree.any_character].symbols;
        text.state_for(term_builder(tree, store, progress).build());
        text.explore(deriver, alphabet);
        for (const term_graph::state& each : text.states)
            context_of.push(contexts.state_for(store.terms.at[each.term].empty_if));
        contexts.explore(deriver, alphabet);
        classify_contexts();
        add_text_states();
        if (progress.fault.found) return;
        describe_automaton(machine);
        if (open_contexts > 0) add_context_states();
    }

private:
    // The context states begin with the two that give a verdict.
    static constexpr int has_failed = 0;
    static constexpr int has_held = 1;
    static constexpr int first_open = 2;

    [[nodiscard]] constexpr bool holds_at_end(int context) const {
        return store.terms.at[contexts.states.at[context].term].holds_at_end;
    }

    /// Numbers the conditions that the input has yet to decide, and gives each other one its verdict.
    constexpr void classify_contexts() {
        list<bool> can_hold(contexts.states.size);
        list<bool> can_fail(contexts.states.size);
        for (int i = 0; i < contexts.states.size; ++i) {
            can_hold.at[i] = holds_at_end(i);
            can_fail.at[i] = !can_hold.at[i];
        }
        contexts.spread_backwards(can_hold);
        contexts.spread_backwards(can_fail);
        for (int i = 0; i < contexts.states.size; ++i) {
            const bool is_open = can_hold.at[i] && can_fail.at[i];
            context_number.push(is_open ? first_open + open_contexts : can_hold.at[i] ? has_held : has_failed);
            open_contexts += int{is_open};
        }
    }

    /// Leaves out the states that lead to no match. A state with a context is not yet `accepting`, since a scan can
    /// overshoot through it.
    constexpr void add_text_states() {
        list<bool> is_live(text.states.size);
        for (int i = 0; i < text.states.size; ++i) is_live.at[i] = context_number.at[context_of.at[i]] != has_failed;
        text.spread_backwards(is_live);
        if (!is_live.at[0])
            progress.fail(0, "the pattern matches nothing", "take less away, or ask less of what follows");
        list<int> number(text.states.size);
        int count = 0;
        for (int i = 0; i < text.states.size; ++i)
            if (is_live.at[i]) number.at[i] = count++;
        for (int i = 0; i < text.states.size && !progress.fault.found; ++i) {
            if (!is_live.at[i]) continue;
            const int first = machine.edges.size;
            for (int edge = text.states.at[i].first_edge; edge < text.states.at[i].end_edge; ++edge)
                if (const automaton_edge& each = text.edges.at[edge]; is_live.at[each.target])
                    machine.edges.push({each.symbols, number.at[each.target]});
            const int context = context_number.at[context_of.at[i]];
            machine.states.push({first, machine.edges.size - first, context == has_held, false, false, false,
                                 context >= first_open ? count + context : no_context});
        }
    }

    /// The context states by themselves, none of them `accepting`.
    [[nodiscard]] constexpr automaton context_automaton() const {
        automaton made;
        made.states.resize(first_open);
        for (int i = 0; i < contexts.states.size; ++i) {
            if (context_number.at[i] < first_open) continue;
            automaton_state state{made.edges.size, 0, false, false, false, false, no_context};
            for (int edge = contexts.states.at[i].first_edge; edge < contexts.states.at[i].end_edge; ++edge) {
                const automaton_edge& each = contexts.edges.at[edge];
                const int target = context_number.at[each.target];
                if (target == has_failed && !holds_at_end(i)) continue; // stopping here says the same
                made.edges.push({each.symbols, target});
                ++state.edge_count;
                if (!machine.raw_bytes && !(each.symbols & ~ascii_bytes).empty()) state.reads_wide = true;
            }
            made.states.push(state);
        }
        return made;
    }

    constexpr void add_context_states() {
        for (automaton_state& state : machine.states) state.accepting = state.accepting || state.context != no_context;
        machine.matches_empty = machine.states.at[0].accepting;

        automaton added = context_automaton();
        mark_overshooting_states(added);
        machine.has_long_context = added.can_overshoot;
        machine.can_overshoot = machine.can_overshoot || added.can_overshoot;
        machine.overshoots_after_match = machine.can_overshoot;

        for (int i = 0; i < contexts.states.size; ++i)
            if (context_number.at[i] >= first_open) added.states.at[context_number.at[i]].accepting = holds_at_end(i);
        added.states.at[has_held].accepting = true;
        for (automaton_state& state : added.states) state.first_edge += machine.edges.size;
        for (automaton_edge& edge : added.edges) edge.target += machine.states.size;
        machine.context_states = added.states.size;
        machine.states.append(added.states.at, added.states.size);
        machine.edges.append(added.edges.at, added.edges.size);
    }

    automaton& machine;
    pattern_progress& progress;
    term_store store;
    term_graph text;
    term_graph contexts;
    list<int> context_of;     // by state of `text`: a state of `contexts`
    list<int> context_number; // by state of `contexts`: its place among the automaton's context states
    int open_contexts = 0;
};

} // namespace augur::detail

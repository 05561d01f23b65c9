// Builds the lookahead automaton of one decision in a grammar of tokens.
#pragma once

#include <augur/detail/lookahead/shortcuts.hpp>

namespace augur::detail {

class token_subsets {
public:
    struct token {
        int terminal = 0;
        int mode = no_skipping; // to skip in after it
        bool is_outside = true; // it lies past the end of the decision, on every way to it
    };

    lookahead_subsets subsets;
    list<lookahead_step> steps; // ordered by their source
    list<token> step_tokens;    // by step
    list<index_range> steps_of; // by state

    constexpr token_subsets(call_facts& facts, int decision, const list<int>& candidates)
        : subsets(facts, decision, candidates, /*prefer_first=*/false), grammar_(facts.analysed.grammar) {
        for (int state = 0; state < subsets.states.size && subsets.can_expand(state); ++state) expand(state);
    }

    /// Whether a candidate is still possible after a step.
    [[nodiscard]] constexpr bool allows(const lookahead_target& target, int candidate) const {
        if (target.state == absent) return target.candidate == candidate;
        const index_range all = subsets.states.at[target.state].members;
        for (int index = all.begin; index != all.end; ++index)
            if (subsets.members.at[index].candidate == candidate) return true;
        return false;
    }

    [[nodiscard]] constexpr lookahead_reach reach() const {
        list<bool> decides_again;
        for (const lookahead_subsets::subset& each : subsets.states) decides_again.push(each.decides_again);
        list<lookahead_step> moves;
        for (const lookahead_step& each : steps)
            if (each.target.state != absent) moves.push(each);
        return measure_reach(decides_again, moves);
    }

private:
    struct reading {
        bool knows_next = false;
        place_graph::closure next = {};
    };

    [[nodiscard]] constexpr const symbol& symbol_at(int member) const {
        return grammar_.symbols.at[subsets.graph.places.at[subsets.members.at[member].place].at];
    }

    constexpr void expand(int state) {
        const index_range all = subsets.states.at[state].members;
        readings_.resize(subsets.graph.places.size);
        // Edges are listed latest first, so going backwards leaves each terminal's readers in the candidates' order.
        graph readers(grammar_.terminals.size, all.end - all.begin);
        list<int> terminals;
        for (int member = all.end - 1; member >= all.begin; --member) {
            const int terminal = symbol_at(member).index;
            if (readers.head.at[terminal] == graph::no_edge) terminals.push(terminal);
            readers.connect(terminal, member);
        }
        const int first_step = steps.size;
        while (terminals.size > 0 && subsets.cause == doubt_cause::none) add_step(state, terminals.pop(), readers);
        steps_of.push({first_step, steps.size});
    }

    constexpr void add_step(int state, int terminal, const graph& readers) {
        const lookahead_subsets::member first = subsets.members.at[readers.edges.at[readers.head.at[terminal]].target];
        token read{terminal};
        bool is_shared = false;
        for (int e = readers.head.at[terminal]; e != graph::no_edge; e = readers.edges.at[e].next) {
            const lookahead_subsets::member each = subsets.members.at[readers.edges.at[e].target];
            if (subsets.graph.places.at[each.place].context == place_graph::own_context) read.is_outside = false;
            if (each.candidate == first.candidate) continue;
            is_shared = true;
            if (terminal == end_terminal) return subsets.give_up_on(first, each, state);
        }
        lookahead_target target{.candidate = first.candidate};
        if (is_shared) {
            subsets.begin_state();
            for (int e = readers.head.at[terminal]; e != graph::no_edge; e = readers.edges.at[e].next) {
                const lookahead_subsets::member each = subsets.members.at[readers.edges.at[e].target];
                if (!readings_.at[each.place].knows_next)
                    readings_.at[each.place] = {true, subsets.graph.after_symbol(each.place)};
                subsets.add(readings_.at[each.place].next, each.candidate);
                if (read.mode == no_skipping) read.mode = mode_after(each.place);
            }
            target = subsets.end_state(state, terminal);
        }
        steps.push({state, target});
        step_tokens.push(read);
    }

    /// A token at the end of a `no_skip` region is followed by the skip of what surrounds it.
    [[nodiscard]] constexpr int mode_after(int reader) const {
        const place_graph::place& from = subsets.graph.places.at[reader];
        int mode = grammar_.symbols.at[from.at].argument;
        for (int index = reader; mode == no_skipping && index != absent;
             index = subsets.graph.places.at[index].caller) {
            const place_graph::place& here = subsets.graph.places.at[index];
            // A caller's place stands after the markers that follow its call.
            int at = index == reader ? here.at + 1 : here.at;
            while (index != reader && grammar_.symbols.at[at - 1].kind == symbol_kind::marker) --at;
            for (; at != here.end && grammar_.symbols.at[at].kind == symbol_kind::marker; ++at)
                if (const marker& mark = grammar_.markers.at[grammar_.symbols.at[at].index];
                    mark.kind == marker_kind::skip)
                    mode = mark.value;
            if (at != here.end) break;
        }
        return mode;
    }

    const flat_grammar& grammar_;
    list<reading> readings_; // by place
};

} // namespace augur::detail

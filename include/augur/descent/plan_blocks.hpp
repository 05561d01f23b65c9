// Turns productions into blocks of steps, by running the value stack at compile time.
#pragma once

#include <augur/analysis/conflicts.hpp>
#include <augur/descent/program.hpp>
#include <augur/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A value that some step of a rule stores.
struct cell_use {
    int host = 0;
    cell place;
};

/// Without `with_values`, each reachable nonterminal has exactly one block, and no step has a position.
class block_planner {
public:
    list<cell_use> cell_uses;
    list<int> heights; // by block: the extents that it records

    constexpr block_planner(const analysed_grammar& analysed, bool with_values, program& plan)
        : analysed_(analysed), grammar_(analysed.grammar), plan_(plan), values_(with_values),
          positions_(with_values && analysed.grammar.features.positions) {
        plan_.block_of = list<int>(grammar_.nonterminals.size);
        plan_.terminal_uses = list<int>(grammar_.terminals.size);
        plan_.steps.reserve(grammar_.symbols.size);
        plan_.bodies.reserve(grammar_.productions.size);
        plan_.blocks.reserve(grammar_.nonterminals.size);
        block_for(root_nonterminal, 0, 0, 0);
        for (int next = 0; next < plan_.blocks.size; ++next) plan_block(next);
    }

private:
    constexpr int block_for(int target, int host, int depth, int height) {
        const bool alone = !values_ || has_own_frame(grammar_.nonterminals.at[target]);
        int& latest = plan_.block_of.at[target];
        for (int next = latest; next != 0; next = plan_.blocks.at[next - 1].earlier) {
            const block& known = plan_.blocks.at[next - 1];
            if (alone || (known.host == host && known.depth == depth && known.height == height)) return next - 1;
        }
        plan_.blocks.push(alone ? block{target, plan_.blocks.size, 0, 0, 0, latest}
                                : block{target, host, depth, height, 0, latest});
        return (latest = plan_.blocks.size) - 1;
    }

    constexpr void plan_block(int index) {
        plan_.blocks.at[index].bodies = plan_.bodies.size;
        const block self = plan_.blocks.at[index];
        const nonterminal& owner = grammar_.nonterminals.at[self.nonterminal];
        const bool decides = analysed_.decides(self.nonterminal);
        host_ = self.host;
        highest_ = 0;
        for (const production *rule = grammar_.productions.at + owner.begin, *end = grammar_.productions.at + owner.end;
             rule != end; ++rule) {
            if (rule->guard >= 0 && !values_) block_for(rule->guard, 0, 0, 0);
            depth_ = self.depth;
            height_ = self.height;
            body made{plan_.steps.size};
            for (const symbol *at = grammar_.symbols.at + rule->begin, *last = grammar_.symbols.at + rule->end;
                 at != last; ++at) {
                if (at->kind == symbol_kind::terminal)
                    plan_terminal(*at, decides && plan_.steps.size == made.begin, made);
                else if (at->kind == symbol_kind::nonterminal)
                    plan_call(*at, made);
                else if (values_ || (grammar_.markers.at[at->index].kind >= marker_kind::skip))
                    plan_marker(at->index, made);
            }
            made.end = plan_.steps.size;
            plan_.bodies.push(made);
        }
        if (positions_) heights.push(highest_);
    }

    /// The position for a new extent, or -1 if none are kept.
    constexpr int push_extent() {
        if (!positions_) return -1;
        if (++height_ > highest_) highest_ = height_;
        return height_ - 1;
    }

    /// The position for a new value of the type that `node` yields.
    constexpr int push_value(int node) {
        cell_uses.push({host_, {depth_, node}});
        return depth_++;
    }

    constexpr void plan_terminal(const symbol& item, bool known, body& made) {
        const terminal& used = grammar_.terminals.at[item.index];
        ++plan_.terminal_uses.at[item.index];
        plan_.steps.push({step_kind::consume, known, item.index, item.argument,
                          values_ && used.values > 0 ? push_value(used.node) : -1, positions_ ? push_extent() : -1});
        made.tail_call = made.ends_in_call = false;
    }

    constexpr void plan_call(const symbol& item, body& made) {
        const nonterminal& used = grammar_.nonterminals.at[item.index];
        step call{step_kind::call, false, block_for(item.index, host_, depth_, height_),
                  grammar_.features.operators ? item.argument : same_floor};
        made.tail_call = made.ends_in_call = true;
        if (values_ && used.kind == nonterminal_kind::rule) {
            // A rule can take over its caller's frame if its value, or the lack of one, is the caller's too.
            const int host_values = grammar_.nonterminals.at[plan_.blocks.at[host_].nonterminal].values;
            made.tail_call = used.values == host_values && (used.values == 0 || depth_ == 0);
            if (used.values > 0) call.depth = push_value(used.node);
            call.height = push_extent();
        } else if (values_) {
            depth_ += used.values;
            if (positions_) height_ += used.extents;
        }
        plan_.steps.push(call);
    }

    constexpr void plan_marker(int index, body& made) {
        const marker& mark = grammar_.markers.at[index];
        const int before = plan_.steps.size;
        if (mark.kind == marker_kind::skip) plan_.steps.push({step_kind::skip, false, 0, mark.value});
        if (mark.kind == marker_kind::ceiling) plan_.steps.push({step_kind::ceiling, false, 0, mark.value});
        if (values_) {
            if (mark.computes)
                plan_.steps.push({step_kind::operate, false, index, 0, depth_, positions_ ? height_ : -1});
            depth_ -= mark.pops;
            if (mark.computes && mark.pushes > 0)
                push_value(mark.kind <= marker_kind::join ? grammar_.rules.at[mark.value].node : mark.node);
            else
                depth_ += mark.pushes;
        }
        if (positions_ && mark.kind == marker_kind::tuck)
            plan_.steps.push({.kind = step_kind::copy_start, .height = height_ - 1});
        if (positions_ && mark.merges()) {
            height_ -= mark.width;
            const int place = push_extent();
            if (mark.width == 0) plan_.steps.push({.kind = step_kind::note_start, .height = place});
        }
        if (plan_.steps.size != before) made.tail_call = false;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    program& plan_;
    bool values_;
    bool positions_;

    // The production being planned.
    int host_ = 0;
    int depth_ = 0;
    int height_ = 0;
    int highest_ = 0;
};

} // namespace augur::detail

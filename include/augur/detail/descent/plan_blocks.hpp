// Turns productions into blocks of steps, by running the value stack at compile time.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/descent/plan_listener.hpp>
#include <augur/detail/descent/program.hpp>
#include <augur/detail/followers/plan.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A value that some step of a rule stores.
struct cell_use {
    int host = 0;
    cell place;
};

/// Without `with_values`, a nonterminal has the same blocks in every context, and no step has a position.
class block_planner {
public:
    list<cell_use> cell_uses;
    list<int> heights; // by block: the extents that it records

    constexpr block_planner(const analysed_grammar& analysed, const follower_plan& followers, bool with_values,
                            program& plan, const listener_script& listener)
        : analysed_(analysed), grammar_(analysed.grammar), followers_(followers), plan_(plan), values_(with_values),
          positions_(with_values && analysed.grammar.features.positions), listener_(listener) {
        plan_.block_of = list<int>(grammar_.nonterminals.size, absent);
        plan_.terminal_uses = list<int>(grammar_.terminals.size);
        plan_.steps.reserve(grammar_.symbols.size);
        plan_.bodies.reserve(grammar_.productions.size);
        plan_.blocks.reserve(grammar_.nonterminals.size);
        block_for(root_nonterminal);
        for (int next = 0; next < plan_.blocks.size; ++next) {
            if (listener.needs.resumes) note_reach(plan_.blocks.at[next]);
            plan_block(next);
        }
    }

private:
    /// Finds or adds the block for a call of `target` from the production being planned.
    constexpr int block_for(int target, bool at_item = false) {
        const bool owns_frame = values_ && has_own_frame(grammar_.nonterminals.at[target]);
        const bool uses_host = values_ && !owns_frame;
        int& latest = plan_.block_of.at[target];
        for (int index = latest; index != absent; index = plan_.blocks.at[index].earlier) {
            const block& known = plan_.blocks.at[index];
            if (known.at_item != at_item) continue;
            if (!uses_host || (known.host == host_ && known.depth == depth_ && known.height == height_)) return index;
        }
        latest = plan_.blocks.push({.nonterminal = target,
                                    .host = uses_host ? host_ : plan_.blocks.size,
                                    .depth = uses_host ? depth_ : 0,
                                    .height = uses_host ? height_ : 0,
                                    .at_item = at_item,
                                    .owns_frame = owns_frame,
                                    .holds_size = grammar_.nonterminals.at[target].holds_size,
                                    .earlier = latest});
        return latest;
    }

    constexpr void note_reach(block& self) {
        const int tokens = listener_.reach.at[self.nonterminal];
        self.hands_over = tokens > farthest_near_reach;
        if (!self.hands_over && tokens > plan_.reach) plan_.reach = tokens;
    }

    constexpr void plan_block(int index) {
        const block self = plan_.blocks.at[index]; // a copy, since planning adds blocks
        const nonterminal& owner = grammar_.nonterminals.at[self.nonterminal];
        const int first_body = plan_.bodies.size;
        const int last = self.at_item ? owner.begin + 1 : owner.end;
        const bool has_item_block = self.earlier != absent && plan_.blocks.at[self.earlier].at_item;
        host_ = self.host;
        highest_ = 0;
        decides_ = !self.at_item && analysed_.decides(self.nonterminal);
        for (int at = owner.begin; at != last; ++at) {
            const production& rule = grammar_.productions.at[at];
            if (rule.guard != absent && !values_ && !listener_.needs.listens) block_for(rule.guard);
            depth_ = self.depth;
            height_ = self.height;
            body_ = {.begin = plan_.steps.size, .production = at};
            first_step_ = body_.begin;
            if (listener_.needs.listens) {
                plan_for_listener(at);
            } else if (self.at_item) {
                plan_symbols(item_of(owner), rule.end);
            } else if (has_item_block && at == owner.begin) {
                plan_symbols(rule.begin, item_of(owner));
                call_item(self.nonterminal);
            } else {
                plan_symbols(rule.begin, rule.end);
            }
            body_.end = plan_.steps.size;
            plan_.bodies.push(body_);
        }
        plan_.blocks.at[index].bodies = {first_body, plan_.bodies.size};
        if (positions_) heights.push(highest_);
    }

    /// A listener hears the symbols as they stand, so a list keeps both copies of its item.
    constexpr void plan_for_listener(int production) {
        listener_.write(grammar_, production, lines_);
        for (const script_line& line : lines_) {
            if (line.tells()) {
                if (plan_.steps.size == first_step_) ++first_step_;
                plan_.steps.push(line.news);
                body_.tail_call = false;
            } else {
                plan_symbols(line.symbol, line.symbol + 1);
            }
            while (listener_.needs.resumes && plan_.step_symbols.size < plan_.steps.size)
                plan_.step_symbols.push(line.symbol);
        }
    }

    // `a % s` was lowered as `a {first} L` with `L -> s a {append} L`, for the rewrites to see its first symbol. Where
    // they left both copies of `a` alone, the parser enters the loop at its item instead, and has the code only once.

    /// The symbol at which the loop's item begins.
    [[nodiscard]] constexpr int item_of(const nonterminal& loop) const {
        constexpr int symbols_after_item = 2; // `{append} L`
        return grammar_.productions.at[loop.begin].end - symbols_after_item - loop.item_size;
    }

    /// Whether the symbols from `begin` up to `call` end in a first item that is still a copy of the loop's.
    [[nodiscard]] constexpr bool repeats_item(int begin, int call) const {
        const symbol* const symbols = grammar_.symbols.at;
        const marker* const markers = grammar_.markers.at;
        const nonterminal& loop = grammar_.nonterminals.at[symbols[call].index];
        const production& round = grammar_.productions.at[loop.begin];
        const int item_end = call - 1;
        const int item_begin = item_end - loop.item_size;
        if (item_begin < begin || loop.end - loop.begin != 2 || item_of(loop) < round.begin) return false;

        const symbol& after_item = symbols[item_end];
        const bool is_first_item =
            after_item.kind == symbol_kind::marker && markers[after_item.index].kind == marker_kind::first;
        const bool calls_itself = symbols[round.end - 1].index == symbols[call].index;
        if (!is_first_item || !calls_itself) return false;

        for (const symbol *a = symbols + item_begin, *b = symbols + item_of(loop); a != &after_item; ++a, ++b) {
            if (a->kind != b->kind) return false;
            if (a->kind == symbol_kind::marker ? markers[a->index].node != markers[b->index].node
                                               : a->index != b->index)
                return false;
        }
        return true;
    }

    constexpr void call_item(int loop, int followers = absent) {
        plan_.steps.push({.kind = step_kind::call,
                          .index = block_for(loop, /*at_item=*/true),
                          .argument = same_floor,
                          .followers = followers});
        body_.ends_in_call = true;
        body_.tail_call = true;
    }

    constexpr void enter_at_item(int call) {
        const int loop = grammar_.symbols.at[call].index;
        const nonterminal& self = grammar_.nonterminals.at[loop];
        plan_marker(self.start_marker);
        const int depth = depth_;
        const int height = height_;
        // The item's cells lie above the separator's, although none comes before the first.
        for (int at = grammar_.productions.at[self.begin].begin; values_ && at != item_of(self); ++at) {
            depth_ += grammar_.values_of(grammar_.symbols.at[at]);
            if (positions_) height_ += grammar_.extents_of(grammar_.symbols.at[at]);
        }
        call_item(loop, followers_.call_update(call));
        depth_ = depth;
        height_ = height;
    }

    constexpr void plan_symbols(int begin, int end) {
        const symbol* const symbols = grammar_.symbols.at;
        // Look for the last loop that can be entered at its item.
        int call = end - 1;
        while (call > begin &&
               !(symbols[call].kind == symbol_kind::nonterminal &&
                 grammar_.nonterminals.at[symbols[call].index].item_size > 0 && repeats_item(begin, call)))
            --call;
        if (call > begin) {
            plan_symbols(begin, call - 1 - grammar_.nonterminals.at[symbols[call].index].item_size);
            enter_at_item(call);
            begin = call + 1;
        }
        const bool has_stops = followers_.stops_of_skip.size > 0;
        const int* const stops = followers_.stops_of_skip.at;
        for (const symbol *at = symbols + begin, *last = symbols + end; at != last; ++at) {
            if (at->kind == symbol_kind::terminal)
                plan_terminal(*at, has_stops ? stops[at - symbols] : absent);
            else if (at->kind == symbol_kind::nonterminal)
                plan_call(*at, followers_.words == 0 ? absent : followers_.update_of_call.at[at - symbols]);
            else if (values_ || grammar_.markers.at[at->index].steers_parser())
                plan_marker(at->index, has_stops ? stops[at - symbols] : absent);
        }
    }

    /// The position for a new extent, or `absent` if none are kept.
    constexpr int push_extent() {
        if (!positions_) return absent;
        ++height_;
        if (height_ > highest_) highest_ = height_;
        return height_ - 1;
    }

    /// The position for a new value of the type that `node` yields.
    constexpr int push_value(int node) {
        cell_uses.push({host_, {depth_, node}});
        return depth_++;
    }

    constexpr void plan_terminal(const symbol& item, int stops) {
        const terminal& used = grammar_.terminals.at[item.index];
        ++plan_.terminal_uses.at[item.index];
        const bool was_predicted = decides_ && plan_.steps.size == first_step_;
        step made{.kind = step_kind::match,
                  .index = item.index,
                  .skip = item.argument,
                  .known = was_predicted,
                  .stops = stops};
        if (values_ && used.values > 0) made.depth = push_value(used.node);
        if (positions_) made.height = push_extent();
        plan_.steps.push(made);
        body_.ends_in_call = false;
        body_.tail_call = false;
    }

    [[nodiscard]] constexpr bool uses_floor(const nonterminal& used) const {
        return used.kind != nonterminal_kind::rule || grammar_.rules.at[used.rule].has_table;
    }

    constexpr void plan_call(const symbol& item, int followers) {
        const nonterminal& used = grammar_.nonterminals.at[item.index];
        const int floor = grammar_.features.operators && uses_floor(used) ? item.argument : same_floor;
        step call{.kind = step_kind::call, .index = block_for(item.index), .argument = floor, .followers = followers};
        body_.ends_in_call = true;
        body_.tail_call = true;
        if (values_ && used.kind == nonterminal_kind::rule) {
            // A rule can take over its caller's frame if its value, or the lack of one, is the caller's too.
            const int host_values = grammar_.nonterminals.at[plan_.blocks.at[host_].nonterminal].values;
            body_.tail_call = used.values == host_values && (used.values == 0 || depth_ == 0);
            if (used.values > 0) call.depth = push_value(used.node);
            call.height = push_extent();
        } else if (values_) {
            depth_ += used.values;
            if (positions_) height_ += used.extents;
        }
        plan_.steps.push(call);
    }

    constexpr void plan_marker(int index, int stops = absent) {
        const marker& mark = grammar_.markers.at[index];
        const int before = plan_.steps.size;
        if (mark.kind == marker_kind::skip)
            plan_.steps.push({.kind = step_kind::skip, .skip = mark.value, .stops = stops});
        if (mark.kind == marker_kind::ceiling) plan_.steps.push({.kind = step_kind::ceiling, .argument = mark.value});
        if (values_) {
            if (mark.computes)
                plan_.steps.push({.kind = step_kind::action,
                                  .index = index,
                                  .depth = depth_,
                                  .height = positions_ ? height_ : absent});
            depth_ -= mark.pops;
            if (mark.computes && mark.pushes > 0)
                push_value(mark.ends_alternative() ? grammar_.rules.at[mark.value].node : mark.node);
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
        if (plan_.steps.size != before) body_.tail_call = false;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const follower_plan& followers_;
    program& plan_;
    bool values_;
    bool positions_;
    const listener_script& listener_;

    // The production being planned.
    body body_;
    list<script_line> lines_;
    int first_step_ = 0; // that does more than tell a listener
    bool decides_ = false;
    int host_ = 0;
    int depth_ = 0;
    int height_ = 0;
    int highest_ = 0;
};

} // namespace augur::detail

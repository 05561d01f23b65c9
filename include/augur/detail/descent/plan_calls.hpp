// Decides which calls become loops, which count as nesting, and which are inlined.
#pragma once

#include <augur/detail/descent/program.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// A parser of fewer steps than this has all its scanners inlined.
inline constexpr int small_program_steps = 72;
// In rough units of one literal: the code that inlining a component may add, and the size at which to stop.
inline constexpr int small_program_inlining = 64;
inline constexpr int large_program_inlining = 6;
inline constexpr int largest_inlined = 120;
inline constexpr int deepest_inlined = 16;

class call_planner {
public:
    constexpr call_planner(const flat_grammar& grammar, program& plan) : grammar_(grammar), plan_(plan), calls_(0, 0) {
        find_loops();
        connect_components();
        while (mark_recursion()) {
        }
        choose_inlining();
    }

private:
    constexpr void find_loops() {
        graph tails(plan_.blocks.size, plan_.bodies.size);
        for (int index = 0, next = 0; index < plan_.blocks.size; ++index)
            for (const int end = plan_.blocks.at[index].bodies.end; next != end; ++next)
                if (plan_.bodies.at[next].tail_call)
                    tails.connect(index, plan_.steps.at[plan_.bodies.at[next].end - 1].index);
        components parts = strong_components(tails);
        plan_.components.reserve(plan_.blocks.size);
        for (int i = 0; i < parts.order.size; ++i) {
            const int member = parts.order.at[i];
            if (i == 0 || parts.of.at[member] != parts.of.at[parts.order.at[i - 1]])
                plan_.components.push({.members = {i, i}, .cells = {}, .loops = parts.cyclic.at[member]});
            plan_.components.at[plan_.components.size - 1].members.end = i + 1;
            plan_.blocks.at[member].component = plan_.components.size - 1;
        }
        plan_.component_members = static_cast<list<int>&&>(parts.order);
    }

    /// Turns the tail calls inside a component into jumps. All other calls become edges.
    constexpr void connect_components() {
        const int count = plan_.components.size;
        calls_ = graph(count, plan_.steps.size + plan_.bodies.size);
        nests_ = list<bool>(plan_.steps.size + plan_.bodies.size + 1);
        facts_ = list<component_facts>(count);
        int weight = 0;
        for (int index = 0; index < plan_.blocks.size; ++index) {
            block& self = plan_.blocks.at[index];
            const nonterminal& owner = grammar_.nonterminals.at[self.nonterminal];
            component_facts& facts = facts_.at[self.component];
            facts.has_rule = facts.has_rule || owner.kind == nonterminal_kind::rule;
            for (int i = 0; i < self.bodies.end - self.bodies.begin; ++i) {
                body& each = plan_.bodies.at[self.bodies.begin + i];
                if (each.tail_call && plan_.blocks.at[plan_.steps.at[each.end - 1].index].component == self.component)
                    each.jump = plan_.steps.at[--each.end].index;
                if (each.jump == index) self.repeats = true;
                const int guard = grammar_.productions.at[owner.begin + i].guard;
                if (guard >= 0 && plan_.block_of.at[guard] != 0)
                    connect(self.component, plan_.block_of.at[guard] - 1, true);
                int last_call = each.ends_in_call && each.jump < 0 ? each.end - 1 : -1;
                while (last_call >= 0 && plan_.steps.at[last_call].kind != step_kind::call) --last_call;
                for (int at = each.begin; at != each.end; ++at) {
                    const step& next = plan_.steps.at[at];
                    if (next.kind == step_kind::call) connect(self.component, next.index, at != last_call);
                    if (next.kind == step_kind::operate) facts.size += 2;
                    if (next.kind != step_kind::consume) continue;
                    facts.size += grammar_.terminals.at[next.index].pattern >= 0 ? 3 : 1;
                    ++weight;
                }
                facts.size += i > 0 ? 1 : 0;
                ++weight;
            }
        }
        plan_.small = weight < small_program_steps;
    }

    constexpr void connect(int source, int target_block, bool nests) {
        const int target = plan_.blocks.at[target_block].component;
        nests_.at[calls_.edges.size] = nests;
        calls_.connect(source, target);
        ++facts_.at[target].callers;
    }

    struct visit {
        int component;
        int edge;
        int counted_below; // the highest place on the path, up to this one, that is counted
    };

    /// One depth-first search, which marks a component on each cycle that it closes. Returns whether it closed any.
    constexpr bool mark_recursion() {
        const int count = plan_.components.size;
        list<visit> path(count);
        list<int> place(count); // one more than its place on the path; -1 once finished
        order_ = list<int>(count);
        int finished = 0;
        bool marked = false;
        for (int i = -1; i < count; ++i) {
            const int root = i < 0 ? plan_.blocks.at[0].component : i;
            if (place.at[root] != 0) continue;
            path.at[0] = {root, calls_.head.at[root], plan_.components.at[root].counted ? 0 : -1};
            for (int depth = place.at[root] = 1; depth > 0;) {
                visit& top = path.at[depth - 1];
                if (top.edge == 0) {
                    place.at[order_.at[finished++] = top.component] = -1;
                    --depth;
                    continue;
                }
                const int target = calls_.edges.at[top.edge].target;
                if (!plan_.components.at[target].counted && place.at[target] == 0) {
                    path.at[depth] = {target, calls_.head.at[target], top.counted_below};
                    place.at[target] = ++depth;
                    continue;
                }
                if (place.at[target] > top.counted_below + 1) {
                    const int chosen = best_to_count(path.at, place.at[target] - 1, depth);
                    plan_.components.at[path.at[chosen].component].counted = marked = true;
                    for (int above = chosen; above < depth; ++above) path.at[above].counted_below = chosen;
                }
                top.edge = calls_.edges.at[top.edge].next;
            }
        }
        return marked;
    }

    /// The first rule on a cycle that has more to parse after its call, such as JSON's array but not its value.
    /// That leaves mere choices to be inlined, so input that does not nest costs no call.
    [[nodiscard]] constexpr int best_to_count(const visit* path, int begin, int end) const {
        int best = -1;
        for (int at = begin; at < end; ++at) {
            if (!facts_.at[path[at].component].has_rule) continue;
            if (nests_.at[path[at].edge]) return at;
            if (best < 0) best = at;
        }
        return best < 0 ? begin : best;
    }

    /// The last search passed no counted component, so its order has every other callee before its callers.
    constexpr void choose_inlining() {
        const int allowance = plan_.small ? small_program_inlining : large_program_inlining;
        for (const int index : order_) {
            component_facts& facts = facts_.at[index];
            for (int e = calls_.head.at[index]; e != 0; e = calls_.edges.at[e].next) {
                const int callee = calls_.edges.at[e].target;
                const bool apart = plan_.components.at[callee].counted || plan_.components.at[callee].outlined;
                facts.size += apart ? 1 : facts_.at[callee].size;
                if (!apart && facts_.at[callee].levels >= facts.levels) facts.levels = facts_.at[callee].levels + 1;
            }
            plan_.components.at[index].outlined = plan_.components.at[index].counted || facts.size > largest_inlined ||
                                                  facts.levels >= deepest_inlined ||
                                                  (facts.size > 2 && facts.size * (facts.callers - 1) > allowance);
        }
    }

    struct component_facts {
        int size = 0;
        int callers = 0;
        int levels = 0; // of inlining below it
        bool has_rule = false;
    };

    const flat_grammar& grammar_;
    program& plan_;
    graph calls_;
    list<bool> nests_; // by edge: the caller has more to parse afterwards
    list<component_facts> facts_;
    list<int> order_;
};

} // namespace augur::detail

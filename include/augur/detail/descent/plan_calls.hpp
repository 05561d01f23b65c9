// Decides which calls become loops, which count as nesting, and which are inlined.
#pragma once

#include <augur/detail/descent/program.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/graph.hpp>

namespace augur::detail {

/// A parser of fewer steps than this has all its scanners inlined.
inline constexpr int small_program_steps = 72;

// Rough sizes of generated code.
inline constexpr int size_of_literal = 1;
inline constexpr int size_of_pattern = 3;
inline constexpr int size_of_action = 2;
inline constexpr int size_of_branch = 1;
inline constexpr int size_of_call = 1;

// In those units: the code that inlining a component may add, and the sizes at which that is not even asked.
inline constexpr int small_program_inlining = 64;
inline constexpr int large_program_inlining = 6;
inline constexpr int always_inlined = 2;
inline constexpr int largest_inlined = 120;
/// In levels of calls.
inline constexpr int deepest_inlined = 16;

inline constexpr program no_program;

class call_planner {
public:
    /// With `recogniser`, the plan counts at least the levels of nesting that that one does.
    constexpr call_planner(const flat_grammar& grammar, program& plan, const program& recogniser = no_program,
                           bool outlines_loops = false)
        : grammar_(grammar), plan_(plan), calls_(0, 0), outlines_loops_(outlines_loops) {
        find_loops();
        connect_components();
        count_like(recogniser);
        bool marked = true;
        while (marked) marked = mark_recursion();
        choose_inlining();
    }

private:
    /// Groups the blocks into components by their tail calls.
    constexpr void find_loops() {
        graph tail_calls(plan_.blocks.size, plan_.bodies.size);
        for (int index = 0; index < plan_.blocks.size; ++index)
            for (int at = plan_.blocks.at[index].bodies.begin; at != plan_.blocks.at[index].bodies.end; ++at)
                if (plan_.bodies.at[at].tail_call)
                    tail_calls.connect(index, plan_.steps.at[plan_.bodies.at[at].end - 1].index);
        components parts = strong_components(tail_calls);
        plan_.components.reserve(plan_.blocks.size);
        int current = absent;
        for (int i = 0; i < parts.order.size; ++i) {
            const int member = parts.order.at[i];
            if (i == 0 || parts.of.at[member] != parts.of.at[parts.order.at[i - 1]])
                current = plan_.components.push({.members = {i, i}, .cells = {}, .loops = parts.cyclic.at[member]});
            plan_.components.at[current].members.end = i + 1;
            plan_.blocks.at[member].component = current;
        }
        plan_.component_members = static_cast<list<int>&&>(parts.order);
    }

    constexpr void count_like(const program& recogniser) {
        for (const block& each : recogniser.blocks) {
            const int own = plan_.block_of.at[each.nonterminal];
            if (own != absent && recogniser.components.at[each.component].counted)
                plan_.components.at[plan_.blocks.at[own].component].counted = true;
        }
    }

    /// Turns the tail calls inside a component into jumps. All other calls become edges.
    constexpr void connect_components() {
        const int most_calls = plan_.steps.size + plan_.bodies.size;
        calls_ = graph(plan_.components.size, most_calls);
        nests_ = list<bool>(most_calls + 1); // edges are numbered from one
        facts_ = list<component_facts>(plan_.components.size);
        for (int index = 0; index < plan_.blocks.size; ++index) {
            block& self = plan_.blocks.at[index];
            const nonterminal& owner = grammar_.nonterminals.at[self.nonterminal];
            if (owner.kind == nonterminal_kind::rule) facts_.at[self.component].has_rule = true;
            for (int i = 0; i < self.bodies.end - self.bodies.begin; ++i) {
                body& each = plan_.bodies.at[self.bodies.begin + i];
                if (each.tail_call && plan_.blocks.at[plan_.steps.at[each.end - 1].index].component == self.component) {
                    --each.end;
                    each.jump = plan_.steps.at[each.end].index;
                    if (each.jump == index) self.repeats = true;
                }
                const int guard = grammar_.productions.at[owner.begin + i].guard;
                if (guard != absent && plan_.block_of.at[guard] != absent)
                    connect(self.component, plan_.block_of.at[guard], /*nests=*/true);
                if (i > 0) facts_.at[self.component].size += size_of_branch;
                connect_steps(self.component, each);
            }
        }
        plan_.is_small = matches_ + plan_.bodies.size < small_program_steps;
    }

    /// Adds a body's calls to the graph, and its other steps to the size of its component.
    constexpr void connect_steps(int caller, const body& each) {
        int last_call = absent;
        if (each.ends_in_call && each.jump == absent) {
            last_call = each.end - 1;
            while (plan_.steps.at[last_call].kind != step_kind::call) --last_call;
        }
        for (int at = each.begin; at != each.end; ++at) {
            const step& next = plan_.steps.at[at];
            if (next.kind == step_kind::call) {
                connect(caller, next.index, /*nests=*/at != last_call);
            } else if (next.kind == step_kind::action) {
                facts_.at[caller].size += size_of_action;
            } else if (next.kind == step_kind::match) {
                // A class of a character grammar is one test of a byte.
                const bool scans = grammar_.terminals.at[next.index].pattern != absent && !grammar_.options.characters;
                facts_.at[caller].size += scans ? size_of_pattern : size_of_literal;
                ++matches_;
            }
        }
    }

    constexpr void connect(int source, int target_block, bool nests) {
        const int target = plan_.blocks.at[target_block].component;
        nests_.at[calls_.edges.size] = nests;
        calls_.connect(source, target);
        ++facts_.at[target].callers;
    }

    // Places on the path of a search are numbered from one. These stand for none.
    static constexpr int nowhere = 0;
    static constexpr int finished = -1;

    struct visit {
        int component;
        int edge;         // the call that is being followed
        int last_counted; // the highest place on the path, up to this one, that is counted
    };

    /// One depth-first search, which marks a component on each cycle that it closes. Returns whether it closed any.
    constexpr bool mark_recursion() {
        const int count = plan_.components.size;
        path_ = list<visit>(count + 1);
        place_ = list<int>(count);
        finish_order_ = list<int>(count);
        finish_order_.size = 0;
        marked_ = false;
        search_from(plan_.blocks.at[root_block].component);
        for (int root = 0; root < count; ++root)
            if (place_.at[root] == nowhere) search_from(root);
        return marked_;
    }

    constexpr void search_from(int root) {
        int depth = 1;
        path_.at[depth] = {root, calls_.head.at[root], plan_.components.at[root].counted ? depth : nowhere};
        place_.at[root] = depth;
        while (depth > 0) {
            visit& top = path_.at[depth];
            if (top.edge == graph::no_edge) {
                place_.at[top.component] = finished;
                finish_order_.at[finish_order_.size++] = top.component;
                --depth;
                continue;
            }
            const int callee = calls_.edges.at[top.edge].target;
            if (place_.at[callee] == nowhere && !plan_.components.at[callee].counted) {
                ++depth;
                path_.at[depth] = {callee, calls_.head.at[callee], top.last_counted};
                place_.at[callee] = depth;
                continue;
            }
            const bool closes_uncounted_cycle = place_.at[callee] > top.last_counted;
            if (closes_uncounted_cycle) count_cycle(place_.at[callee], depth);
            top.edge = calls_.edges.at[top.edge].next;
        }
    }

    /// Marks one component of the cycle that runs along the path from place `first` to place `last`.
    constexpr void count_cycle(int first, int last) {
        const int chosen = best_to_count(first, last);
        plan_.components.at[path_.at[chosen].component].counted = true;
        for (int above = chosen; above <= last; ++above) path_.at[above].last_counted = chosen;
        marked_ = true;
    }

    /// The first rule on a cycle that has more to parse after its call, such as JSON's array but not its value.
    /// That leaves mere choices to be inlined, so input that does not nest costs no call.
    [[nodiscard]] constexpr int best_to_count(int first, int last) const {
        int first_rule = nowhere;
        for (int at = first; at <= last; ++at) {
            if (!facts_.at[path_.at[at].component].has_rule) continue;
            if (nests_.at[path_.at[at].edge]) return at;
            if (first_rule == nowhere) first_rule = at;
        }
        return first_rule == nowhere ? first : first_rule;
    }

    /// The last search passed no counted component, so its order has every other callee before its callers.
    constexpr void choose_inlining() {
        const int allowance = plan_.is_small ? small_program_inlining : large_program_inlining;
        for (const int index : finish_order_) {
            component_facts& facts = facts_.at[index];
            for (int e = calls_.head.at[index]; e != graph::no_edge; e = calls_.edges.at[e].next) {
                const int callee = calls_.edges.at[e].target;
                if (plan_.components.at[callee].counted || plan_.components.at[callee].outlined) {
                    facts.size += size_of_call;
                } else {
                    facts.size += facts_.at[callee].size;
                    if (facts_.at[callee].levels >= facts.levels) facts.levels = facts_.at[callee].levels + 1;
                }
            }
            const bool too_large = facts.size > largest_inlined || facts.levels >= deepest_inlined;
            const bool too_many_copies = facts.size > always_inlined && facts.size * (facts.callers - 1) > allowance;
            component& part = plan_.components.at[index];
            part.outlined = part.counted || too_large || too_many_copies || (outlines_loops_ && part.loops);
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
    bool outlines_loops_;
    list<bool> nests_; // by edge: the caller has more to parse afterwards
    list<component_facts> facts_;
    int matches_ = 0; // steps that match a terminal

    // The latest search.
    list<visit> path_;
    list<int> place_; // by component: its place on the path, `nowhere` until it is reached, or `finished`
    list<int> finish_order_;
    bool marked_ = false;
};

} // namespace augur::detail

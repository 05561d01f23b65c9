// Random derivations that pass through a chosen production, and always end.
#pragma once

#include <augur/detail/diagnostics/shortest_input.hpp>
#include <augur/detail/generate/random_numbers.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// The most productions and symbols in one derivation.
inline constexpr int max_derivation_steps = 1'000'000;

struct derivation {
    list<int> productions;
    list<symbol> symbols; // its terminals and markers, in order
};

class random_deriver {
public:
    /// A terminal that is not `writable` is avoided.
    constexpr random_deriver(const flat_grammar& grammar, const list<bool>& writable, random_numbers& random)
        : grammar_(grammar), symbols_(grammar.symbols.at), random_(random), uses_(grammar.nonterminals.size),
          cost_(grammar.productions.size), cheapest_(grammar.nonterminals.size, absent),
          way_up_(grammar.nonterminals.size) {
        find_costs(writable);
        find_ways_up();
    }

    /// Whether some derivation within the limit can use the production.
    [[nodiscard]] constexpr bool can_reach(int production) const {
        return is_usable(production) && is_reached(grammar_.productions.at[production].owner);
    }

    /// Derives a sentence through `target`, adding about `budget` steps to the fewest. The way from the target to the
    /// root starts with `detours` random steps. Returns false at the limit.
    constexpr bool derive(int target, int budget, int detours, const list<bool>& covered, derivation& made) {
        const list<use> route = route_to_root(target, detours);
        made.productions.size = 0;
        made.symbols.size = 0;
        list<frame> stack;
        const auto expand = [&](int production, int floor, int steps_to_target) {
            made.productions.push(production);
            stack.push({production, grammar_.productions.at[production].begin, floor, steps_to_target});
        };
        expand(route.back().production, 0, route.size - 1);
        int ceiling = no_ceiling;
        while (stack.size > 0) {
            if (made.productions.size + made.symbols.size > max_derivation_steps) return false;
            const frame top = stack.back();
            if (top.at == grammar_.productions.at[top.production].end) {
                stack.pop();
                continue;
            }
            ++stack.back().at;
            const symbol& item = symbols_[top.at];
            const int floor = item.argument == same_floor ? top.floor : item.argument;
            const int steps = top.steps_to_target;
            if (item.kind != symbol_kind::nonterminal)
                made.symbols.push(item);
            else if (steps > 0 && route.at[steps].at == top.at)
                expand(route.at[steps - 1].production, floor, steps - 1);
            else
                expand(choose(item.index, floor, ceiling, covered, budget), floor, 0);
            if (item.kind == symbol_kind::marker && grammar_.markers.at[item.index].kind == marker_kind::ceiling)
                ceiling = grammar_.markers.at[item.index].value;
        }
        return true;
    }

private:
    /// A place where a nonterminal stands: a production, and the index of a symbol in it.
    struct use {
        int production = absent;
        int at = 0;
    };
    struct frame {
        int production = 0;
        int at = 0;
        int floor = 0;
        int steps_to_target = 0; // along the route; zero at the target and off the route
    };
    static constexpr int unusable = max_derivation_steps + 1;

    [[nodiscard]] constexpr bool is_usable(int production) const { return cost_.at[production] < unusable; }
    [[nodiscard]] constexpr bool is_reached(int owner) const {
        return owner == root_nonterminal || way_up_.at[owner].production != absent;
    }

    /// `target`, then a use of its nonterminal, then a use of that one's, and so on up to the root.
    constexpr list<use> route_to_root(int target, int detours) {
        list<use> route(1, {target, absent});
        for (int owner = grammar_.productions.at[target].owner; owner != root_nonterminal;) {
            const list<use>& uses = uses_.at[owner];
            const use other = uses.at[random_.below(uses.size)];
            const bool is_detour = route.size <= detours && can_reach(other.production);
            route.push(is_detour ? other : way_up_.at[owner]);
            owner = grammar_.productions.at[route.back().production].owner;
        }
        return route;
    }

    /// A production costs more than any nonterminal in it, so taking the cheapest always ends.
    constexpr void find_costs(const list<bool>& writable) {
        list<int> waiting(grammar_.productions.size); // by production: its nonterminals of unknown cost
        nearest_first ready;
        const auto add_cost = [this](int index, int more) {
            cost_.at[index] = cost_.at[index] + more < unusable ? cost_.at[index] + more : unusable;
        };
        for (int index = 0; index < grammar_.productions.size; ++index) {
            add_cost(index, 1);
            for (int at = grammar_.productions.at[index].begin; at != grammar_.productions.at[index].end; ++at) {
                const symbol& item = symbols_[at];
                if (item.kind == symbol_kind::terminal) add_cost(index, writable.at[item.index] ? 1 : unusable);
                if (item.kind != symbol_kind::nonterminal) continue;
                uses_.at[item.index].push({index, at});
                ++waiting.at[index];
            }
            if (waiting.at[index] == 0) ready.push(cost_.at[index], index);
        }
        while (!ready.empty()) {
            const auto [cost, index] = ready.pop();
            const int owner = grammar_.productions.at[index].owner;
            if (cheapest_.at[owner] != absent) continue;
            cheapest_.at[owner] = index;
            for (const use& each : uses_.at[owner]) {
                add_cost(each.production, cost);
                --waiting.at[each.production];
                if (waiting.at[each.production] == 0) ready.push(cost_.at[each.production], each.production);
            }
        }
        for (int index = 0; index < cost_.size; ++index)
            if (waiting.at[index] > 0) cost_.at[index] = unusable;
    }

    /// Breadth first from the root.
    constexpr void find_ways_up() {
        list<int> queue(1, root_nonterminal);
        for (int next = 0; next < queue.size; ++next) {
            const nonterminal& self = grammar_.nonterminals.at[queue.at[next]];
            for (int index = self.begin; index != self.end; ++index) {
                const production& rule = grammar_.productions.at[index];
                for (int at = rule.begin; at != rule.end && is_usable(index); ++at) {
                    if (symbols_[at].kind != symbol_kind::nonterminal || is_reached(symbols_[at].index)) continue;
                    way_up_.at[symbols_[at].index] = {index, at};
                    queue.push(symbols_[at].index);
                }
            }
        }
    }

    /// Any production that the budget and the operator levels allow. New ones are preferred, and short ones less so.
    constexpr int choose(int owner, int floor, int ceiling, const list<bool>& covered, int& budget) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        int chosen = cheapest_.at[owner];
        const int least = cost_.at[chosen];
        if (budget <= 0 || (self.kind == nonterminal_kind::operators && !random_.one_in(3))) return chosen;
        weighted_draw draw{random_};
        for (int index = self.begin; index != self.end; ++index) {
            const int level = grammar_.productions.at[index].level;
            const bool level_is_barred = level > 0 && (level < floor || (self.capped && level > ceiling));
            if (!is_usable(index) || cost_.at[index] - least > budget || level_is_barred) continue;
            const int weight = (covered.at[index] ? 1 : 2) * (cost_.at[index] > least ? 2 : 1);
            if (draw.prefers(weight)) chosen = index;
        }
        if (chosen != cheapest_.at[owner]) budget -= cost_.at[chosen] > least ? cost_.at[chosen] - least : 1;
        return chosen;
    }

    const flat_grammar& grammar_;
    const symbol* symbols_;
    random_numbers& random_;
    list<list<use>> uses_; // by nonterminal
    list<int> cost_;       // by production: the fewest steps that complete it
    list<int> cheapest_;   // by nonterminal
    list<use> way_up_;     // by nonterminal: its use nearest to the root
};

} // namespace augur::detail

// The shortest input that leads to a decision.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/nearest_first.hpp>

namespace augur::detail {

/// Knuth's generalisation of Dijkstra's algorithm gives each nonterminal its shortest sentence. Dijkstra's own then
/// finds the cheapest way up from a nonterminal to the root. Every reachable nonterminal must derive something.
class shortest_inputs {
public:
    /// A nonterminal's place in a production.
    struct use {
        int production = 0;
        int at = 0;
        int next = absent; // of the same nonterminal
        int before = 0;    // the fewest tokens that precede it in the production
    };
    using route = list<use>;

    constexpr shortest_inputs(const flat_grammar& grammar, const first_facts& firsts)
        : grammar_(grammar), firsts_(firsts), symbols_(grammar.symbols.at),
          first_use_(grammar.nonterminals.size, absent), best_(grammar.nonterminals.size, absent),
          length_(grammar.nonterminals.size), total_(grammar.productions.size) {
        find_shortest_sentences();
        count_tokens_before_uses();
    }

    /// The fewest tokens that a production matches.
    [[nodiscard]] constexpr int length_of(int production) const { return total_.at[production]; }

    /// The production that a nonterminal's shortest sentence takes.
    [[nodiscard]] constexpr int production_of(int nonterminal) const { return best_.at[nonterminal]; }

    /// The uses that lead from the root down to `target`, such that `follower`, unless it is `absent`, can come next.
    [[nodiscard]] constexpr route route_to(int target, int follower) const {
        list<hop> hops(2 * grammar_.nonterminals.size); // by state
        const int start = 2 * target + (follower == absent ? 0 : 1);
        const int goal = 2 * root_nonterminal;
        hops.at[start].distance = 0;
        nearest_first queue;
        queue.push(0, start);
        while (!queue.empty()) {
            const auto [distance, state] = queue.pop();
            if (state == goal) break;
            if (distance != hops.at[state].distance) continue;
            const bool awaits_follower = state % 2 == 1;
            for (int index = first_use_.at[state / 2]; index != absent; index = uses_.at[index].next) {
                const use& each = uses_.at[index];
                const int owner = grammar_.productions.at[each.production].owner;
                const int above = awaits_follower ? state_above(each, follower) : 2 * owner;
                const int further = capped(distance + each.before);
                if (above == absent || hops.at[above].distance <= further) continue;
                hops.at[above] = {further, index, state};
                queue.push(further, above);
            }
        }
        route found;
        for (int state = goal; hops.at[state].by_use != absent; state = hops.at[state].below)
            found.push(uses_.at[hops.at[state].by_use]);
        return found;
    }

    /// Up to `most` of the last terminals of the shortest input that follows a route, the last one first.
    [[nodiscard]] constexpr list<symbol> last_tokens(const route& path, int most) const {
        list<index_range> unread;
        for (const use& each : path) unread.push({grammar_.productions.at[each.production].begin, each.at});
        list<symbol> tokens;
        while (unread.size > 0 && tokens.size < most) {
            index_range& top = unread.at[unread.size - 1];
            if (top.begin == top.end) {
                --unread.size;
                continue;
            }
            --top.end;
            const symbol& item = symbols_[top.end];
            if (item.kind == symbol_kind::terminal) {
                tokens.push(item);
            } else if (item.kind == symbol_kind::nonterminal && length_.at[item.index] > 0) {
                const production& shortest = grammar_.productions.at[best_.at[item.index]];
                unread.push({shortest.begin, shortest.end});
            }
        }
        return tokens;
    }

private:
    /// The shortest sentence can be exponentially long, so lengths stop growing here.
    static constexpr int longest = 1 << 28;
    static constexpr int unreached = longest + 1;

    static constexpr int capped(int length) { return length < longest ? length : longest; }

    /// The best way found to a state of `route_to`. State 2n is nonterminal n, and state 2n + 1 is n while the follower
    /// has yet to be placed.
    struct hop {
        int distance = unreached;
        int by_use = absent;
        int below = absent; // the state that it came from
    };

    constexpr void find_shortest_sentences() {
        list<int> waiting(grammar_.productions.size);             // how many of its nonterminals have no length yet
        list<int> offered(grammar_.nonterminals.size, unreached); // the least length in the queue
        nearest_first queue;
        const auto offer = [&](int index) {
            int& least = offered.at[grammar_.productions.at[index].owner];
            if (total_.at[index] >= least) return;
            least = total_.at[index];
            queue.push(least, index);
        };
        uses_.reserve(grammar_.symbols.size / 2);
        for (int index = 0; index < grammar_.productions.size; ++index) {
            const production& rule = grammar_.productions.at[index];
            if (rule.owner == absent) continue;
            for (int at = rule.begin; at != rule.end; ++at) {
                if (symbols_[at].kind == symbol_kind::terminal) ++total_.at[index];
                if (symbols_[at].kind != symbol_kind::nonterminal) continue;
                int& first = first_use_.at[symbols_[at].index];
                first = uses_.push({index, at, first, total_.at[index]});
                ++waiting.at[index];
            }
            if (waiting.at[index] == 0) offer(index);
        }
        while (!queue.empty()) {
            const int chosen = queue.pop().item;
            const int owner = grammar_.productions.at[chosen].owner;
            if (best_.at[owner] != absent) continue;
            best_.at[owner] = chosen;
            length_.at[owner] = total_.at[chosen];
            for (int index = first_use_.at[owner]; index != absent; index = uses_.at[index].next) {
                const int user = uses_.at[index].production;
                total_.at[user] = capped(total_.at[user] + length_.at[owner]);
                --waiting.at[user];
                if (waiting.at[user] == 0) offer(user);
            }
        }
    }

    /// So far `before` counts only terminals. This adds the nonterminals, whose uses lie in order in `uses_`.
    constexpr void count_tokens_before_uses() {
        int sum = 0;
        for (int index = 1; index < uses_.size; ++index) {
            use& each = uses_.at[index];
            const use& previous = uses_.at[index - 1];
            sum = previous.production == each.production ? capped(sum + length_.at[symbols_[previous.at].index]) : 0;
            each.before += sum;
        }
    }

    /// Where the search goes from a use that `follower` must come after, or `absent`. As in `follow_sets`, the
    /// operators after a right operand do not count.
    [[nodiscard]] constexpr int state_above(const use& place, int follower) const {
        const production& rule = grammar_.productions.at[place.production];
        const bool is_operand = symbols_[place.at].argument > 0;
        for (int at = place.at + 1; at != rule.end; ++at) {
            const symbol& item = symbols_[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::terminal) return item.index == follower ? 2 * rule.owner : absent;
            if (!is_operand && has_terminal(firsts_.of(item.index), follower)) return 2 * rule.owner;
            if (!firsts_.nullable.at[item.index]) return absent;
        }
        return 2 * rule.owner + 1;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    const symbol* symbols_;
    list<int> first_use_; // by nonterminal: a list in `uses_`
    list<int> best_;      // by nonterminal: the production of its shortest sentence
    list<int> length_;    // by nonterminal
    list<int> total_;     // by production
    list<use> uses_;
};

} // namespace augur::detail

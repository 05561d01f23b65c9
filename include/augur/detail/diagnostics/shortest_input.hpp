// The shortest input that leads to a decision.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

namespace augur::detail {

/// A binary heap of items by distance. Of two at the same distance the lower item comes first.
class nearest_first {
public:
    struct entry {
        int distance = 0;
        int item = 0;
    };

    [[nodiscard]] constexpr bool empty() const { return keys_.size == 0; }

    constexpr void push(int distance, int item) {
        const word key = word{static_cast<unsigned>(distance)} << 32 | static_cast<unsigned>(item);
        int at = keys_.push(key);
        for (; at > 0 && keys_.at[(at - 1) / 2] > key; at = (at - 1) / 2) keys_.at[at] = keys_.at[(at - 1) / 2];
        keys_.at[at] = key;
    }

    constexpr entry pop() {
        word* const keys = keys_.at;
        const word nearest = keys[0];
        const word last = keys[--keys_.size];
        int at = 0;
        for (int child = 1; child < keys_.size && keys[child += int{keys[child + 1] < keys[child]}] < last;
             at = child, child = 2 * at + 1)
            keys[at] = keys[child];
        keys[at] = last;
        return {static_cast<int>(nearest >> 32), static_cast<int>(nearest & 0xFFFFFFFF)};
    }

private:
    list<word> keys_;
};

/// Knuth's generalisation of Dijkstra's algorithm gives each nonterminal its shortest sentence. Dijkstra's own then
/// finds the cheapest way up from a nonterminal to the root. Every nonterminal must derive something.
class shortest_inputs {
public:
    /// A nonterminal's place in a production.
    struct use {
        int production = 0;
        int at = 0;
        int next = 0;   // of the same nonterminal
        int before = 0; // the fewest tokens that precede it in the production
    };
    using route = list<use>;

    constexpr shortest_inputs(const flat_grammar& grammar, const first_facts& firsts)
        : grammar_(grammar), firsts_(firsts), symbols_(grammar.symbols.at), first_use_(grammar.nonterminals.size),
          best_(grammar.nonterminals.size), length_(grammar.nonterminals.size), total_(grammar.productions.size) {
        find_shortest_sentences();
        for (int index = 1, sum = 0; index < uses_.size; ++index) {
            use& each = uses_.at[index];
            const use& previous = uses_.at[index - 1];
            sum = index > 1 && previous.production == each.production
                      ? capped(sum + length_.at[symbols_[previous.at].index])
                      : 0;
            each.before += sum;
        }
    }

    /// The fewest tokens that a production matches.
    [[nodiscard]] constexpr int length_of(int production) const { return total_.at[production]; }

    /// The uses that lead from the root down to `target`, such that `follower`, unless it is -1, can come next.
    [[nodiscard]] constexpr route route_to(int target, int follower) const {
        // State 2n is nonterminal n, and state 2n + 1 is n while the follower has yet to be placed.
        struct hop {
            int distance; // plus one, so that zero is unreached
            int use;
            int below;
        };
        list<hop> steps(2 * grammar_.nonterminals.size);
        const int start = 2 * target + int{follower >= 0};
        nearest_first queue;
        queue.push(steps.at[start].distance = 1, start);
        while (!queue.empty()) {
            const auto [distance, state] = queue.pop();
            if (state == 2 * root_nonterminal) break;
            if (distance != steps.at[state].distance) continue;
            for (int index = first_use_.at[state / 2]; index != 0; index = uses_.at[index].next) {
                const use& each = uses_.at[index];
                const int owner = grammar_.productions.at[each.production].owner;
                const int above = state % 2 == 0 ? 2 * owner : state_above(each, follower);
                const int further = capped(distance + each.before);
                if (above < 0 || (steps.at[above].distance != 0 && steps.at[above].distance <= further)) continue;
                steps.at[above] = {further, index, state};
                queue.push(further, above);
            }
        }
        route found;
        for (int state = 2 * root_nonterminal; steps.at[state].use != 0; state = steps.at[state].below)
            found.push(uses_.at[steps.at[state].use]);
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
            } else if (const symbol& item = symbols_[--top.end]; item.kind == symbol_kind::terminal) {
                tokens.push(item);
            } else if (item.kind == symbol_kind::nonterminal && length_.at[item.index] > 0) {
                const production& shortest = grammar_.productions.at[best_.at[item.index] - 1];
                unread.push({shortest.begin, shortest.end});
            }
        }
        return tokens;
    }

private:
    /// The shortest sentence can be exponentially long.
    static constexpr int capped(int length) { return length < 1 << 28 ? length : 1 << 28; }

    constexpr void find_shortest_sentences() {
        list<int> waiting(grammar_.productions.size);
        list<int> offered(grammar_.nonterminals.size); // one more than the least length in the queue
        nearest_first queue;
        const auto offer = [&](int index) {
            int& least = offered.at[grammar_.productions.at[index].owner];
            if (least == 0 || total_.at[index] + 1 < least) queue.push(least = total_.at[index] + 1, index);
        };
        uses_.reserve(grammar_.symbols.size / 2);
        uses_.push({});
        for (int index = 0; index < grammar_.productions.size; ++index) {
            const production& rule = grammar_.productions.at[index];
            if (rule.owner < 0) continue;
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
            if (best_.at[owner] != 0) continue;
            best_.at[owner] = chosen + 1;
            length_.at[owner] = total_.at[chosen];
            for (int index = first_use_.at[owner]; index != 0; index = uses_.at[index].next) {
                const int user = uses_.at[index].production;
                total_.at[user] = capped(total_.at[user] + length_.at[owner]);
                if (--waiting.at[user] == 0) offer(user);
            }
        }
    }

    /// Where the search goes from a use that `follower` must come after, or -1. As in `follow_sets`, the operators
    /// after a right operand do not count.
    [[nodiscard]] constexpr int state_above(const use& place, int follower) const {
        const production& rule = grammar_.productions.at[place.production];
        const bool is_operand = symbols_[place.at].argument > 0;
        for (int at = place.at + 1; at != rule.end; ++at) {
            const symbol& item = symbols_[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::terminal) return item.index == follower ? 2 * rule.owner : -1;
            if (!is_operand && has_terminal(firsts_.of(item.index), follower)) return 2 * rule.owner;
            if (!firsts_.nullable.at[item.index]) return -1;
        }
        return 2 * rule.owner + 1;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    const symbol* symbols_;
    list<int> first_use_; // by nonterminal: a list in `uses_`
    list<int> best_;      // by nonterminal: one more than the production of its shortest sentence
    list<int> length_;    // by nonterminal
    list<int> total_;     // by production
    list<use> uses_;
};

} // namespace augur::detail

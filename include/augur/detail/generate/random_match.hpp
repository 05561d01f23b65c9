// Random text that a pattern matches.
#pragma once

#include <augur/detail/generate/random_numbers.hpp>
#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/text/hidden.hpp>
#include <augur/detail/text/utf8.hpp>

#include <cstddef>
#include <string>

namespace augur::detail {

/// Mostly letters and digits, sometimes other printable ASCII, and seldom more. Controls come only where nothing else
/// fits.
inline unsigned random_member(const byte_set& set, random_numbers& random) {
    byte_set visible;
    visible.insert(' ', '~');
    const int roll = random.below(24);
    byte_set pool = roll < 20 ? set & word_bytes : byte_set{};
    if (pool.empty() && roll < 23) pool = set & visible;
    visible.insert(first_wide, 0xFF);
    if (pool.empty()) pool = set & visible;
    if (pool.empty()) pool = set;
    int to_pass = random.below(pool.count());
    for (unsigned member = 0;; ++member) {
        if (!pool.contains(member)) continue;
        if (to_pass == 0) return member;
        --to_pass;
    }
}

class random_matcher {
public:
    explicit random_matcher(const automaton& machine)
        : machine_(machine), distance_(machine.states.size, out_of_reach) {
        for (bool changed = true; changed;) {
            changed = false;
            for (int index = machine.states.size - machine.context_states - 1; index >= 0; --index) {
                const automaton_state& state = machine.states.at[index];
                const int fewest = state.accepting ? 0 : 1 + distance_.at[way_out(state).target];
                if (fewest >= distance_.at[index]) continue;
                distance_.at[index] = fewest;
                changed = true;
            }
        }
    }

    /// Wanders for a few characters, and then heads for an accepting state.
    [[nodiscard]] std::string make(random_numbers& random) const {
        std::string text;
        const automaton_state* state = machine_.states.at;
        for (int wander = 1 + random.below(8); state->edge_count > 0 && (wander > 0 || !state->accepting); --wander) {
            const automaton_edge& edge = wander > 0 ? wandering(*state, random) : way_out(*state);
            append(text, random_member(edge.symbols, random), random);
            state = machine_.states.at + edge.target;
        }
        return text;
    }

private:
    static constexpr int out_of_reach = 1 << 20;

    /// The edge that leads soonest to an accepting state.
    [[nodiscard]] const automaton_edge& way_out(const automaton_state& state) const {
        const automaton_edge* best = machine_.edges.at + state.first_edge;
        for (const automaton_edge *each = best, *end = best + state.edge_count; each != end; ++each)
            if (distance_.at[each->target] < distance_.at[best->target]) best = each;
        return *best;
    }

    [[nodiscard]] const automaton_edge& wandering(const automaton_state& state, random_numbers& random) const {
        const automaton_edge* chosen = machine_.edges.at + state.first_edge;
        weighted_draw draw{random};
        for (const automaton_edge *each = chosen, *end = chosen + state.edge_count; each != end; ++each) {
            const int weight = 2 + each->symbols.count() / 8;
            if (draw.prefers(weight)) chosen = each;
        }
        return *chosen;
    }

    void append(std::string& text, unsigned symbol, random_numbers& random) const {
        if (symbol < first_wide || machine_.raw_bytes) return text.push_back(static_cast<char>(symbol));
        char bytes[4]{};
        text.append(bytes, static_cast<std::size_t>(encode_utf8(code_point_of(symbol, random), bytes)));
    }

    /// A code point near the start of one of the ranges that have `symbol`, and a visible one if possible.
    [[nodiscard]] char32_t code_point_of(unsigned symbol, random_numbers& random) const {
        constexpr char32_t farthest = 0x500;
        const list<wide_range>& ranges = machine_.wide_ranges;
        char32_t code = first_wide;
        weighted_draw draw{random};
        for (int index = 0; index < ranges.size; ++index) {
            const char32_t low = ranges.at[index] >> wide_range_shift;
            const char32_t span = wide_range_last(ranges, index) - low + 1;
            const char32_t member =
                low + static_cast<char32_t>(random.below(static_cast<int>(span < farthest ? span : farthest)));
            if ((ranges.at[index] & wide_symbol_mask) != symbol || !draw.prefers(1)) continue;
            code = is_surrogate(member) ? low : member;
            while (is_hidden(code) && code + 1 < low + span) ++code;
        }
        return code;
    }

    const automaton& machine_;
    list<int> distance_; // by state: the fewest characters to an accepting one
};

} // namespace augur::detail

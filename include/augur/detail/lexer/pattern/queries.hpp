// Questions about the texts that automata accept.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/support/ascii_classes.hpp>
#include <augur/detail/text/utf8.hpp>

#include <string_view>

namespace augur::detail {

/// Whether the whole text is a match, given the right input after it.
constexpr bool accepts(const automaton& machine, std::string_view text) {
    const char* at = text.data();
    const char* const end = at + text.size();
    int state = 0;
    while (at != end && state != no_state) state = step_automaton(machine, state, at, end);
    return state != no_state && machine.states.at[state].accepting;
}

/// The member of a non-empty set that reads best: a small letter, a digit, a capital, punctuation, a space, any other.
constexpr unsigned readable_byte(const byte_set& set) {
    constexpr word space = word{1} << ' ';
    constexpr word tab_or_line_feed = word{1} << '\t' | word{1} << '\n';
    // Each choice is a part of one word of the set.
    constexpr struct {
        unsigned index;
        word mask;
    } preferred[] = {{1, ascii_small_letter_bytes.bits[1]},
                     {0, ascii_digit_bytes.bits[0]},
                     {1, ascii_capital_bytes.bits[1]},
                     {0, ascii_graphic_bytes.bits[0]},
                     {1, ascii_graphic_bytes.bits[1]},
                     {0, space},
                     {0, tab_or_line_feed},
                     {0, ~word{0}},
                     {1, ~word{0}},
                     {2, ~word{0}}};
    for (const auto& choice : preferred)
        if (const word found = set.bits[choice.index] & choice.mask; found != 0)
            return choice.index * 64 + unsigned(AUGUR_LOWEST_BIT(found));
    return 3 * 64 + unsigned(AUGUR_LOWEST_BIT(set.bits[3]));
}

/// A breadth-first search over pairs of states, one from each of two automata.
class common_match_search {
public:
    constexpr common_match_search(const automaton& one, const automaton& other)
        : a(one), b(other), latest(one.states.size) {}

    /// Whether some input satisfies a context of each automaton.
    constexpr bool find_context(int in_a, int in_b) {
        reads_context = true;
        pairs.push({in_a, in_b, 0, 0, 0});
        if (is_goal(in_a, in_b)) return true;
        for (int from = 0; from < pairs.size; ++from)
            if (expand(from)) return true;
        return false;
    }

    constexpr bool find(list<char>& example) {
        // The starting pair stays out of `latest`, so that a cycle back to it counts as a non-empty text.
        pairs.push({0, 0, 0, 0, 0});
        for (int from = 0; from < pairs.size; ++from)
            if (expand(from)) {
                spell_last_pair(example);
                return true;
            }
        return false;
    }

private:
    /// Where every path of `parent` links ends, and every chain of `earlier` links.
    static constexpr int starting_pair = 0;

    struct state_pair {
        int in_a;
        int in_b;
        int parent;
        /// The previous pair with the same `in_a`.
        int earlier;
        char32_t character;
    };
    /// A wide code point, with its symbol in each automaton.
    struct wide_sample {
        unsigned in_a;
        unsigned in_b;
        char32_t code_point;
    };

    const automaton& a;
    const automaton& b;
    /// For each state of `a`, the last pair that has it.
    list<int> latest;
    list<state_pair> pairs;
    list<wide_sample> samples;
    bool reads_context = false;

    [[nodiscard]] constexpr bool is_goal(int in_a, int in_b) const {
        const automaton_state& one = a.states.at[in_a];
        const automaton_state& other = b.states.at[in_b];
        if (!reads_context)
            return one.accepting && other.accepting &&
                   (one.context == no_context || other.context == no_context ||
                    common_match_search(a, b).find_context(one.context, other.context));
        // A context state without edges has given its verdict, and one with edges can still come to hold.
        if (one.edge_count == 0) return one.accepting && (other.accepting || other.edge_count > 0);
        return other.accepting && (one.accepting || other.edge_count == 0);
    }

    /// Finds one wide code point for each pair of symbols that share any.
    constexpr void gather_samples() {
        constexpr char32_t readable = 0xE9; // e with an acute accent
        samples.push({wide_symbol(a, readable), wide_symbol(b, readable), readable});
        // A matrix of bits, with a row for each class of `a` and a column for each class of `b`.
        constexpr unsigned row_words = max_wide_classes / 64;
        list<word> seen(int{row_words} * max_wide_classes);
        for (int i = 0, j = 0; i < a.wide_ranges.size && j < b.wide_ranges.size;) {
            const wide_range in_a = a.wide_ranges.at[i];
            const wide_range in_b = b.wide_ranges.at[j];
            const unsigned column = (in_b & wide_symbol_mask) - first_wide;
            word& partners = seen.at[((in_a & wide_symbol_mask) - first_wide) * row_words + column / 64];
            if ((partners >> column % 64 & 1) == 0)
                samples.push({in_a & wide_symbol_mask, in_b & wide_symbol_mask,
                              (in_a > in_b ? in_a : in_b) >> wide_range_shift});
            partners |= word{1} << column % 64;
            const char32_t last_a = wide_range_last(a.wide_ranges, i);
            const char32_t last_b = wide_range_last(b.wide_ranges, j);
            i += int{last_a <= last_b};
            j += int{last_b <= last_a};
        }
    }

    constexpr bool shared_character(const byte_set& in_a, const byte_set& in_b, char32_t& character) {
        const byte_set both = a.raw_bytes ? in_a & in_b : in_a & in_b & ascii_bytes;
        if (!both.empty()) {
            character = readable_byte(both);
            return true;
        }
        if (a.raw_bytes) return false;
        if (samples.size == 0) gather_samples();
        for (const wide_sample& sample : samples)
            if (in_a.contains(sample.in_a) && in_b.contains(sample.in_b)) {
                character = sample.code_point;
                return true;
            }
        return false;
    }

    /// Returns whether that adds a pair in which both automata accept.
    constexpr bool follow(int from, const automaton_edge& in_a, const automaton_edge& in_b) {
        for (int known = latest.at[in_a.target]; known != starting_pair; known = pairs.at[known].earlier)
            if (pairs.at[known].in_b == in_b.target) return false;
        char32_t character = 0;
        if (!shared_character(in_a.symbols, in_b.symbols, character)) return false;
        latest.at[in_a.target] = pairs.push({in_a.target, in_b.target, from, latest.at[in_a.target], character});
        return is_goal(in_a.target, in_b.target);
    }

    constexpr bool expand(int from) {
        const automaton_state& in_a = a.states.at[pairs.at[from].in_a];
        const automaton_state& in_b = b.states.at[pairs.at[from].in_b];
        for (int i = in_a.first_edge; i < in_a.first_edge + in_a.edge_count; ++i)
            for (int j = in_b.first_edge; j < in_b.first_edge + in_b.edge_count; ++j) {
                const word* const x = a.edges.at[i].symbols.bits;
                const word* const y = b.edges.at[j].symbols.bits;
                // The automata number their wide symbols differently, so any two of those may share a code point.
                const bool may_share =
                    ((x[0] & y[0]) | (x[1] & y[1])) != 0 || ((x[2] | x[3]) != 0 && (y[2] | y[3]) != 0);
                if (may_share && follow(from, a.edges.at[i], b.edges.at[j])) return true;
            }
        return false;
    }

    constexpr void spell_last_pair(list<char>& example) const {
        list<char32_t> backwards;
        for (int pair = pairs.size - 1; pair != starting_pair; pair = pairs.at[pair].parent)
            backwards.push(pairs.at[pair].character);
        example.size = 0;
        for (int i = backwards.size - 1; i >= 0; --i) {
            char bytes[4]{static_cast<char>(backwards.at[i])};
            example.append(bytes, a.raw_bytes ? 1 : encode_utf8(backwards.at[i], bytes));
        }
    }
};

/// Whether some non-empty text matches both before the same input; if so, `example` becomes one with the fewest
/// characters. Either both automata read raw bytes or neither does.
constexpr bool common_match(const automaton& one, const automaton& other, list<char>& example) {
    return !(one.first & other.first).empty() && common_match_search(one, other).find(example);
}

/// A match with the fewest characters, readable ones where there is a choice.
constexpr list<char> shortest_match(const automaton& machine) {
    list<char> example;
    if (!machine.matches_empty) common_match(machine, machine, example);
    return example;
}

} // namespace augur::detail

// The graph whose states are terms, and whose edges lead to their derivatives.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/lexer/pattern/derivatives.hpp>
#include <augur/detail/platform/bits.hpp>

namespace augur::detail {

/// It may have states that lead to no match.
class term_graph {
public:
    struct state {
        int term;
        int first_edge;
        int end_edge;
    };
    /// Whether the states are terms that read a token, or conditions on what follows it.
    enum class reading : unsigned char { text, context };

    list<state> states;
    list<automaton_edge> edges;

    constexpr term_graph(reading what, pattern_progress& shared) : reads(what), progress(shared) {}

    constexpr int state_for(int term) {
        if (term >= known.size) known.resize(term + 1);
        if (known.at[term].is_set) return known.at[term].state;
        if (states.size == max_pattern_states) progress.too_many_states();
        progress.work += 250; // including the later passes over the states
        known.at[term] = {true, states.push({term, 0, 0})};
        return known.at[term].state;
    }

    /// Adds all that the present states lead to.
    constexpr void explore(term_deriver& deriver, const byte_set& alphabet) {
        for (int from = 0; from < states.size && !progress.fault.found; ++from) {
            const int term = states.at[from].term;
            states.at[from].first_edge = edges.size;
            for (byte_set left = alphabet; !left.empty() && progress.spend(70); left = left & ~deriver.alike) {
                deriver.read(lowest_member(left), left);
                const int derived = reads == reading::text ? deriver.after(term) : deriver.holds_after(term);
                if (reads == reading::context || derived != term_never)
                    add_edge(from, deriver.alike, state_for(derived));
            }
            states.at[from].end_edge = edges.size;
        }
    }

    /// Marks also the states that lead to a marked one.
    constexpr void spread_backwards(list<bool>& marked) const {
        for (bool changed = true; changed && progress.spend(5 * states.size + 3 * edges.size);) {
            changed = false;
            for (int from = states.size - 1; from >= 0; --from)
                for (int i = states.at[from].first_edge; i < states.at[from].end_edge && !marked.at[from]; ++i)
                    if (marked.at[edges.at[i].target]) {
                        marked.at[from] = true;
                        changed = true;
                    }
        }
    }

private:
    struct optional_state {
        bool is_set;
        int state;
    };

    static constexpr unsigned lowest_member(const byte_set& set) {
        unsigned index = 0;
        while (set.bits[index] == 0) ++index;
        return 64 * index + unsigned(AUGUR_LOWEST_BIT(set.bits[index]));
    }

    constexpr void add_edge(int from, const byte_set& symbols, int target) {
        int edge = states.at[from].first_edge;
        // The charge includes the later passes over the edges.
        progress.work += 130 + edges.size - edge;
        while (edge < edges.size && edges.at[edge].target != target) ++edge;
        if (edge == edges.size)
            edges.push({symbols, target});
        else
            edges.at[edge].symbols = edges.at[edge].symbols | symbols;
    }

    reading reads;
    pattern_progress& progress;
    list<optional_state> known; // by term
};

} // namespace augur::detail

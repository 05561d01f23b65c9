// Tells how much of a text that will go on is safe for the generated functions, which take its end for the real one.
#pragma once

#include <augur/detail/error/clues.hpp>
#include <augur/detail/items/bounds.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// For a grammar of literals and of patterns without context. A scan that reads more than `long_overshoot` bytes
/// past its match is left out here, since the scanners' memories tell of it.
class item_edge {
public:
    item_edge(const parse_tables& tables, const item_bounds& bounds) : tables_(tables) {
        measure_terminals();
        const grammar_features& features = tables.grammar.features;
        const bool looks_at_next_token = !bounds.ends_plainly || features.over_skip;
        if (!looks_at_next_token) contested_ = {};
        // Where an item could go on, the generated functions may fail on a malformed token after it, having run its
        // actions, while the machine would hand it over first.
        if (bounds.ends_plainly && !features.guards && !features.indentation) find_barrier(bounds);
    }

    /// The last place from which an item is sure to end, or to fail, before the text does. Null if there is none.
    [[nodiscard]] const char* last_safe_start(std::string_view text) const {
        if (barrier_ == absent) return nullptr;
        // The item stops at one barrier, and what is skipped after it at the next.
        const std::size_t last = text.rfind(static_cast<char>(barrier_));
        if (last == std::string_view::npos) return nullptr;
        const std::size_t before_last = text.substr(0, last).rfind(static_cast<char>(barrier_));
        return before_last == std::string_view::npos ? nullptr : text.data() + before_last;
    }

    /// Whether more text could change nothing in a parse that has read a token and has come to `at`.
    [[nodiscard]] bool is_clear(const char* at, const char* end) const {
        const auto left = static_cast<std::size_t>(end - at);
        if (left > margin_) [[likely]]
            return !contested_.contains(static_cast<unsigned char>(*at)) || !token_runs_out(at, end);
        return left > literal_margin_ && left <= longest_walk && !token_runs_out(at, end) && !scan_can_cross(at, end);
    }

    /// Whether some terminal that starts at `at` could go on past `end`.
    [[nodiscard]] bool token_runs_out(const char* at, const char* end) const {
        if (at == end) return true;
        for (int index = end_terminal + 1; index < tables_.grammar.terminals.size; ++index) {
            if (!tables_.lexemes.lexemes.at[index].first.contains(static_cast<unsigned char>(*at))) continue;
            const terminal& each = tables_.grammar.terminals.at[index];
            if (each.kind == terminal_kind::literal && match_text(at, end, each.text, each.ignore_case).hit_end)
                return true;
            if (each.kind == terminal_kind::pattern && scan(*tables_.automata[each.pattern], at, end).hit_end)
                return true;
        }
        return false;
    }

private:
    static constexpr std::size_t widest_character = 4;
    /// `scan_can_cross` walks every state this far at most.
    static constexpr std::size_t longest_walk = 512;

    void measure_terminals() {
        std::size_t most_states = 0;
        byte_set seen;
        byte_set shared;
        byte_set of_patterns;
        for (int index = end_terminal + 1; index < tables_.grammar.terminals.size; ++index) {
            const terminal& each = tables_.grammar.terminals.at[index];
            const byte_set& first = tables_.lexemes.lexemes.at[index].first;
            shared = shared | (seen & first);
            seen = seen | first;
            if (each.kind == terminal_kind::pattern) {
                of_patterns = of_patterns | first;
                const auto states = static_cast<std::size_t>(tables_.automata[each.pattern]->states.size);
                if (states > most_states) most_states = states;
            } else if (each.kind == terminal_kind::literal) {
                // A word boundary shows in the character after it.
                const std::size_t read = each.text.size() * (each.folds_case ? widest_character : 1) + widest_character;
                if (read > literal_margin_) literal_margin_ = read;
            }
        }
        contested_ = shared & of_patterns;
        margin_ = literal_margin_ + long_overshoot + widest_character * most_states;
    }

    /// A barrier is a byte that only ever occurs as the last of a terminal that only ever bounds an item.
    void find_barrier(const item_bounds& bounds) {
        byte_set ending;
        byte_set passed = word_bytes; // which spares a look at the cases of letters
        for (int index = end_terminal + 1; index < tables_.grammar.terminals.size; ++index) {
            const terminal& each = tables_.grammar.terminals.at[index];
            const bool is_bound = has_terminal(bounds.separators, index) || has_terminal(bounds.terminators, index);
            const bool only_bounds =
                is_bound && !has_terminal(bounds.inner, index) && !is_skipped(tables_.grammar, index);
            byte_set& last_bytes = only_bounds ? ending : passed;
            if (each.kind == terminal_kind::literal) {
                for (const char byte : each.text.substr(0, each.text.size() - 1))
                    passed.insert(static_cast<unsigned char>(byte));
                last_bytes.insert(static_cast<unsigned char>(each.text.back()));
                continue;
            }
            const automaton& machine = *tables_.automata[each.pattern];
            for (const automaton_edge& edge : machine.edges) {
                byte_set& bytes = machine.states.at[edge.target].edge_count == 0 ? last_bytes : passed;
                bytes = bytes | edge.symbols;
            }
        }
        for (unsigned byte = 0; byte < first_wide && barrier_ == absent; ++byte)
            if (ending.contains(byte) && !passed.contains(byte)) barrier_ = static_cast<int>(byte);
    }

    /// Whether a scan that began before `at`, in whatever state it is by then, could still be reading at `end`.
    [[nodiscard]] bool scan_can_cross(const char* at, const char* end) const {
        const char* const from = static_cast<unsigned char>(at[-1]) < first_wide ? at - 1 : at;
        for (int pattern = 0; pattern < tables_.grammar.patterns.size; ++pattern) {
            const automaton& machine = *tables_.automata[pattern];
            for (int state = 0; state < machine.states.size; ++state)
                if (reads_to_end(machine, state, from, end)) return true;
        }
        return false;
    }

    static bool reads_to_end(const automaton& machine, int state, const char* at, const char* end) {
        while (at != end) {
            const int next = step_automaton(machine, state, at, end);
            if (next == no_state) break;
            state = next;
        }
        return wants_more(machine, state, at, end);
    }

    const parse_tables& tables_;
    std::size_t literal_margin_ = widest_character; // the farthest that a literal reads
    std::size_t margin_ = 0;                        // the farthest that any scan reads past its match
    byte_set contested_;                            // a decision may scan a whole token that starts with one of these
    int barrier_ = absent;
};

} // namespace augur::detail

// What it takes to complete a few tokens to a whole sentence: shortest derivations, token texts and blanks.
#pragma once

#include <augur/detail/lost/readers.hpp>
#include <augur/detail/support/nearest_first.hpp>

#include <string_view>

namespace augur::detail {

/// No sentence of more tokens is tried.
inline constexpr int longest_sentence = 64;

/// What may stand between two tokens, in the order in which it is tried.
inline constexpr char blanks[] = {' ', '\n', '\t'};
inline constexpr int blank_count = sizeof blanks;

struct derivations {
    /// A nonterminal's place in a production.
    struct use {
        int production = 0;
        int at = 0;
        int next = absent; // of the same nonterminal
    };

    list<use> uses;
    list<int> first_use;       // by nonterminal
    list<int> shortest;        // by nonterminal: the production of its shortest sentence
    list<int> way_up;          // by nonterminal: its use in the shortest sentence that has it; `absent` if none has
    list<index_range> samples; // by terminal: a pattern's plainest text, in `characters`
    list<char> characters;
    list<unsigned> skipped_blanks; // by mode: a bit for each of the `blanks` that it skips

    using lists = members<&derivations::uses, &derivations::first_use, &derivations::shortest, &derivations::way_up,
                          &derivations::samples, &derivations::characters, &derivations::skipped_blanks>;

    /// Probes, and rules that the start rule does not use, are in no sentence.
    [[nodiscard]] constexpr bool is_used(int owner) const {
        return owner == root_nonterminal || (owner != absent && way_up.at[owner] != absent);
    }

    /// The first of the `blanks` that a mode skips. It is empty if the mode skips none.
    [[nodiscard]] constexpr std::string_view separator(int mode) const {
        for (int index = 0; index < blank_count; ++index)
            if ((skipped_blanks.at[mode] >> index & 1) != 0) return {blanks + index, 1};
        return {};
    }
};

/// Only the user's code knows the texts of a custom token, or of one with a predicate. Binary ones are left out too.
constexpr bool has_known_texts(const terminal& facts) {
    return !facts.has_predicate && facts.role == terminal_role::plain &&
           (facts.kind == terminal_kind::literal || facts.kind == terminal_kind::pattern);
}

/// Not all that its productions derive is a sentence, so nothing is derived through it.
constexpr bool is_conditional(const nonterminal& self) {
    return self.kind == nonterminal_kind::predicate || self.holds_size;
}

class derivation_finder {
public:
    derivations made;

    constexpr explicit derivation_finder(const parse_tables& tables)
        : tables_(tables), grammar_(tables.grammar), lengths_(grammar_.nonterminals.size, unreached),
          totals_(grammar_.productions.size) {
        find_shortest();
        find_ways_up();
        choose_samples();
        find_blanks();
    }

private:
    /// Lengths stop growing here. A terminal of unknown text counts for more than any sentence that is tried.
    static constexpr int longest = 1 << 20;
    static constexpr int unreached = longest + 1;

    static constexpr int capped(int length) { return length < longest ? length : longest; }

    /// Knuth's generalisation of Dijkstra's algorithm.
    constexpr void find_shortest() {
        made.first_use = list<int>(grammar_.nonterminals.size, absent);
        made.shortest = made.first_use;
        list<int> waiting(grammar_.productions.size);
        nearest_first queue;
        for (int index = grammar_.productions.size - 1; index >= 0; --index) {
            const production& rule = grammar_.productions.at[index];
            if (rule.owner == absent || grammar_.nonterminals.at[rule.owner].kind == nonterminal_kind::probe) continue;
            for (int at = rule.begin; at != rule.end; ++at) {
                const symbol& item = grammar_.symbols.at[at];
                if (item.kind == symbol_kind::terminal) {
                    const terminal& facts = grammar_.terminals.at[item.index];
                    const bool is_unknown =
                        !has_known_texts(facts) && !is_layout(facts.kind) && item.index != end_terminal;
                    totals_.at[index] += is_unknown ? longest_sentence : 1;
                } else if (item.kind == symbol_kind::nonterminal) {
                    made.first_use.at[item.index] = made.uses.push({index, at, made.first_use.at[item.index]});
                    ++waiting.at[index];
                    if (is_conditional(grammar_.nonterminals.at[item.index])) totals_.at[index] += longest_sentence;
                }
            }
            if (waiting.at[index] == 0) queue.push(totals_.at[index], index);
        }
        while (!queue.empty()) {
            const int chosen = queue.pop().item;
            const int owner = grammar_.productions.at[chosen].owner;
            if (made.shortest.at[owner] != absent) continue;
            made.shortest.at[owner] = chosen;
            lengths_.at[owner] = totals_.at[chosen];
            for (int use = made.first_use.at[owner]; use != absent; use = made.uses.at[use].next) {
                const int user = made.uses.at[use].production;
                totals_.at[user] = capped(totals_.at[user] + lengths_.at[owner]);
                --waiting.at[user];
                if (waiting.at[user] == 0 && made.shortest.at[grammar_.productions.at[user].owner] == absent)
                    queue.push(totals_.at[user], user);
            }
        }
    }

    /// Dijkstra's algorithm, on the number of tokens around a nonterminal.
    constexpr void find_ways_up() {
        made.way_up = list<int>(grammar_.nonterminals.size, absent);
        list<int> around(grammar_.nonterminals.size, unreached);
        around.at[root_nonterminal] = 0;
        nearest_first queue;
        queue.push(0, root_nonterminal);
        while (!queue.empty()) {
            const auto [distance, owner] = queue.pop();
            if (distance != around.at[owner]) continue;
            const nonterminal& self = grammar_.nonterminals.at[owner];
            for (int index = self.begin; index != self.end; ++index) {
                const production& rule = grammar_.productions.at[index];
                for (int at = rule.begin; at != rule.end; ++at) {
                    if (grammar_.symbols.at[at].kind != symbol_kind::nonterminal) continue;
                    const int used = grammar_.symbols.at[at].index;
                    if (lengths_.at[used] == unreached) continue;
                    const int further = capped(distance + totals_.at[index] - lengths_.at[used]);
                    if (further >= around.at[used]) continue;
                    around.at[used] = further;
                    int use = made.first_use.at[used];
                    while (made.uses.at[use].production != index) use = made.uses.at[use].next;
                    made.way_up.at[used] = use;
                    queue.push(further, used);
                }
            }
        }
    }

    [[nodiscard]] constexpr bool is_literal_text(std::string_view text) const {
        for (const terminal& each : grammar_.terminals)
            if (each.kind == terminal_kind::literal && each.text.size() == text.size() && each.text == text)
                return true;
        return false;
    }

    /// A text that no literal has, if one is near, so that a sentence is not lost twice over.
    constexpr void choose_samples() {
        made.samples = list<index_range>(grammar_.terminals.size);
        for (const int index : grammar_.patterns) {
            if (!has_known_texts(grammar_.terminals.at[index])) continue;
            const automaton& machine = *tables_.automata[grammar_.terminals.at[index].pattern];
            list<char> text = shortest_match(machine);
            while (text.size > 0 && is_literal_text(text_in(text))) {
                list<char> next = text;
                ++next.back();
                if (!accepts(machine, text_in(next))) break;
                text = next;
            }
            made.samples.at[index] = {made.characters.size, made.characters.size + text.size};
            made.characters.append(text.at, text.size);
        }
    }

    constexpr void find_blanks() {
        made.skipped_blanks = list<unsigned>(grammar_.modes.size);
        for (int mode = 0; mode < grammar_.modes.size; ++mode) {
            for (int each = grammar_.modes.at[mode].begin; each != grammar_.modes.at[mode].end; ++each) {
                if (!has_known_texts(grammar_.terminals.at[grammar_.skipped.at[each]])) continue;
                const terminal_reader skip(tables_, grammar_.skipped.at[each]);
                for (int index = 0; index < blank_count; ++index) {
                    const int state = skip.step(0, {blanks + index, 1});
                    if (state != no_state && skip.always_accepts(state)) made.skipped_blanks.at[mode] |= 1U << index;
                }
            }
        }
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    list<int> lengths_; // by nonterminal
    list<int> totals_;  // by production
};

constexpr derivations find_derivations(const parse_tables& tables) { return derivation_finder(tables).made; }

} // namespace augur::detail

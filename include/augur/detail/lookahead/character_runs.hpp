// Finds the characters that a loop of a character grammar takes one by one with no other effect.
#pragma once

#include <augur/detail/lookahead/character_plan.hpp>

namespace augur::detail {

/// What a loop can pass in one vector scan before it decides again.
struct character_run {
    byte_set bytes;
    bool takes_all_wide = false; // every valid code point past ASCII
};

struct character_runs {
    list<character_run> runs; // by nonterminal

    using lists = members<&character_runs::runs>;
};

class character_run_finder {
public:
    character_runs found;

    /// `with_values` rules out the productions that compute something.
    constexpr character_run_finder(const analysed_grammar& analysed, const character_alphabet& alphabet,
                                   const character_plan& plan, bool with_values)
        : found{list<character_run>(analysed.grammar.nonterminals.size)}, analysed_(analysed),
          grammar_(analysed.grammar), alphabet_(alphabet), plan_(plan), with_values_(with_values),
          whole_(analysed.grammar.nonterminals.size) {
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner)
            if (grammar_.nonterminals.at[owner].kind == nonterminal_kind::loop && analysed.follows.reachable.at[owner])
                found.runs.at[owner] = to_run(single_steps(owner, /*then_itself=*/true, 0));
    }

private:
    /// Deeper chains of rules are left to the ordinary code.
    static constexpr int deepest = 16;

    struct known_set {
        byte_set symbols;
        bool is_known = false;
    };

    /// The symbols that select a production at once.
    [[nodiscard]] constexpr byte_set selecting(int owner, int index) const {
        const int start = plan_.start_of(owner);
        if (start == absent)
            return first_characters(alphabet_, analysed_.firsts.of_production(index), analysed_.firsts.words);
        for (int edge = plan_.states.at[start].edges.begin; edge != plan_.states.at[start].edges.end; ++edge)
            if (plan_.edges.at[edge].target.candidate == index - grammar_.nonterminals.at[owner].begin)
                return plan_.edges.at[edge].symbols;
        return {};
    }

    /// The one symbol that reads input in `[begin, end)`, or `absent` if there is anything else to do.
    [[nodiscard]] constexpr int only_reader(int begin, int end) const {
        int reader = absent;
        for (int at = begin; at != end; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind != symbol_kind::marker) {
                if (reader != absent) return absent;
                reader = at;
            } else if (const marker& mark = grammar_.markers.at[item.index];
                       mark.steers_parser() || (with_values_ && mark.computes)) {
                return absent;
            }
        }
        return reader;
    }

    /// The symbols on which a nonterminal reads just that character, and then ends or, with `then_itself`, starts
    /// again.
    constexpr byte_set single_steps(int owner, bool then_itself, int depth) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        byte_set symbols;
        for (int index = self.begin; self.kind != nonterminal_kind::ordered && index != self.end; ++index) {
            const production& rule = grammar_.productions.at[index];
            if (rule.begin == rule.end) continue;
            const symbol& last = grammar_.symbols.at[rule.end - 1];
            if (then_itself && (last.kind != symbol_kind::nonterminal || last.index != owner)) continue;
            const int reader = only_reader(rule.begin, then_itself ? rule.end - 1 : rule.end);
            if (reader != absent)
                symbols = symbols | (whole_match(grammar_.symbols.at[reader], depth) & selecting(owner, index));
        }
        return symbols;
    }

    /// The symbols that are all of a match of `item`, whatever comes after them.
    constexpr byte_set whole_match(const symbol& item, int depth) {
        if (item.kind == symbol_kind::terminal) {
            const index_range text = alphabet_.characters_of.at[item.index];
            return text.end - text.begin == 1 ? alphabet_.characters.at[text.begin] : byte_set{};
        }
        if (depth == deepest) return {};
        if (!whole_.at[item.index].is_known) whole_.at[item.index] = {single_steps(item.index, false, depth + 1), true};
        return whole_.at[item.index].symbols;
    }

    [[nodiscard]] constexpr character_run to_run(const byte_set& symbols) const {
        if (alphabet_.raw_bytes) return {symbols};
        character_run run{symbols & ascii_bytes, true};
        for (int index = 0; index < alphabet_.ranges.size; ++index) {
            const character_alphabet::wide_class_range& range = alphabet_.ranges.at[index];
            const bool is_only_surrogates = is_surrogate(range.first) && index + 1 < alphabet_.ranges.size &&
                                            alphabet_.ranges.at[index + 1].first <= last_surrogate + 1;
            if (is_only_surrogates || symbols.contains(range.symbol)) continue;
            run.takes_all_wide = false;
            break;
        }
        return run;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const character_alphabet& alphabet_;
    const character_plan& plan_;
    bool with_values_;
    list<known_set> whole_; // by nonterminal
};

constexpr character_runs find_character_runs(const analysed_grammar& analysed, const character_alphabet& alphabet,
                                             const character_plan& plan, bool with_values) {
    character_run_finder finder(analysed, alphabet, plan, with_values);
    return static_cast<character_runs&&>(finder.found);
}

} // namespace augur::detail

// The part of the table machine that looks at the input to choose a production, and notes what it has looked for.
#pragma once

#include <augur/detail/machine/follower_sets.hpp>
#include <augur/detail/machine/source.hpp>
#include <augur/detail/machine/tables.hpp>
#include <augur/detail/platform/bits.hpp>

#include <cstddef>

namespace augur::detail {

template <class Source> class predictor {
public:
    /// The farthest offset at which a terminal was looked for, and all that were looked for there.
    std::size_t farthest = 0;
    word expected[max_terminals / 64]{};

protected:
    constexpr predictor(const parse_tables& tables, Source& source)
        : tables_(tables), grammar_(tables.grammar), source_(source), indexed_(tables.index.rows.size > 0),
          words_(tables.firsts.words), followers_(tables.followers) {}

    /// Moves `farthest` up to the cursor. Returns whether what is looked for here belongs in `expected`.
    constexpr bool reach_cursor() {
        if (source_.offset() > farthest) forget_expected(source_.offset());
        return source_.offset() == farthest;
    }

    constexpr void forget_expected(std::size_t reached) {
        farthest = reached;
        for (int i = 0; i < words_; ++i) expected[i] = 0;
    }

    constexpr void keep_expected() {
        kept_expected_.push(farthest);
        for (int i = 0; i < words_; ++i) kept_expected_.push(expected[i]);
    }

    constexpr void take_back_expected(bool restores) {
        const int first = kept_expected_.size - 1 - words_;
        if (restores) farthest = static_cast<std::size_t>(kept_expected_.at[first]);
        for (int i = 0; restores && i < words_; ++i) expected[i] = kept_expected_.at[first + 1 + i];
        kept_expected_.size = first;
    }

    /// Sets `seen_` to the terminal of the longest match among those that a decision can see, or `absent`.
    constexpr void look(int owner, int followers) {
        word visible[max_terminals / 64]; // NOLINT(*-member-init): only `words_` are used
        tables_.visible(owner, visible);
        followers_.remove_impossible(owner, followers, visible);
        const int known = seen_;
        const std::size_t known_size = seen_size_;
        const int unit = indexed_ ? source_.next_unit() : absent;
        seen_ = absent;
        for (int i = 0; i < words_; ++i) {
            if (unit != absent) visible[i] &= tables_.index.starters.at[unit * words_ + i];
            for (word rest = visible[i]; rest != 0; rest &= rest - 1) {
                const int each = 64 * i + AUGUR_LOWEST_BIT(rest);
                const std::size_t size = each == known ? known_size : source_.match(each);
                if (size == no_match) continue;
                if (seen_ != absent && !beats_seen(each, size)) continue;
                seen_ = each;
                seen_size_ = size;
            }
        }
    }

    /// A preferred terminal wins, then the longer match, a literal, the higher rank, and a touching terminal.
    [[nodiscard]] constexpr bool beats_seen(int challenger, std::size_t size) const {
        const terminal& a = grammar_.terminals.at[challenger];
        const terminal& b = grammar_.terminals.at[seen_];
        if (a.preferred != b.preferred) return a.preferred;
        if (size != seen_size_) return size > seen_size_;
        if ((a.kind == terminal_kind::literal) != (b.kind == terminal_kind::literal))
            return a.kind == terminal_kind::literal;
        if (seen_ == end_terminal) return true;
        return a.rank != b.rank ? a.rank > b.rank : a.touching && !b.touching;
    }

    [[nodiscard]] constexpr bool is_open(int gate, int followers) const {
        const int condition = tables_.followers.condition_on(gate, absent);
        return condition == absent || followers_.holds(condition, followers);
    }

    /// A probe's own terminals may lie past the end of its decision, where not all of them can come.
    constexpr void note_what_probe_expects(int probe, int followers) {
        word possible[max_set_words]; // NOLINT(*-member-init): only `words_` are used
        tables_.visible(probe, possible);
        followers_.remove_impossible(probe, followers, possible);
        for (int i = 0; i < words_; ++i) expected[i] |= possible[i] & tables_.firsts.of(probe)[i];
    }

    /// Whether precedence allows a production here.
    [[nodiscard]] constexpr bool is_in_range(const nonterminal& self, int production, int floor) const {
        const int level = grammar_.productions.at[production].level;
        return level == 0 || (level >= floor && !(self.capped && level > ceiling_));
    }

    constexpr int predict_by_automaton(int owner, int start, int floor) {
        const lookahead_outcome outcome = source_.look_ahead(start);
        if (source_.halted()) return absent;
        if (reach_cursor()) unite(expected, tables_.firsts.of(owner), words_);
        if (outcome.state != absent && outcome.state != start) note_dead_end(outcome);
        if (outcome.candidate == absent) return absent;
        const nonterminal& self = grammar_.nonterminals.at[owner];
        const int chosen = self.begin + outcome.candidate;
        return is_in_range(self, chosen, floor) ? chosen : tables_.default_production(owner);
    }

    /// Only one of the productions that came this far is run, so the automaton speaks for the others.
    constexpr void note_dead_end(const lookahead_outcome& outcome) {
        const word* const possible = tables_.characters.expected.at + outcome.state * words_;
        if (next_terminal(possible, words_, 0) == absent) return; // they are all inside a literal
        if (outcome.offset > farthest) forget_expected(outcome.offset);
        if (outcome.offset == farthest) unite(expected, possible, words_);
    }

    /// The production for the input at the cursor, or `absent`.
    constexpr int choose(int owner, int floor, int followers, bool is_in_guard) {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        if (self.is_gate) return is_open(owner, followers) ? self.begin : absent;
        if (!tables_.decides(owner)) return self.begin;
        if constexpr (requires { source_.look_ahead(0); })
            if (const int start = tables_.characters.start_of(owner); start != absent)
                return predict_by_automaton(owner, start, floor);
        look(owner, followers);
        const int terminal = seen_;
        if (!is_in_guard) winner_ = terminal;
        // An action may change a predicate's answer before the terminal is consumed.
        if (grammar_.features.predicates || source_.halted()) seen_ = absent;
        bool noting = reach_cursor();
        if (noting && self.kind == nonterminal_kind::probe) {
            note_what_probe_expects(owner, followers);
            noting = false;
        }
        if (indexed_ && tables_.index.rows.at[owner] != absent) {
            if (noting) unite(expected, tables_.firsts.of(owner), words_);
            return tables_.index.choices.at[tables_.index.rows.at[owner] + first_terminal_column + terminal];
        }
        int chosen = absent;
        for (int index = self.begin; index != self.end; ++index) {
            if (!is_in_range(self, index, floor)) continue;
            if (noting) unite(expected, tables_.firsts.of_production(index), words_);
            if (terminal != absent && has_terminal(tables_.firsts.of_production(index), terminal)) chosen = index;
        }
        return chosen != absent ? chosen : tables_.default_production(owner);
    }

    const parse_tables& tables_;
    const flat_grammar& grammar_;
    Source& source_;
    bool indexed_;
    int words_;

    follower_sets followers_;
    int ceiling_ = no_ceiling;
    int seen_ = absent; // what the last decision matched at the cursor
    std::size_t seen_size_ = 0;
    int winner_ = absent;      // what the last decision outside guards matched, until that is consumed
    list<word> kept_expected_; // `farthest` and `expected` before each running predicate
};

} // namespace augur::detail

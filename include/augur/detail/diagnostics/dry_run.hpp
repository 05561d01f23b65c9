// Predicts whether a parser would reject a sample, in few enough steps for a compiler.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/diagnostics/sample.hpp>

namespace augur::detail {

/// It answers `unknown` wherever the real parser might do something else: at a conflict that is still there, at a
/// predicate, and where the text could be split into other tokens than the sample's.
class dry_run {
public:
    enum class result : unsigned char { accepted, rejected, unknown };

    /// `terminals` are the ones that the samples were made of. `analysed` may number them differently.
    constexpr dry_run(const analysed_grammar& analysed, automata_view automata, const sample_set& samples,
                      const list<terminal>& terminals)
        : analysed_(analysed), grammar_(analysed.grammar), firsts_(analysed.firsts), automata_(automata),
          samples_(samples), sampled_(terminals) {}

    constexpr result parse(int sentence) {
        sentence_ = samples_.sentences.at[sentence];
        matches_ = list<list<match>>(sentence_.tokens.end - sentence_.tokens.begin + 1);
        return run(root_nonterminal, 0, 0);
    }

private:
    static constexpr int most_steps = 5000; // over all sentences
    static constexpr int deepest_guard = 8;
    // What stands for a terminal or a production where there is none to give.
    static constexpr int nothing = absent;
    static constexpr int in_doubt = absent - 1;

    struct frame {
        int at = 0;
        int end = 0;
        int floor = lowest_floor;
    };
    struct match {
        int terminal = 0;
        int size = 0;
    };
    /// The parser, or one of its guards.
    struct parser {
        list<frame> stack;
        int position = 0; // a token of the sentence
        int guards = 0;   // that it runs inside
        int ceiling = no_ceiling;
    };

    constexpr result run(int start, int position, int guards) {
        parser self{{}, position, guards};
        if (const result outcome = enter(self, start, lowest_floor); outcome != result::accepted) return outcome;
        while (self.stack.size > 0) {
            frame& top = self.stack.at[self.stack.size - 1];
            if (top.at == top.end) {
                --self.stack.size;
                continue;
            }
            const symbol& item = grammar_.symbols.at[top.at];
            ++top.at;
            ++steps_;
            if (steps_ > most_steps) return result::unknown;
            if (item.kind == symbol_kind::marker) {
                if (grammar_.markers.at[item.index].kind == marker_kind::ceiling)
                    self.ceiling = grammar_.markers.at[item.index].value;
                continue;
            }
            const result outcome =
                item.kind == symbol_kind::terminal
                    ? consume(self, item.index)
                    : enter(self, item.index, item.argument == same_floor ? top.floor : item.argument);
            if (outcome != result::accepted) return outcome;
        }
        return result::accepted;
    }

    constexpr result consume(parser& self, int terminal) {
        for (const match& each : matches_at(self.position)) {
            if (each.terminal != terminal) continue;
            if (!is_plain(each, self.position)) return result::unknown;
            if (terminal != end_terminal) ++self.position;
            return result::accepted;
        }
        return result::rejected;
    }

    constexpr result enter(parser& self, int owner, int floor) {
        const nonterminal& used = grammar_.nonterminals.at[owner];
        if (used.is_gate) return result::unknown;
        int chosen = used.begin;
        if (used.kind == nonterminal_kind::ordered)
            chosen = choose_by_guards(self, used);
        else if (analysed_.decides(owner))
            chosen = choose_by_token(self, owner, floor);
        if (chosen == in_doubt) return result::unknown;
        if (chosen == nothing) return result::rejected;
        self.stack.push({grammar_.productions.at[chosen].begin, grammar_.productions.at[chosen].end, floor});
        return result::accepted;
    }

    constexpr int choose_by_guards(const parser& self, const nonterminal& ordered) {
        if (self.guards == deepest_guard || matches_at(self.position).size > 1) return in_doubt;
        for (int index = ordered.begin; index != ordered.end; ++index) {
            const int guard = grammar_.productions.at[index].guard;
            const result outcome = guard == absent ? result::accepted : run(guard, self.position, self.guards + 1);
            if (outcome != result::rejected) return outcome == result::accepted ? index : in_doubt;
        }
        return nothing;
    }

    constexpr int choose_by_token(const parser& self, int owner, int floor) {
        const int terminal = next_token(self, owner);
        if (terminal == in_doubt) return in_doubt;
        const nonterminal& used = grammar_.nonterminals.at[owner];
        const int empty = analysed_.default_production(owner);
        if (terminal == nothing || !has_terminal(firsts_.of(owner), terminal)) return empty;
        steps_ += (used.end - used.begin) / 2;
        int chosen = nothing;
        for (int index = used.begin; index != used.end; ++index) {
            const int level = grammar_.productions.at[index].level;
            if (!has_terminal(firsts_.of_production(index), terminal)) continue;
            if (level != 0 && (level < floor || (used.capped && level > self.ceiling))) continue;
            if (chosen != nothing) return in_doubt;
            chosen = index;
        }
        if (chosen == nothing) return empty;
        const bool may_stop = empty != absent && chosen != empty && !grammar_.productions.at[chosen].greedy;
        return may_stop && has_terminal(analysed_.follows.of(owner), terminal) ? in_doubt : chosen;
    }

    /// The longest match among the terminals that can come, when `owner` is about to be entered.
    constexpr int next_token(const parser& self, int owner) {
        const list<match>& matches = matches_at(self.position);
        if (matches.size == 0) return nothing;
        if (matches.size == 1) return is_plain(matches.at[0], self.position) ? matches.at[0].terminal : in_doubt;
        if (self.guards > 0) return in_doubt;
        list<word> expected(firsts_.words);
        unite(expected.at, firsts_.of(owner), firsts_.words);
        bool goes_on = firsts_.nullable.at[owner];
        for (int at = self.stack.size - 1; at >= 0 && goes_on; --at) {
            const frame& rest = self.stack.at[at];
            goes_on = firsts_.add_first(grammar_.symbols.at + rest.at, grammar_.symbols.at + rest.end, expected.at);
            ++steps_;
        }
        match best{nothing, 0};
        for (const match& each : matches) {
            if (!has_terminal(expected.at, each.terminal)) continue;
            if (has_conditions(grammar_.terminals.at[each.terminal])) return in_doubt;
            if (best.terminal != nothing && !beats(each, best) && !beats(best, each)) return in_doubt;
            if (best.terminal == nothing || beats(each, best)) best = each;
        }
        return best.terminal == nothing || is_plain(best, self.position) ? best.terminal : in_doubt;
    }

    [[nodiscard]] constexpr bool beats(const match& one, const match& other) const {
        const terminal& a = grammar_.terminals.at[one.terminal];
        const terminal& b = grammar_.terminals.at[other.terminal];
        if (one.size != other.size) return one.size > other.size;
        if (a.kind != b.kind) return a.kind == terminal_kind::literal && a.rank >= b.rank;
        return a.rank > b.rank;
    }

    static constexpr bool has_conditions(const terminal& token) {
        return token.has_predicate || token.over_skip || token.preferred || token.touching;
    }

    /// Whether a match is just the sample's token, whatever the state of the parser.
    [[nodiscard]] constexpr bool is_plain(const match& found, int position) const {
        if (found.terminal == end_terminal) return true;
        const sample_token& token = samples_.tokens.at[sentence_.tokens.begin + position];
        return found.size == token.end - token.begin && !has_conditions(grammar_.terminals.at[found.terminal]);
    }

    constexpr const list<match>& matches_at(int position) {
        list<match>& found = matches_.at[position];
        if (found.size > 0) return found;
        if (position == matches_.size - 1) {
            found.push({end_terminal, 0});
            return found;
        }
        const sample_token& token = samples_.tokens.at[sentence_.tokens.begin + position];
        const terminal& meant = sampled_.at[token.terminal];
        const char* const at = samples_.text.at + token.begin;
        const char* const end = samples_.text.at + sentence_.text.end;
        const bool has_text = has_known_text(meant);
        int keyword_size = 0;
        list<match> all;
        steps_ += grammar_.terminals.size / 4;
        for (int index = end_terminal + 1; index < grammar_.terminals.size; ++index) {
            const terminal& each = grammar_.terminals.at[index];
            if (!has_text) {
                if (each.key == meant.key && each.kind == meant.kind) all.push({index, token.end - token.begin});
                continue;
            }
            // Setting this bit makes letters small, and otherwise only lets more literals through.
            if (each.kind == terminal_kind::literal && (*each.text.data() | 0x20) != (*at | 0x20)) continue;
            const int size = match_size(each, automata_, at, end);
            if (size > 0 && !each.declares_words) all.push({index, size});
            if (each.reserved && size > keyword_size) keyword_size = size;
        }
        for (const match& each : all)
            if (each.size != keyword_size || grammar_.terminals.at[each.terminal].kind != terminal_kind::pattern)
                found.push(each);
        return found;
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
    automata_view automata_;
    const sample_set& samples_;
    const list<terminal>& sampled_;
    sample sentence_ = {};
    list<list<match>> matches_; // by token, once needed, and then for the end of input
    int steps_ = 0;
};

} // namespace augur::detail

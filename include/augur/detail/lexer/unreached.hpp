// Proves that no input reaches a terminal or an alternative. Where it cannot be sure, it finds nothing.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/lexer/certainties.hpp>
#include <augur/detail/lexer/overlap.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// A production of the written grammar that never matches, because `holder` never does there.
struct unreached_part {
    enum class reason : unsigned char {
        skipped,  // `rival` is a skip that takes the start of every text of it
        beaten,   // `rival` wins the decision on every text that the production can start with
        runs_on,  // it takes the start of `rival`, which comes next
        boundary, // `rival` comes next, and starts with a word character
    };

    reason why = reason::skipped;
    int production = absent;
    int holder = absent;
    int rival = absent;
};

/// Every grammar passes through here, so nothing is compared unless a skip, a rank or a missing skip gives cause.
class unreached_finder {
public:
    list<unreached_part> found;

    constexpr unreached_finder(const analysed_grammar& written, const terminal_overlaps& overlaps)
        : written_(written), grammar_(written.grammar), terminals_(written.grammar.terminals.at),
          lexemes_(overlaps.lexemes.lexemes.at), automata_(overlaps.automata) {
        if (grammar_.features.element_node != absent || grammar_.options.characters) return;
        const bool hides_some = find_hiding_skips();
        const symbol* const symbols = grammar_.symbols.at;
        const int productions = grammar_.productions.size;
        for (int index = 0; index < productions; ++index) {
            const production& rule = grammar_.productions.at[index];
            if (!hides_some && !has_ranks_ && grammar_.nonterminals.at[rule.owner].mode != no_skipping) continue;
            if (!written.follows.reachable.at[rule.owner] || rule.origin == absent) continue;
            const int known = found.size;
            for (int at = rule.begin; at != rule.end && found.size == known; ++at)
                if (symbols[at].kind == symbol_kind::terminal) examine_terminal(index, at);
            if (found.size == known && written.decides(rule.owner)) examine_start(index);
            if (found.size != known && has_twin(rule.owner)) found.size = known;
        }
    }

private:
    using enum unreached_part::reason;

    struct hiding {
        int skip = 0;
        int holder = 0;
    };

    [[nodiscard]] constexpr const automaton& automaton_of(int index) const {
        return *automata_[terminals_[index].pattern];
    }

    /// A rule that is used in another skip mode too may match there.
    [[nodiscard]] constexpr bool has_twin(int owner) const {
        const nonterminal& self = grammar_.nonterminals.at[owner];
        for (const nonterminal& other : grammar_.nonterminals)
            if (other.node == self.node && other.mode != self.mode) return true;
        return false;
    }

    /// Whether `rival` surely matches more than `size` bytes of any input that starts with `text`.
    [[nodiscard]] constexpr bool matches_past(int rival, std::string_view text, std::size_t size) const {
        const terminal& facts = terminals_[rival];
        const char* at = text.data();
        const char* const end = at + text.size();
        if (facts.kind == terminal_kind::literal) {
            const std::size_t length = facts.text.size();
            if (length <= size || !starts_with(at, end, facts.text, facts.ignore_case)) return false;
            return depends_only_on_text(facts) &&
                   (!facts.bounded || (length < text.size() && ends_any_word(at[length])));
        }
        if (facts.kind != terminal_kind::pattern || lexemes_[rival].meets_keywords) return false;
        const automaton& machine = automaton_of(rival);
        for (int state = 0; at != end;) {
            state = step_automaton(machine, state, at, end);
            if (state == no_state) return false;
            if (machine.states.at[state].accepting && at > text.data() + size) return depends_only_on_text(facts);
        }
        return false;
    }

    /// Of declared word characters, and of those past ASCII, nothing is known here.
    [[nodiscard]] constexpr bool ends_any_word(char byte) const {
        return !grammar_.features.declares_words && !is_word_byte(byte) &&
               static_cast<unsigned char>(byte) < first_wide;
    }

    [[nodiscard]] constexpr bool hides(int skip, int holder) const {
        const terminal& facts = terminals_[holder];
        if (facts.over_skip || facts.touching || facts.ignore_case) return false;
        if (facts.kind == terminal_kind::literal) return matches_past(skip, facts.text, 0);
        if (facts.kind != terminal_kind::pattern || !depends_only_on_text(terminals_[skip])) return false;
        if (terminals_[skip].kind == terminal_kind::pattern)
            return accepts_all(automaton_of(skip), automaton_of(holder), true);
        const list<char> start = forced_start(automaton_of(holder));
        return matches_past(skip, {start.at, static_cast<std::size_t>(start.size)}, 0);
    }

    /// Also notes whether there are ranks. A token that wins over skips may stop them before another that it hides.
    constexpr bool find_hiding_skips() {
        const int count = grammar_.terminals.size;
        bool stops_skips = false;
        for (int index = 1; index < count; ++index) {
            has_ranks_ = has_ranks_ || terminals_[index].rank != 0;
            stops_skips = stops_skips || terminals_[index].over_skip;
        }
        if (stops_skips) return false;
        for (const int skip : grammar_.skipped) {
            const word* const a = lexemes_[skip].first.bits;
            for (int holder = 1; holder < count; ++holder) {
                const word* const b = lexemes_[holder].first.bits;
                if (((b[0] & ~a[0]) | (b[1] & ~a[1]) | (b[2] & ~a[2]) | (b[3] & ~a[3])) != 0) continue;
                if ((holder != skip || is_in_a_rule(holder)) && hides(skip, holder)) hidden_.push({skip, holder});
            }
        }
        return hidden_.size > 0;
    }

    [[nodiscard]] constexpr bool is_in_a_rule(int index) const {
        const symbol* const end = grammar_.symbols.at + grammar_.symbols.size;
        const symbol* at = grammar_.symbols.at;
        while (at != end && (at->index != index || at->kind != symbol_kind::terminal)) ++at;
        return at != end;
    }

    constexpr void examine_terminal(int production, int at) {
        const symbol& item = grammar_.symbols.at[at];
        if (item.argument == no_skipping) return examine_next(production, at);
        const index_range mode = grammar_.modes.at[item.argument];
        for (const hiding& each : hidden_) {
            for (int index = mode.begin; each.holder == item.index && index != mode.end; ++index) {
                if (grammar_.skipped.at[index] != each.skip) continue;
                found.push({skipped, production, item.index, each.skip});
                return;
            }
        }
    }

    /// The next symbol that reads or skips, or `end`.
    [[nodiscard]] constexpr int past_markers(int at, int end) const {
        while (at != end && grammar_.symbols.at[at].kind == symbol_kind::marker &&
               grammar_.markers.at[grammar_.symbols.at[at].index].kind != marker_kind::skip)
            ++at;
        return at;
    }

    /// Two terminals with no skip between them.
    constexpr void examine_next(int production, int at) {
        const int holder = grammar_.symbols.at[at].index;
        const terminal& facts = terminals_[holder];
        if (!facts.bounded && facts.kind != terminal_kind::pattern) return;
        const int end = grammar_.productions.at[production].end;
        const int after = past_markers(at + 1, end);
        if (after == end || grammar_.symbols.at[after].kind != symbol_kind::terminal) return;
        const int next = grammar_.symbols.at[after].index;
        const byte_set& first = lexemes_[next].first;
        if (is_layout(terminals_[next].kind) || ((first.bits[2] | first.bits[3]) != 0 && !grammar_.options.raw_bytes))
            return;
        if (facts.bounded) {
            if (!grammar_.features.declares_words && (first & ~word_bytes).empty())
                found.push({boundary, production, holder, next});
        } else if (always_reads_on(automaton_of(holder), first) && depends_only_on_text(facts)) {
            found.push({runs_on, production, holder, next});
        }
    }

    struct opening {
        int holder = absent; // the first terminal
        list<char> text;     // of it and the literals that touch it
    };

    /// Adds what every match of a production starts with. Returns whether that is all of it, and nothing is skipped.
    constexpr bool read_opening(const production& rule, opening& made, int depth) const {
        constexpr int deepest = 8;
        constexpr int longest = 32;
        for (int at = past_markers(rule.begin, rule.end); at != rule.end; at = past_markers(at + 1, rule.end)) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind == symbol_kind::marker) return false;
            if (item.kind == symbol_kind::nonterminal) {
                const nonterminal& used = grammar_.nonterminals.at[item.index];
                if (used.end - used.begin != 1 || depth == deepest) return false;
                if (!read_opening(grammar_.productions.at[used.begin], made, depth + 1)) return false;
                continue;
            }
            const terminal& facts = terminals_[item.index];
            if (made.holder == absent) made.holder = item.index;
            if (facts.kind != terminal_kind::literal || facts.ignore_case) return false;
            made.text.append(facts.text.data(), static_cast<int>(facts.text.size()));
            if (item.argument != no_skipping || made.text.size > longest) return false;
        }
        return true;
    }

    [[nodiscard]] constexpr bool outranks(int rival, int holder) const {
        const terminal& facts = terminals_[rival];
        return facts.rank > terminals_[holder].rank && facts.kind == terminal_kind::pattern &&
               !lexemes_[rival].meets_keywords && depends_only_on_text(facts) &&
               depends_only_on_text(terminals_[holder]) &&
               accepts_all(automaton_of(rival), automaton_of(holder), false);
    }

    /// `backtrack` tries an alternative alone, and an operator's level may rule a rival out.
    constexpr void examine_start(int index) {
        const production& rule = grammar_.productions.at[index];
        if (grammar_.features.backtracks || rule.level > 0) return;
        opening start;
        read_opening(rule, start, 0);
        if (start.holder == absent || terminals_[start.holder].preferred) return;
        const terminal& facts = terminals_[start.holder];
        const std::string_view text(start.text.at, static_cast<std::size_t>(start.text.size));
        const bool is_pattern = facts.kind == terminal_kind::pattern;
        if (is_pattern ? !has_ranks_ : text.size() <= facts.text.size()) return;
        const word* const first = written_.firsts.of(rule.owner);
        const int words = written_.firsts.words;
        for (int rival = next_terminal(first, words, 0); rival != absent;
             rival = next_terminal(first, words, rival + 1)) {
            if (!(is_pattern ? outranks(rival, start.holder) : matches_past(rival, text, facts.text.size()))) continue;
            found.push({beaten, index, start.holder, rival});
            return;
        }
    }

    const analysed_grammar& written_;
    const flat_grammar& grammar_;
    const terminal* terminals_;
    const lexeme* lexemes_;
    automata_view automata_;
    bool has_ranks_ = false;
    list<hiding> hidden_;
};

/// The grammar must be valid.
constexpr list<unreached_part> find_unreached(const analysed_grammar& written, const terminal_overlaps& overlaps) {
    return unreached_finder(written, overlaps).found;
}

} // namespace augur::detail

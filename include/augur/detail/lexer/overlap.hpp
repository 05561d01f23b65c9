// Which terminals can match at the same place, so that one takes the input from the other.
#pragma once

#include <augur/detail/analysis/soft_words.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/pattern/step.hpp>

namespace augur::detail {

/// Where an automaton may stand after it has read a literal.
struct literal_reading {
    int state = 0;             // or `no_state`
    bool passed_match = false; // it accepted some shorter, non-empty part
};

/// Reads the ASCII characters from `at` on for as long as their case makes no difference, and returns where it stopped.
/// That is the whole of most literals, and needs no lists.
constexpr const char* read_while_alike(const automaton& machine, const terminal& literal, const char* at,
                                       const char* end, literal_reading& reading) {
    for (; at != end && reading.state != no_state; ++at) {
        if (!is_ascii_byte(*at) || (literal.folds_case && may_have_wide_case(*at))) return at;
        const char* as_written = at;
        const int next = step_automaton(machine, reading.state, as_written, at + 1);
        if (literal.ignore_case && is_ascii_letter(*at)) {
            const char other_case[] = {static_cast<char>(*at ^ small_letter_bit)};
            const char* other = other_case;
            if (step_automaton(machine, reading.state, other, other_case + 1) != next) return at;
        }
        reading = {next, reading.passed_match || machine.states.at[reading.state].accepting};
    }
    return end;
}

/// One reading for each way in which the automaton can tell the spellings of `literal` apart. `pairs` are the
/// lexicon's.
constexpr list<literal_reading> read_literal(const automaton& machine, const terminal& literal,
                                             const list<case_pair>& pairs = {}) {
    list<literal_reading> readings(1);
    const char* const end = literal.text.data() + literal.text.size();
    const char* at = read_while_alike(machine, literal, literal.text.data(), end, readings.at[0]);
    while (at != end) {
        const int size = machine.raw_bytes || decode_utf8(at, end).size == 0 ? 1 : decode_utf8(at, end).size;
        list<literal_reading> next;
        const auto read = [&](literal_reading from, const char* character, int length) {
            if (from.state != no_state) {
                from.passed_match = from.passed_match || machine.states.at[from.state].accepting;
                from.state = step_automaton(machine, from.state, character, character + length);
            }
            for (const literal_reading& known : next)
                if (known.state == from.state && known.passed_match == from.passed_match) return;
            next.push(from);
        };
        for (const literal_reading& from : readings) read(from, at, size);
        if (literal.ignore_case)
            for (const character_spelling& each : spellings_of(literal, at, size, pairs))
                for (const literal_reading& from : readings) read(from, each.bytes, each.size);
        readings = static_cast<list<literal_reading>&&>(next);
        at += size;
    }
    return readings;
}

constexpr bool is_match(const automaton& machine, const literal_reading& reading) {
    return reading.state != no_state && machine.states.at[reading.state].accepting;
}

/// `boundary` has the bytes that must not follow `holder`.
constexpr bool literal_beats_literal(const terminal& challenger, const terminal& holder, const byte_set& boundary) {
    const std::string_view text = challenger.text;
    const char* const end = text.data() + text.size();
    std::size_t size = holder.text.size();
    if (challenger.folds_case || holder.folds_case)
        size = match_folded(text.data(), end, holder.text, holder.folds_case ? holder.fold : challenger.fold).size;
    else if (!starts_with(text.data(), end, holder.text, challenger.ignore_case || holder.ignore_case))
        size = 0;
    if (size == 0) return false;
    if (size == text.size()) return challenger.rank >= holder.rank;
    if (challenger.folds_case && may_have_wide_case(text[size])) return true;
    const auto next = static_cast<unsigned char>(text[size]);
    const bool has_two_cases = challenger.ignore_case && is_ascii_letter(text[size]);
    return !boundary.contains(next) || (has_two_cases && !boundary.contains(next ^ unsigned{small_letter_bit}));
}

/// A pattern never matches a reserved word, so it cannot lose that word either.
constexpr bool literal_beats_pattern(const terminal& challenger, const automaton& holder,
                                     const list<case_pair>& pairs) {
    for (const literal_reading& reading : read_literal(holder, challenger, pairs)) {
        const bool matches_all = is_match(holder, reading);
        const bool surely_matches_all = matches_all && holder.states.at[reading.state].context == no_context;
        if ((matches_all && !challenger.reserved) || (reading.passed_match && !surely_matches_all)) return true;
    }
    return false;
}

/// A literal wins a draw, so the pattern has to read on, and past a word boundary if the literal has one.
constexpr bool pattern_beats_literal(const automaton& challenger, const terminal& holder, const byte_set& boundary,
                                     const list<case_pair>& pairs) {
    const byte_set allowed = ~boundary;
    for (const literal_reading& reading : read_literal(challenger, holder, pairs)) {
        if (reading.state == no_state) continue;
        const automaton_state& state = challenger.states.at[reading.state];
        for (int edge = state.first_edge; edge < state.first_edge + state.edge_count; ++edge)
            if (!(challenger.edges.at[edge].symbols & allowed).empty()) return true;
    }
    return false;
}

/// Answers questions about pairs of terminals. Where it cannot be sure, it answers that they overlap.
struct terminal_overlaps {
    const flat_grammar& grammar;
    const lexicon& lexemes;
    automata_view automata;

    /// Whether there is an input on which both terminals match and `challenger` is taken.
    [[nodiscard]] constexpr bool can_beat(int challenger, int holder) const {
        const word* const a = lexemes.lexemes.at[challenger].first.bits;
        const word* const b = lexemes.lexemes.at[holder].first.bits;
        if (challenger == holder || ((a[0] & b[0]) | (a[1] & b[1]) | (a[2] & b[2]) | (a[3] & b[3])) == 0) return false;
        const terminal& one = grammar.terminals.at[challenger];
        const terminal& other = grammar.terminals.at[holder];
        if (one.preferred != other.preferred) return one.preferred;
        if (is_layout(one.kind) || is_layout(other.kind)) return !is_layout(one.kind);
        if (one.kind == terminal_kind::literal && other.kind == terminal_kind::literal)
            return literal_beats_literal(one, other, boundary_of(holder));
        if (one.kind == terminal_kind::literal && other.kind == terminal_kind::pattern)
            return literal_beats_pattern(one, *automata[other.pattern], lexemes.case_pairs);
        if (one.kind == terminal_kind::pattern && other.kind == terminal_kind::literal)
            return pattern_beats_literal(*automata[one.pattern], other, boundary_of(holder), lexemes.case_pairs);
        return true;
    }

    /// A terminal that stops the skipping takes the input from whatever comes after the skipped text.
    [[nodiscard]] constexpr bool can_beat_one_of(int challenger, const word* holders) const {
        if (grammar.terminals.at[challenger].over_skip) return true;
        const int words = grammar.set_words();
        for (int each = next_terminal(holders, words, 0); each != absent;
             each = next_terminal(holders, words, each + 1))
            if (can_beat(challenger, each)) return true;
        return false;
    }

    [[nodiscard]] constexpr soft_words find_soft_words() const {
        const int words = grammar.set_words();
        soft_words found{{}, list<word>(grammar.terminals.size * words), words};
        for (int index = 0; index < grammar.terminals.size; ++index) {
            const terminal& each = grammar.terminals.at[index];
            if (!lexemes.lexemes.at[index].bounded || each.reserved || each.preferred) continue;
            word* const names = found.names.at + index * words;
            for (const int name : grammar.patterns)
                if (matches_text_of(name, index)) add_terminal(names, name);
            if (next_terminal(names, words, 0) != absent) found.terminals.push(index);
        }
        return found;
    }

private:
    [[nodiscard]] constexpr byte_set boundary_of(int literal) const {
        return lexemes.lexemes.at[literal].bounded ? lexemes.narrow_words : byte_set{};
    }

    [[nodiscard]] constexpr bool matches_text_of(int name, int literal) const {
        const terminal& token = grammar.terminals.at[name];
        if (token.kind != terminal_kind::pattern) return false;
        if ((lexemes.lexemes.at[name].first & lexemes.lexemes.at[literal].first).empty()) return false;
        for (const literal_reading& reading :
             read_literal(*automata[token.pattern], grammar.terminals.at[literal], lexemes.case_pairs))
            if (is_match(*automata[token.pattern], reading)) return true;
        return false;
    }
};

} // namespace augur::detail

// Gives the tokens of a derivation a text.
#pragma once

#include <augur/detail/diagnostics/diagnosis.hpp>
#include <augur/detail/diagnostics/prose.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/pattern/step.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace augur::detail {

constexpr bool is_literal_text(const flat_grammar& grammar, std::string_view text) {
    for (const terminal& each : grammar.terminals)
        if (each.kind == terminal_kind::literal && each.text == text) return true;
    return false;
}

/// A short match of a pattern, if possible one that would not be read as a literal.
constexpr prose sample_of(const flat_grammar& grammar, const automaton& machine) {
    prose shortest{shortest_match(machine)};
    if (!is_literal_text(grammar, shortest.view())) return shortest;
    for (const bool longer : {false, true}) {
        for (const char last : std::string_view("xyz123XYZ")) {
            prose varied = shortest;
            varied.text.size -= longer ? 0 : 1;
            if (accepts(machine, (varied << last).view()) && !is_literal_text(grammar, varied.view())) return varied;
        }
    }
    return shortest;
}

/// Whether the text that a terminal matches is known.
constexpr bool has_known_text(const terminal& token) {
    return token.kind == terminal_kind::literal || token.kind == terminal_kind::pattern;
}

/// How many bytes a literal or a pattern matches at `at`, or zero. Keywords are not kept from patterns.
constexpr int match_size(const terminal& token, automata_view automata, const char* at, const char* end) {
    if (token.kind == terminal_kind::literal) {
        if (!starts_with(at, end, token.text, token.ignore_case)) return 0;
        const char* const after = at + token.text.size();
        return token.bounded && after != end && is_word_byte(*after) ? 0 : static_cast<int>(after - at);
    }
    if (token.kind != terminal_kind::pattern) return 0;
    const automaton& machine = *automata[token.pattern];
    if (at == end || !machine.first.contains(static_cast<unsigned char>(*at))) return 0;
    int longest = 0;
    int state = 0;
    for (const char* next = at; next != end;) {
        state = step_automaton(machine, state, next, end);
        if (state == no_state) break;
        if (machine.states.at[state].accepting) longest = static_cast<int>(next - at);
    }
    return longest;
}

struct sample_token {
    int terminal = 0;
    int begin = 0; // in the text
    int end = 0;
    int mode_before = no_skipping;
};

struct sample {
    index_range tokens;
    index_range text;
};

/// Sentences of a grammar, which share two lists.
struct sample_set {
    list<sample> sentences;
    list<sample_token> tokens;
    list<char> text;

    using lists = members<&sample_set::sentences, &sample_set::tokens, &sample_set::text>;

    [[nodiscard]] constexpr std::string_view view(int begin, int end) const {
        return {text.at + begin, static_cast<std::size_t>(end - begin)};
    }
    [[nodiscard]] constexpr std::string_view text_of(int sentence) const {
        return view(sentences.at[sentence].text.begin, sentences.at[sentence].text.end);
    }
};

class sample_writer {
public:
    sample_set samples;

    constexpr explicit sample_writer(const diagnosis_input& input)
        : grammar_(input.parser), automata_(input.automata), spellings_(input.parser.terminals.size) {}

    /// From now on `terminal` is written as `text`.
    constexpr void spell_as(int terminal, const prose& text) { spellings_.at[terminal] = text; }

    /// Adds a sentence, with a space wherever one is skipped. A token without a known text is its name in angle
    /// brackets.
    constexpr void add(const list<symbol>& derivation) {
        sample made{{samples.tokens.size, 0}, {samples.text.size, 0}};
        int mode = no_skipping;
        for (const symbol& item : derivation) {
            if (item.kind == symbol_kind::marker) {
                if (grammar_.markers.at[item.index].kind == marker_kind::skip)
                    mode = grammar_.markers.at[item.index].value;
                continue;
            }
            const bool is_element = grammar_.terminals.at[item.index].kind == terminal_kind::element;
            if (samples.tokens.size > made.tokens.begin && (is_element || skips_space(mode))) samples.text.push(' ');
            const list<char>& text = spelling_of(item.index).text;
            samples.tokens.push({item.index, samples.text.size, samples.text.size + text.size, mode});
            samples.text.append(text.at, text.size);
            mode = item.argument;
        }
        made.tokens.end = samples.tokens.size;
        made.text.end = samples.text.size;
        samples.sentences.push(made);
    }

    /// Whether each token of the last sentence matches just its own text there, and none would be skipped.
    [[nodiscard]] constexpr bool last_reads_back() const {
        const sample& last = samples.sentences.back();
        const char* const end = samples.text.at + last.text.end;
        for (int index = last.tokens.begin; index != last.tokens.end; ++index) {
            const sample_token& token = samples.tokens.at[index];
            const terminal& facts = grammar_.terminals.at[token.terminal];
            if (!has_known_text(facts)) continue;
            const char* const at = samples.text.at + token.begin;
            if (match_size(facts, automata_, at, end) != token.end - token.begin) return false;
            if (needs_unicode(token, last.text.end)) return false;
            const index_range skips = grammar_.modes.at[token.mode_before];
            for (int skip = skips.begin; skip != skips.end; ++skip)
                if (match_size(grammar_.terminals.at[grammar_.skipped.at[skip]], automata_, at, end) > 0) return false;
        }
        return true;
    }

    constexpr void drop_last() {
        const sample last = samples.sentences.pop();
        samples.tokens.size = last.tokens.begin;
        samples.text.size = last.text.begin;
    }

private:
    /// Whether case folding or the grammar's own word characters, which `match_size` leaves out, may matter.
    [[nodiscard]] constexpr bool needs_unicode(const sample_token& token, int text_end) const {
        for (int at = token.begin; at != token.end && grammar_.folding.pair_count > 0; ++at)
            if ((samples.text.at[at] & 0x80) != 0) return true;
        if (token.end == text_end || samples.text.at[token.end] == ' ') return false;
        const bool precedes_wide = (samples.text.at[token.end] & 0x80) != 0;
        for (const terminal& each : grammar_.terminals)
            if (each.declares_words || (each.bounded && precedes_wide)) return true;
        return false;
    }

    [[nodiscard]] constexpr bool skips_space(int mode) const {
        const char space[] = " ";
        for (int skip = grammar_.modes.at[mode].begin; skip != grammar_.modes.at[mode].end; ++skip)
            if (match_size(grammar_.terminals.at[grammar_.skipped.at[skip]], automata_, space, space + 1) > 0)
                return true;
        return false;
    }

    constexpr const prose& spelling_of(int index) {
        prose& spelling = spellings_.at[index];
        if (spelling.text.size > 0) return spelling;
        const terminal& facts = grammar_.terminals.at[index];
        if (facts.kind == terminal_kind::literal)
            spelling << facts.text;
        else if (facts.kind == terminal_kind::pattern)
            spelling = sample_of(grammar_, *automata_[facts.pattern]);
        else
            spelling << '<' << facts.name << '>';
        return spelling;
    }

    const flat_grammar& grammar_;
    automata_view automata_;
    list<prose> spellings_; // by terminal, once needed
};

} // namespace augur::detail

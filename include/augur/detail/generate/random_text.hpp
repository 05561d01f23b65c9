// Writes a derivation as text: random matches for tokens, blanks between them, and indentation.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/generate/random_derivation.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/text/escape.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace augur {

/// A text that the token called `name` matches.
struct token_example {
    std::string name;
    std::string text;
};

} // namespace augur

namespace augur::detail {

/// Mostly letters and digits, sometimes other printable ASCII, and seldom more. Controls come only where nothing else
/// fits.
inline unsigned random_member(const byte_set& set, random_numbers& random) {
    byte_set visible;
    visible.insert(' ', '~');
    const int roll = random.below(24);
    byte_set pool = roll < 20 ? set & word_bytes : byte_set{};
    if (pool.empty() && roll < 23) pool = set & visible;
    visible.insert(first_wide, 0xFF);
    if (pool.empty()) pool = set & visible;
    if (pool.empty()) pool = set;
    unsigned member = 0;
    for (int passed = random.below(pool.count()); !pool.contains(member) || passed-- > 0;) ++member;
    return member;
}

class random_matcher {
public:
    explicit random_matcher(const automaton& machine) : machine_(machine), distance_(machine.states.size, far) {
        for (bool changed = true; changed;) {
            changed = false;
            for (int index = machine.states.size; index-- > 0;) {
                const automaton_state& state = machine.states.at[index];
                const int fewest = state.accepting ? 0 : 1 + distance_.at[way_out(state).target];
                changed = changed || fewest < distance_.at[index];
                if (fewest < distance_.at[index]) distance_.at[index] = fewest;
            }
        }
    }

    /// Wanders for a few characters, and then heads for an accepting state.
    [[nodiscard]] std::string make(random_numbers& random) const {
        std::string text;
        const automaton_state* state = machine_.states.at;
        for (int wander = 1 + random.below(8); state->edge_count > 0 && (wander > 0 || !state->accepting); --wander) {
            const automaton_edge& edge = wander > 0 ? wandering(*state, random) : way_out(*state);
            append(text, random_member(edge.symbols, random), random);
            state = machine_.states.at + edge.target;
        }
        return text;
    }

private:
    static constexpr int far = 1 << 20;

    [[nodiscard]] const automaton_edge& way_out(const automaton_state& state) const {
        const automaton_edge* best = machine_.edges.at + state.first_edge;
        for (const automaton_edge *each = best, *end = best + state.edge_count; each != end; ++each)
            if (distance_.at[each->target] < distance_.at[best->target]) best = each;
        return *best;
    }

    [[nodiscard]] const automaton_edge& wandering(const automaton_state& state, random_numbers& random) const {
        const automaton_edge* chosen = machine_.edges.at + state.first_edge;
        int weights = 0;
        for (const automaton_edge *each = chosen, *end = chosen + state.edge_count; each != end; ++each) {
            const int weight = 2 + each->symbols.count() / 8;
            if (random.below(weights += weight) < weight) chosen = each;
        }
        return *chosen;
    }

    void append(std::string& text, unsigned symbol, random_numbers& random) const {
        if (symbol < first_wide || machine_.raw_bytes) return text.push_back(static_cast<char>(symbol));
        const list<wide_range>& ranges = machine_.wide_ranges;
        char32_t code = first_wide;
        for (int index = 0, seen = 0; index < ranges.size; ++index) {
            const char32_t low = ranges.at[index] >> 8;
            const char32_t span = wide_range_last(ranges, index) - low + 1;
            const char32_t member =
                low + static_cast<char32_t>(random.below(static_cast<int>(span < 0x500 ? span : 0x500)));
            if ((ranges.at[index] & 0xFF) != symbol || random.below(++seen) != 0) continue;
            code = is_surrogate(member) ? low : member;
            while (is_hidden(code) && code + 1 < low + span) ++code;
        }
        char bytes[4]{};
        text.append(bytes, static_cast<std::size_t>(encode_utf8(code, bytes)));
    }

    const automaton& machine_;
    list<int> distance_; // by state: the fewest characters to an accepting one
};

class random_writer {
public:
    /// By terminal: whether there is a way to write it.
    list<bool> writable;

    random_writer(const runtime_grammar& grammar, const std::vector<token_example>& examples, random_numbers& random)
        : writable(grammar.written.terminals.size, true), grammar_(grammar), written_(grammar.written), random_(random),
          examples_(static_cast<std::size_t>(written_.terminals.size)) {
        for (const automaton& each : grammar.automata) matchers_.emplace_back(each);
        for (const int index : written_.patterns) {
            const terminal& token = written_.terminals.at[index];
            std::vector<std::string>& own = examples_[static_cast<std::size_t>(index)];
            for (const token_example& each : examples)
                if (each.name == token.name && matches(token, each.text)) own.push_back(each.text);
            if (token.kind != terminal_kind::custom) continue;
            // What a scanner wants is unknown, but its name or its first byte alone is sometimes enough.
            if (own.empty() && matches(token, token.name)) own.emplace_back(token.name);
            for (int tries = own.empty() ? 16 : 0; tries > 0; --tries)
                if (const std::string guess = random_match(token); matches(token, guess)) own.push_back(guess);
            writable.at[index] = !own.empty();
        }
    }

    /// With `varied`, any skipped text may stand between tokens, or none.
    std::string write(const derivation& made, bool varied) {
        std::string text;
        int mode = no_skipping;
        std::size_t depth = 0;
        bool starts_line = true;
        for (const symbol& item : made.symbols) {
            if (item.kind == symbol_kind::marker) {
                if (written_.markers.at[item.index].kind == marker_kind::skip)
                    mode = written_.markers.at[item.index].value;
                continue;
            }
            const terminal_kind kind = written_.terminals.at[item.index].kind;
            if (kind == terminal_kind::newline) text += '\n';
            if (kind == terminal_kind::indent) ++depth;
            if (kind == terminal_kind::dedent && depth > 0) --depth;
            if (kind == terminal_kind::end_of_input || is_layout(kind)) {
                starts_line = true;
                continue;
            }
            text += starts_line ? std::string(4 * depth, ' ') : blank(mode, varied);
            text += spell(item.index);
            starts_line = false;
            mode = item.argument;
        }
        return text;
    }

private:
    [[nodiscard]] bool matches(const terminal& token, std::string_view text) const {
        if (token.pattern < 0) return token.text == text;
        if (token.kind == terminal_kind::pattern) return accepts(grammar_.automata.at[token.pattern], text);
        std::optional<rejection> why;
        return !text.empty() &&
               grammar_.automata.at[token.pattern].first.contains(static_cast<unsigned char>(text[0])) &&
               token.scanner(text, why) == text.size();
    }

    std::string random_match(const terminal& token) {
        return matchers_[static_cast<std::size_t>(token.pattern)].make(random_);
    }

    std::string spell(int index) {
        const terminal& token = written_.terminals.at[index];
        const std::vector<std::string>& own = examples_[static_cast<std::size_t>(index)];
        if (!own.empty()) return own[static_cast<std::size_t>(random_.below(static_cast<int>(own.size())))];
        std::string text = token.pattern < 0 ? std::string(token.text) : random_match(token);
        if (token.ignore_case && random_.below(2) == 0)
            for (char& byte : text)
                if (to_lower(byte) >= 'a' && to_lower(byte) <= 'z') byte = static_cast<char>(byte ^ 0x20);
        const bool meets_keywords = grammar_.lexemes.lexemes.at[index].meets_keywords;
        for (int tries = 8; meets_keywords && tries > 0 && grammar_.keywords.contains(text.data(), text.size());
             --tries)
            text = random_match(token);
        return text;
    }

    std::string blank(int mode, bool varied) {
        const index_range range = written_.modes.at[mode];
        if (range.begin == range.end) return {};
        if (const int roll = varied ? random_.below(3) : 0; roll > 0) {
            const int skipped = written_.skipped.at[range.begin + random_.below(range.end - range.begin)];
            return roll == 1 && writable.at[skipped] ? spell(skipped) : "";
        }
        for (const char* const plain : {" ", "\t", "\n"})
            for (int each = range.begin; each != range.end; ++each)
                if (matches(written_.terminals.at[written_.skipped.at[each]], plain)) return plain;
        return {};
    }

    const runtime_grammar& grammar_;
    const flat_grammar& written_;
    random_numbers& random_;
    std::vector<std::vector<std::string>> examples_; // by terminal
    std::vector<random_matcher> matchers_;           // by pattern
};

} // namespace augur::detail

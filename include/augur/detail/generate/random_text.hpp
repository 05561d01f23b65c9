// Writes a derivation as text: random matches for tokens, blanks between them, and indentation.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/generate/random_derivation.hpp>
#include <augur/detail/generate/random_match.hpp>
#include <augur/detail/lexer/pattern/queries.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/generation.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace augur::detail {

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
            const int guesses = own.empty() ? 16 : 0;
            for (int tries = 0; tries < guesses; ++tries)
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
        written_token last;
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
            const std::string gap = starts_line ? std::string(4 * depth, ' ') : blank(mode, varied);
            const std::string spelling = spell(item.index);
            if (starts_line || suits_context(last, gap + spelling)) text += gap;
            text += spelling;
            last = {written_.terminals.at[item.index].pattern, spelling};
            starts_line = false;
            mode = item.argument;
        }
        return text;
    }

private:
    struct written_token {
        int pattern = absent;
        std::string text;
    };

    /// False if the token has a trailing context that rules out `following`.
    [[nodiscard]] bool suits_context(const written_token& token, const std::string& following) const {
        if (token.pattern == absent || grammar_.automata.at[token.pattern].context_states == 0) return true;
        const std::string text = token.text + following;
        const scan_outcome found = scan(grammar_.automata.at[token.pattern], text.data(), text.data() + text.size());
        return found.hit_end || found.match_end == text.data() + token.text.size();
    }

    [[nodiscard]] bool matches(const terminal& token, std::string_view text) const {
        if (token.pattern == absent) return token.text == text;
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
        std::string text = token.pattern == absent ? std::string(token.text) : random_match(token);
        if (token.ignore_case && random_.one_in(2))
            for (char& byte : text)
                if (to_lower(byte) >= 'a' && to_lower(byte) <= 'z') byte = static_cast<char>(byte ^ ('a' - 'A'));
        const bool meets_keywords = grammar_.lexemes.lexemes.at[index].meets_keywords;
        for (int tries = 8; meets_keywords && tries > 0 && grammar_.keywords.contains(text.data(), text.size());
             --tries)
            text = random_match(token);
        return text;
    }

    /// Plain white space that `mode` skips. With `varied`, as often any skipped token, and as often nothing.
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

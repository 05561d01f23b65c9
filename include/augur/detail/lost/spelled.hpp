// A candidate written out as text, and where the parser's reading of that text departs from it.
#pragma once

#include <augur/detail/lost/candidates.hpp>
#include <augur/detail/lost/reading.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

// In place of an index into `blanks`.
/// After each token, the first blank that it does not run over, as a comment does over a space.
inline constexpr int parting_blank = blank_count;
inline constexpr int no_blank = parting_blank + 1;

struct spelled {
    list<char> text;
    list<placed_token> tokens; // those that have text
    int holder = 0;
};

constexpr bool runs_over(const parse_tables& tables, const sentence_token& token, std::string_view blank) {
    if (tables.grammar.terminals.at[token.terminal].kind != terminal_kind::pattern) return false;
    const automaton& machine = *tables.automata[tables.grammar.terminals.at[token.terminal].pattern];
    const int state = state_after(machine, 0, token.text);
    return state_after(machine, state, blank) != no_state;
}

constexpr std::string_view blank_after(const parse_tables& tables, const derivations& ways, const sentence_token& token,
                                       int wanted) {
    if (wanted == no_blank) return {};
    for (int index = 0; index < blank_count; ++index) {
        const std::string_view blank(blanks + index, 1);
        if ((ways.skipped_blanks.at[token.mode] >> index & 1) == 0) continue;
        if (wanted == parting_blank ? !runs_over(tables, token, blank) : index == wanted) return blank;
    }
    return ways.separator(token.mode);
}

/// Puts one of the `blanks` wherever a blank may stand, or with `holder_touches`, everywhere but after the holder.
constexpr spelled write_out(const parse_tables& tables, const derivations& ways, const candidate& sentence, int blank,
                            bool holder_touches) {
    spelled made;
    int depth = 0;
    bool starts_line = false;
    std::string_view gap;
    for (int index = 0; index < sentence.tokens.size; ++index) {
        const sentence_token& each = sentence.tokens.at[index];
        const terminal& facts = tables.grammar.terminals.at[each.terminal];
        if (index == sentence.holder) made.holder = made.tokens.size;
        if (is_layout(facts.kind)) {
            starts_line = true;
            depth += int{facts.kind == terminal_kind::indent} - int{facts.kind == terminal_kind::dedent};
            continue;
        }
        if (starts_line) {
            made.text.push('\n');
            for (int level = 0; level < depth; ++level) made.text.push(' ');
        } else if (!facts.touching) {
            made.text.append(gap.data(), static_cast<int>(gap.size()));
        }
        starts_line = false;
        const auto begin = static_cast<std::size_t>(made.text.size);
        made.tokens.push({each.terminal, begin, begin + each.text.size()});
        made.text.append(each.text.data(), static_cast<int>(each.text.size()));
        const bool touches_next = holder_touches && index == sentence.holder;
        gap = blank_after(tables, ways, each, touches_next ? no_blank : blank);
    }
    return made;
}

/// The number of tokens that the parser read as they were meant.
constexpr int agreed(const spelled& sentence, const parser_reading& reading) {
    int count = 0;
    while (count < sentence.tokens.size && count < reading.tokens.size &&
           sentence.tokens.at[count] == reading.tokens.at[count])
        ++count;
    return count;
}

/// Whether the parser skipped the start of the first token that it did not read as it was meant.
constexpr bool is_skipped(const spelled& sentence, const parser_reading& reading) {
    const int index = agreed(sentence, reading);
    if (index == sentence.tokens.size) return false;
    const std::size_t reached = index < reading.tokens.size ? reading.tokens.at[index].begin : reading.stop;
    return reached > sentence.tokens.at[index].begin;
}

} // namespace augur::detail

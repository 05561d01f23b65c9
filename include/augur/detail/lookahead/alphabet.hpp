// The characters of a character grammar, as symbols that fit in a byte.
#pragma once

#include <augur/detail/analysis/calls.hpp>
#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/lexer/lexicon.hpp>
#include <augur/detail/lexer/pattern/step.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// The code points past ASCII fall into at most this many classes that a character grammar tells apart.
inline constexpr int max_character_classes = 128;

/// As in a pattern's automaton, an ASCII character is its own symbol, and each class of the others has one.
struct character_alphabet {
    struct wide_class_range {
        char32_t first = 0; // it lasts until the next one
        unsigned symbol = first_wide;
    };

    list<wide_class_range> ranges;
    list<char32_t> samples;          // by symbol, from `first_wide` on: a code point of its class
    list<byte_set> characters;       // of all terminals: the symbols that can stand at each place
    list<index_range> characters_of; // by terminal
    bool raw_bytes = false;
    bool has_too_many_classes = false;

    using lists = members<&character_alphabet::ranges, &character_alphabet::samples, &character_alphabet::characters,
                          &character_alphabet::characters_of>;

    [[nodiscard]] constexpr unsigned symbol_of(char32_t code_point) const {
        if (code_point < first_wide || raw_bytes) return code_point;
        const wide_class_range* range = ranges.at;
        for (int size = ranges.size; size > 1; size -= size / 2)
            if (range[size / 2].first <= code_point) range += size / 2;
        return range->symbol;
    }
};

/// In a character grammar, a pattern terminal is a class that matches one character.
class alphabet_builder {
public:
    character_alphabet made;

    constexpr alphabet_builder(const flat_grammar& grammar, automata_view automata) : automata_(automata) {
        made.raw_bytes = grammar.options.raw_bytes;
        made.ranges.push({first_wide, first_wide});
        made.samples.push(first_wide);
        if (!made.raw_bytes)
            for (const terminal& each : grammar.terminals) separate_characters_of(each);
        made.has_too_many_classes = made.samples.size > max_character_classes;
        if (made.has_too_many_classes) return;
        for (const terminal& each : grammar.terminals) {
            const int begin = made.characters.size;
            if (each.kind == terminal_kind::literal) add_literal(each);
            if (each.kind == terminal_kind::pattern) made.characters.push(symbols_of_class(*automata[each.pattern]));
            made.characters_of.push({begin, made.characters.size});
        }
    }

private:
    static constexpr byte_set first_symbols(const automaton& machine) {
        byte_set symbols;
        const automaton_state& start = machine.states.at[0];
        for (int edge = start.first_edge; edge < start.first_edge + start.edge_count; ++edge)
            symbols = symbols | machine.edges.at[edge].symbols;
        return symbols;
    }

    [[nodiscard]] constexpr list<char32_t> code_points_of(std::string_view text) const {
        list<char32_t> found;
        const char* const end = text.data() + text.size();
        for (const char* at = text.data(); at != end;) {
            const decoded character = made.raw_bytes ? decoded{} : decode_utf8(at, end);
            found.push(character.size == 0 ? static_cast<unsigned char>(*at) : character.code_point);
            at += character.size == 0 ? 1 : character.size;
        }
        return found;
    }

    constexpr void separate_characters_of(const terminal& each) {
        if (each.kind == terminal_kind::literal) {
            for (const char32_t code_point : code_points_of(each.text)) {
                if (code_point < first_wide) continue;
                list<char32_t> flips(1, code_point);
                flips.push(code_point + 1);
                separate(flips);
            }
        } else if (each.kind == terminal_kind::pattern) {
            const automaton& machine = *automata_[each.pattern];
            const byte_set members = first_symbols(machine);
            list<char32_t> flips;
            for (const wide_range range : machine.wide_ranges)
                if (members.contains(range & wide_symbol_mask) != (flips.size % 2 == 1))
                    flips.push(range >> wide_range_shift);
            separate(flips);
        }
    }

    /// Splits the classes by a set, which is given as the ascending code points where membership flips.
    constexpr void separate(const list<char32_t>& flips) {
        constexpr char32_t past_all = last_code_point + 1;
        if (flips.size == 0 || made.samples.size > max_character_classes) return;
        list<character_alphabet::wide_class_range> ranges;
        list<char32_t> samples;
        list<int> renamed(2 * made.samples.size, absent); // by old class, and whether in the set
        int old = 0;
        int flipped = 0;
        for (char32_t at = first_wide; at < past_all;) {
            if (old + 1 < made.ranges.size && made.ranges.at[old + 1].first == at) ++old;
            if (flipped < flips.size && flips.at[flipped] == at) ++flipped;
            int& name = renamed.at[2 * static_cast<int>(made.ranges.at[old].symbol - first_wide) + flipped % 2];
            if (name == absent) name = samples.push(at);
            ranges.push({at, first_wide + static_cast<unsigned>(name)});
            at = old + 1 < made.ranges.size ? made.ranges.at[old + 1].first : past_all;
            if (flipped < flips.size && flips.at[flipped] < at) at = flips.at[flipped];
        }
        made.ranges = static_cast<decltype(ranges)&&>(ranges);
        made.samples = static_cast<decltype(samples)&&>(samples);
    }

    [[nodiscard]] constexpr byte_set symbols_of_class(const automaton& machine) const {
        const byte_set members = first_symbols(machine);
        if (made.raw_bytes) return members;
        byte_set symbols = members & ascii_bytes;
        for (int index = 0; machine.states.at[0].reads_wide && index < made.samples.size; ++index)
            if (members.contains(wide_symbol(machine, made.samples.at[index])))
                symbols.insert(first_wide + static_cast<unsigned>(index));
        return symbols;
    }

    constexpr void add_literal(const terminal& literal) {
        for (const char32_t code_point : code_points_of(literal.text)) {
            byte_set symbols;
            symbols.insert(made.symbol_of(code_point));
            const char32_t lower = code_point | ('a' - 'A');
            if (literal.ignore_case && lower >= 'a' && lower <= 'z') symbols.insert(code_point ^ ('a' - 'A'));
            made.characters.push(symbols);
        }
    }

    automata_view automata_;
};

constexpr character_alphabet make_alphabet(const flat_grammar& grammar, automata_view automata) {
    alphabet_builder builder(grammar, automata);
    return static_cast<character_alphabet&&>(builder.made);
}

/// The symbols that can start any of a set of terminals.
constexpr byte_set first_characters(const character_alphabet& alphabet, const word* terminals, int words) {
    byte_set all;
    for (int i = 0; i < words; ++i) {
        for (word rest = i == 0 ? terminals[i] & ~(word{1} << end_terminal) : terminals[i]; rest != 0;
             rest &= rest - 1) {
            const word* const bits =
                alphabet.characters.at[alphabet.characters_of.at[64 * i + AUGUR_LOWEST_BIT(rest)].begin].bits;
            all = {{all.bits[0] | bits[0], all.bits[1] | bits[1], all.bits[2] | bits[2], all.bits[3] | bits[3]}};
        }
    }
    return all;
}

/// By nonterminal: whether each of its productions matches exactly one character.
constexpr list<bool> find_single_characters(const analysed_grammar& analysed, const character_alphabet& alphabet) {
    const flat_grammar& grammar = analysed.grammar;
    list<int> by_height(grammar.nonterminals.size);
    for (int each = 0; each < by_height.size; ++each) by_height.at[analysed.firsts.height.at[each]] = each;
    list<bool> single(grammar.nonterminals.size);
    for (const int each : by_height) {
        const nonterminal& self = grammar.nonterminals.at[each];
        bool all = !analysed.firsts.nullable.at[each];
        for (int index = self.begin; all && index != self.end; ++index) {
            const production& rule = grammar.productions.at[index];
            const int at = past_markers(grammar, rule.begin, rule.end);
            const symbol& item = grammar.symbols.at[at];
            const index_range text =
                item.kind == symbol_kind::terminal ? alphabet.characters_of.at[item.index] : index_range{};
            all = (item.kind == symbol_kind::terminal ? text.end - text.begin == 1 : single.at[item.index]) &&
                  past_markers(grammar, at + 1, rule.end) == rule.end;
        }
        single.at[each] = all;
    }
    return single;
}

} // namespace augur::detail

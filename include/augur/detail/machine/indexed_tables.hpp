// Tables with their index and their limit on nesting, for a compile-time or a run-time grammar.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/descent/descent.hpp>
#include <augur/detail/machine/source.hpp>
#include <augur/detail/machine/tables.hpp>

#include <string_view>

namespace augur::detail {

inline list<word> starters_by_byte(const flat_grammar& grammar, const lexicon& lexemes) {
    const int words = grammar.set_words();
    list<word> starters(257 * words);
    for (int each = 0; each < grammar.terminals.size; ++each) {
        const bool anywhere = each == end_terminal || is_layout(grammar.terminals.at[each].kind);
        for (int unit = 0; unit <= 256; ++unit)
            if (anywhere || unit == 256 || lexemes.lexemes.at[each].first.contains(static_cast<unsigned>(unit)))
                add_terminal(&starters.at[unit * words], each);
    }
    return starters;
}

inline parse_index make_index(const analysed_grammar& analysed, const lexicon& lexemes) {
    const flat_grammar& grammar = analysed.grammar;
    const int words = analysed.firsts.words;
    parse_index made{starters_by_byte(grammar, lexemes),
                     list<int>(grammar.nonterminals.size, -1),
                     {},
                     list<bool>(grammar.symbols.size),
                     list<byte_set>(grammar.modes.size)};
    for (int mode = 0; mode < grammar.modes.size; ++mode) {
        byte_set& starters = made.skip_starters.at[mode];
        for (int each = grammar.modes.at[mode].begin; each != grammar.modes.at[mode].end; ++each)
            starters = starters | lexemes.lexemes.at[grammar.skipped.at[each]].first;
    }
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner) {
        const nonterminal& self = grammar.nonterminals.at[owner];
        bool has_levels = false;
        for (int index = self.begin; index != self.end; ++index) {
            const production& rule = grammar.productions.at[index];
            has_levels = has_levels || rule.level > 0;
            for (int at = rule.begin; at != rule.end; ++at)
                made.ends_reading.at[at] = only_markers(grammar, at + 1, rule.end);
        }
        if (has_levels || !analysed.decides(owner)) continue;
        const int row = made.rows.at[owner] = made.choices.size;
        const int otherwise = analysed.default_production(owner);
        for (int each = -1; each < grammar.terminals.size; ++each) made.choices.push(otherwise);
        for (int index = self.begin; index != self.end; ++index) {
            const word* const first = analysed.firsts.of_production(index);
            for (int each = next_terminal(first, words, 0); each >= 0; each = next_terminal(first, words, each + 1))
                made.choices.at[row + each + 1] = index;
        }
    }
    return made;
}

/// Converts to `const parse_tables&`. It refers to the grammar that it was made from.
class runtime_tables {
public:
    /// `source` must be free of faults.
    explicit runtime_tables(const runtime_grammar& source)
        : runtime_tables(
              {source.analysed(), source.lexemes, source.keywords, source.automata_by_pattern.at, unlimited_nesting},
              plan_nesting(plan_program(source.tree, source.analysed(), false))) {}

    runtime_tables(const parse_tables& plain, const nesting_plan& nesting)
        : nesting_(nesting), index_(make_index(plain, plain.lexemes)),
          tables_{plain, plain.lexemes, plain.keywords, plain.automata, nesting_, index_} {}

    runtime_tables(const runtime_tables&) = delete;
    runtime_tables& operator=(const runtime_tables&) = delete;
    ~runtime_tables() = default;

    operator const parse_tables&() const { return tables_; }

private:
    nesting_plan nesting_;
    parse_index index_;
    parse_tables tables_;
};

template <const auto& G> struct nesting_phase {
    static constexpr int guess = parser_grammar<G>.nonterminals.size;
    static constexpr nesting_plan run() { return plan_nesting(program_of<G, false>); }
};

/// The tables of a valid grammar. Their index is built on the first call.
template <const auto& G> const parse_tables& tables_of() {
    static const runtime_tables tables(replay_tables<G>, compact<frozen<nesting_phase<G>>>);
    return tables;
}

/// The source for a text, with the memory that it needs.
class text_input {
public:
    text_input(const parse_tables& tables, std::string_view text, state_handle& state)
        : memories_(tables.lexemes.memories), source_(tables, text, memories_.at, state) {}

    [[nodiscard]] text_source& source() { return source_; }

private:
    list<scan_memory> memories_;
    text_source source_;
};

} // namespace augur::detail

// Tables with their index and their limit on nesting, for a compile-time or a run-time grammar.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>
#include <augur/detail/descent/program_of.hpp>
#include <augur/detail/machine/source.hpp>
#include <augur/detail/machine/tables.hpp>

namespace augur::detail {

inline list<word> starters_by_unit(const flat_grammar& grammar, const lexicon& lexemes) {
    const int words = grammar.set_words();
    list<word> starters(unit_count * words);
    for (int each = 0; each < grammar.terminals.size; ++each) {
        const bool anywhere = each == end_terminal || is_layout(grammar.terminals.at[each].kind);
        // Every terminal is tried at the end, so that a stream learns that more input could change the result.
        for (int unit = 0; unit < unit_count; ++unit)
            if (anywhere || unit == end_of_input_unit ||
                lexemes.lexemes.at[each].first.contains(static_cast<unsigned>(unit)))
                add_terminal(&starters.at[unit * words], each);
    }
    return starters;
}

inline list<byte_set> skip_starters_by_mode(const flat_grammar& grammar, const lexicon& lexemes) {
    list<byte_set> starters(grammar.modes.size);
    for (int mode = 0; mode < grammar.modes.size; ++mode)
        for (int each = grammar.modes.at[mode].begin; each != grammar.modes.at[mode].end; ++each)
            starters.at[mode] = starters.at[mode] | lexemes.lexemes.at[grammar.skipped.at[each]].first;
    return starters;
}

inline list<bool> symbols_that_end_reading(const flat_grammar& grammar) {
    list<bool> ends(grammar.symbols.size);
    for (const nonterminal& owner : grammar.nonterminals) {
        for (int index = owner.begin; index != owner.end; ++index) {
            const production& rule = grammar.productions.at[index];
            for (int at = rule.begin; at != rule.end; ++at) ends.at[at] = only_markers(grammar, at + 1, rule.end);
        }
    }
    return ends;
}

/// Whether its choice depends on the levels of operators too, and not only on the next terminal.
inline bool has_operator_levels(const flat_grammar& grammar, const nonterminal& owner) {
    for (int index = owner.begin; index != owner.end; ++index)
        if (grammar.productions.at[index].level > 0) return true;
    return false;
}

/// Appends the row of `owner` to the LL(1) table, and returns where it begins.
inline int add_table_row(list<int>& choices, const analysed_grammar& analysed, int owner) {
    const int words = analysed.firsts.words;
    const int row = choices.size;
    const int otherwise = analysed.default_production(owner);
    for (int column = 0; column < first_terminal_column + analysed.grammar.terminals.size; ++column)
        choices.push(otherwise);
    const nonterminal& self = analysed.grammar.nonterminals.at[owner];
    for (int index = self.begin; index != self.end; ++index) {
        const word* const first = analysed.firsts.of_production(index);
        for (int each = next_terminal(first, words, 0); each != absent; each = next_terminal(first, words, each + 1))
            choices.at[row + first_terminal_column + each] = index;
    }
    return row;
}

inline parse_index make_index(const analysed_grammar& analysed, const lexicon& lexemes) {
    const flat_grammar& grammar = analysed.grammar;
    parse_index made{.starters = starters_by_unit(grammar, lexemes),
                     .rows = list<int>(grammar.nonterminals.size, absent),
                     .choices = {},
                     .ends_reading = symbols_that_end_reading(grammar),
                     .skip_starters = skip_starters_by_mode(grammar, lexemes)};
    for (int owner = 0; owner < grammar.nonterminals.size; ++owner)
        if (analysed.decides(owner) && !has_operator_levels(grammar, grammar.nonterminals.at[owner]))
            made.rows.at[owner] = add_table_row(made.choices, analysed, owner);
    return made;
}

/// Converts to `const parse_tables&`. It refers to the grammar that it was made from.
class runtime_tables {
public:
    /// `source` must be free of faults.
    explicit runtime_tables(const runtime_grammar& source)
        : runtime_tables({source.analysed(), source.lexemes, source.keywords, source.automata_by_pattern.at,
                          unlimited_nesting, source.followers, source.alphabet, source.characters},
                         plan_nesting(plan_program(source.tree, source.analysed(), false))) {}

    runtime_tables(const parse_tables& plain, const nesting_plan& nesting)
        : nesting_(nesting), index_(make_index(plain, plain.lexemes)),
          tables_{plain,           plain.lexemes,  plain.keywords,   plain.automata, nesting_,
                  plain.followers, plain.alphabet, plain.characters, index_} {}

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

} // namespace augur::detail

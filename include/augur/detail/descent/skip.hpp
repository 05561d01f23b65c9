// Skips what lies between tokens.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/match.hpp>

#include <utility>

namespace augur::detail {

/// Whether one match of a pattern takes all that repeated matches would, as with `[ \t]+`.
constexpr bool absorbs_repeats(const automaton& machine) {
    const automaton_state& last = machine.states.at[machine.states.size - 1];
    return machine.states.size == 2 && last.loops && !last.reads_wide && !machine.states.at[0].reads_wide &&
           (machine.first & ~machine.edges.at[last.first_edge].symbols).empty();
}

/// The bytes of a skip such as `[ \t]+`, if no other skip starts with one of them. Otherwise none.
constexpr byte_set blanks_among(const flat_grammar& grammar, const lexicon& lexemes, automata_view automata,
                                index_range skips) {
    byte_set run;
    byte_set others;
    for (int at = skips.begin; at != skips.end; ++at) {
        const terminal& each = grammar.terminals.at[grammar.skipped.at[at]];
        const byte_set& first = lexemes.lexemes.at[grammar.skipped.at[at]].first;
        const bool is_run = run.empty() && each.kind == terminal_kind::pattern && !each.has_predicate &&
                            !each.touching && absorbs_repeats(*automata[each.pattern]) &&
                            symbols_after(*automata[each.pattern], 1) == first;
        if (is_run)
            run = first;
        else
            others = others | first;
    }
    return (run & others).empty() ? run : byte_set{};
}

template <const auto& G, int Mode> struct skip_facts {
    static constexpr const flat_grammar& grammar = written_grammar<G>;
    static constexpr index_range range = grammar.modes.at[Mode];
    static constexpr int count = range.end - range.begin;
    static constexpr int first_terminal = grammar.skipped.at[range.begin];

    static constexpr bool is_single_run = [] {
        const terminal& only = grammar.terminals.at[first_terminal];
        return count == 1 && only.kind == terminal_kind::pattern && !only.has_predicate &&
               absorbs_repeats(*automata_of<G>[only.pattern]);
    }();
    static constexpr byte_set first_bytes = [] {
        byte_set bytes;
        for (int at = range.begin; at != range.end; ++at)
            bytes = bytes | lexicon_of<G>.lexemes.at[grammar.skipped.at[at]].first;
        return bytes;
    }();

    static constexpr byte_set blank_bytes = blanks_among(grammar, lexicon_of<G>, automata_of<G>, range);
    static constexpr byte_set other_first_bytes = first_bytes & ~blank_bytes;
};

/// Skips the longest match of any of the mode's terminals until there is none.
template <const auto& G, int Mode, int... Index>
AUGUR_NOINLINE constexpr const char* skip_outlined(const char* at, const char* end, context<G>& shared,
                                                   std::integer_sequence<int, Index...> /*skips*/) {
    using facts = skip_facts<G, Mode>;
    for (;;) {
        const char* longest = at;
        const char* reached = at;
        // A loop over the terminals, written as a fold because each has a scanner of its own.
        ((reached = at,
          match<G, facts::grammar.skipped.at[facts::range.begin + Index], false, match_mode::skipping, true>(
              shared, reached, end),
          longest = reached > longest ? reached : longest),
         ...);
        if (facts::is_single_run || longest == at || longest == end ||
            !in_set<facts::first_bytes>(static_cast<unsigned char>(*longest)))
            return longest;
        at = longest;
    }
}

/// The same, where blanks are most of what is skipped. Comments are left to a function that needs a stack frame.
template <const auto& G, int Mode>
AUGUR_NOINLINE constexpr const char* skip_blanks_first(const char* at, const char* end, context<G>& shared) {
    using facts = skip_facts<G, Mode>;
    if (*at == ' ' && facts::blank_bytes.contains(' ') && end - at > 1 &&
        !table_of<facts::first_bytes>.contains[static_cast<unsigned char>(at[1])]) [[likely]]
        return at + 1;
    at = skip_run<facts::blank_bytes, 0>(at, end);
    if constexpr (!facts::other_first_bytes.empty())
        if (at != end && in_set<facts::other_first_bytes>(static_cast<unsigned char>(*at)))
            return skip_outlined<G, Mode>(at, end, shared, indices<facts::count>{});
    return at;
}

/// Returns false if a custom token refused its input.
template <const auto& G, int Mode, bool Inline>
AUGUR_INLINE constexpr bool skip(context<G>& shared, const char*& at, const char* end) {
    if constexpr (Mode != no_skipping) {
        using facts = skip_facts<G, Mode>;
        if (at == end || !in_set<facts::first_bytes>(static_cast<unsigned char>(*at))) return true;
        if constexpr (Inline && facts::is_single_run)
            match_pattern<G, facts::first_terminal, true, match_mode::skipping>(shared, at, end);
        else if constexpr (!facts::blank_bytes.empty())
            at = skip_blanks_first<G, Mode>(at, end, shared);
        else
            at = skip_outlined<G, Mode>(at, end, shared, indices<facts::count>{});
        if constexpr (context<G>::features.custom_tokens) return shared.halt == halt_reason::none;
    }
    return true;
}

} // namespace augur::detail

// Generated code for terminals and for skipping.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/lexer/literal.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/direct.hpp>

#include <cstddef>
#include <utility>

namespace augur::detail {

/// The byte by which decisions tell the input apart. Requires that there is one.
template <const auto& G> AUGUR_INLINE constexpr unsigned unit_at(cursor<G> at) {
    constexpr grammar_features features = written_grammar<G>.features;
    if constexpr (features.element_node < 0)
        return static_cast<unsigned char>(*at);
    else
        return element_unit(static_cast<int>(at->kind), features.lowest_code);
}

AUGUR_INLINE constexpr bool equal_bytes(const char* at, const char* text, std::size_t size) {
    if (std::is_constant_evaluated()) return starts_with(at, at + size, {text, size}, false);
    return __builtin_memcmp(at, text, size) == 0;
}

template <const auto& G, int Terminal, bool Known>
AUGUR_INLINE constexpr bool match_literal(const char*& at, const char* end) {
    constexpr const terminal& facts = written_grammar<G>.terminals.at[Terminal];
    constexpr const char* text = facts.text.data();
    constexpr std::size_t size = facts.text.size();
    constexpr char first = text[0];
    if constexpr (facts.ignore_case) {
        if (!starts_with(at, end, {text, size}, true)) return false;
    } else if constexpr (size > 1) {
        if (end - at < static_cast<std::ptrdiff_t>(size) || !equal_bytes(at, text, size)) return false;
    } else if constexpr (!Known) {
        if (at == end || *at != first) return false;
    }
    if constexpr (facts.bounded)
        if (at + size != end && in_set<word_bytes>(static_cast<unsigned char>(at[size]))) return false;
    at += size;
    return true;
}

/// How a terminal is being matched.
enum class match_mode : unsigned char {
    required,  // a failure ends the parse
    tentative, // after a failure the same text may be scanned again
    skipping,
};

template <const auto& G, int Terminal, bool Known, match_mode Mode>
AUGUR_INLINE constexpr bool match_pattern(context<G>& shared, const char*& at, const char* end) {
    constexpr int pattern = written_grammar<G>.terminals.at[Terminal].pattern;
    constexpr int memory = lexicon_of<G>.lexemes.at[Terminal].memory;
    constexpr run_hint hint = Mode == match_mode::skipping ? run_hint::blank : run_hint::token;
    const char* const begin = at;
    if constexpr (memory >= 0 && (Mode != match_mode::required || automaton_of<G, pattern>.overshoots_after_match)) {
        if (!scan_direct<automaton_of<G, pattern>, hint, Known>(at, end, shared.memory[memory])) return false;
    } else {
        if (!scan_direct<automaton_of<G, pattern>, hint, Known>(at, end)) return false;
    }
    if constexpr (lexicon_of<G>.lexemes.at[Terminal].meets_keywords) {
        if (keywords_of<G>.contains(begin, static_cast<std::size_t>(at - begin))) {
            at = begin;
            return false;
        }
    }
    return true;
}

template <const auto& G, int Terminal, match_mode Mode>
AUGUR_NOINLINE constexpr progress<const char*> match_pattern_apart(const char* at, const char* end,
                                                                   context<G>& shared) {
    const bool matched = match_pattern<G, Terminal, false, Mode>(shared, at, end);
    return {at, matched};
}

/// Returns the length of the match.
template <const auto& G, int Terminal>
AUGUR_NOINLINE constexpr std::size_t match_custom(context<G>& shared, const char* at, const char* end) {
    constexpr custom_scanner scanner = written_grammar<G>.terminals.at[Terminal].scanner;
    if (shared.why) return 0;
    const std::size_t size = scanner({at, static_cast<std::size_t>(end - at)}, shared.why);
    if (shared.why) {
        shared.halt = halt_reason::rejected;
        shared.stop = place_of(*shared.why, at, end, at);
    }
    return size;
}

/// Moves `at` past the terminal, or returns false and leaves it. Indentation terminals are only looked at.
template <const auto& G, int Terminal, bool Known, match_mode Mode, bool Inline>
AUGUR_INLINE constexpr bool match(context<G>& shared, cursor<G>& at, cursor<G> end) {
    constexpr const terminal& facts = written_grammar<G>.terminals.at[Terminal];
    constexpr terminal_kind kind = facts.kind;
    [[maybe_unused]] const cursor<G> begin = at;
    bool matched = true;
    if constexpr (kind == terminal_kind::literal) {
        matched = match_literal<G, Terminal, Known>(at, end);
    } else if constexpr (kind == terminal_kind::pattern && Inline) {
        matched = match_pattern<G, Terminal, Known, Mode>(shared, at, end);
    } else if constexpr (kind == terminal_kind::pattern) {
        constexpr match_mode mode = lexicon_of<G>.lexemes.at[Terminal].memory < 0 && Mode == match_mode::tentative
                                        ? match_mode::required
                                        : Mode;
        progress<const char*> scanned = match_pattern_apart<G, Terminal, mode>(at, end, shared);
        at = scanned.at;
        matched = scanned.matched;
    } else if constexpr (kind == terminal_kind::custom) {
        if (at != end && in_set<lexicon_of<G>.lexemes.at[Terminal].first>(static_cast<unsigned char>(*at)))
            at += match_custom<G, Terminal>(shared, at, end);
        matched = at != begin;
    } else if constexpr (kind == terminal_kind::element) {
        constexpr int code = facts.code;
        matched = Known || (at != end && static_cast<int>(at->kind) == code);
        at += matched ? 1 : 0;
    } else if constexpr (kind == terminal_kind::end_of_input) {
        matched = at == end;
    } else {
        matched = shared.layout.sees(kind, at, end);
    }
    if constexpr (facts.has_predicate) {
        constexpr token_predicate predicate = facts.predicate;
        matched = matched && predicate(*shared.state, {begin, static_cast<std::size_t>(at - begin)});
        if (!matched) at = begin;
    }
    return matched;
}

/// Whether one match of a pattern takes all that repeated matches would, as with `[ \t]+`.
constexpr bool absorbs_repeats(const automaton& machine) {
    const automaton_state& last = machine.states.at[machine.states.size - 1];
    return machine.states.size == 2 && last.loops && !last.reads_wide && !machine.states.at[0].reads_wide &&
           (machine.first & ~machine.edges.at[last.first_edge].symbols).empty();
}

template <const auto& G, int Mode> struct skip_facts {
    static constexpr const flat_grammar& grammar = written_grammar<G>;
    static constexpr index_range range = grammar.modes.at[Mode];
    static constexpr int count = range.end - range.begin;
    static constexpr int lead = grammar.skipped.at[range.begin];

    static constexpr bool is_single_run = [] {
        const terminal& only = grammar.terminals.at[lead];
        return count == 1 && only.kind == terminal_kind::pattern && !only.has_predicate &&
               absorbs_repeats(*automata_of<G>[only.pattern]);
    }();
    static constexpr byte_set first = [] {
        byte_set bytes;
        for (int at = range.begin; at != range.end; ++at)
            bytes = bytes | lexicon_of<G>.lexemes.at[grammar.skipped.at[at]].first;
        return bytes;
    }();
};

/// Skips the longest match of any of the mode's terminals until there is none.
template <const auto& G, int Mode, int... Index>
AUGUR_NOINLINE constexpr const char* skip_apart(const char* at, const char* end, context<G>& shared,
                                                std::integer_sequence<int, Index...> /*skips*/) {
    using facts = skip_facts<G, Mode>;
    for (;;) {
        const char* longest = at;
        const char* reached = at;
        ((reached = at,
          match<G, facts::grammar.skipped.at[facts::range.begin + Index], false, match_mode::skipping, true>(
              shared, reached, end),
          longest = reached > longest ? reached : longest),
         ...);
        if (facts::is_single_run || longest == at || longest == end ||
            !in_set<facts::first>(static_cast<unsigned char>(*longest)))
            return longest;
        at = longest;
    }
}

/// Returns false if a custom token refused its input.
template <const auto& G, int Mode, bool Inline>
AUGUR_INLINE constexpr bool skip(context<G>& shared, const char*& at, const char* end) {
    if constexpr (Mode != no_skipping) {
        using facts = skip_facts<G, Mode>;
        if (at == end || !in_set<facts::first>(static_cast<unsigned char>(*at))) return true;
        if constexpr (Inline && facts::is_single_run)
            match_pattern<G, facts::lead, true, match_mode::skipping>(shared, at, end);
        else
            at = skip_apart<G, Mode>(at, end, shared, std::make_integer_sequence<int, facts::count>{});
        if constexpr (context<G>::features.custom_tokens) return shared.halt == halt_reason::none;
    }
    return true;
}

/// Runs `step(at, end, skip, why)` of the indentation state.
template <const auto& G, class Step> constexpr bool move_layout(registers<G>& r, const Step& step) {
    context<G>& shared = *r.shared;
    const char* const end = r.end;
    const auto skip_blanks = [&shared, end](const char* at) {
        skip<G, written_grammar<G>.default_mode, false>(shared, at, end);
        return at;
    };
    const char* at = r.at;
    const bool moved = step(at, end, skip_blanks, shared.why);
    r.at = at;
    if (!moved && shared.halt == halt_reason::none) {
        shared.halt = halt_reason::rejected;
        shared.stop = at;
    }
    return moved;
}

/// Takes a terminal that the production requires.
template <const auto& G, int Terminal, bool Known, bool Inline> AUGUR_INLINE constexpr bool consume(registers<G>& r) {
    constexpr grammar_features features = context<G>::features;
    constexpr terminal_kind kind = written_grammar<G>.terminals.at[Terminal].kind;
    if (!match<G, Terminal, Known, features.backtracks ? match_mode::tentative : match_mode::required, Inline>(
            *r.shared, r.at, r.end)) {
        if constexpr (features.predicates)
            if (r.shared->expected.reach(static_cast<std::size_t>(r.at - r.shared->begin)))
                add_terminal(r.shared->expected.terminals, Terminal);
        return false;
    }
    if constexpr (is_layout(kind))
        return move_layout(r, [&layout = r.shared->layout](auto&... rest) { return layout.consume(kind, rest...); });
    return true;
}

} // namespace augur::detail

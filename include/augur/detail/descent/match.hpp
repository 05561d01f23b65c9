// Matches one terminal at the cursor.
#pragma once

#include <augur/detail/compile/phases.hpp>
#include <augur/detail/descent/context.hpp>
#include <augur/detail/descent/sizes.hpp>
#include <augur/detail/descent/words.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/longest_word.hpp>
#include <augur/detail/lexer/scan/byte_test.hpp>
#include <augur/detail/lexer/scan/direct.hpp>
#include <augur/detail/platform/config.hpp>

#include <cstddef>

namespace augur::detail {

/// The byte by which decisions tell the input apart. Requires that there is one.
template <const auto& G> AUGUR_INLINE_ALWAYS constexpr unsigned unit_at(cursor<G> at) {
    constexpr grammar_features features = written_grammar<G>.features;
    if constexpr (features.element_node == absent)
        return static_cast<unsigned char>(*at);
    else
        return element_unit(static_cast<int>(at->kind), features.lowest_code);
}

AUGUR_INLINE constexpr bool equal_bytes(const char* at, const char* text, std::size_t size) {
    if (std::is_constant_evaluated()) return starts_with(at, at + size, {text, size}, false);
    return AUGUR_MEMCMP(at, text, size) == 0;
}

/// Up to eight bytes of a literal that ignores case, from the lowest up.
struct caseless_piece {
    word small_letters = 0;
    word letter_bits = 0; // these turn a capital into a small letter

    static constexpr caseless_piece of(std::string_view text) {
        caseless_piece piece;
        for (std::size_t at = 0; at < text.size(); ++at) {
            const word bit = is_ascii_letter(text[at]) ? word{small_letter_bit} : 0;
            piece.small_letters |= (static_cast<unsigned char>(text[at]) | bit) << 8 * at;
            piece.letter_bits |= bit << 8 * at;
        }
        return piece;
    }
};

/// Whether nothing has been skipped since the last token. A byte-order mark is not skipped text.
template <const auto& G>
AUGUR_INLINE constexpr bool touches_token(const context<G>& shared, const char* at, const char* end) {
    if (written_grammar<G>.options.raw_bytes || shared.token_end != shared.begin) return at == shared.token_end;
    return at == shared.begin + byte_order_mark_size({shared.begin, static_cast<std::size_t>(end - shared.begin)});
}

/// Compares a literal that ignores case, from its byte `From` on, a few bytes at a time.
template <const auto& G, int Terminal, std::size_t From> AUGUR_INLINE constexpr bool equal_in_any_case(const char* at) {
    constexpr std::string_view text = written_grammar<G>.terminals.at[Terminal].text;
    if (AUGUR_IS_CONSTANT_EVALUATED() || !AUGUR_IS_LITTLE_ENDIAN || text.size() > 2 * sizeof(word))
        return starts_with(at, at + text.size(), text, true);
    constexpr std::size_t width = text.size() >= 8 ? 8 : text.size() >= 4 ? 4 : text.size() >= 2 ? 2 : 1;
    constexpr caseless_piece piece = caseless_piece::of(text.substr(From, width));
    word bytes = 0;
    AUGUR_MEMCPY(&bytes, at + From, width);
    if ((bytes | piece.letter_bits) != piece.small_letters) return false;
    // The last piece may overlap the first.
    if constexpr (From + width < text.size()) return equal_in_any_case<G, Terminal, text.size() - width>(at);
    return true;
}

template <const auto& G, int Terminal, bool Known>
AUGUR_INLINE constexpr bool match_literal(const char*& at, const char* end) {
    constexpr const terminal& facts = written_grammar<G>.terminals.at[Terminal];
    constexpr const char* text = facts.text.data();
    constexpr std::size_t written_size = facts.text.size();
    std::size_t size = written_size;
    constexpr char first = text[0];
    if constexpr (facts.folds_case) {
        constexpr case_folder fold = facts.fold;
        size = match_folded(at, end, {text, written_size}, fold).size;
        if (size == 0) return false;
    } else if constexpr (facts.ignore_case) {
        if (end - at < static_cast<std::ptrdiff_t>(written_size) || !equal_in_any_case<G, Terminal, 0>(at))
            return false;
    } else if constexpr (written_size > 1) {
        if (end - at < static_cast<std::ptrdiff_t>(written_size) || !equal_bytes(at, text, written_size)) return false;
    } else if constexpr (!Known) {
        if (at == end || *at != first) return false;
    }
    if constexpr (lexicon_of<G>.lexemes.at[Terminal].bounded)
        if (continues_word<G>(at + size, end)) return false;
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
    if constexpr (memory != absent &&
                  (Mode != match_mode::required || automaton_of<G, pattern>.overshoots_after_match)) {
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
AUGUR_NOINLINE constexpr progress<const char*> match_pattern_outlined(const char* at, const char* end,
                                                                      context<G>& shared) {
    const bool matched = match_pattern<G, Terminal, false, Mode>(shared, at, end);
    return {at, matched};
}

/// For the grammar's name token, which a decision has most likely looked at already.
template <const auto& G, int Terminal, match_mode Mode>
AUGUR_NOINLINE constexpr progress<const char*> match_name(const char* at, const char* end, context<G>& shared) {
    if (at == end) return {at, false};
    const sighted_word seen = word_code<G>::sight(shared, at, end);
    if (seen.name_size != sighted_word::unsettled) [[likely]]
        return {at + seen.name_size, seen.name_size != 0};
    return match_pattern_outlined<G, Terminal, Mode>(at, end, shared);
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

/// Returns the length of the match.
template <const auto& G, int Terminal>
AUGUR_NOINLINE constexpr std::size_t match_word_set(state_handle& state, const char* at, const char* end) {
    constexpr word_finder finder = written_grammar<G>.terminals.at[Terminal].finder;
    constexpr bool wants_boundary = written_grammar<G>.terminals.at[Terminal].wants_boundary;
    return longest_word(finder, state, wants_boundary, compact<lexicon_of<G>>, at, end).size;
}

/// Such a pattern takes less code than the call of its scanner.
template <const auto& G, int Terminal> consteval bool is_one_character() {
    constexpr const terminal& facts = written_grammar<G>.terminals.at[Terminal];
    if constexpr (facts.kind == terminal_kind::pattern && !written_grammar<G>.options.characters) {
        constexpr const automaton& machine = automaton_of<G, facts.pattern>;
        return machine.states.size == 2 && machine.edges.size == 1;
    }
    return false;
}

/// Moves `at` past the terminal, or returns false and leaves it. Indentation terminals are only looked at.
/// With `Known`, a prediction has already seen that its first byte is there.
template <const auto& G, int Terminal, bool Known, match_mode Mode, bool Inline>
AUGUR_INLINE constexpr bool match(context<G>& shared, cursor<G>& at, cursor<G> end) {
    constexpr const terminal& facts = written_grammar<G>.terminals.at[Terminal];
    constexpr terminal_kind kind = facts.kind;
    [[maybe_unused]] const cursor<G> begin = at;
    if constexpr (facts.touching)
        if (!touches_token(shared, at, end)) return false;
    constexpr bool is_name = facts.pattern == word_index_of<G>.name.pattern && Mode != match_mode::skipping;
    bool matched = true;
    if constexpr (kind == terminal_kind::literal) {
        matched = match_literal<G, Terminal, Known>(at, end);
    } else if constexpr (kind == terminal_kind::pattern && (Inline || is_one_character<G, Terminal>()) && !is_name) {
        matched = match_pattern<G, Terminal, Known, Mode>(shared, at, end);
    } else if constexpr (kind == terminal_kind::pattern) {
        // Only a scanner with a memory tells these two modes apart, so the others share one function.
        constexpr bool has_memory = lexicon_of<G>.lexemes.at[Terminal].memory != absent;
        constexpr match_mode mode = Mode == match_mode::tentative && !has_memory ? match_mode::required : Mode;
        progress<const char*> scanned{};
        if constexpr (is_name) {
            const kept_word& known = shared.sighted.entry_for(at);
            // From one byte to the longest: for none the subtraction wraps around.
            if (Known && known.at == at && known.name_size - 1 < sighted_word::unsettled - 1)
                scanned = {at + known.name_size, true};
            else
                scanned = match_name<G, Terminal, mode>(at, end, shared);
        } else
            scanned = match_pattern_outlined<G, Terminal, mode>(at, end, shared);
        at = scanned.at;
        matched = scanned.matched;
    } else if constexpr (facts.role == terminal_role::field) {
        matched = match_field(shared, at, end);
    } else if constexpr (facts.role == terminal_role::word_set) {
        at += match_word_set<G, Terminal>(*shared.state, at, end);
        matched = at != begin;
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
    if constexpr (facts.has_predicate && facts.role != terminal_role::word_set) {
        constexpr token_predicate predicate = facts.predicate;
        matched = matched && predicate(*shared.state, {begin, static_cast<std::size_t>(at - begin)});
        if (!matched) at = begin;
    }
    return matched;
}

} // namespace augur::detail

// Text as the input of the table-driven parser.
#pragma once

#include <augur/detail/lexer/binary.hpp>
#include <augur/detail/lexer/indentation.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/longest_word.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/machine/element_source.hpp>
#include <augur/detail/machine/skip_log.hpp>
#include <augur/detail/machine/source_protocol.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace augur::detail {

/// The source for a text that is all there.
class text_source {
protected:
    /// Runs a step of the indentation, and notes its refusal.
    // Clang evaluates a member template only if its definition came before its use.
    template <class Step> constexpr bool move_layout(const Step& step) {
        const auto skip_blanks = [this](const char* at) { return skipped(tables_.grammar.default_mode, at); };
        std::optional<rejection> refusal;
        if (!step(at_, end_, skip_blanks, refusal) && !why) {
            why = refusal;
            refused_at = offset();
        }
        return !why;
    }

public:
    /// All that a guard has to put back.
    struct place {
        std::size_t offset = 0;
        indentation_state layout;
        std::size_t token_end = 0;
    };

    /// Why a custom token or the indentation was refused, and where.
    std::optional<rejection> why;
    std::size_t refused_at = 0;
    /// Where the skipped matches that have actions are noted, if anywhere.
    skip_log* skips = nullptr;

    /// `memories` has one for each of the lexicon's.
    constexpr text_source(const parse_tables& tables, std::string_view text, scan_memory* memories, state_handle& state)
        : tables_(tables), begin_(text.data()), at_(begin_), end_(begin_ + text.size()), memories_(memories),
          state_(state) {}

    [[nodiscard]] constexpr std::string_view text() const { return {begin_, static_cast<std::size_t>(end_ - begin_)}; }
    [[nodiscard]] constexpr std::size_t offset() const { return offset_of(at_); }
    [[nodiscard]] constexpr std::size_t size() const { return offset_of(end_); }
    [[nodiscard]] constexpr bool halted() const { return why.has_value(); }
    /// Where the error is. A custom token may have pointed inside itself.
    [[nodiscard]] constexpr std::size_t refusal_offset() const {
        return offset_of(place_of(*why, begin_, end_, begin_ + (refused_at - origin_)));
    }
    [[nodiscard]] constexpr int next_unit() const {
        return at_ == end_ ? end_of_input_unit : static_cast<unsigned char>(*at_);
    }
    [[nodiscard]] constexpr const indentation_state& layout() const { return layout_; }
    [[nodiscard]] constexpr std::uint64_t variant() const {
        const bool touches = tables_.grammar.features.touching && token_end_ == offset();
        return (tables_.grammar.features.indentation ? layout_.variant() : 0) | (touches ? touching_variant : 0);
    }
    [[nodiscard]] constexpr place save() const { return {offset(), layout_, token_end_}; }
    constexpr void restore(const place& saved) {
        seek(saved.offset);
        token_end_ = saved.token_end;
        if (tables_.grammar.features.indentation) layout_ = saved.layout;
    }
    constexpr void seek(std::size_t target) { at_ = begin_ + (target - origin_); }

    /// Takes the text from the cursor to `end` for a token.
    constexpr void pass_token(std::size_t end) {
        if (skips != nullptr && end > offset()) skips->take_back_from(offset());
        seek(end);
        token_end_ = end;
    }

    /// Passes a byte-order mark and leading blank lines.
    constexpr bool start() {
        if (!tables_.grammar.options.raw_bytes) at_ += byte_order_mark_size(text());
        token_end_ = offset();
        return !tables_.grammar.features.indentation ||
               move_layout([this](auto&... rest) { return layout_.start(rest...); });
    }

    constexpr std::size_t match(int index) { return match(index, at_); }

    [[nodiscard]] constexpr std::string_view ahead(std::size_t length) const { return {at_, length}; }

    constexpr std::size_t match_field(int /*index*/, std::uint64_t length) {
        if (length <= static_cast<std::size_t>(end_ - at_)) return static_cast<std::size_t>(length);
        reading_.hit_end = true;
        return no_match;
    }

    constexpr void refuse_field(std::uint64_t length) {
        refused_at = offset();
        word_long_field(length, static_cast<std::size_t>(end_ - at_), why.emplace());
    }

    [[nodiscard]] constexpr bool touches_token() const { return token_end_ == offset(); }
    [[nodiscard]] constexpr state_handle& state() const { return state_; }
    [[nodiscard]] constexpr const parse_tables& tables() const { return tables_; }

    /// Runs a character grammar's lookahead automaton from the cursor.
    constexpr lookahead_outcome look_ahead(int state) { return look_ahead(state, offset(), size()); }

    constexpr lookahead_outcome look_ahead(int state, std::size_t from, std::size_t to) {
        const char* const end = begin_ + (to - origin_);
        const character_verdict verdict =
            decide_by_characters(tables_.characters, tables_.alphabet, state, begin_ + (from - origin_), end);
        const bool is_open = verdict.dead_end != absent && verdict.at == end;
        if (is_open || (verdict.dead_end != absent && is_truncated_utf8(verdict.at, end))) reading_.hit_end = true;
        return {verdict.candidate, verdict.dead_end, offset_of(verdict.at), is_open};
    }

    /// How far a terminal's pattern reads from the cursor, whether it matches or not.
    constexpr std::size_t stump(int index) {
        const terminal& facts = tables_.grammar.terminals.at[index];
        if (facts.kind != terminal_kind::pattern) return 0;
        return static_cast<std::size_t>(scan_pattern(index, at_).stuck - at_);
    }

    constexpr bool consume(int index, std::size_t size) {
        const terminal_kind kind = tables_.grammar.terminals.at[index].kind;
        if (is_layout(kind)) return move_layout([this, kind](auto&... rest) { return layout_.consume(kind, rest...); });
        pass_token(offset() + size);
        return true;
    }

    constexpr bool skip(int mode, const word* stops = nullptr) {
        if (may_skip(mode)) at_ = skipped(mode, at_, stops);
        return !why;
    }

protected:
    [[nodiscard]] constexpr std::size_t offset_of(const char* at) const {
        return origin_ + static_cast<std::size_t>(at - begin_);
    }

    constexpr scan_outcome scan_pattern(int index, const char* at) {
        const automaton& machine = *tables_.automata[tables_.grammar.terminals.at[index].pattern];
        const int memory = tables_.lexemes.lexemes.at[index].memory;
        return memory == absent ? scan(machine, at, end_) : scan(machine, at, end_, memories_[memory]);
    }

    constexpr std::size_t match(int index, const char* at) {
        const terminal& facts = tables_.grammar.terminals.at[index];
        if (facts.touching && offset_of(at) != token_end_) return no_match;
        if (at == end_) reading_.hit_end = true;
        if (facts.kind == terminal_kind::end_of_input) return at == end_ ? 0 : no_match;
        if (is_layout(facts.kind)) return layout_.sees(facts.kind, at, end_) ? 0 : no_match;
        const lexeme& lexical = tables_.lexemes.lexemes.at[index];
        if (at == end_ || !lexical.first.contains(static_cast<unsigned char>(*at))) return no_match;
        if (facts.role == terminal_role::word_set) return match_word_set(facts, at);

        std::size_t size = 0;
        if (facts.kind == terminal_kind::literal)
            size = literal_length(facts, lexical.bounded, at);
        else if (facts.kind == terminal_kind::pattern)
            size = pattern_length(index, at);
        else if (!why)
            size = custom_token_length(facts, at);
        if (size == 0 || (facts.has_predicate && !facts.predicate(state_, {at, size}))) return no_match;
        return size;
    }

    constexpr std::size_t match_word_set(const terminal& facts, const char* at) {
        if (!facts.predicate(state_, {at, 1})) return no_match;
        const found_word found = longest_word(facts.finder, state_, facts.wants_boundary, tables_.lexemes, at, end_);
        if (found.hit_end) reading_.hit_end = true;
        return found.size > 0 ? found.size : no_match;
    }

    // Each of these three returns zero if its terminal does not match.

    constexpr std::size_t literal_length(const terminal& facts, bool bounded, const char* at) {
        const literal_outcome found = facts.folds_case ? match_folded(at, end_, facts.text, facts.fold)
                                                       : match_text(at, end_, facts.text, facts.ignore_case);
        if (found.hit_end) reading_.hit_end = true;
        return found.size > 0 && bounded && word_goes_on(at + found.size) ? 0 : found.size;
    }

    constexpr std::size_t pattern_length(int index, const char* at) {
        const scan_outcome scanned = scan_pattern(index, at);
        if (scanned.hit_end) {
            reading_.hit_end = true;
            reading_.open_pattern = tables_.grammar.terminals.at[index].pattern;
            reading_.open_since = offset_of(at);
        }
        if (offset_of(scanned.stuck) > reading_.reach) reading_.reach = offset_of(scanned.stuck);
        const auto size = static_cast<std::size_t>(scanned.match_end - at);
        const bool is_keyword =
            size > 0 && tables_.lexemes.lexemes.at[index].meets_keywords && tables_.keywords.contains(at, size);
        return is_keyword ? 0 : size;
    }

    constexpr std::size_t custom_token_length(const terminal& facts, const char* at) {
        reading_.gave_rest = true;
        refused_at = offset_of(at);
        return facts.scanner({at, static_cast<std::size_t>(end_ - at)}, why);
    }

    /// False if the byte at the cursor rules it out, as it does after most tokens.
    [[nodiscard]] constexpr bool may_skip(int mode) const {
        return tables_.index.skip_starters.size == 0 || at_ == end_ ||
               tables_.index.skip_starters.at[mode].contains(static_cast<unsigned char>(*at_));
    }

    constexpr bool word_goes_on(const char* at) {
        if (at == end_ || (tables_.lexemes.wide_words.size > 0 && is_truncated_utf8(at, end_))) reading_.hit_end = true;
        return at != end_ && tables_.lexemes.starts_word(at, end_);
    }

    constexpr bool stops_at(const word* stops, const char* at) {
        const int words = tables_.firsts.words;
        for (int each = next_terminal(stops, words, 0); each != absent; each = next_terminal(stops, words, each + 1))
            if (match(each, at) != no_match) return true;
        return false;
    }

    /// Like `match`, but a run ends early where one of `stops` begins.
    constexpr std::size_t match_skip(int index, const char* at, const word* stops) {
        const lexeme& lexical = tables_.lexemes.lexemes.at[index];
        if (stops == nullptr || lexical.round_ends == absent) return match(index, at);
        const std::size_t cut = find_cut(*tables_.automata[tables_.grammar.terminals.at[index].pattern],
                                         tables_.lexemes.round_ends.at + lexical.round_ends, at, end_,
                                         lexical.memory == absent ? nullptr : memories_ + lexical.memory,
                                         [this, stops](const char* here) { return stops_at(stops, here); });
        return cut > 0 ? cut : match(index, at);
    }

    /// The length of the longest single thing that `mode` skips at `at`, or zero.
    constexpr std::size_t longest_skip(int mode, const char* at, const word* stops) {
        if (stops != nullptr && starts_skip(mode, at) && stops_at(stops, at)) return 0;
        const index_range range = tables_.grammar.modes.at[mode];
        std::size_t longest = 0;
        int taken = absent;
        for (int each = range.begin; each != range.end; ++each) {
            const std::size_t size = match_skip(tables_.grammar.skipped.at[each], at, stops);
            if (size == no_match || size <= longest) continue;
            longest = size;
            taken = each;
        }
        if (skips != nullptr && taken != absent && !why) note_skip({taken, offset_of(at), offset_of(at + longest)});
        return longest;
    }

    [[nodiscard]] constexpr bool starts_skip(int mode, const char* at) const {
        const index_range range = tables_.grammar.modes.at[mode];
        for (int each = range.begin; each != range.end && at != end_; ++each)
            if (tables_.lexemes.lexemes.at[tables_.grammar.skipped.at[each]].first.contains(
                    static_cast<unsigned char>(*at)))
                return true;
        return false;
    }

    constexpr void note_skip(const skip_log::skipped_text& taken) const {
        skips->take_back_from(taken.begin);
        if (tables_.grammar.skip_actions.at[taken.entry] != absent) skips->note(taken);
    }

    constexpr const char* skipped(int mode, const char* at, const word* stops = nullptr) {
        while (const std::size_t size = longest_skip(mode, at, stops)) at += size;
        if (at == end_) reading_.hit_end = true;
        return at;
    }

    const parse_tables& tables_;
    const char* begin_;
    const char* at_;
    const char* end_;
    scan_memory* memories_;
    state_handle& state_;
    indentation_state layout_;
    std::size_t origin_ = 0;    // the offset of `begin_`
    std::size_t token_end_ = 0; // of the last token that has text

    /// What the results so far have depended on, for a source that holds only part of the input.
    struct reading {
        bool hit_end = false;      // more input could have changed one
        bool gave_rest = false;    // a custom token was shown all that is left
        int open_pattern = absent; // one that was still reading at the end, and where it began
        std::size_t open_since = 0;
        std::size_t reach = 0; // the farthest that a pattern read
    };
    reading reading_;
};

/// A `text_source` with the memory that it needs.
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

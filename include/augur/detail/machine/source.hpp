// The input of the table-driven parser: text, or a sequence of the caller's tokens.
#pragma once

#include <augur/detail/lexer/indentation.hpp>
#include <augur/detail/lexer/literal_match.hpp>
#include <augur/detail/lexer/scan/interpret.hpp>
#include <augur/detail/machine/tables.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace augur::detail {

// The machine asks the same of every source:
//   start, consume, skip   move the cursor, and return false if the source has halted
//   match                  the length of a terminal at the cursor, or `no_match`
//   next_unit              the row of `parse_index::starters` for the cursor, or `absent` if any terminal may match
//   offset, save, restore  where the cursor is, and the way back after a guard
//   variant                tells apart states at one offset in which a guard may give different answers
//   halted                 it has refused the input, or waits for more

inline constexpr std::size_t no_match = static_cast<std::size_t>(-1);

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
    };

    /// Why a custom token or the indentation was refused, and where.
    std::optional<rejection> why;
    std::size_t refused_at = 0;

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
        return tables_.grammar.features.indentation ? layout_.variant() : 0;
    }
    [[nodiscard]] constexpr place save() const { return {offset(), layout_}; }
    constexpr void restore(const place& saved) {
        seek(saved.offset);
        if (tables_.grammar.features.indentation) layout_ = saved.layout;
    }
    constexpr void seek(std::size_t target) { at_ = begin_ + (target - origin_); }

    /// Passes a byte-order mark and leading blank lines.
    constexpr bool start() {
        if (!tables_.grammar.options.raw_bytes) at_ += byte_order_mark_size(text());
        return !tables_.grammar.features.indentation ||
               move_layout([this](auto&... rest) { return layout_.start(rest...); });
    }

    constexpr std::size_t match(int index) { return match(index, at_); }

    /// How far a terminal's pattern reads from the cursor, whether it matches or not.
    constexpr std::size_t stump(int index) {
        const terminal& facts = tables_.grammar.terminals.at[index];
        if (facts.kind != terminal_kind::pattern) return 0;
        return static_cast<std::size_t>(scan_pattern(index, at_).stuck - at_);
    }

    constexpr bool consume(int index, std::size_t size) {
        const terminal_kind kind = tables_.grammar.terminals.at[index].kind;
        at_ += size;
        return !is_layout(kind) || move_layout([this, kind](auto&... rest) { return layout_.consume(kind, rest...); });
    }

    constexpr bool skip(int mode) {
        if (may_skip(mode)) at_ = skipped(mode, at_);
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
        if (at == end_) reading_.hit_end = true;
        if (facts.kind == terminal_kind::end_of_input) return at == end_ ? 0 : no_match;
        if (is_layout(facts.kind)) return layout_.sees(facts.kind, at, end_) ? 0 : no_match;
        const lexeme& lexical = tables_.lexemes.lexemes.at[index];
        if (at == end_ || !lexical.first.contains(static_cast<unsigned char>(*at))) return no_match;

        std::size_t size = 0;
        if (facts.kind == terminal_kind::literal)
            size = literal_length(facts, at);
        else if (facts.kind == terminal_kind::pattern)
            size = pattern_length(index, at);
        else if (!why)
            size = custom_token_length(facts, at);
        if (size == 0 || (facts.has_predicate && !facts.predicate(state_, {at, size}))) return no_match;
        return size;
    }

    // Each of these three returns zero if its terminal does not match.

    constexpr std::size_t literal_length(const terminal& facts, const char* at) {
        const auto left = static_cast<std::size_t>(end_ - at);
        const std::size_t size = facts.text.size();
        if (!starts_with(at, end_, {facts.text.data(), left < size ? left : size}, facts.ignore_case)) return 0;
        if (left < size + (facts.bounded ? 1 : 0)) reading_.hit_end = true;
        const bool word_goes_on = facts.bounded && left > size && is_word_byte(at[size]);
        return left < size || word_goes_on ? 0 : size;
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

    /// The length of the longest single thing that `mode` skips at `at`, or zero.
    constexpr std::size_t longest_skip(int mode, const char* at) {
        const index_range range = tables_.grammar.modes.at[mode];
        std::size_t longest = 0;
        for (int each = range.begin; each != range.end; ++each) {
            const std::size_t size = match(tables_.grammar.skipped.at[each], at);
            if (size != no_match && size > longest) longest = size;
        }
        return longest;
    }

    constexpr const char* skipped(int mode, const char* at) {
        while (const std::size_t size = longest_skip(mode, at)) at += size;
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
    std::size_t origin_ = 0; // the offset of `begin_`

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

/// The source for a sequence of the caller's tokens.
template <class Token> class element_source {
public:
    struct place {
        std::size_t offset = 0;
    };

    std::optional<rejection> why;
    std::size_t refused_at = 0;

    constexpr element_source(const parse_tables& tables, const Token* tokens, std::size_t size)
        : tables_(tables), tokens_(tokens), size_(size) {}

    [[nodiscard]] constexpr std::size_t offset() const { return at_; }
    [[nodiscard]] static constexpr std::uint64_t variant() { return 0; }
    [[nodiscard]] constexpr place save() const { return {at_}; }
    constexpr void restore(const place& saved) { at_ = saved.offset; }
    constexpr void seek(std::size_t target) { at_ = target; }
    [[nodiscard]] constexpr std::size_t size() const { return size_; }
    [[nodiscard]] constexpr const Token* tokens() const { return tokens_; }
    [[nodiscard]] constexpr std::size_t refusal_offset() const { return refused_at; }
    [[nodiscard]] static constexpr bool halted() { return false; }
    [[nodiscard]] constexpr int next_unit() const {
        if (at_ == size_) return end_of_input_unit;
        return static_cast<int>(
            element_unit(static_cast<int>(tokens_[at_].kind), tables_.grammar.features.lowest_code));
    }

    static constexpr bool start() { return true; }
    static constexpr bool skip(int /*mode*/) { return true; }

    [[nodiscard]] constexpr std::size_t match(int index) const {
        if (at_ == size_) return index == end_terminal ? 0 : no_match;
        if (index == end_terminal) return no_match;
        return static_cast<int>(tokens_[at_].kind) == tables_.grammar.terminals.at[index].code ? 1 : no_match;
    }

    constexpr bool consume(int /*index*/, std::size_t size) {
        at_ += size;
        return true;
    }

private:
    const parse_tables& tables_;
    const Token* tokens_;
    std::size_t size_;
    std::size_t at_ = 0;
};

} // namespace augur::detail

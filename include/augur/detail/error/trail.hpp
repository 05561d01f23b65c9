// Follows a parse, keeping what an error will want to know: the open brackets and the last token.
#pragma once

#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/machine/tables.hpp>
#include <augur/detail/support/spill_stack.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// A terminal that stands for one fixed text.
constexpr bool is_spelled(const terminal& each) {
    return each.kind == terminal_kind::literal || each.kind == terminal_kind::element;
}

constexpr bool is_spelled_word(const terminal& each) {
    return each.kind == terminal_kind::literal && is_word_byte(each.text[0]) && is_word_byte(each.text.back());
}

constexpr bool is_quotation_mark(char byte) { return byte == '"' || byte == '\'' || byte == '`'; }

/// 1, 2 or 3 for a terminal that opens a round, square or curly bracket, the negative for one that closes it, or 0.
constexpr int bracket_shape(const terminal& each) {
    if (!is_spelled(each)) return 0;
    int balance = 0;
    int shape = 0;
    for (const char byte : each.name) {
        const int opens = byte == '(' ? 1 : byte == '[' ? 2 : byte == '{' ? 3 : 0;
        const int closes = byte == ')' ? 1 : byte == ']' ? 2 : byte == '}' ? 3 : 0;
        balance += int{opens != 0} - int{closes != 0};
        if (opens + closes != 0) shape = opens + closes;
    }
    return balance > 0 ? shape : balance < 0 ? -shape : 0;
}

/// An observer for the machine. Brackets are known by their spelling, which no rewrite changes. Keywords and quotation
/// marks pair up where a production ends in one.
class error_trail {
public:
    static constexpr bool wants_markers = false;

    struct opening {
        std::size_t offset;
        std::size_t line;
        std::size_t column;
        short opener; // a terminal, or -1 for a pair that encloses nothing
        short closer; // a terminal, or a negative shape
    };

    /// The last token, and the first nonterminal that it decided.
    std::size_t last_begin = 0;
    std::size_t last_end = 0;
    int last_terminal = -1;
    int last_decision = -1;

    constexpr explicit error_trail(const parse_tables& tables) : tables_(tables) {}

    /// A copy of `other` that has only its innermost `count` openings.
    constexpr error_trail(const error_trail& other, int count)
        : last_begin(other.last_begin), last_end(other.last_end), last_terminal(other.last_terminal),
          last_decision(other.last_decision), tables_(other.tables_), decision_(other.decision_),
          awaits_opener_(other.awaits_opener_ && count > 0) {
        const int dropped = other.depth() > count ? other.depth() - count : 0;
        for (int index = dropped; index < other.depth(); ++index) open_.push(other.open_[index]);
        located_ = other.located_ > dropped ? other.located_ - dropped : 0;
    }

    constexpr void expanded(int index) {
        const flat_grammar& grammar = tables_.grammar;
        const production& taken = grammar.productions.at[index];
        if (decision_ < 0 && !tables_.firsts.production_nullable.at[index]) decision_ = taken.owner;
        const symbol* const first = grammar.symbols.at + taken.begin;
        const symbol* last = grammar.symbols.at + taken.end;
        while (last != first && last[-1].kind == symbol_kind::marker) --last;
        if (last == first || (--last)->kind != symbol_kind::terminal) return;
        const terminal& closer = grammar.terminals.at[last->index];
        const bool is_quote = is_spelled(closer) && is_quotation_mark(closer.name[0]);
        if (!is_quote && !is_spelled_word(closer)) return;
        bool encloses = false;
        for (const symbol* each = first; each != last; ++each)
            encloses = encloses || each->kind == symbol_kind::nonterminal;
        const symbol* head = first;
        while (head->kind == symbol_kind::marker) ++head;
        const bool opens = encloses && head->kind == symbol_kind::terminal;
        open_.push({0, 0, 0, static_cast<short>(opens ? head->index : -1), static_cast<short>(last->index)});
        awaits_opener_ = head != last && head->kind == symbol_kind::terminal;
    }

    constexpr void consumed(int index, std::size_t begin, std::size_t end) {
        const int shape = bracket_shape(tables_.grammar.terminals.at[index]);
        if (awaits_opener_) {
            open_[open_.size() - 1].offset = begin;
        } else if (open_.size() > 0) {
            const int closer = open_[open_.size() - 1].closer;
            if (closer == index || (shape < 0 && closer == shape)) open_.shrink_to(open_.size() - 1);
            if (located_ > open_.size()) located_ = open_.size();
        }
        if (shape > 0) open_.push({begin, 0, 0, static_cast<short>(index), static_cast<short>(-shape)});
        last_begin = begin;
        last_end = end;
        last_terminal = index;
        last_decision = decision_;
        decision_ = -1;
        awaits_opener_ = false;
    }

    constexpr void marked(int /*marker*/) {}

    /// Gives the new brackets their lines and columns. A stream calls this before it drops text.
    constexpr void locate(line_cursor& cursor) {
        for (; located_ < open_.size() - int{awaits_opener_}; ++located_) {
            opening& each = open_[located_];
            if (each.opener < 0 || each.offset < cursor.base()) continue;
            const source_position position = cursor.move_to(each.offset);
            each.line = position.line;
            each.column = position.column;
        }
    }

    /// The innermost bracket that is open. Its `opener` is negative if there is none.
    [[nodiscard]] constexpr opening innermost() const {
        const int count = open_.size() - int{awaits_opener_};
        return count > 0 ? open_[count - 1] : opening{0, 0, 0, -1, 0};
    }

    /// Recovery may give up the rules that opened brackets: it notes `depth()` and later returns to it.
    [[nodiscard]] constexpr int depth() const { return open_.size(); }
    constexpr void return_to(int depth) {
        if (depth < open_.size()) open_.shrink_to(depth);
        if (depth < located_) located_ = depth;
        last_terminal = last_decision = decision_ = -1;
        awaits_opener_ = false;
    }

private:
    const parse_tables& tables_;
    int decision_ = -1;
    int located_ = 0;
    bool awaits_opener_ = false;
    // Room for the default depth limit, so that explaining an error allocates nothing.
    spill_stack<opening, 1100> open_;
};

} // namespace augur::detail

// Follows a parse, keeping what an error will want to know: the open brackets and the last token.
#pragma once

#include <augur/detail/error/brackets.hpp>
#include <augur/detail/error/line_cursor.hpp>
#include <augur/detail/machine/tables.hpp>
#include <augur/detail/support/spill_stack.hpp>

#include <cstddef>
#include <string_view>

namespace augur::detail {

/// An observer for the machine. Brackets are known by their spelling, which no rewrite changes. Keywords and quotation
/// marks pair up where a production ends in one.
class error_trail {
public:
    static constexpr bool wants_markers = false;

    struct opening {
        std::size_t offset;
        std::size_t line; // zero until it is located
        std::size_t column;
        short opener;        // a terminal, or `absent` for a pair that encloses nothing
        short closer;        // a terminal, or `absent` for a bracket
        bracket_shape shape; // of a bracket, which any terminal of that shape closes

        [[nodiscard]] constexpr bool is_closed_by(int index, bracket_role role) const {
            return closer == absent ? role.closes == shape : index == closer;
        }
    };

    /// The last token, and the first nonterminal that it decided.
    std::size_t last_begin = 0;
    std::size_t last_end = 0;
    int last_terminal = absent;
    int last_decision = absent;

    constexpr explicit error_trail(const parse_tables& tables) : tables_(tables) {}

    /// A copy of `other` that has only its innermost `count` openings.
    constexpr error_trail(const error_trail& other, int count)
        : last_begin(other.last_begin), last_end(other.last_end), last_terminal(other.last_terminal),
          last_decision(other.last_decision), tables_(other.tables_), decision_(other.decision_),
          awaits_opener_(other.awaits_opener_ && count > 0) {
        const int dropped = other.depth() > count ? other.depth() - count : 0;
        for (int index = dropped; index < other.depth(); ++index) open_.push(other.open_[index]);
        located_ = other.located_ > dropped ? other.located_ - dropped : 0;
        has_declined_ = other.has_declined_;
        if (has_declined_) unite(declined_, other.declined_, tables_.firsts.words);
    }

    constexpr void expanded(int index) {
        const production& taken = tables_.grammar.productions.at[index];
        if (decision_ == absent && !tables_.firsts.production_nullable.at[index]) decision_ = taken.owner;
        open_pair(taken);
        if (taken.level == 0 && tables_.grammar.nonterminals.at[taken.owner].capped) decline_operators(taken.owner);
    }

    constexpr void consumed(int index, std::size_t begin, std::size_t end) {
        consumed(index, bracket_role_of(tables_.grammar.terminals.at[index]), begin, end);
    }

    /// For a caller that knows the terminal's role.
    constexpr void consumed(int index, bracket_role role, std::size_t begin, std::size_t end) {
        if (awaits_opener_) {
            open_[open_.size() - 1].offset = begin;
        } else if (open_.size() > 0) {
            if (open_[open_.size() - 1].is_closed_by(index, role)) open_.shrink_to(open_.size() - 1);
            if (located_ > open_.size()) located_ = open_.size();
        }
        if (role.opens != bracket_shape::none) open_.push({begin, 0, 0, static_cast<short>(index), absent, role.opens});
        last_begin = begin;
        last_end = end;
        last_terminal = index;
        last_decision = decision_;
        decision_ = absent;
        awaits_opener_ = false;
        if (has_declined_) forget_declined();
    }

    constexpr void marked(int /*marker*/) {}

    /// Whether the terminal begins an operator of a table with a non-associative level, whose loop has just ended.
    [[nodiscard]] constexpr bool has_declined(int terminal) const { return has_terminal(declined_, terminal); }

    /// Gives the new brackets their lines and columns. A stream calls this before it drops text.
    constexpr void locate(line_cursor& cursor) {
        for (; located_ < opened_count(); ++located_) {
            opening& each = open_[located_];
            if (each.opener == absent || each.offset < cursor.base()) continue;
            const source_position position = cursor.move_to(each.offset);
            each.line = position.line;
            each.column = position.column;
        }
    }

    /// The innermost bracket that is open. Its `opener` is `absent` if there is none.
    [[nodiscard]] constexpr opening innermost() const {
        const int count = opened_count();
        return count > 0 ? open_[count - 1] : opening{0, 0, 0, absent, absent, bracket_shape::none};
    }

    /// Recovery may give up the rules that opened brackets: it notes `depth()` and later returns to it.
    [[nodiscard]] constexpr int depth() const { return open_.size(); }
    constexpr void return_to(int depth) {
        if (depth < open_.size()) open_.shrink_to(depth);
        if (depth < located_) located_ = depth;
        last_terminal = absent;
        last_decision = absent;
        decision_ = absent;
        awaits_opener_ = false;
        if (has_declined_) forget_declined();
    }

private:
    constexpr void decline_operators(int loop) {
        unite(declined_, tables_.firsts.of(loop), tables_.firsts.words);
        has_declined_ = true;
    }

    constexpr void forget_declined() {
        for (int i = 0; i < tables_.firsts.words; ++i) declined_[i] = 0;
        has_declined_ = false;
    }

    /// Begins an opening if the production ends in a keyword or a quotation mark.
    constexpr void open_pair(const production& taken) {
        const flat_grammar& grammar = tables_.grammar;
        const symbol* first = grammar.symbols.at + taken.begin;
        const symbol* end = grammar.symbols.at + taken.end;
        while (end != first && end[-1].kind == symbol_kind::marker) --end;
        if (end == first || end[-1].kind != symbol_kind::terminal) return;
        const symbol* const last = end - 1;
        const terminal& closer = grammar.terminals.at[last->index];
        const bool is_quote = is_spelled(closer) && is_quotation_mark(closer.name[0]);
        if (!is_quote && !is_spelled_word(closer)) return;

        while (first->kind == symbol_kind::marker) ++first;
        bool encloses = false;
        for (const symbol* each = first; each != last; ++each)
            encloses = encloses || each->kind == symbol_kind::nonterminal;
        const bool starts_with_terminal = first->kind == symbol_kind::terminal;
        const int opener = encloses && starts_with_terminal ? first->index : absent;
        open_.push({0, 0, 0, static_cast<short>(opener), static_cast<short>(last->index), bracket_shape::none});
        awaits_opener_ = first != last && starts_with_terminal;
    }

    /// The openings whose first token has been read.
    [[nodiscard]] constexpr int opened_count() const { return awaits_opener_ ? open_.size() - 1 : open_.size(); }

    const parse_tables& tables_;
    int decision_ = absent;      // the first nonterminal that the next token decides
    int located_ = 0;            // how many openings have their lines and columns
    bool awaits_opener_ = false; // the next token begins the innermost opening
    bool has_declined_ = false;
    word declined_[max_set_words]{};
    spill_stack<opening, 16> open_; // small enough for any thread
};

} // namespace augur::detail

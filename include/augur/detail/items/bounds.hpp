// The terminals at which an item ends.
#pragma once

#include <augur/detail/analysis/sets.hpp>
#include <augur/detail/items/shape.hpp>

namespace augur::detail {

/// The arrays are sets of terminals.
struct item_bounds {
    word separators[max_set_words]{};  // a separator can begin with these
    word terminators[max_set_words]{}; // without a separator, an item can end with these
    word closers[max_set_words]{};     // what follows the repetition can begin with these
    word inner[max_set_words]{};       // the next item need not be near: they also occur inside an item or a separator
    bool ends_plainly = false;         // an item has a last token, after which it cannot go on
};

/// It reads the grammar as written, where the repetition's productions are still in one piece.
class item_bounds_finder {
public:
    constexpr item_bounds_finder(const syntax& tree, const flat_grammar& written, const first_facts& firsts)
        : tree_(tree), grammar_(written), firsts_(firsts), seen_(3 * written.nonterminals.size) {}

    constexpr item_bounds run() {
        const item_shape shape = item_finder(tree_, grammar_).run();
        const int loop = grammar_.symbols.at[shape.loop_call].index;
        if (tree_.nodes.at[shape.node].kind == node_kind::separated)
            read_separated(shape, loop);
        else
            read_terminated(loop);
        drop_inner_patterns();
        find_closers(shape);
        return bounds_;
    }

private:
    /// Whether more of the item comes after a symbol.
    enum class place : unsigned char { last, perhaps_last, inside };

    struct visit {
        int nonterminal;
        place where;
    };

    constexpr void read_separated(const item_shape& shape, int loop) {
        const symbol* const symbols = grammar_.symbols.at;
        read(shape.begin, shape.loop_call, place::last);
        read_pending();
        word first[max_set_words]{};
        const bool can_be_empty = firsts_.add_first(symbols + shape.begin, symbols + shape.loop_call - 1, first);
        bounds_.ends_plainly = !can_be_empty && has_plain_terminators();

        unite(bounds_.separators, firsts_.of(loop), firsts_.words);
        unite(bounds_.inner, bounds_.terminators, firsts_.words);
        for (word& bits : bounds_.terminators) bits = 0;
        const production& turn = grammar_.productions.at[grammar_.nonterminals.at[loop].begin];
        const bool starts_with_token = symbols[turn.begin].kind == symbol_kind::terminal;
        read(turn.begin + (starts_with_token ? 1 : 0), turn.end - 1, place::inside);
        read_pending();
    }

    constexpr void read_terminated(int loop) {
        const nonterminal& self = grammar_.nonterminals.at[loop];
        // The last production is empty, and the others end in the loop itself.
        for (int index = self.begin; index != self.end - 1; ++index)
            read(grammar_.productions.at[index].begin, grammar_.productions.at[index].end - 1, place::last);
        read_pending();
        bounds_.ends_plainly = has_plain_terminators();
    }

    [[nodiscard]] constexpr bool has_plain_terminators() const {
        return first_common(bounds_.terminators, bounds_.inner, firsts_.words) == absent;
    }

    constexpr void read_pending() {
        while (pending_.size > 0) {
            const visit next = pending_.back();
            --pending_.size;
            const nonterminal& owner = grammar_.nonterminals.at[next.nonterminal];
            for (int index = owner.begin; index != owner.end; ++index)
                read(grammar_.productions.at[index].begin, grammar_.productions.at[index].end, next.where);
        }
    }

    constexpr void read(int begin, int end, place where) {
        for (int at = end - 1; at >= begin; --at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            if (item.kind == symbol_kind::terminal) {
                if (where != place::inside) add_terminal(bounds_.terminators, item.index);
                if (where != place::last) add_terminal(bounds_.inner, item.index);
                where = place::inside;
                continue;
            }
            bool& seen = seen_.at[3 * item.index + static_cast<int>(where)];
            if (!seen) pending_.push({item.index, where});
            seen = true;
            where = firsts_.nullable.at[item.index] && where != place::inside ? place::perhaps_last : place::inside;
        }
    }

    /// A name or a number that may end an item says little of where it ends, if any other terminal can.
    constexpr void drop_inner_patterns() {
        word others[max_set_words]{};
        for (int index = 0; index < grammar_.terminals.size; ++index) {
            const bool is_vague = has_terminal(bounds_.inner, index) && has_pattern(grammar_.terminals.at[index].kind);
            if (has_terminal(bounds_.terminators, index) && !is_vague) add_terminal(others, index);
        }
        if (next_terminal(others, firsts_.words, 0) == absent) return;
        for (int i = 0; i < firsts_.words; ++i) bounds_.terminators[i] = others[i];
    }

    constexpr void find_closers(const item_shape& shape) {
        const symbol* const symbols = grammar_.symbols.at;
        const int host_end = grammar_.productions.at[shape.production].end;
        const bool can_be_empty = firsts_.add_first(symbols + shape.loop_call + 1, symbols + host_end, bounds_.closers);
        if (!can_be_empty || !shape.is_optional()) return;
        const int only = grammar_.nonterminals.at[symbols[shape.start_call].index].begin;
        firsts_.add_first(symbols + shape.option_call + 1, symbols + grammar_.productions.at[only].end,
                          bounds_.closers);
    }

    const syntax& tree_;
    const flat_grammar& grammar_;
    const first_facts& firsts_;
    list<bool> seen_; // by nonterminal and place
    list<visit> pending_;
    item_bounds bounds_;
};

template <const auto& G>
inline constexpr item_bounds item_bounds_of =
    item_bounds_finder(syntax_of<G>, written_grammar<G>, firsts_of<written_grammar<G>>).run();

} // namespace augur::detail

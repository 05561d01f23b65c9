// How much of a follower a string of symbols can match.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>

namespace augur::detail {

/// Its answers are sets of lengths, with bit `n` for a length of `n` terminals. Below the follower's own length, a bit
/// means that the symbols can derive exactly that much of it. The bit of its own length means that they can start with
/// all of it.
class follower_matcher {
public:
    /// The grammar must be free of left recursion.
    constexpr explicit follower_matcher(const analysed_grammar& analysed)
        : grammar_(analysed.grammar), firsts_(analysed.firsts), first_long_(analysed.grammar.first_long_follower()),
          known_(analysed.grammar.long_followers.size * analysed.grammar.nonterminals.size) {}

    [[nodiscard]] constexpr int length_of(int follower) const {
        int length = 1;
        for (; follower >= first_long_; follower = long_one(follower).rest) ++length;
        return length;
    }

    /// The follower without its first `count` terminals.
    [[nodiscard]] constexpr int rest_of(int follower, int count) const {
        for (; count > 0; --count) follower = long_one(follower).rest;
        return follower;
    }

    constexpr unsigned match(int begin, int end, int follower) {
        const int length = length_of(follower);
        const unsigned whole = 1U << length;
        unsigned lengths = 1;
        for (int at = begin; at != end && (lengths & ~whole) != 0; ++at) {
            const symbol& item = grammar_.symbols.at[at];
            if (item.kind == symbol_kind::marker) continue;
            unsigned longer = lengths & whole;
            for (int done = 0; done < length; ++done)
                if ((lengths >> done & 1) != 0) longer |= match(item, rest_of(follower, done)) << done;
            lengths = longer;
        }
        return lengths;
    }

private:
    static constexpr unsigned nothing = 1;      // the length zero
    static constexpr unsigned one_terminal = 2; // the length one

    struct answer {
        unsigned lengths = 0;
        bool is_known = false;
    };

    [[nodiscard]] constexpr const long_follower& long_one(int follower) const {
        return grammar_.long_followers.at[follower - first_long_];
    }

    constexpr unsigned match(const symbol& item, int follower) {
        const bool is_long = follower >= first_long_;
        const int terminal = is_long ? long_one(follower).terminal : follower;
        if (item.kind == symbol_kind::terminal) return item.index == terminal ? one_terminal : 0;
        const unsigned empty = firsts_.nullable.at[item.index] ? nothing : 0;
        if (!has_terminal(firsts_.of(item.index), terminal)) return empty;
        if (!is_long) return empty | one_terminal;
        const int entry = (follower - first_long_) * grammar_.nonterminals.size + item.index;
        if (!known_.at[entry].is_known) {
            const nonterminal& used = grammar_.nonterminals.at[item.index];
            unsigned lengths = 0;
            for (int index = used.begin; index != used.end; ++index)
                lengths |= match(grammar_.productions.at[index].begin, grammar_.productions.at[index].end, follower);
            known_.at[entry] = {lengths, true};
        }
        return known_.at[entry].lengths;
    }

    const flat_grammar& grammar_;
    const first_facts& firsts_;
    int first_long_;
    list<answer> known_; // by long follower and nonterminal
};

} // namespace augur::detail

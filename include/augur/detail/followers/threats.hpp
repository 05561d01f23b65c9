// Finds the terminals in a decision's FOLLOW set that could take the input from one in its FIRST set.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/lexer/overlap.hpp>
#include <augur/detail/platform/bits.hpp>

namespace augur::detail {

/// Every grammar passes through here, so pairs of terminals are compared only if they meet and start alike.
class threat_finder {
public:
    /// One for each such terminal and decision, whether or not it can follow in every use.
    list<follower_test> tests;

    constexpr threat_finder(const analysed_grammar& analysed, const terminal_overlaps& overlaps)
        : analysed_(analysed), grammar_(analysed.grammar), overlaps_(overlaps), words_(analysed.firsts.words),
          rivals_(analysed.grammar.terminals.size * words_), has_rivals_(words_), compared_(rivals_.size),
          beaten_by_(rivals_.size), threats_(words_) {
        if (grammar_.features.element_node != absent || !find_rivals()) return;
        for (int owner = 0; owner < grammar_.nonterminals.size; ++owner)
            if (analysed.firsts.nullable.at[owner] && analysed.follows.reachable.at[owner] && analysed.decides(owner))
                examine(owner);
    }

private:
    /// Pairs up the terminals that may share a first byte. Returns whether any do.
    constexpr bool find_rivals() {
        // Literals with one first byte, whatever its case, form a group that the first of them leads.
        constexpr int no_leader = end_terminal;
        list<int> leader_by_byte(256);
        list<int> leader_of(grammar_.terminals.size);
        list<word> groups(rivals_.size); // a row by leader
        for (int index = end_terminal + 1; index < grammar_.terminals.size; ++index) {
            const terminal& each = grammar_.terminals.at[index];
            if (each.kind != terminal_kind::literal || (each.folds_case && may_have_wide_case(each.text[0]))) {
                pair_by_first_bytes(index);
                continue;
            }
            int& leader = leader_by_byte.at[static_cast<unsigned char>(to_lower(each.text[0]))];
            if (leader == no_leader)
                leader = index;
            else
                pair(index, leader);
            leader_of.at[index] = leader;
            add_terminal(groups.at + leader * words_, index);
        }
        for (int index = end_terminal + 1; index < grammar_.terminals.size; ++index) {
            if (leader_of.at[index] == no_leader) continue;
            unite(rivals_.at + index * words_, groups.at + leader_of.at[index] * words_, words_);
            remove_terminal(rivals_.at + index * words_, index);
        }
        return next_terminal(has_rivals_.at, words_, 0) != absent;
    }

    constexpr void pair_by_first_bytes(int index) {
        const lexeme* const lexemes = overlaps_.lexemes.lexemes.at;
        const word* const a = lexemes[index].first.bits;
        for (int other = end_terminal + 1; other < grammar_.terminals.size; ++other) {
            const word* const b = lexemes[other].first.bits;
            if (((a[0] & b[0]) | (a[1] & b[1]) | (a[2] & b[2]) | (a[3] & b[3])) != 0 && other != index)
                pair(index, other);
        }
    }

    constexpr void pair(int one, int other) {
        rivals_.at[one * words_ + (other >> 6)] |= word{1} << (other & 63);
        rivals_.at[other * words_ + (one >> 6)] |= word{1} << (one & 63);
        has_rivals_.at[one >> 6] |= word{1} << (one & 63);
        has_rivals_.at[other >> 6] |= word{1} << (other & 63);
    }

    constexpr void examine(int owner) {
        const word* const first = analysed_.firsts.of(owner);
        const word* const follow = analysed_.follows.of(owner);
        for (int i = 0; i < words_; ++i) threats_.at[i] = 0;
        for (int i = 0; i < words_; ++i)
            for (word rest = first[i] & has_rivals_.at[i]; rest != 0; rest &= rest - 1)
                add_threats_to(64 * i + AUGUR_LOWEST_BIT(rest), follow);
        for (int i = 0; i < words_; ++i) {
            for (word rest = threats_.at[i] & follow[i] & ~first[i]; rest != 0; rest &= rest - 1) {
                const int threat = 64 * i + AUGUR_LOWEST_BIT(rest);
                tests.push({owner, threat, threat});
            }
        }
    }

    constexpr void add_threats_to(int holder, const word* follow) {
        const int row = holder * words_;
        for (int i = 0; i < words_; ++i) {
            for (word rest = follow[i] & rivals_.at[row + i] & ~compared_.at[row + i]; rest != 0; rest &= rest - 1) {
                const int challenger = 64 * i + AUGUR_LOWEST_BIT(rest);
                if (overlaps_.can_beat(challenger, holder)) add_terminal(beaten_by_.at + row, challenger);
            }
            compared_.at[row + i] |= follow[i];
            threats_.at[i] |= beaten_by_.at[row + i];
        }
    }

    const analysed_grammar& analysed_;
    const flat_grammar& grammar_;
    const terminal_overlaps& overlaps_;
    int words_;
    list<word> rivals_; // a row by terminal
    list<word> has_rivals_;
    list<word> compared_;  // a row by terminal
    list<word> beaten_by_; // likewise
    list<word> threats_;   // to the decision being examined
};

} // namespace augur::detail

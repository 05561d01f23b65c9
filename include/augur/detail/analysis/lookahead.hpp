// Strong LL(k) analysis of one decision, explored only as far as its productions stay in doubt.
#pragma once

#include <augur/detail/analysis/conflicts.hpp>
#include <augur/detail/analysis/paths.hpp>
#include <augur/detail/analysis/soft_words.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

#include <utility>

namespace augur::detail {

/// A tree of token sequences. At each fork, every production that is still possible has a set of next terminals,
/// and a terminal that is in several of those sets leads to a child.
class lookahead_tree {
public:
    struct branch {
        int terminal = 0;
        int child = 0;
        int mode = no_skipping; // to skip in after the terminal
    };

    /// Terminals that a candidate expects only if the decision's own text is followed by `trail` and then by them.
    struct outer_row {
        int candidate = 0;
        int trail = path_walker::empty_trail;
        list<word> terminals;
    };

    struct fork {
        list<word> next;       // a row for each candidate
        list<word> local;      // likewise: the part of `next` that every use of the decision allows
        list<word> as_name;    // likewise: the soft words in `next` that the candidate reads as a name
        list<outer_row> outer; // the rest of `next`
        list<bool> ends;       // for each candidate: its row draws on FOLLOW, and so on other contexts than this one
        list<branch> branches;
        int depth = 1;
    };

    list<fork> forks; // the root comes first
    path_walker walker;
    /// The number of tokens that settles the decision, or zero if `most` do not.
    int needed = 1;
    /// Whether some candidate was given a soft word as a name.
    bool reads_names = false;

    /// `candidates` are productions of one nonterminal, in a grammar without left recursion.
    constexpr lookahead_tree(const analysed_grammar& analysed, const list<int>& candidates, int most,
                             const soft_words& soft = no_soft_words)
        : walker(analysed), soft_(soft), words_(analysed.firsts.words), candidates_(candidates.size), most_(most) {
        list<path> start;
        for (int i = 0; i < candidates.size; ++i) start.push(walker.start(i, candidates.at[i]));
        if (explore(start, 1) == absent) needed = 0;
    }

private:
    using path = path_walker::path;

    /// Adds what one path expects to a fork. `as_written` gathers the rows of the paths that took no word as a name.
    constexpr void add_path(const path& each, fork& made, list<word>& as_written) const {
        list<word> own(words_);
        list<word> followers(words_);
        const bool ends = walker.add_next(each, own.at, followers.at);
        const int row = each.candidate * words_;
        if (ends) made.ends.at[each.candidate] = true;
        if (each.trail == absent)
            unite(made.local.at + row, own.at, words_);
        else
            unite(followers.at, own.at, words_);
        unite(own.at, followers.at, words_);
        unite(made.next.at + row, own.at, words_);
        if (!each.renamed) unite(as_written.at + row, own.at, words_);
        if (!ends && each.trail == absent) return;
        const int trail = each.trail == absent ? path_walker::empty_trail : each.trail;
        for (outer_row& known : made.outer)
            if (known.candidate == each.candidate && known.trail == trail)
                return unite(known.terminals.at, followers.at, words_);
        made.outer.push({each.candidate, trail, std::move(followers)});
    }

    /// A soft word that one candidate expects is also offered to those that expect a name which it could be.
    constexpr void add_readings_as_names(fork& made) {
        list<word> expected(words_);
        for (int candidate = 0; candidate < candidates_; ++candidate)
            unite(expected.at, made.next.at + candidate * words_, words_);
        for (const int soft_word : soft_.terminals) {
            if (!has_terminal(expected.at, soft_word)) continue;
            for (int candidate = 0; candidate < candidates_; ++candidate) {
                word* const next = made.next.at + candidate * words_;
                if (has_terminal(next, soft_word) || !soft_.can_be_one_of(soft_word, next)) continue;
                add_terminal(next, soft_word);
                add_terminal(made.as_name.at + candidate * words_, soft_word);
                reads_names = true;
            }
        }
    }

    /// Where the lookahead runs out, a keyword is a keyword. Returns whether that leaves just one candidate.
    constexpr bool prefer_keywords(fork& here, const list<word>& as_written, int terminal) const {
        int left = 0;
        for (int candidate = 0; candidate < candidates_; ++candidate) {
            if (has_terminal(as_written.at + candidate * words_, terminal))
                ++left;
            else
                remove_terminal(here.next.at + candidate * words_, terminal);
        }
        return left == 1;
    }

    /// Returns the new fork, or `absent` if the doubt lasts too long.
    constexpr int explore(const list<path>& paths, int depth) {
        const int rows = candidates_ * words_;
        fork made{list<word>(rows), list<word>(rows), list<word>(rows), {}, list<bool>(candidates_), {}, depth};
        list<word> as_written(rows);
        for (const path& each : paths) add_path(each, made, as_written);
        if (soft_.terminals.size > 0) add_readings_as_names(made);
        overlap_finder doubt(words_);
        for (int candidate = 0; candidate < candidates_; ++candidate) doubt.add(made.next.at + candidate * words_);
        if (depth > needed) needed = depth;
        const int self = forks.push(std::move(made));
        for (int terminal = next_terminal(doubt.shared.at, words_, 0); terminal != absent;
             terminal = next_terminal(doubt.shared.at, words_, terminal + 1)) {
            if (depth == most_ || terminal == end_terminal) {
                if (!prefer_keywords(forks.at[self], as_written, terminal)) return absent;
                continue;
            }
            path_walker::step taken = take(paths, forks.at[self], terminal);
            const int child = walker.is_exhausted() ? absent : explore(taken.paths, depth + 1);
            if (child == absent) return absent;
            forks.at[self].branches.push({terminal, child, taken.mode});
        }
        return self;
    }

    /// The paths after `terminal`.
    constexpr path_walker::step take(const list<path>& paths, const fork& here, int terminal) {
        path_walker::step taken;
        for (int candidate = 0; candidate < candidates_; ++candidate) {
            const word* const next = here.next.at + candidate * words_;
            if (!has_terminal(next, terminal)) continue;
            if (!has_terminal(here.as_name.at + candidate * words_, terminal)) {
                walker.advance(paths, candidate, terminal, taken);
                continue;
            }
            const int first_renamed = taken.paths.size;
            for (const int name : soft_.names_among(terminal, next)) walker.advance(paths, candidate, name, taken);
            for (int at = first_renamed; at < taken.paths.size; ++at) taken.paths.at[at].renamed = true;
        }
        return taken;
    }

    const soft_words& soft_;
    int words_;
    int candidates_;
    int most_;
};

} // namespace augur::detail

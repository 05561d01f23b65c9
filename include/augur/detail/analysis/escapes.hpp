// Finds input that a production needs and that `not_followed_by` would not leave to it.
#pragma once

#include <augur/detail/analysis/paths.hpp>

namespace augur::detail {

/// The search compares this many tokens.
inline constexpr int tokens_compared_with_predicate = 3;

class escape_finder {
public:
    constexpr explicit escape_finder(const analysed_grammar& analysed)
        : grammar_(analysed.grammar), words_(analysed.firsts.words), walker_(analysed) {}

    [[nodiscard]] constexpr int effort() const { return walker_.effort; }

    /// Whether `production` can begin with one of `starts` and go on in a way that none of `subjects` matches.
    constexpr bool escapes(int production, const list<int>& subjects, const list<word>& starts) {
        list<path> paths(1, walker_.start(needing, production));
        for (const int each : subjects)
            for (int index = grammar_.nonterminals.at[each].begin; index != grammar_.nonterminals.at[each].end; ++index)
                paths.push(walker_.start(subject, index));
        return escapes_from(paths, starts, 1);
    }

private:
    using path = path_walker::path;

    // The two candidates of the walk.
    static constexpr int needing = 0;
    static constexpr int subject = 1;

    constexpr bool escapes_from(const list<path>& paths, const list<word>& allowed, int depth) {
        list<word> needed(words_);
        list<word> matched(words_);
        for (const path& each : paths) {
            word* const next = each.candidate == needing ? needed.at : matched.at;
            if (walker_.add_next(each, next, next) && each.candidate == subject) return false;
        }
        for (int i = 0; i < words_; ++i) {
            needed.at[i] &= allowed.at[i];
            if ((needed.at[i] & ~matched.at[i]) != 0) return true;
        }
        if (depth == tokens_compared_with_predicate) return false;
        const list<word> anything(words_, ~word{0});
        for (int each = next_terminal(needed.at, words_, 0); each != absent;
             each = next_terminal(needed.at, words_, each + 1)) {
            path_walker::step taken;
            walker_.advance(paths, needing, each, taken);
            walker_.advance(paths, subject, each, taken);
            if (walker_.is_exhausted()) return false;
            if (escapes_from(taken.paths, anything, depth + 1)) return true;
        }
        return false;
    }

    const flat_grammar& grammar_;
    int words_;
    path_walker walker_;
};

} // namespace augur::detail

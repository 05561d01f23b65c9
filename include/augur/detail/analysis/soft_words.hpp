// The words of a grammar that are not reserved, and the pattern tokens that can match each of them.
#pragma once

#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/support/list.hpp>

namespace augur::detail {

/// A soft word is a `soft_keyword`, or a plain literal that only matches as a whole word. A name is a pattern token.
struct soft_words {
    list<int> terminals; // those that some name matches
    list<word> names;    // a row for each terminal of the grammar
    int words = 0;

    [[nodiscard]] constexpr bool can_be_one_of(int soft_word, const word* set) const {
        return first_common(names.at + soft_word * words, set, words) != absent;
    }

    [[nodiscard]] constexpr list<int> names_among(int soft_word, const word* set) const {
        const word* const row = names.at + soft_word * words;
        list<int> found;
        for (int name = next_terminal(row, words, 0); name != absent; name = next_terminal(row, words, name + 1))
            if (has_terminal(set, name)) found.push(name);
        return found;
    }

    [[nodiscard]] constexpr bool has_one_of(const word* set) const {
        for (const int each : terminals)
            if (has_terminal(set, each)) return true;
        return false;
    }

    /// Whether a soft word in `keywords` can be a name in `others`.
    [[nodiscard]] constexpr bool doubles(const word* keywords, const word* others) const {
        for (const int each : terminals)
            if (has_terminal(keywords, each) && !has_terminal(others, each) && can_be_one_of(each, others)) return true;
        return false;
    }
};

inline constexpr soft_words no_soft_words;

} // namespace augur::detail

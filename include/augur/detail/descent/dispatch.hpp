// The plan from which predictions are generated: for each decision, what each next byte selects.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

// An alternative is a production's place among its owner's. The number of productions stands for failure.

struct contender {
    int terminal = 0;
    int alternative = 0;
    int condition = absent; // on the followers, without which it takes no part
};

/// The terminals that share some first bytes: literals from longest to shortest, then the others by rank.
struct contest {
    index_range literals;
    index_range others;
    int sure_alternative = absent; // where all the others lead, which spares scanning them if no literal matches
    bool literal_wins = false;     // none of the others can outrun a literal that matches
    index_range preferred = {};    // in the same order; the longest of these that matches wins against all the rest
    int words = absent;            // a `word_contest`, which is asked first
};

/// A contest among literals that are whole words, and perhaps the name token. The number of the word selects one of the
/// `listed` literals. The contest itself holds the name, and the literals that need more than their number.
struct word_contest {
    index_range listed;
    byte_set sure_bytes;  // these select the name's alternative even where nothing matches
    int alternatives = 0; // of the decision
};

/// These bytes select an alternative outright, or else lead to a contest.
struct byte_case {
    byte_set bytes;
    int alternative = absent;
    int contest = absent;
};

struct decision {
    index_range cases;
    int fallback = 0;            // the alternative where no case applies
    int contest_at_end = absent; // terminals that match at the end of the input
    bool can_halt = false;       // it tries a custom token, which may refuse its input
};

struct dispatch {
    list<decision> decisions; // by nonterminal
    list<byte_case> cases;
    list<contest> contests;
    list<contender> contenders;
    list<word_contest> word_contests;

    using lists = members<&dispatch::decisions, &dispatch::cases, &dispatch::contests, &dispatch::contenders,
                          &dispatch::word_contests>;
};

} // namespace augur::detail

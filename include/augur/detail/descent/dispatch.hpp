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
};

struct dispatch {
    list<decision> decisions; // by nonterminal
    list<byte_case> cases;
    list<contest> contests;
    list<contender> contenders;

    using lists = members<&dispatch::decisions, &dispatch::cases, &dispatch::contests, &dispatch::contenders>;
};

} // namespace augur::detail

// A sentence of a grammar that its parser does not read as the grammar says.
#pragma once

#include <string_view>

namespace augur {

enum class loss_cause : unsigned char {
    longest_match,      ///< Another terminal, or the same token, takes more of the text.
    literal_over_token, ///< A literal takes a text that was meant as a token.
    rank,               ///< A terminal of a higher rank takes the same text.
    skip,               ///< The text of a terminal is skipped.
    word_boundary,      ///< A literal does not match, because a word character follows it.
    greedy,             ///< A `greedy` part takes what belongs to the part after it.
    lookahead,          ///< A decision that looks ahead takes the wrong alternative.
    backtrack,          ///< A `backtrack` alternative matches, and is the wrong one.
};

/// The views are of static storage.
struct lost_input {
    std::string_view input;
    loss_cause cause = loss_cause::longest_match;
    std::string_view message;
};

} // namespace augur

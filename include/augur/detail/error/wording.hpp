// Words the expected set, with labels in place of long lists.
#pragma once

#include <augur/detail/error/site.hpp>
#include <augur/detail/machine/tables.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/text/message_text.hpp>

#include <string_view>

namespace augur::detail {

/// The labelled rule that best stands in for terminals that are still `unnamed`, or `absent`. All that can start it
/// must be expected. One terminal is too little to tell a rule by, unless the parser was about to enter that rule.
AUGUR_COLD constexpr int best_label(const parse_tables& tables, error_site site, const word* expected,
                                    const word* unnamed) {
    // Two points for each terminal that it covers, and one if the parser was about to enter it.
    constexpr int least_score = 3;
    int best = absent;
    int best_score = 0;
    for (int rule = 0; rule < tables.grammar.rules.size; ++rule) {
        const rule_facts& facts = tables.grammar.rules.at[rule];
        if (facts.label.empty() || facts.nonterminal == absent) continue;
        const word* const first = tables.firsts.of(facts.nonterminal);
        int covered = 0;
        bool fits = true;
        for (int i = 0; i < tables.firsts.words; ++i) {
            covered += AUGUR_COUNT_BITS(first[i] & unnamed[i]);
            fits = fits && (first[i] & ~expected[i]) == 0;
        }
        const int score = 2 * covered + int{covered > 0 && failed_to_start(tables.grammar, site, rule)};
        if (!fits || score < least_score || score <= best_score) continue;
        best = rule;
        best_score = score;
    }
    return best;
}

/// Distinct names, to be written as "expected a, 'b' or c". A very long list ends in "...".
class expected_list {
public:
    static constexpr int most_shown = 12;

    [[nodiscard]] constexpr int size() const { return count_; }

    constexpr void add(std::string_view text, bool quoted) {
        for (int i = 0; i < count_ && i < most_shown; ++i)
            if (items_[i].text == text && items_[i].quoted == quoted) return;
        if (count_ < most_shown) items_[count_] = {text, quoted};
        ++count_;
    }

    constexpr void add(const terminal& each) {
        const bool is_punctuation =
            each.kind == terminal_kind::element && !each.name.empty() && !is_word_byte(each.name[0]);
        add(each.name, each.kind == terminal_kind::literal || is_punctuation);
    }

    constexpr void write(message_text& message) const {
        message.append(count_ == 0 ? "expected nothing" : "expected ");
        for (int i = 0; i < count_ && i < most_shown; ++i) {
            if (i > 0) message.append(i + 1 == count_ ? " or " : ", ");
            if (items_[i].quoted)
                message.quote(items_[i].text);
            else
                message.append(items_[i].text);
        }
        if (count_ > most_shown) message.append(", ...");
    }

private:
    struct item {
        std::string_view text;
        bool quoted = false;
    };

    item items_[most_shown];
    int count_ = 0;
};

/// Labels come first, then the terminals that they leave unnamed, and the end of the input last.
AUGUR_COLD constexpr void word_expected(const parse_tables& tables, error_site site, const word* expected,
                                        message_text& message) {
    const flat_grammar& grammar = tables.grammar;
    const int words = tables.firsts.words;
    expected_list names;
    word unnamed[max_terminals / 64]{};
    unite(unnamed, expected, words);
    while (true) {
        const int rule = best_label(tables, site, expected, unnamed);
        if (rule == absent) break;
        names.add(grammar.rules.at[rule].label, false);
        const word* const covered = tables.firsts.of(grammar.rules.at[rule].nonterminal);
        for (int i = 0; i < words; ++i) unnamed[i] &= ~covered[i];
    }

    const auto add_if_unnamed = [&](int index) {
        if (has_terminal(unnamed, index)) names.add(grammar.terminals.at[index]);
    };
    int total = names.size();
    for (int i = 0; i < words; ++i) total += AUGUR_COUNT_BITS(unnamed[i]);
    // The terminal that the parser insisted on must not be lost behind many optional ones.
    const int insisted = insisted_terminal(grammar, site);
    if (total > expected_list::most_shown && insisted != absent) add_if_unnamed(insisted);
    for (int index = end_terminal + 1; index < grammar.terminals.size; ++index) add_if_unnamed(index);
    add_if_unnamed(end_terminal);
    names.write(message);
}

} // namespace augur::detail

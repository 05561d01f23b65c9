// The lexing rule, applied to characters by Earley's algorithm. Nothing here knows of FIRST, FOLLOW or automata.
#pragma once

#include "helpers/lexical_grammar.hpp"

#include <algorithm>
#include <compare>
#include <set>

namespace augur::test {

struct lexical_outcome {
    bool accepted = false;
    std::size_t offset = 0;         // of the error
    std::set<std::string> expected; // there
    bool met_soft_word = false;     // a whole word won against a token that matched the same text
};

/// At each point, takes the longest match among exactly the terminals that can continue the input.
class lexical_reference {
public:
    /// With `both_readings`, a whole word that is not reserved is also taken as each token that matches as much.
    explicit lexical_reference(const lexical_grammar& grammar, bool both_readings = false)
        : grammar_(grammar), both_readings_(both_readings), reserved_(reserved_words(grammar)) {}

    lexical_outcome run(std::string_view text) {
        lexical_outcome outcome;
        chart_.assign(1, {});
        for (std::size_t index = 0; index < grammar_.productions.size(); ++index)
            if (grammar_.productions[index].owner == 0) chart_[0].push_back({index, 0, 0});
        for (std::size_t at = 0;;) {
            while (grammar_.skips_blanks && at < text.size() && text[at] == ' ') ++at;
            const bool can_end = close();
            const std::set<std::size_t> expected = expected_terminals();
            const std::vector<std::size_t> taken = longest(expected, text.substr(at), outcome.met_soft_word);
            if (!taken.empty()) {
                scan(taken);
                at += length(taken[0], text.substr(at));
                continue;
            }
            outcome.accepted = can_end && at == text.size();
            outcome.offset = at;
            for (const std::size_t each : expected) outcome.expected.emplace(grammar_.terminals[each].name);
            if (can_end) outcome.expected.emplace("end of input");
            return outcome;
        }
    }

private:
    struct item {
        std::size_t production;
        std::size_t dot;
        std::size_t origin;

        bool operator==(const item&) const = default;
    };

    static std::set<std::string_view> reserved_words(const lexical_grammar& grammar) {
        std::set<std::string_view> words;
        for (const plain_production& rule : grammar.productions)
            for (const plain_symbol& each : rule.symbols)
                if (each.is_terminal && grammar.terminals[each.index].reserved)
                    words.insert(grammar.terminals[each.index].name);
        return words;
    }

    [[nodiscard]] const plain_symbol* next_of(const item& each) const {
        const std::vector<plain_symbol>& symbols = grammar_.productions[each.production].symbols;
        return each.dot < symbols.size() ? &symbols[each.dot] : nullptr;
    }

    /// Predicts and completes in the last set until nothing changes. Returns whether the start rule can end there.
    bool close() {
        const std::size_t here = chart_.size() - 1;
        std::vector<item>& set = chart_[here];
        const auto add = [&set](const item& added) {
            if (std::find(set.begin(), set.end(), added) == set.end()) set.push_back(added);
        };
        bool can_end = false;
        for (std::size_t before = 0; before != set.size();) {
            before = set.size();
            for (std::size_t index = 0; index < set.size(); ++index) {
                const item each = set[index];
                const plain_symbol* const next = next_of(each);
                if (next != nullptr) {
                    for (std::size_t rule = 0; !next->is_terminal && rule < grammar_.productions.size(); ++rule)
                        if (grammar_.productions[rule].owner == next->index) add({rule, 0, here});
                    continue;
                }
                const std::size_t owner = grammar_.productions[each.production].owner;
                can_end = can_end || (owner == 0 && each.origin == 0);
                for (std::size_t caller = 0; caller < chart_[each.origin].size(); ++caller) {
                    const item waiting = chart_[each.origin][caller];
                    const plain_symbol* const awaited = next_of(waiting);
                    if (awaited != nullptr && !awaited->is_terminal && awaited->index == owner)
                        add({waiting.production, waiting.dot + 1, waiting.origin});
                }
            }
        }
        return can_end;
    }

    [[nodiscard]] std::set<std::size_t> expected_terminals() const {
        std::set<std::size_t> expected;
        for (const item& each : chart_.back())
            if (const plain_symbol* const next = next_of(each); next != nullptr && next->is_terminal)
                expected.insert(next->index);
        return expected;
    }

    void scan(const std::vector<std::size_t>& taken) {
        std::vector<item> after;
        for (const item& each : chart_.back())
            if (const plain_symbol* const next = next_of(each);
                next != nullptr && next->is_terminal && std::count(taken.begin(), taken.end(), next->index) > 0)
                after.push_back({each.production, each.dot + 1, each.origin});
        chart_.push_back(after);
    }

    static bool is_letter(char character) { return character >= 'a' && character <= 'z'; }

    [[nodiscard]] bool is_whole_word(const lexical_terminal& each) const {
        return each.is_literal() && is_letter(each.name.back()) && (grammar_.skips_blanks || each.reserved);
    }

    /// Zero for no match.
    [[nodiscard]] std::size_t length(std::size_t index, std::string_view rest) const {
        const lexical_terminal& each = grammar_.terminals[index];
        if (each.is_literal()) {
            const std::size_t size = each.name.size();
            const bool runs_on = is_whole_word(each) && rest.size() > size && is_letter(rest[size]);
            return rest.starts_with(each.name) && !runs_on ? size : 0;
        }
        if (rest.empty() || each.first.find(rest[0]) == std::string_view::npos) return 0;
        const std::size_t size = std::min(rest.find_first_not_of(each.rest, 1), rest.size());
        return reserved_.contains(rest.substr(0, size)) ? 0 : size;
    }

    /// The winner comes first.
    std::vector<std::size_t> longest(const std::set<std::size_t>& expected, std::string_view rest,
                                     bool& met_soft_word) const {
        std::size_t most = 0;
        for (const std::size_t each : expected) most = std::max(most, length(each, rest));
        std::vector<std::size_t> tied;
        for (const std::size_t each : expected)
            if (most > 0 && length(each, rest) == most)
                tied.insert(grammar_.terminals[each].is_literal() ? tied.begin() : tied.end(), each);
        if (tied.size() < 2) return tied;
        const bool is_soft = is_whole_word(grammar_.terminals[tied[0]]);
        met_soft_word = met_soft_word || is_soft;
        if (!is_soft || !both_readings_) tied.resize(1);
        return tied;
    }

    const lexical_grammar& grammar_;
    bool both_readings_;
    std::set<std::string_view> reserved_;
    std::vector<std::vector<item>> chart_;
};

/// Derivations written out with and without blanks, some of them with a character changed.
inline std::vector<std::string> lexical_inputs(const lexical_grammar& grammar, unsigned seed, std::size_t count) {
    constexpr std::size_t most_steps = 24;
    std::mt19937 random(seed);
    const auto one_of = [&random](std::string_view characters) { return characters[random() % characters.size()]; };
    std::vector<std::string> inputs(count);
    for (std::string& text : inputs) {
        std::vector<plain_symbol> pending{{false, 0}};
        for (std::size_t steps = 0; !pending.empty() && steps < most_steps; ++steps) {
            const plain_symbol next = pending.back();
            pending.pop_back();
            if (next.is_terminal) {
                const lexical_terminal& each = grammar.terminals[next.index];
                text += each.is_literal() ? std::string(each.name) : std::string(1, one_of(each.first));
                while (!each.is_literal() && random() % 2 == 0) text += one_of(each.rest);
                if (grammar.skips_blanks && random() % 2 == 0) text += ' ';
                continue;
            }
            std::vector<const plain_production*> choices;
            for (const plain_production& rule : grammar.productions)
                if (rule.owner == next.index) choices.push_back(&rule);
            const std::vector<plain_symbol>& chosen = choices[random() % choices.size()]->symbols;
            pending.insert(pending.end(), chosen.rbegin(), chosen.rend());
        }
        if (random() % 4 != 0) continue;
        const std::size_t place = random() % (text.size() + 1);
        const std::size_t removed = random() % 2;
        text.replace(place, removed, 1, one_of("ab.;"));
    }
    return inputs;
}

} // namespace augur::test

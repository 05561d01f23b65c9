// The lexing rule with its marks, applied to characters by Earley's algorithm.
#pragma once

#include "helpers/marked_grammar.hpp"

#include <algorithm>
#include <set>
#include <tuple>

namespace augur::test {

struct marked_outcome {
    bool accepted = false;
    std::size_t offset = 0;         // of the error, in UTF-8
    std::set<std::string> expected; // there
    // What happened on the way.
    bool met_soft_word = false; // a whole word was taken where a name was expected too
    bool stopped_skipping = false;
    bool skipped_a_stop = false; // the text of an `over_skip` terminal, where it was not expected
    bool preferred_shorter = false;
    bool touched = false;
    bool met_other_word_character = false; // than an ASCII letter
};

class marked_reference {
public:
    marked_reference(const marked_grammar& grammar, std::string_view text) : grammar_(grammar), text_(text) {
        for (const plain_production& rule : grammar.productions)
            for (const plain_symbol& each : rule.symbols)
                if (each.is_terminal) used_.insert(each.index);
        for (const std::size_t each : used_)
            if (grammar.terminals[each].name == "name") word_characters_ = "abE";
        if (grammar.declares_words) word_characters_ = "a$";
    }

    marked_outcome run() {
        chart_.assign(1, {});
        for (std::size_t index = 0; index < grammar_.productions.size(); ++index)
            if (grammar_.productions[index].owner == 0) chart_[0].push_back({index, 0, 0});
        for (;;) {
            const bool can_end = close();
            const std::set<std::size_t> expected = expected_terminals();
            skip(expected);
            if (take_one_of(expected)) continue;
            outcome_.accepted = can_end && at_ == text_.size();
            outcome_.offset = in_utf8(text_.substr(0, at_)).size();
            for (const std::size_t each : expected) outcome_.expected.emplace(grammar_.terminals[each].name);
            if (can_end) outcome_.expected.emplace("end of input");
            return outcome_;
        }
    }

private:
    struct item {
        std::size_t production;
        std::size_t dot;
        std::size_t origin;

        bool operator==(const item&) const = default;
    };

    [[nodiscard]] const plain_symbol* next_of(const item& each) const {
        const std::vector<plain_symbol>& symbols = grammar_.productions[each.production].symbols;
        return each.dot < symbols.size() ? &symbols[each.dot] : nullptr;
    }

    void add(const item& added) {
        if (std::count(chart_.back().begin(), chart_.back().end(), added) == 0) chart_.back().push_back(added);
    }

    /// Predicts and completes in the last set until nothing changes. Returns whether the start rule can end there.
    bool close() {
        bool can_end = false;
        for (std::size_t before = 0; before != chart_.back().size();) {
            before = chart_.back().size();
            for (const item& each : std::vector(chart_.back())) {
                if (const plain_symbol* const next = next_of(each)) {
                    for (std::size_t rule = 0; !next->is_terminal && rule < grammar_.productions.size(); ++rule)
                        if (grammar_.productions[rule].owner == next->index) add({rule, 0, chart_.size() - 1});
                    continue;
                }
                const std::size_t owner = grammar_.productions[each.production].owner;
                can_end = can_end || (owner == 0 && each.origin == 0);
                for (const item& waiting : std::vector(chart_[each.origin]))
                    if (const plain_symbol* const next = next_of(waiting);
                        next != nullptr && !next->is_terminal && next->index == owner)
                        add({waiting.production, waiting.dot + 1, waiting.origin});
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

    bool has_stop(const std::set<std::size_t>& terminals) {
        return std::any_of(terminals.begin(), terminals.end(),
                           [this](std::size_t each) { return grammar_.terminals[each].over_skip && length(each) > 0; });
    }

    void skip(const std::set<std::size_t>& expected) {
        while (at_ < text_.size() && is_one_of(text_[at_], " \n#")) {
            if (has_stop(expected)) {
                outcome_.stopped_skipping = true;
                return;
            }
            if (has_stop(used_)) outcome_.skipped_a_stop = true;
            at_ = text_[at_] == '#' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
        }
    }

    static bool is_one_of(char character, std::string_view set) {
        return set.find(character) != std::string_view::npos;
    }

    [[nodiscard]] bool is_whole_word(const marked_terminal& each) const {
        return each.is_literal() && is_one_of(each.text.back(), word_characters_) && each.text != "$";
    }

    /// Zero for no match.
    std::size_t length(std::size_t index) {
        const marked_terminal& each = grammar_.terminals[index];
        const std::string_view rest = text_.substr(at_);
        if ((each.touching && at_ != token_end_) || !rest.starts_with(each.text)) return 0;
        const std::size_t size = each.text.size();
        if (is_whole_word(each) && size < rest.size() && is_one_of(rest[size], word_characters_)) {
            if (is_one_of(rest[size], "E$")) outcome_.met_other_word_character = true;
            return 0;
        }
        if (!each.first.empty() && (rest.empty() || !is_one_of(rest[0], each.first))) return 0;
        return std::min(rest.find_first_not_of(each.rest, size), rest.size());
    }

    bool take_one_of(const std::set<std::size_t>& expected) {
        // Preference, length, being a literal and touching decide, in that order.
        std::vector<std::tuple<bool, std::size_t, bool, bool, std::size_t>> matches;
        for (const std::size_t each : expected)
            if (const marked_terminal& facts = grammar_.terminals[each]; length(each) > 0)
                matches.emplace_back(facts.preferred, length(each), facts.is_literal(), facts.touching, each);
        if (matches.empty()) return false;
        const std::size_t taken = std::get<4>(*std::max_element(matches.begin(), matches.end()));
        const std::size_t size = length(taken);
        for (const std::size_t each : expected) {
            if (length(each) > size) outcome_.preferred_shorter = true;
            if (is_whole_word(grammar_.terminals[taken]) && !grammar_.terminals[each].first.empty())
                outcome_.met_soft_word = true;
        }
        if (grammar_.terminals[taken].touching) outcome_.touched = true;

        std::vector<item> after;
        for (const item& each : chart_.back())
            if (const plain_symbol* const next = next_of(each);
                next != nullptr && next->is_terminal && next->index == taken)
                after.push_back({each.production, each.dot + 1, each.origin});
        chart_.push_back(after);
        at_ += size;
        token_end_ = at_;
        return true;
    }

    const marked_grammar& grammar_;
    std::string_view text_;
    std::set<std::size_t> used_;
    std::string_view word_characters_ = "ab";
    std::size_t at_ = 0;
    std::size_t token_end_ = 0;
    std::vector<std::vector<item>> chart_;
    marked_outcome outcome_;
};

/// Derivations written out with all kinds of skipped text, some of them with a character changed.
inline std::vector<std::string> marked_inputs(const marked_grammar& grammar, unsigned seed, std::size_t count) {
    constexpr std::size_t most_steps = 24;
    constexpr std::string_view gaps[] = {"", "", "", "", " ", " ", "  ", "\n", " \n ", "#a\n", " ##a\n", "# ##\n"};
    std::mt19937 random(seed);
    const auto one_of = [&random](const auto& choices) { return choices[random() % std::size(choices)]; };
    std::vector<std::string> inputs(count);
    for (std::string& text : inputs) {
        text = one_of(gaps);
        std::vector<plain_symbol> pending{{false, 0}};
        for (std::size_t steps = 0; !pending.empty() && steps < most_steps; ++steps) {
            const plain_symbol next = pending.back();
            pending.pop_back();
            if (next.is_terminal) {
                const marked_terminal& each = grammar.terminals[next.index];
                text += each.text;
                if (!each.first.empty()) text += one_of(each.first);
                while (!each.rest.empty() && random() % 2 == 0) text += one_of(each.rest);
                text += one_of(gaps);
                continue;
            }
            std::vector<const plain_production*> choices;
            for (const plain_production& rule : grammar.productions)
                if (rule.owner == next.index) choices.push_back(&rule);
            const std::vector<plain_symbol>& chosen = one_of(choices)->symbols;
            pending.insert(pending.end(), chosen.rbegin(), chosen.rend());
        }
        if (random() % 4 != 0) continue;
        const std::size_t place = random() % (text.size() + 1);
        const std::size_t removed = random() % 2;
        text.replace(place, removed, 1, one_of(std::string_view("abE$/(\n ")));
    }
    return inputs;
}

} // namespace augur::test

// Random character grammars, and a general recogniser for them that knows nothing of lookahead.
#pragma once

#include "helpers/reference.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// A `plain_grammar` whose four terminals stand for literals and classes that overlap.
struct character_grammar {
    /// The characters that can stand at each place.
    using text = std::vector<std::vector<std::string_view>>;

    plain_grammar plain;
    std::map<char, text> terminals;
    std::string bnf;
    std::map<char, std::string> terminal_code; // in the DSL
};

inline constexpr std::string_view test_characters[] = {"x", "y", "z", "é"};

inline character_grammar random_character_grammar(unsigned seed) {
    struct choice {
        std::string bnf;
        std::string code;
        character_grammar::text text;
    };
    const choice choices[] = {{"'x'", R"(lit("x"))", {{"x"}}},
                              {"'y'", R"(lit("y"))", {{"y"}}},
                              {"'z'", R"(lit("z"))", {{"z"}}},
                              {"'xy'", R"(lit("xy"))", {{"x"}, {"y"}}},
                              {"'éz'", R"(lit("éz"))", {{"é"}, {"z"}}},
                              {"/[xy]/", R"(discard(token<"[xy]", "[xy]">))", {{"x", "y"}}},
                              {"/[zé]/", R"(discard(token<"[zé]", "[zé]">))", {{"z", "é"}}},
                              {"/[^x]/", R"(discard(token<"[^x]", "[^x]">))", {{"y", "z", "é"}}}};
    std::mt19937 random(seed);
    character_grammar made{random_grammar(random), {}, {}, {}};
    const choice* drawn[4]{};
    for (char name = 'a'; name <= 'd'; ++name) {
        drawn[name - 'a'] = choices + random() % std::size(choices);
        made.terminals[name] = drawn[name - 'a']->text;
        made.terminal_code[name] = drawn[name - 'a']->code;
    }
    for (const char each : made.plain.text) {
        if (each == '\'') continue;
        const bool is_letter = each >= 'a' && each <= 'd';
        made.bnf += is_letter ? drawn[each - 'a']->bnf : std::string(1, each);
    }
    made.bnf += "characters;";
    return made;
}

/// Finds, for every symbol and start, all the ends at which it can match, until nothing changes.
class general_recogniser {
public:
    general_recogniser(const character_grammar& grammar, const std::vector<std::string_view>& input)
        : size_(input.size()) {
        for (const auto& [name, text] : grammar.terminals) {
            ends_[name].resize(size_ + 1);
            for (std::size_t start = 0; start + text.size() <= size_; ++start) {
                bool fits = true;
                for (std::size_t at = 0; at < text.size(); ++at)
                    fits = fits && std::count(text[at].begin(), text[at].end(), input[start + at]) > 0;
                if (fits) ends_[name][start] = 1U << (start + text.size());
            }
        }
        for (const auto& rule : grammar.plain.rules) ends_[rule.first].resize(size_ + 1);
        for (bool grew = true; grew;) {
            grew = false;
            for (const auto& [name, alternatives] : grammar.plain.rules)
                for (const std::string& symbols : alternatives) grew = derive(name, symbols) || grew;
        }
    }

    [[nodiscard]] bool accepts() const { return matches('A', 0, size_); }
    [[nodiscard]] bool matches(char rule, std::size_t begin, std::size_t end) const {
        return (ends_.at(rule)[begin] >> end & 1) != 0;
    }

private:
    bool derive(char name, const std::string& symbols) {
        bool grew = false;
        for (std::size_t start = 0; start <= size_; ++start) {
            unsigned reached = 1U << start;
            for (const char symbol : symbols) {
                const std::vector<unsigned>& ends = ends_[symbol];
                unsigned next = 0;
                for (std::size_t at = start; (reached >> at) != 0; ++at)
                    next |= (reached >> at & 1) != 0 ? ends[at] : 0;
                reached = next;
            }
            grew = grew || (reached & ~ends_[name][start]) != 0;
            ends_[name][start] |= reached;
        }
        return grew;
    }

    std::size_t size_;
    std::map<char, std::vector<unsigned>> ends_; // a bit for each end
};

/// Derivations of at most 24 characters, half of them with one character changed, added or dropped.
inline std::vector<std::vector<std::string_view>> character_inputs(const character_grammar& grammar, unsigned seed,
                                                                   std::size_t count) {
    std::mt19937 random(seed);
    std::vector<std::vector<std::string_view>> inputs(count);
    for (std::vector<std::string_view>& input : inputs) {
        std::string pending = "A";
        for (int steps = 0; !pending.empty() && steps < 60 && input.size() < 22; ++steps) {
            const char next = pending.back();
            pending.pop_back();
            if (is_terminal(next)) {
                for (const auto& place : grammar.terminals.at(next)) input.push_back(place[random() % place.size()]);
                continue;
            }
            const std::vector<std::string>& alternatives = grammar.plain.rules.at(next);
            const std::string& chosen = alternatives[random() % alternatives.size()];
            pending.append(chosen.rbegin(), chosen.rend());
        }
        if (random() % 2 == 0) continue;
        auto place = input.begin() + static_cast<std::ptrdiff_t>(random() % (input.size() + 1));
        if (place != input.end() && random() % 2 == 0) place = input.erase(place);
        if (random() % 3 != 0) input.insert(place, test_characters[random() % std::size(test_characters)]);
    }
    return inputs;
}

inline std::string joined(const std::vector<std::string_view>& characters) {
    std::string text;
    for (const std::string_view each : characters) text += each;
    return text;
}

} // namespace augur::test

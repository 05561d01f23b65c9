// Random grammars, and their short sentences found by brute force. Nothing here knows of FIRST sets or rewrites.
#pragma once

#include <cstddef>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace augur::test {

/// Capitals are rules and small letters are terminals. Digits are repetitions and optionals, which make no tree node.
struct plain_grammar {
    std::map<char, std::vector<std::string>> rules;
    std::string text; // for `bnf`
    std::string code; // for the DSL, given the names that generated/parsers.hpp declares
};

inline bool is_terminal(char symbol) { return symbol >= 'a'; }

/// Alternatives often start with a rule or copy the start of a neighbour, to provoke both rewrites.
inline plain_grammar random_grammar(std::mt19937& random) {
    const auto below = [&](std::size_t bound) { return random() % bound; };
    const std::size_t rule_count = 1 + below(4);
    plain_grammar made;
    std::map<char, std::string> spelling;
    std::map<char, std::string> coding;
    const auto code = [&](char symbol) { return symbol >= 'A' ? std::string(1, symbol) : coding[symbol]; };
    const auto spell = [&](char symbol) {
        return is_terminal(symbol) ? std::string{'\'', symbol, '\''}
               : symbol >= 'A'     ? std::string(1, symbol)
                                   : spelling[symbol];
    };
    const auto simple = [&](bool leading) {
        return static_cast<char>(below(10) < (leading ? 5U : 2U) ? 'A' + below(rule_count) : 'a' + below(4));
    };
    const auto any = [&](bool leading) {
        const char inner = simple(leading);
        const auto helper = static_cast<char>('0' + spelling.size());
        if (below(8) != 0 || helper > '9') return inner;
        const char other = simple(false);
        const std::vector<std::string> shapes[] = {{"", {inner}},
                                                   {"", {inner, helper}},
                                                   {{inner}, {inner, helper}},
                                                   {{inner}, {inner, other, helper}},
                                                   {{inner}, {other, inner}}};
        const std::string endings[] = {"?", "*", "+", " % " + spell(other), " | " + spell(other) + " " + spell(inner)};
        const std::size_t shape = below(5);
        made.rules[helper] = shapes[shape];
        const std::string spelled = "(" + spell(inner) + endings[shape] + ")";
        spelling[helper] = spelled;
        const std::string codes[] = {
            "-" + code(inner), "*" + code(inner), "+" + code(inner), "(" + code(inner) + " % " + code(other) + ")",
            "(" + code(inner) + ".map(flatten) | (" + code(other) + " >> " + code(inner) + ").map(flatten))"};
        coding[helper] = codes[shape];
        return helper;
    };
    for (std::size_t rule = 0; rule < rule_count; ++rule) {
        const auto name = static_cast<char>('A' + rule);
        std::vector<std::string> alternatives(1 + below(3));
        made.text += std::string(1, name) + " =";
        made.code += (rule > 0 ? ", " : "") + std::string(1, name) + " = ";
        for (std::size_t i = 0; i < alternatives.size(); ++i) {
            std::string& symbols = alternatives[i];
            if (i > 0 && below(3) == 0) symbols = alternatives[i - 1].substr(0, 1 + below(2));
            for (std::size_t more = below(8) == 0 ? 0 : 1 + below(3); more > 0; --more) symbols += any(symbols.empty());
            for (const char symbol : symbols) made.text += " " + spell(symbol);
            made.text += i + 1 < alternatives.size() ? " |" : "; ";
            std::string sequence;
            for (const char symbol : symbols) sequence += (sequence.empty() ? "" : " >> ") + code(symbol);
            made.code += (i > 0 ? " | (" : "(") + (sequence.empty() ? "eps" : sequence) + ").map(node<'" + name + "'>)";
        }
        made.rules[name] = alternatives;
    }
    return made;
}

/// All that rule `A` derives, up to a length.
class short_language {
public:
    /// Sentences with their trees, of which at most two are kept.
    using forest = std::map<std::string, std::set<std::string>>;

    short_language(const plain_grammar& grammar, std::size_t longest) : longest_(longest), sentences_{{'A', {}}} {
        for (const char letter : std::string("abcd")) {
            sentences_[letter][{letter}] = {{letter}};
            prefixes_[letter] = {"", {letter}};
        }
        for (bool grew = true; grew;) {
            grew = false;
            for (const auto& [name, alternatives] : grammar.rules)
                for (const std::string& symbols : alternatives) grew = derive(name, symbols) || grew;
        }
    }

    [[nodiscard]] const forest& sentences() const { return sentences_.at('A'); }
    /// The starts of sentences of any length, given that every rule derives something.
    [[nodiscard]] const std::set<std::string>& prefixes() const { return prefixes_.at('A'); }

private:
    bool derive(char name, const std::string& symbols) {
        forest done = {{"", {""}}};
        std::set<std::string> begun = {""};
        for (const char symbol : symbols) {
            forest longer;
            for (const auto& [head, head_trees] : done) {
                for (const std::string& start : prefixes_[symbol])
                    if (head.size() + start.size() <= longest_) begun.insert(head + start);
                for (const auto& [tail, tail_trees] : sentences_[symbol]) {
                    if (head.size() + tail.size() > longest_) continue;
                    for (const std::string& left : head_trees)
                        for (const std::string& right : tail_trees) add(longer[head + tail], left + right);
                }
            }
            done = longer;
        }
        bool grew = false;
        for (const auto& [sentence, trees] : done)
            for (const std::string& tree : trees)
                grew = add(sentences_[name][sentence], name >= 'A' ? name + ("(" + tree + ")") : tree) || grew;
        for (const std::string& start : begun) grew = prefixes_[name].insert(start).second || grew;
        return grew;
    }

    static bool add(std::set<std::string>& trees, const std::string& tree) {
        return trees.size() < 2 && trees.insert(tree).second;
    }

    std::size_t longest_;
    std::map<char, forest> sentences_;
    std::map<char, std::set<std::string>> prefixes_;
};

} // namespace augur::test

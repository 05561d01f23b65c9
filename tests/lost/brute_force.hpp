// The sentences of a random grammar, as characters. Nothing here knows of longest matches, FIRST or automata.
#pragma once

#include "helpers/lexical_grammar.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace augur::test {

inline bool is_keyword(const lexical_grammar& grammar, std::string_view text) {
    for (const plain_production& rule : grammar.productions)
        for (const plain_symbol& each : rule.symbols)
            if (each.is_terminal && grammar.terminals[each.index].reserved &&
                grammar.terminals[each.index].name == text)
                return true;
    return false;
}

/// Whether any derivation, with any cut into tokens, spells a text. A keyword is a whole word, and no token's text.
class character_recogniser {
public:
    character_recogniser(const lexical_grammar& grammar, std::string_view text) : grammar_(grammar), text_(text) {}

    bool is_sentence() {
        ends_[{0, 0}];
        for (std::size_t known = 0; known != size();) {
            known = size();
            for (auto& [start, ends] : ends_)
                for (const plain_production& rule : grammar_.productions)
                    if (rule.owner == start.first) ends.merge(after(rule, start.second));
        }
        return std::ranges::any_of(ends_[{0, 0}], [this](std::size_t end) { return past_blanks(end) == text_.size(); });
    }

private:
    using offsets = std::set<std::size_t>;

    [[nodiscard]] std::size_t size() const {
        std::size_t total = 0;
        for (const auto& each : ends_) total += 1 + each.second.size();
        return total;
    }

    [[nodiscard]] std::size_t past_blanks(std::size_t at) const {
        while (grammar_.skips_blanks && at < text_.size() && text_[at] == ' ') ++at;
        return at;
    }

    void add_ends(const lexical_terminal& token, std::size_t at, offsets& ends) const {
        const std::string_view rest = text_.substr(at);
        if (token.is_literal()) {
            const std::size_t size = token.name.size();
            const bool runs_on = token.reserved && size < rest.size() && (rest[size] == 'a' || rest[size] == 'b');
            if (rest.starts_with(token.name) && !runs_on) ends.insert(at + size);
            return;
        }
        for (std::size_t size = 1; size <= rest.size(); ++size) {
            if ((size == 1 ? token.first : token.rest).find(rest[size - 1]) == std::string_view::npos) return;
            if (!is_keyword(grammar_, rest.substr(0, size))) ends.insert(at + size);
        }
    }

    offsets after(const plain_production& rule, std::size_t begin) {
        offsets reached{begin};
        for (const plain_symbol& item : rule.symbols) {
            offsets next;
            for (const std::size_t at : reached) {
                if (item.is_terminal)
                    add_ends(grammar_.terminals[item.index], past_blanks(at), next);
                else
                    next.merge(offsets(ends_[{item.index, at}]));
            }
            reached = next;
        }
        return reached;
    }

    const lexical_grammar& grammar_;
    std::string_view text_;
    std::map<std::pair<std::size_t, std::size_t>, offsets> ends_; // by nonterminal and start
};

inline std::vector<std::string> short_texts_of(const lexical_grammar& grammar, const lexical_terminal& token) {
    if (token.is_literal()) return {std::string(token.name)};
    std::vector<std::string> texts;
    for (const char first : token.first) {
        texts.emplace_back(1, first);
        for (const char second : token.rest) texts.push_back({first, second});
    }
    std::erase_if(texts, [&grammar](const std::string& text) { return is_keyword(grammar, text); });
    return texts;
}

/// Leftmost derivations, breadth first, with a blank after each token if the grammar skips blanks.
inline std::set<std::string> short_derivations(const lexical_grammar& grammar, std::size_t most_forms) {
    struct form {
        std::string text;
        std::vector<plain_symbol> pending;
    };
    constexpr std::size_t longest_text = 32; // the recogniser is slow on long ones
    std::set<std::string> texts;
    std::deque<form> open{{"", {{false, 0}}}};
    for (std::size_t made = 0; !open.empty(); open.pop_front()) {
        form now = open.front();
        if (now.pending.empty()) texts.insert(now.text);
        if (now.pending.empty() || made > most_forms || now.text.size() > longest_text) continue;
        const plain_symbol next = now.pending.back();
        now.pending.pop_back();
        const std::size_t before = open.size();
        if (next.is_terminal)
            for (const std::string& text : short_texts_of(grammar, grammar.terminals[next.index]))
                open.push_back({now.text + text + (grammar.skips_blanks ? " " : ""), now.pending});
        for (const plain_production& rule : grammar.productions) {
            if (next.is_terminal || rule.owner != next.index) continue;
            open.push_back(now);
            open.back().pending.insert(open.back().pending.end(), rule.symbols.rbegin(), rule.symbols.rend());
        }
        made += open.size() - before;
    }
    return texts;
}

/// Every text over an alphabet, up to a length.
inline std::vector<std::string> all_texts(std::string_view alphabet, std::size_t longest) {
    std::vector<std::string> texts{""};
    for (std::size_t index = 0; texts[index].size() < longest; ++index)
        for (const char each : alphabet) texts.push_back(texts[index] + each);
    return texts;
}

} // namespace augur::test

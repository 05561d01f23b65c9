// Random grammars whose terminals overlap, in EBNF and as plain productions.
#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// A literal, or a token that is one of `first` and then any number of `rest`.
struct lexical_terminal {
    std::string_view name;
    std::string_view first = {};
    std::string_view rest = {};
    bool reserved = false;

    [[nodiscard]] bool is_literal() const { return first.empty(); }
};

inline constexpr lexical_terminal overlapping_terminals[] = {{"a"},
                                                             {"ab"},
                                                             {"b"},
                                                             {"bb", {}, {}, true},
                                                             {"."},
                                                             {".."},
                                                             {".a"},
                                                             {"a."},
                                                             {";"},
                                                             {".;"},
                                                             {"word", "ab", "ab"},
                                                             {"path", "ab.", "ab."},
                                                             {"dots", ".", ".;"}};

struct plain_symbol {
    bool is_terminal = false;
    std::size_t index = 0;
};

struct plain_production {
    std::size_t owner = 0;
    std::vector<plain_symbol> symbols;
};

/// Nonterminal zero is the start.
struct lexical_grammar {
    std::vector<lexical_terminal> terminals;
    std::vector<plain_production> productions;
    bool skips_blanks = false;
    bool looks_ahead = false;
    std::string ebnf;
};

/// Rules mostly use later ones, several times and before different terminals, so that FOLLOW sets are too wide.
class lexical_grammar_maker {
public:
    lexical_grammar made;

    explicit lexical_grammar_maker(unsigned seed) : random_(seed), rules_(2 + below(3)), nonterminals_(rules_) {
        made.skips_blanks = below(2) == 0;
        made.looks_ahead = below(2) == 0;
        for (std::size_t count = 3 + below(3); count > 0; --count) add_terminal();
        for (std::size_t rule = 0; rule < rules_; ++rule) {
            const bool frames = rule == 0 && below(3) != 0;
            std::string body = frames ? framed_rule() : alternative(rule);
            for (std::size_t more = frames ? 1 + below(2) : below(3); more > 0; --more)
                body += " | " + (frames ? framed_rule() : alternative(rule));
            made.ebnf += "r" + std::to_string(rule) + " ::= " + decision(body) + "\n";
        }
        for (const lexical_terminal& each : made.terminals) {
            if (each.is_literal()) continue;
            made.ebnf.append("@token ").append(each.name).append(" ::= [").append(each.first);
            made.ebnf.append("] [").append(each.rest).append("]*\n");
        }
        if (made.skips_blanks) made.ebnf += "@skip blank ::= ' '+\n";
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }

    void add_terminal() {
        const lexical_terminal& drawn = overlapping_terminals[below(std::size(overlapping_terminals))];
        for (const lexical_terminal& known : made.terminals)
            if (known.name == drawn.name) return;
        made.terminals.push_back(drawn);
    }

    std::string decision(const std::string& text) {
        if (!made.looks_ahead || below(4) == 0) return text;
        return "lookahead<" + std::to_string(2 + below(2)) + ">(" + text + ")";
    }

    /// Adds a terminal or a rule to `symbols`, and returns its spelling.
    std::string simple(std::size_t rule, std::vector<plain_symbol>& symbols) {
        const bool has_later = rule + 1 < rules_;
        if (below(10) < (has_later ? 4U : 1U)) {
            const std::size_t used = has_later && below(8) != 0 ? rule + 1 + below(rules_ - rule - 1) : below(rules_);
            symbols.push_back({false, used});
            return "r" + std::to_string(used);
        }
        return terminal(symbols);
    }

    std::string terminal(std::vector<plain_symbol>& symbols) {
        symbols.push_back({true, below(made.terminals.size())});
        const lexical_terminal& used = made.terminals[symbols.back().index];
        std::string name(used.name);
        if (!used.is_literal()) return name;
        return used.reserved ? "keyword('" + name + "')" : "'" + name + "'";
    }

    std::string optional_or_loop(std::size_t rule, std::vector<plain_symbol>& symbols) {
        const plain_symbol part{false, nonterminals_++};
        std::vector<plain_symbol> inside;
        std::string text = simple(rule, inside);
        if (below(2) == 0) text += " " + simple(rule, inside);
        const bool loops = below(2) == 0;
        if (loops) inside.push_back(part);
        made.productions.push_back({part.index, inside});
        made.productions.push_back({part.index, {}});
        symbols.push_back(part);
        return decision("(" + text + (loops ? ")*" : ")?"));
    }

    std::string alternative(std::size_t rule) {
        std::vector<plain_symbol> symbols;
        std::string text = simple(rule, symbols);
        for (std::size_t more = below(4); more > 0; --more) {
            const bool is_last = more == 1;
            text += " ";
            text += below(is_last && rule > 0 ? 2 : 6) == 0 ? optional_or_loop(rule, symbols) : simple(rule, symbols);
        }
        made.productions.push_back({rule, symbols});
        return text;
    }

    /// An alternative of the start rule that gives the second rule a context of its own.
    std::string framed_rule() {
        std::vector<plain_symbol> symbols;
        std::string text = terminal(symbols) + " r1";
        symbols.push_back({false, 1});
        for (std::size_t more = below(4); more > 0; --more) text += " " + simple(0, symbols);
        made.productions.push_back({0, symbols});
        return text;
    }

    std::mt19937 random_;
    std::size_t rules_;
    std::size_t nonterminals_;
};

inline lexical_grammar random_lexical_grammar(unsigned seed) { return lexical_grammar_maker(seed).made; }

} // namespace augur::test

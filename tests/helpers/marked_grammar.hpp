// Random grammars whose terminals carry `over_skip`, `preferred` and `touching`, with several kinds of word character.
#pragma once

#include "helpers/lexical_grammar.hpp"

#include <augur/detail/grammar/syntax.hpp>

#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

/// The texts are spelled in one byte to a character, with `E` for `é`. `in_utf8` gives what the parser sees.
struct marked_terminal {
    std::string_view name;
    std::string_view text;         // of a literal, or the start of a token
    std::string_view pattern = {}; // of a token
    std::string_view first = {};   // a token goes on with one of these, if there are any
    std::string_view rest = {};    // and then any number of these
    bool over_skip = false;
    bool preferred = false;
    bool touching = false;

    [[nodiscard]] bool is_literal() const { return pattern.empty(); }
};

inline constexpr marked_terminal terminals_to_mark[] = {{"a", "a"},
                                                        {"ab", "ab"},
                                                        {"aé", "aE"},
                                                        {"a$", "a$"},
                                                        {"$", "$"},
                                                        {"/", "/"},
                                                        {"//", "//"},
                                                        {"(", "("},
                                                        {"\n", "\n"},
                                                        {"\n\n", "\n\n"},
                                                        {" (", " ("},
                                                        {"word", "", "[ab]+", "ab", "ab"},
                                                        {"name", "", "[abé]+", "abE", "abE"},
                                                        {"path", "/", "/[ab/]*", "", "ab/"},
                                                        {"doc", "##", "##[a é]*", "", "a E"},
                                                        {"lines", "\n", "\n+", "", "\n"}};

inline std::string in_utf8(std::string_view text) {
    std::string spelled;
    for (const char each : text) spelled += each == 'E' ? std::string("é") : std::string(1, each);
    return spelled;
}

/// Blanks, line ends and comments from `#` to the line end are skipped. Nonterminal zero is the start.
struct marked_grammar {
    std::vector<marked_terminal> terminals;
    std::vector<plain_production> productions;
    bool declares_words = false; // as `[a$]`
    bool looks_ahead = false;
    bool backtracks = false;
    detail::syntax tree;
    std::string source; // the arguments of `grammar(...)`
};

class marked_grammar_maker {
public:
    marked_grammar made;

    explicit marked_grammar_maker(unsigned seed) : random_(seed), rules_(2 + below(2)), nonterminals_(rules_) {
        made.looks_ahead = below(2) == 0;
        made.backtracks = !made.looks_ahead && below(4) == 0;
        made.declares_words = below(5) == 0;
        for (std::size_t count = 4 + below(3); count > 0; --count) add_terminal();
        term all{kind::rule_set};
        for (std::size_t rule = 0; rule < rules_; ++rule) all.children.push_back(definition(rule));
        if (below(2) == 0) {
            all.children.push_back(option(kind::skip, "skip", "([ \n]|#[^\n]*)+"));
        } else {
            all.children.push_back(option(kind::skip, "skip", "[ \n]+"));
            all.children.push_back(option(kind::skip, "skip", "#[^\n]*"));
        }
        if (made.declares_words) all.children.push_back(option(kind::word_characters, "word_characters", "[a$]"));
        made.source = joined(all.children, ", ");
        flatten(all, detail::absent, 0);
    }

private:
    using kind = detail::node_kind;
    static constexpr std::string_view rule_names[] = {"r0", "r1", "r2"};

    struct term {
        kind type;
        std::string source = {};
        std::vector<term> children = {};
        int value = 0;
    };

    std::size_t below(std::size_t bound) { return random_() % bound; }

    static std::string quoted(std::string_view text) {
        std::string spelled = "\"";
        for (const char each : text) spelled += each == '\n' ? std::string("\\n") : std::string(1, each);
        return spelled + '"';
    }

    static std::string joined(const std::vector<term>& terms, std::string_view separator) {
        std::string text;
        for (const term& each : terms) text.append(text.empty() ? "" : separator).append(each.source);
        return text;
    }

    void add_terminal() {
        marked_terminal drawn = terminals_to_mark[below(std::size(terminals_to_mark))];
        for (const marked_terminal& known : made.terminals)
            if (known.name == drawn.name) return;
        const bool is_hidden = drawn.text.find_first_of(" \n#") == 0;
        drawn.over_skip = is_hidden && below(8) != 0;
        drawn.preferred = below(5) == 0;
        made.terminals.push_back(drawn);
        drawn.touching = true;
        if (below(4) == 0) made.terminals.push_back(drawn);
    }

    term option(kind type, std::string_view name, std::string_view pattern) {
        const int atom = made.tree.atoms.push(detail::token_atom(detail::terminal_kind::pattern, name, pattern));
        return {type, std::string(name) + "<" + quoted(pattern) + ">", {{kind::terminal, {}, {}, atom}}};
    }

    term terminal(std::vector<plain_symbol>& symbols) {
        symbols.push_back({true, below(made.terminals.size())});
        const marked_terminal& used = made.terminals[symbols.back().index];
        detail::atom facts = used.is_literal()
                                 ? detail::literal_atom(used.name)
                                 : detail::token_atom(detail::terminal_kind::pattern, used.name, used.pattern);
        facts.over_skip = used.over_skip;
        facts.preferred = used.preferred;
        facts.touching = used.touching;
        std::string source = used.is_literal() ? "lit(" + quoted(used.name) + ")"
                                               : "token<" + quoted(used.name) + ", " + quoted(used.pattern) + ">";
        if (used.over_skip) source += ".over_skip()";
        if (used.preferred) source += ".preferred()";
        if (used.touching) source += ".touching()";
        return {kind::terminal, source, {}, made.tree.atoms.push(facts)};
    }

    term reference(std::size_t rule, std::vector<plain_symbol>& symbols) {
        symbols.push_back({false, rule});
        const int atom = made.tree.atoms.push(detail::rule_atom(rule_names[rule], 0));
        return {kind::reference, std::string(rule_names[rule]), {}, atom};
    }

    term simple(std::size_t rule, std::vector<plain_symbol>& symbols) {
        const bool has_later = rule + 1 < rules_;
        if (below(10) >= (has_later ? 4U : 1U)) return terminal(symbols);
        return reference(has_later && below(8) != 0 ? rule + 1 + below(rules_ - rule - 1) : below(rules_), symbols);
    }

    static term sequence(const std::vector<term>& parts) {
        return parts.size() == 1 ? parts[0] : term{kind::sequence, "(" + joined(parts, " >> ") + ")", parts};
    }

    term decision(const term& inside) {
        if (!made.looks_ahead || below(4) == 0) return inside;
        const int depth = below(2) == 0 ? 2 : 3;
        return {kind::lookahead, "lookahead<" + std::to_string(depth) + ">(" + inside.source + ")", {inside}, depth};
    }

    term optional_or_loop(std::size_t rule, std::vector<plain_symbol>& symbols) {
        const plain_symbol part{false, nonterminals_++};
        std::vector<plain_symbol> inside;
        std::vector<term> parts{simple(rule, inside)};
        if (below(2) == 0) parts.push_back(simple(rule, inside));
        const bool loops = below(2) == 0;
        if (loops) inside.push_back(part);
        made.productions.push_back({part.index, inside});
        made.productions.push_back({part.index, {}});
        symbols.push_back(part);
        const term item = sequence(parts);
        return decision({loops ? kind::zero_or_more : kind::optional, (loops ? "*" : "-") + item.source, {item}});
    }

    /// With `frames`, it gives the second rule a context of its own.
    term alternative(std::size_t rule, bool frames) {
        std::vector<plain_symbol> symbols;
        std::vector<term> parts{frames ? terminal(symbols) : simple(rule, symbols)};
        if (frames) parts.push_back(reference(1, symbols));
        for (std::size_t more = below(4); more > 0; --more) {
            const bool is_last = more == 1 && rule > 0;
            parts.push_back(below(is_last ? 2 : 6) == 0 ? optional_or_loop(rule, symbols) : simple(rule, symbols));
        }
        made.productions.push_back({rule, symbols});
        term whole = sequence(parts);
        if (!made.backtracks || below(2) == 0) return whole;
        return {kind::backtrack, "backtrack(" + whole.source + ")", {whole}};
    }

    term definition(std::size_t rule) {
        const bool frames = rule == 0 && below(3) != 0;
        std::vector<term> choices;
        for (std::size_t count = frames ? 2 + below(2) : 1 + below(3); count > 0; --count)
            choices.push_back(alternative(rule, frames));
        const term body = choices.size() == 1 ? choices[0] : decision({kind::choice, joined(choices, " | "), choices});
        const int atom = made.tree.atoms.push(detail::rule_atom(rule_names[rule], 0));
        return {kind::definition, std::string(rule_names[rule]) + " = " + body.source, {body}, atom};
    }

    void flatten(const term& each, int parent, int position) {
        const int self = made.tree.nodes.push({{.kind = each.type}, parent, position, each.value, 0});
        int count = 0;
        for (const term& child : each.children) flatten(child, self, count++);
        made.tree.nodes.at[self].end = made.tree.nodes.size;
    }

    std::mt19937 random_;
    std::size_t rules_;
    std::size_t nonterminals_;
};

} // namespace augur::test

// Builds a run-time grammar from a compact notation, so that tests can try many grammars without compiling each.
//
//     S = 'a' S? | Name* ; Name = /[a-z]+/ ; skip /[ ]+/ ;
//
// 'text' is a literal, "text" a keyword and /text/ a token. Postfix ?, * and +, `a % b`, parentheses and an empty
// alternative mean what they do in EBNF. greedy(...), backtrack(...), lookahead2(...) to lookahead8(...) and
// no_skip(...) are those of the DSL, and `strict ;`, `auto_lookahead ;`, `characters ;` and `max_depth 3 ;` are
// options. `with_actions ;` adds an
// unused rule that has an action.
#pragma once

#include <augur/detail/compile/runtime_grammar.hpp>

#include <cctype>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace augur::test {

class bnf {
public:
    explicit bnf(std::string text) : text_(std::move(text)), tree_(read()), compiled_(tree_) {}

    [[nodiscard]] const detail::runtime_grammar& operator*() const { return compiled_; }
    [[nodiscard]] const detail::runtime_grammar* operator->() const { return &compiled_; }

private:
    using kind = detail::node_kind;

    struct term {
        kind type;
        std::vector<term> children = {};
        int value = 0;
    };

    char peek() {
        while (at_ < text_.size() && std::isspace(static_cast<unsigned char>(text_[at_])) != 0) ++at_;
        return text_[at_];
    }

    bool take(char wanted) { return peek() == wanted && (++at_, true); }

    void expect(char wanted) {
        if (!take(wanted)) throw std::invalid_argument(std::string("expected ") + wanted + " at: " + text_.substr(at_));
    }

    std::string_view name() {
        peek();
        const std::size_t begin = at_;
        while (detail::is_word_byte(text_[at_])) ++at_;
        return std::string_view(text_).substr(begin, at_ - begin);
    }

    term leaf(kind type, const detail::atom& facts) { return {type, {}, atoms_.push(facts)}; }

    term primary() {
        const char quote = peek();
        if (quote == '\'' || quote == '"' || quote == '/') {
            const std::size_t begin = ++at_;
            for (; text_.at(at_) != quote; ++at_) at_ += quote == '/' && text_[at_] == '\\' ? 1U : 0U;
            const std::string_view quoted = std::string_view(text_).substr(begin, at_++ - begin);
            if (quote == '/')
                return leaf(kind::terminal, detail::token_atom(detail::terminal_kind::pattern, quoted, quoted));
            return leaf(kind::terminal, quote == '"' ? detail::literal_atom(quoted, detail::boundary_rule::always, true)
                                                     : detail::literal_atom(quoted));
        }
        const std::string_view word = name();
        const bool looks_ahead = word.starts_with("lookahead");
        if (!word.empty() && !looks_ahead && word != "greedy" && word != "backtrack" && word != "no_skip")
            return leaf(kind::reference, detail::rule_atom(word, 0));
        expect('(');
        term inner = choice();
        expect(')');
        if (word.empty()) return inner;
        return {looks_ahead           ? kind::lookahead
                : word == "greedy"    ? kind::greedy
                : word == "backtrack" ? kind::backtrack
                                      : kind::region,
                {inner},
                looks_ahead ? word.back() - '0' : 0};
    }

    term postfix() {
        for (term item = primary();;) {
            if (take('?'))
                item = {kind::optional, {item}};
            else if (take('*'))
                item = {kind::zero_or_more, {item}};
            else if (take('+'))
                item = {kind::one_or_more, {item}};
            else if (take('%'))
                item = {kind::separated, {item, primary()}};
            else
                return item;
        }
    }

    term choice() {
        term alternatives{kind::choice};
        do {
            term items{kind::sequence};
            while (peek() != '|' && peek() != ')' && peek() != ';') items.children.push_back(postfix());
            alternatives.children.push_back(items.children.size() > 1 ? items
                                            : items.children.empty()  ? term{kind::empty}
                                                                      : items.children[0]);
        } while (take('|'));
        return alternatives.children.size() > 1 ? alternatives : alternatives.children[0];
    }

    static void flatten(const term& item, int parent, int position, detail::syntax& tree) {
        const int self = tree.nodes.push({{.kind = item.type}, parent, position, item.value, 0});
        int place = 0;
        for (const term& child : item.children) flatten(child, self, place++, tree);
        tree.nodes.at[self].end = tree.nodes.size;
    }

    detail::syntax read() {
        term root{kind::rule_set};
        for (; peek() != '\0'; expect(';')) {
            const std::string_view head = name();
            if (head == "skip")
                root.children.push_back({kind::skip, {primary()}});
            else if (head == "strict")
                root.children.push_back({kind::strict});
            else if (head == "auto_lookahead")
                root.children.push_back({kind::auto_lookahead});
            else if (head == "characters")
                root.children.push_back({kind::characters});
            else if (head == "with_actions")
                root.children.push_back(
                    {kind::definition, {{kind::action, {{kind::empty}}}}, atoms_.push(detail::rule_atom(head, 0))});
            else if (head == "max_depth")
                root.children.push_back({kind::max_depth, {}, std::stoi(std::string(name()))});
            else {
                expect('=');
                root.children.push_back(
                    {kind::definition,
                     {choice()},
                     atoms_.push(detail::rule_atom(head, static_cast<int>(root.children.size()) + 1))});
            }
        }
        detail::syntax tree;
        flatten(root, -1, 0, tree);
        tree.atoms = atoms_;
        return tree;
    }

    std::string text_;
    std::size_t at_ = 0;
    detail::list<detail::atom> atoms_;
    detail::syntax tree_;
    detail::runtime_grammar compiled_;
};

} // namespace augur::test

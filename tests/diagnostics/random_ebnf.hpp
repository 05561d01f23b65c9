// Random grammars in EBNF, into whose text a fix can be pasted, and their derivations counted by brute force.
#pragma once

#include <algorithm>
#include <cstddef>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace augur::test {

using words = std::vector<std::string>;

struct ebnf_terminal {
    std::string spelling;
    words texts; // all that it matches
};

/// No text starts another, so an input splits in one way. Only the last two terminals share texts with others.
inline const std::vector<ebnf_terminal>& ebnf_terminals() {
    static const std::string long_word(40, 'L');
    static const std::vector<ebnf_terminal> all = {{"'a'", {"a"}},
                                                   {"'b'", {"b"}},
                                                   {"'['", {"["}},
                                                   {"#xA", {"\n"}},
                                                   {"\"'\"", {"'"}},
                                                   {"'\\'", {"\\"}},
                                                   {"#x60", {"`"}},
                                                   {"'\xC3\xA9'", {"\xC3\xA9"}},
                                                   {"lit('z' #x9)", {"z\t"}},
                                                   {"ignore_case('k')", {"k", "K"}},
                                                   {"'" + long_word + "'", {long_word}},
                                                   {"[#x30-#x32]", {"0", "1", "2"}},
                                                   {"name", {"p", "q"}},
                                                   {"[2-3]", {"2", "3"}},
                                                   {"other", {"q", "s"}}};
    return all;
}
inline constexpr std::size_t overlapping_terminals = 2;

enum class form { empty, terminal, rule, sequence, choice, optional, star, plus, list, table };

/// The children of a table are its operand, and a choice each of prefix, postfix and infix operators.
struct expression {
    form kind = form::empty;
    std::vector<expression> children = {};
    std::size_t index = 0; // of a terminal or a rule
    // What a fix has put around it, or in its place.
    std::string wrapper = {};
    std::string pasted = {};

    [[nodiscard]] bool is_name() const {
        return kind == form::rule || (kind == form::terminal && (text() == "name" || text() == "other"));
    }
    [[nodiscard]] bool is_string() const { return kind == form::terminal && text().find_first_of("'\"") == 0; }
    [[nodiscard]] bool is_spelled_out() const {
        return kind == form::list && children[0].is_name() && children[1].is_string();
    }

    [[nodiscard]] std::string text() const {
        if (!pasted.empty()) return pasted;
        return wrapper.empty() ? bare() : wrapper + "(" + bare() + ")";
    }

private:
    [[nodiscard]] std::string within(form outer) const {
        const bool is_repetition = kind == form::optional || kind == form::star || kind == form::plus;
        const bool is_loose = kind == form::choice || kind == form::sequence;
        const bool needs_parentheses = outer == form::choice     ? kind == form::choice
                                       : outer == form::sequence ? is_loose
                                       : outer == form::list     ? is_loose || kind == form::list
                                                                 : is_loose || kind == form::list || is_repetition;
        return needs_parentheses ? "(" + text() + ")" : text();
    }

    [[nodiscard]] std::string joined(const char* between) const {
        std::string out;
        for (const expression& each : children) out += (out.empty() ? "" : between) + each.within(kind);
        return out;
    }

    [[nodiscard]] std::string bare() const {
        switch (kind) {
        case form::empty: return "()";
        case form::terminal: return ebnf_terminals()[index].spelling;
        case form::rule: return "R" + std::to_string(index);
        case form::sequence: return joined(" ");
        case form::choice: return joined(" | ");
        case form::optional: return joined("") + "?";
        case form::star: return joined("") + "*";
        case form::plus: return joined("") + "+";
        case form::list:
            if (!is_spelled_out()) return joined(" % ");
            return children[0].text() + " (" + children[1].text() + " " + children[0].text() + ")*";
        default:
            return "operator_table(" + children[0].text() + ", infix_left(" + children[3].joined(", ") +
                   "), prefix_operators(" + children[1].joined(", ") + "), postfix_operators(" +
                   children[2].joined(", ") + "))";
        }
    }
};

struct random_ebnf {
    std::vector<expression> rules;
    bool skips = false;
    bool is_strict = false;
    bool has_overlap = false;
    std::string ending;

    [[nodiscard]] std::string text() const {
        std::string out;
        for (std::size_t i = 0; i < rules.size(); ++i)
            out += "R" + std::to_string(i) + " ::= " + rules[i].text() + "\n";
        out += "@token name ::= [pq]\n@token other ::= [qs]\n";
        return out + (skips ? "@skip ' '\n" : "") + (is_strict ? "@strict\n" : "") + ending;
    }
};

class ebnf_generator {
public:
    explicit ebnf_generator(unsigned seed) : random_(seed) {}

    random_ebnf next() {
        random_ebnf made{{}, below(2) == 0, below(8) == 0, below(6) == 0, {}};
        const std::size_t count = ebnf_terminals().size();
        alphabet_.clear();
        for (std::size_t more = 3 + below(4); more > 0; --more)
            alphabet_.push_back(below(count - overlapping_terminals));
        if (made.has_overlap) {
            const std::size_t overlapping = count - 1 - below(overlapping_terminals);
            alphabet_[0] = overlapping;
            alphabet_[1] = overlapping - overlapping_terminals;
        }
        rule_count_ = 1 + below(3);
        for (std::size_t i = 0; i < rule_count_; ++i) made.rules.push_back(below(10) == 0 ? table() : choice(2));
        return made;
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }

    expression terminal() { return {form::terminal, {}, alphabet_[below(alphabet_.size())]}; }
    expression simple() { return below(5) == 0 ? expression{form::rule, {}, below(rule_count_)} : terminal(); }

    expression item(int depth) {
        const std::size_t roll = depth == 0 ? 99 : below(16);
        if (roll < 2) return {form::optional, {choice(depth - 1)}};
        if (roll < 4) return {roll == 2 ? form::star : form::plus, {choice(depth - 1)}};
        if (roll == 4) return {form::list, {simple(), terminal()}};
        return roll == 5 ? choice(depth - 1) : simple();
    }

    /// The reader takes `x ('s' x)*` for one list, which the tree here would not have.
    static bool reads_as_list(const expression& first, const expression& loop) {
        if (!first.is_name() || loop.kind != form::star || loop.children[0].kind != form::sequence) return false;
        const std::vector<expression>& body = loop.children[0].children;
        return body.size() == 2 && body[0].is_string() && body[1].text() == first.text();
    }

    expression sequence(int depth) {
        expression made{form::sequence};
        for (std::size_t more = 1 + below(3); more > 0; --more) {
            const expression next = item(depth);
            if (made.children.empty() || !reads_as_list(made.children.back(), next)) made.children.push_back(next);
        }
        return made.children.size() == 1 ? made.children[0] : made;
    }

    expression choice(int depth) {
        expression made{form::choice};
        for (std::size_t more = below(2) == 0 ? 1 : 2 + below(2); more > 0; --more)
            made.children.push_back(below(20) == 0 ? expression{} : sequence(depth));
        return made.children.size() == 1 ? made.children[0] : made;
    }

    expression table() {
        expression made{form::table, {terminal()}};
        for (int level = 0; level < 3; ++level) {
            made.children.push_back({form::choice});
            for (std::size_t more = 1 + below(2); more > 0; --more)
                made.children.back().children.push_back(
                    below(2) == 0 ? terminal() : expression{form::sequence, {terminal(), terminal()}});
        }
        return made;
    }

    std::mt19937 random_;
    std::vector<std::size_t> alphabet_;
    std::size_t rule_count_ = 0;
};

/// Evaluates a grammar in any algebra of languages, to its least fixed point.
template <class Algebra> class evaluation {
public:
    using value = typename Algebra::value;
    std::vector<value> rules;

    evaluation(const random_ebnf& grammar, const Algebra& algebra)
        : rules(grammar.rules.size(), algebra.nothing()), algebra_(algebra) {
        for (std::vector<value> before; before != rules;) {
            before = rules;
            for (std::size_t i = 0; i < rules.size(); ++i) rules[i] = of(grammar.rules[i]);
        }
    }

private:
    [[nodiscard]] value repeated(const value& round) const {
        value total = algebra_.empty();
        for (value before = algebra_.nothing(); before != total;) {
            before = total;
            total = algebra_.either(algebra_.empty(), algebra_.then(round, total));
        }
        return total;
    }

    [[nodiscard]] value separated(const value& item, const value& separator) const {
        return algebra_.then(item, repeated(algebra_.then(separator, item)));
    }

    [[nodiscard]] value of(const expression& here) const {
        std::vector<value> parts;
        for (const expression& child : here.children) parts.push_back(of(child));
        value total = here.kind == form::choice ? algebra_.nothing() : algebra_.empty();
        switch (here.kind) {
        case form::terminal: return algebra_.terminal(ebnf_terminals()[here.index]);
        case form::rule: return rules[here.index];
        case form::optional: return algebra_.either(total, parts[0]);
        case form::star: return repeated(parts[0]);
        case form::plus: return separated(parts[0], total);
        case form::list: return separated(parts[0], parts[1]);
        case form::table:
            return separated(algebra_.then(algebra_.then(repeated(parts[1]), parts[0]), repeated(parts[2])), parts[3]);
        default:
            for (const value& part : parts)
                total = here.kind == form::choice ? algebra_.either(total, part) : algebra_.then(total, part);
            return total;
        }
    }

    Algebra algebra_;
};

/// For each stretch of an input, whether it has no derivation, one, or more.
struct derivation_counts {
    using value = std::vector<int>;
    words input;

    [[nodiscard]] std::size_t at(std::size_t begin, std::size_t end) const { return begin * (input.size() + 1) + end; }
    [[nodiscard]] value nothing() const { return value(at(input.size() + 1, 0)); }
    [[nodiscard]] value empty() const {
        value made = nothing();
        for (std::size_t i = 0; i <= input.size(); ++i) made[at(i, i)] = 1;
        return made;
    }
    [[nodiscard]] value terminal(const ebnf_terminal& token) const {
        value made = nothing();
        for (std::size_t i = 0; i < input.size(); ++i)
            made[at(i, i + 1)] = static_cast<int>(std::count(token.texts.begin(), token.texts.end(), input[i]));
        return made;
    }
    [[nodiscard]] static value either(value one, const value& other) {
        for (std::size_t i = 0; i < one.size(); ++i) one[i] = std::min(2, one[i] + other[i]);
        return one;
    }
    [[nodiscard]] value then(const value& one, const value& other) const {
        value made = nothing();
        for (std::size_t begin = 0; begin <= input.size(); ++begin)
            for (std::size_t middle = begin; middle <= input.size(); ++middle)
                for (std::size_t end = middle; one[at(begin, middle)] > 0 && end <= input.size(); ++end)
                    made[at(begin, end)] =
                        std::min(2, made[at(begin, end)] + one[at(begin, middle)] * other[at(middle, end)]);
        return made;
    }
};

/// The sentences of up to `longest` tokens, each as a string of indices of terminals.
struct short_sentences {
    using value = std::set<std::string>;
    std::size_t longest = 0;

    [[nodiscard]] static value nothing() { return {}; }
    [[nodiscard]] static value empty() { return {""}; }
    [[nodiscard]] static value terminal(const ebnf_terminal& token) {
        return {std::string(1, static_cast<char>(&token - ebnf_terminals().data()))};
    }
    [[nodiscard]] static value either(value one, const value& other) {
        one.insert(other.begin(), other.end());
        return one;
    }
    [[nodiscard]] value then(const value& one, const value& other) const {
        value made;
        for (const std::string& head : one)
            for (const std::string& tail : other)
                if (head.size() + tail.size() <= longest) made.insert(head + tail);
        return made;
    }
};

} // namespace augur::test

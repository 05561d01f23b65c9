// Predicates in random grammars, against a recogniser that tries every derivation.
#include "helpers/driver.hpp"
#include "helpers/random_count.hpp"
#include "predicates/reference.hpp"

#include <random>

namespace augur::test {
namespace {

using kind = detail::node_kind;

struct term {
    kind type = kind::empty;
    std::vector<term> children = {};
    std::string_view text = {};
    bool is_exclusive = false; // a predicate whose rival has the opposite one, or a choice with such after one token
};

term literal(std::string_view text) { return {kind::terminal, {}, text}; }

class grammar_maker {
public:
    explicit grammar_maker(unsigned seed) : random_(seed) {}

    std::vector<term> rules() { return {expression(3, 1), expression(2, 2), expression(2, 3)}; }

    static constexpr std::string_view names[] = {"S", "T", "U"};

private:
    unsigned below(unsigned count) { return static_cast<unsigned>(random_() % count); }

    term letter() { return literal(std::string_view("abc").substr(below(3), 1)); }

    /// It does not end in an optional part, which the parser would have to finish once it had begun it.
    term subject(int depth) {
        switch (below(depth > 0 ? 6 : 2)) {
        case 0: return letter();
        case 1: return {kind::sequence, {letter(), letter()}};
        case 2: return {kind::sequence, {{kind::zero_or_more, {letter()}}, letter()}};
        case 3: return {kind::choice, {letter(), {kind::sequence, {literal("c"), letter()}}}};
        case 4: return {kind::sequence, {letter(), predicate(depth - 1)}};
        default: return {kind::sequence, {letter(), subject(depth - 1)}};
        }
    }

    term predicate(int depth) { return {below(2) == 0 ? kind::followed_by : kind::not_followed_by, {subject(depth)}}; }

    /// A decision that only its opposite predicates settle.
    term exclusive(int depth, unsigned first_rule) {
        const term asked = subject(1);
        const term yes{kind::followed_by, {asked}, {}, true};
        const term no{kind::not_followed_by, {asked}, {}, true};
        const term one = expression(depth - 1, first_rule);
        const term other = expression(depth - 1, first_rule);
        const term first = letter();
        switch (below(3)) {
        case 0:
            return {kind::sequence,
                    {first, {kind::choice, {{kind::sequence, {yes, one}}, {kind::sequence, {no, other}}}}}};
        case 1: return {kind::sequence, {first, {kind::zero_or_more, {{kind::sequence, {no, one}}}}, yes, other}};
        default:
            return {
                kind::choice, {{kind::sequence, {first, no, one}}, {kind::sequence, {first, yes, other}}}, {}, true};
        }
    }

    /// Only rules from `first_rule` on may come first, which rules out left recursion.
    term expression(int depth, unsigned first_rule) {
        const auto part = [&] { return expression(depth - 1, first_rule); };
        switch (below(depth > 0 ? 12 : 3)) {
        case 0: return first_rule < 3 ? term{kind::reference, {}, names[first_rule + below(3 - first_rule)]} : letter();
        case 1:
        case 2: return letter();
        case 3: return {kind::sequence, {letter(), expression(depth - 1, 0)}};
        case 4: return {kind::sequence, {part(), part()}};
        case 5: return {kind::choice, {part(), part()}};
        case 6: return {below(2) == 0 ? kind::optional : kind::zero_or_more, {part()}};
        case 7: return {kind::sequence, {predicate(1), part()}};
        case 8: return {kind::sequence, {part(), predicate(1)}};
        case 9:
            return {kind::choice, {{kind::sequence, {predicate(1), part()}}, below(3) == 0 ? predicate(0) : part()}};
        case 10: return {kind::one_or_more, {part()}};
        default: return exclusive(depth, first_rule);
        }
    }

    std::mt19937 random_;
};

/// With `bare`, an exclusive predicate becomes a literal of its own, and any other is left out.
void write(const term& item, int parent, bool bare, detail::syntax& tree) {
    if (bare && detail::is_predicate(item.type))
        return write(!item.is_exclusive ? term{} : literal(item.type == kind::followed_by ? "1" : "0"), parent, bare,
                     tree);
    if (bare && item.is_exclusive) {
        term rest{kind::choice, item.children};
        for (term& each : rest.children) each.children.erase(each.children.begin());
        return write({kind::sequence, {item.children[0].children[0], rest}}, parent, bare, tree);
    }
    const int atom = item.text.empty()             ? 0
                     : item.type == kind::terminal ? tree.atoms.push(detail::literal_atom(item.text))
                                                   : tree.atoms.push(detail::rule_atom(item.text, 0));
    const int self = tree.nodes.push({{.kind = item.type}, parent, 0, atom, 0});
    for (const term& child : item.children) write(child, self, bare, tree);
    tree.nodes.at[self].end = tree.nodes.size;
}

detail::syntax tree_of(const std::vector<term>& rules, bool bare, kind option) {
    term root{kind::rule_set, {{option}}};
    for (std::size_t index = 0; index < rules.size(); ++index)
        root.children.push_back({kind::definition, {rules[index]}, grammar_maker::names[index]});
    detail::syntax tree;
    write(root, detail::absent, bare, tree);
    return tree;
}

std::string spelled(const term& item) {
    if (item.type == kind::terminal) return "lit(\"" + std::string(item.text) + "\")";
    if (item.type == kind::reference) return std::string(item.text);
    const char* const lead = item.type == kind::optional          ? "-("
                             : item.type == kind::zero_or_more    ? "*("
                             : item.type == kind::one_or_more     ? "+("
                             : item.type == kind::followed_by     ? "followed_by("
                             : item.type == kind::not_followed_by ? "not_followed_by("
                                                                  : "(";
    std::string text;
    for (const term& child : item.children)
        text += (text.empty() ? lead : item.type == kind::choice ? " | " : " >> ") + spelled(child);
    return text + ')';
}

bool machine_accepts(const detail::parse_tables& tables, std::string_view text) {
    detail::state_handle none;
    detail::text_input input(tables, text, none);
    detail::no_observer nobody;
    return detail::machine(tables, input.source(), nobody).run() == detail::machine_status::accepted;
}

void check_other_modes(const detail::parse_tables& tables, const std::string& text) {
    const tree_result tree = detail::make_tree(tables, text);
    check_modes_agree(text, tree ? "" : summary(tree.error()), tree, detail::recover(tables, text, {}),
                      [&](std::size_t size) { return feed(tables, text, size); });
}

} // namespace

TEST_CASE("a random grammar with predicates accepts only its sentences, and all of them if they settle it provably") {
    const std::vector<std::string> texts = all_texts("abc", 5);
    int exact_grammars = 0;
    int sentences = 0;
    for (unsigned seed = 0; seed < random_count(250); ++seed) {
        const std::vector<term> rules = grammar_maker(seed).rules();
        const std::string written =
            "S = " + spelled(rules[0]) + ", T = " + spelled(rules[1]) + ", U = " + spelled(rules[2]);
        CAPTURE(seed, written);
        const detail::syntax tree = tree_of(rules, false, seed % 3 == 0 ? kind::auto_lookahead : kind::no_warnings);
        const detail::runtime_grammar grammar(tree);
        if (grammar.faults.size > 0) continue;
        const detail::syntax bare = tree_of(rules, true, kind::strict);
        const bool is_exact = detail::runtime_grammar(bare).faults.size == 0;
        exact_grammars += is_exact ? 1 : 0;
        const detail::runtime_tables tables(grammar);
        for (std::size_t index = 0; index < texts.size(); ++index) {
            const std::string& text = texts[index];
            const bool accepted = machine_accepts(tables, text);
            if ((accepted || is_exact) && accepted != every_derivation(tree, text).accepts())
                FAIL((accepted ? "accepted " : "refused ") << text);
            sentences += accepted ? 1 : 0;
            if ((index + seed) % 64 == 0) check_other_modes(tables, text);
        }
    }
    CHECK(exact_grammars > 50);
    CHECK(sentences > 100);
}

} // namespace augur::test

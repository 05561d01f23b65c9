// Examples and remedies on random grammars: each example is checked by brute force, and each remedy by applying it.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/reference.hpp"

#include <augur/detail/compile/explain_runtime.hpp>

#include <functional>
#include <map>
#include <random>
#include <set>
#include <string>

namespace {

using namespace augur::detail;
using augur::test::bnf;

/// The tree with a new node around node `index`. Later nodes move up by one.
syntax wrapped(const syntax& tree, int index, node_kind kind, int value = 0) {
    syntax changed{{}, tree.atoms, {}};
    for (int at = 0; at < tree.nodes.size; ++at) {
        node each = tree.nodes.at[at];
        if (each.end > index) ++each.end;
        if (at == index) {
            changed.nodes.push({{.kind = kind}, each.parent, each.position, value, each.end});
            each.parent = index;
            each.position = 0;
        } else if (each.parent >= index) {
            ++each.parent;
        }
        changed.nodes.push(each);
    }
    return changed;
}

/// Whether the decision of `before` still has a conflict, once `cure` has wrapped its nodes.
bool stays(const diagnosis_input& input, const fault& before, const remedy& cure, node_kind kind) {
    syntax tree = input.tree;
    const int decision = input.parser.nonterminals.at[before.nonterminal].node;
    int moved_to = decision;
    for (const int index : std::set<int, std::greater<>>(cure.nodes, cure.nodes + cure.count)) {
        tree = wrapped(tree, index, kind, cure.value);
        if (decision >= index) ++moved_to;
    }
    const runtime_grammar after(tree);
    for (const fault& each : after.faults)
        if (!is_conflict(each.kind) || after.parser.nonterminals.at[each.nonterminal].node == moved_to) return true;
    return false;
}

/// Whether the rewrite of left recursion has spread the decision, so that its lookahead is shared with others.
bool is_on_cycle(const diagnosis_input& input, const fault& found) {
    return input.written_firsts.cycle.at[written_decisions(found, input).at[0]] != 0;
}

void check_remedy(const std::string& rules, const diagnosis_input& input, const fault& found, remedy cure) {
    if (cure.kind == remedy_kind::greedy) CHECK_FALSE(stays(input, found, cure, node_kind::greedy));
    if (cure.kind == remedy_kind::backtrack) CHECK_FALSE(stays(input, found, cure, node_kind::backtrack));
    if (cure.kind == remedy_kind::lookahead) {
        CHECK_FALSE(stays(input, found, cure, node_kind::lookahead));
        --cure.value;
        // With several wrappers, it may be another decision that needs the last token.
        if (!is_on_cycle(input, found) && cure.count == 1) CHECK(stays(input, found, cure, node_kind::lookahead));
    }
    if (cure.kind == remedy_kind::drop_strict) {
        const bnf relaxed(rules);
        for (const fault& each : relaxed->faults)
            CHECK(relaxed->parser.nonterminals.at[each.nonterminal].node !=
                  input.parser.nonterminals.at[found.nonterminal].node);
    }
}

TEST_CASE("every example starts a sentence, and every remedy works") {
    constexpr std::size_t longest = 5;
    std::mt19937 random(20);
    std::map<remedy_kind, int> remedies;
    std::set<fault_kind> kinds;
    int examples = 0;
    for (int round = 0; round < 1500; ++round) {
        const augur::test::plain_grammar plain = augur::test::random_grammar(random);
        const std::string text = plain.text + (round % 4 == 0 ? "strict;" : "");
        const bnf grammar(text);
        if (grammar->faults.size == 0) continue;
        const fault found = grammar->faults.at[0];
        const std::string words(explain(*grammar, found).view());
        INFO(text << "\n" << words);
        kinds.insert(found.kind);
        CHECK(words.find("rule `") != std::string::npos);
        CHECK(words.find("\nFix: ") != std::string::npos);
        if (!is_conflict(found.kind)) continue;

        const diagnosis_input input = diagnosis_for(*grammar, notation::ebnf);
        const conflict_example example = find_example(found, input);
        std::string start(example_text(example, input).view());
        if (found.terminal >= 0) start += input.written.terminals.at[found.terminal].text;
        if (start.size() <= longest) {
            CHECK(augur::test::short_language(plain, start.size()).prefixes().contains(start));
            ++examples;
        }

        const conflict_focus focus = find_focus(found, input, example.ambiguous);
        const remedy cure =
            find_advice(focus.conflict, input, plan_for_conflict(focus, input, example.ambiguous)).change;
        ++remedies[cure.kind];
        check_remedy(plain.text, input, found, cure);
    }
    CHECK(examples > 200);
    CHECK(kinds.size() == 6);
    CHECK(remedies.size() == 6);
}

} // namespace

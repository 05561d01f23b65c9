// Rewritten grammars accept the sentences of the grammar as written, with its trees and its exact errors.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/reference.hpp"

#include <augur/detail/machine/machine.hpp>

#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace {

using namespace augur::detail;
using augur::test::bnf;

/// Builds trees as text from the markers alone.
struct tree_writer : no_observer {
    static constexpr bool wants_markers = true;

    const flat_grammar* grammar = nullptr;
    std::vector<std::string> extents;

    void consumed(int terminal, std::size_t /*begin*/, std::size_t /*end*/) {
        extents.emplace_back(grammar->terminals.at[terminal].text);
    }

    void marked(int index) {
        const marker& mark = grammar->markers.at[index];
        if (mark.kind == marker_kind::tuck) std::swap(extents.back(), extents[extents.size() - 2]);
        if (!mark.merges()) return;
        const std::string merged = std::accumulate(extents.end() - mark.width, extents.end(), std::string());
        extents.erase(extents.end() - mark.width, extents.end());
        extents.push_back(mark.kind == marker_kind::finish
                              ? std::string(grammar->rules.at[mark.value].name) + "(" + merged + ")"
                              : merged);
    }
};

/// The tree, or for an error its offset and the expected terminals, with `$` for the end.
std::string outcome(const bnf& grammar, const std::string& text) {
    const parse_tables tables{grammar->analysed(), grammar->lexemes, grammar->keywords, grammar->automata_by_pattern.at,
                              unlimited_nesting};
    state_handle state;
    text_source source(tables, text, nullptr, state);
    tree_writer writer;
    writer.grammar = &grammar->parser;
    machine parser(tables, source, writer);
    if (parser.run() == machine_status::accepted) return writer.extents.front();
    std::set<std::string_view> names;
    for (int each = 0; each < grammar->parser.terminals.size; ++each)
        if (has_terminal(parser.expected, each))
            names.insert(each == end_terminal ? "$" : grammar->parser.terminals.at[each].name);
    std::string described = std::to_string(parser.farthest) + ":";
    for (const std::string_view name : names) described += name;
    return described;
}

fault_kind verdict_on(const std::string& text) {
    const bnf grammar(text);
    return grammar->faults.size > 0 ? grammar->faults.at[0].kind : fault_kind::none;
}

recursion_cause why_recursive(const std::string& text) {
    const bnf grammar(text);
    REQUIRE(verdict_on(text) == fault_kind::left_recursion);
    return static_cast<recursion_cause>(grammar->faults.at[0].other);
}

/// Returns the first text on which the parser and the brute-force language differ, or nothing.
std::string first_difference(const bnf& grammar, const augur::test::short_language& language, std::size_t longest) {
    for (const std::string& prefix : language.prefixes()) {
        const auto sentence = language.sentences().find(prefix);
        const bool complete = sentence != language.sentences().end();
        if (complete && (sentence->second.size() != 1 || outcome(grammar, prefix) != *sentence->second.begin()))
            return "tree of '" + prefix + "'";
        if (prefix.size() == longest) continue;
        std::string error = std::to_string(prefix.size()) + (complete ? ":$" : ":");
        std::string wrong = "?";
        for (const char next : std::string("abcd"))
            (language.prefixes().contains(prefix + next) ? error : wrong) += next;
        if (!complete && outcome(grammar, prefix) != error)
            return "error after '" + prefix + "': " + outcome(grammar, prefix) + " for " + error;
        for (const char next : wrong)
            if (outcome(grammar, prefix + next) != error)
                return "error in '" + prefix + next + "': " + outcome(grammar, prefix + next) + " for " + error;
    }
    return {};
}

#ifndef AUGUR_RANDOM_GRAMMARS
#define AUGUR_RANDOM_GRAMMARS 2500
#endif

TEST_CASE("random grammars keep their language, trees and expected sets") {
    constexpr std::size_t longest = 6;
    std::mt19937 random(20261220);
    int left_recursive = 0;
    int factored = 0;
    for (int round = 0; round < AUGUR_RANDOM_GRAMMARS; ++round) {
        const augur::test::plain_grammar plain = augur::test::random_grammar(random);
        const bnf grammar(plain.text);
        if (grammar->faults.size > 0) continue;
        bool recurses = false;
        bool shares = false;
        for (int each = 0; each < grammar->parser.nonterminals.size; ++each) {
            const nonterminal_kind kind = grammar->parser.nonterminals.at[each].kind;
            recurses = recurses || (grammar->follows.reachable.at[each] && kind == nonterminal_kind::tail);
            shares = shares || (grammar->follows.reachable.at[each] && kind == nonterminal_kind::remainder);
        }
        left_recursive += recurses ? 1 : 0;
        factored += shares ? 1 : 0;
        INFO(plain.text);
        REQUIRE(first_difference(grammar, {plain, longest}, longest) == "");
    }
    CHECK(left_recursive > 100);
    CHECK(factored > 100);
}

TEST_CASE("the textbook's trees follow the grammars as written") {
    const bnf statements(
        "stmt = 'for' '(' optexpr ';' optexpr ';' optexpr ')' stmt | 'other'; optexpr = | 'expr'; skip / +/;");
    CHECK(outcome(statements, "for ( ; expr ; expr ) other") ==
          "stmt(for(optexpr();optexpr(expr);optexpr(expr))stmt(other))");
    const bnf differences("exp = exp addop term | term; addop = '+' | '-'; term = '3' | '4' | '5';");
    CHECK(outcome(differences, "3-4-5") == "exp(exp(exp(term(3))addop(-)term(4))addop(-)term(5))");
    const bnf calls("stmt = assign | call | 'other'; assign = 'id' ':=' exp; call = 'id' '(' exp ')'; exp = 'num';");
    CHECK(outcome(calls, "id:=num") == "stmt(assign(id:=exp(num)))");
    CHECK(outcome(calls, "id(num)") == "stmt(call(id(exp(num))))");
}

TEST_CASE("left recursion behind a rule that matches nothing keeps the written tree") {
    CHECK(outcome(bnf("A = W V A 'x' | 'y'; W = ; V = W;"), "yxx") == "A(W()V(W())A(W()V(W())A(y)x)x)");
    CHECK(outcome(bnf("E = (E '+')? T; T = 'n';"), "n+n") == "E(E(T(n))+T(n))");
    CHECK(outcome(bnf("L = L 'x' | ;"), "xx") == "L(L(L()x)x)");
}

TEST_CASE("left recursion that has to stay says why") {
    CHECK(why_recursive("A = B; B = W A; W = 'w'*;") == recursion_cause::hidden);
    CHECK(why_recursive("A = 'w'? A 'x' | 'y';") == recursion_cause::hidden);
    CHECK(why_recursive("A = A 'x';") == recursion_cause::no_base);
    CHECK(why_recursive("A = B | 'a'; B = A;") == recursion_cause::consumes_nothing);
    CHECK(why_recursive("A = A 'x' | 'y'; strict;") == recursion_cause::strict);
}

TEST_CASE("factoring closes common repetitions into a loop") {
    const bnf grammar("S = 'm'* 'f' | P; P = 'm'* 'v';");
    CHECK(outcome(grammar, "mmv") == "S(P(mmv))");
    const bnf suffixes("S = V '=' | C; V = 'n' | P '.'; P = V | C; C = P '!';");
    CHECK(outcome(suffixes, "n.!.=") == "S(V(P(C(P(V(P(V(n)).))!)).)=)");
    CHECK(outcome(suffixes, "n.!") == "S(C(P(V(P(V(n)).))!))");
}

TEST_CASE("rewrites give up where no factoring can succeed") {
    CHECK(verdict_on("S = A 'x' | B 'y'; A = '(' A ')' | 'a'; B = '(' B ')' | 'a';") == fault_kind::first_first);
    CHECK(verdict_on("S = 'a' 'b' | 'a' 'b';") == fault_kind::first_first);
    CHECK(verdict_on("S = 'a'? 'a';") == fault_kind::first_follow);
    CHECK(verdict_on("S = 'a'? | 'b'?;") == fault_kind::two_nullable);
    CHECK(verdict_on("S = lookahead2( | 'a' 'c' | 'a'?);") == fault_kind::two_nullable);
    CHECK(verdict_on("S = | backtrack('a' 'c') | 'a'?;") == fault_kind::two_nullable);
    CHECK(verdict_on("S = Item*; Item = 'x'*;") == fault_kind::nullable_loop);
    CHECK(verdict_on("S = 'a' | T; T = '(' T ')';") == fault_kind::derives_nothing);
}

TEST_CASE("with values, factoring does not make a part of a rule recursive") {
    const std::string text = "L = '(' (L '=' | '(' '!') ')' | 'x';";
    CHECK(outcome(bnf(text), "((x=)=)") == "L((L((L(x)=))=))");
    CHECK(verdict_on(text + "with_actions;") == fault_kind::first_first);
    CHECK(verdict_on("L = '(' M ')' | 'x'; M = L '=' | '(' '!'; with_actions;") == fault_kind::none);
}

TEST_CASE("a long cycle of left recursion is refused rather than squared") {
    std::string text;
    for (int rule = 0; rule < 60; ++rule) {
        const std::string name = "R" + std::to_string(rule);
        text += name + " = R" + std::to_string((rule + 1) % 60) + " 'x' | '(' " + name + " ')' | 'y';";
    }
    CHECK(why_recursive(text) == recursion_cause::too_large);
}

TEST_CASE("greedy reaches the conflict that factoring uncovers") {
    CHECK(verdict_on("S = 'i' S | 'i' S 'e' S | 'o';") == fault_kind::first_follow);
    CHECK(outcome(bnf("S = greedy('i' S | 'i' S 'e' S | 'o');"), "iioeo") == "S(iS(iS(o)eS(o)))");
}

} // namespace

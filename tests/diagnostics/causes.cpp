// Which faults one compile reports: those with a cause of their own, and no echo.
#include "diagnostics/random_ebnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/random_count.hpp"

#include <augur/abnf.hpp>
#include <augur/detail/print/grammar_messages.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace {

namespace detail = augur::detail;
using rule_names = std::vector<std::string>;

struct findings {
    int faults = 0;
    bool are_doubts = false;
    rule_names causes; // the rule of each
};

findings findings_in(const std::string& text) {
    const detail::text_grammar read(text);
    REQUIRE(!read.text.mistake);
    const detail::runtime_grammar& grammar = read.grammar;
    findings made{grammar.faults.size, grammar.faults.size > 0 && is_local_doubt(grammar.faults.at[0].kind), {}};
    if (!made.are_doubts) return made;
    for (const detail::fault& each : find_causes(grammar.analysed(), grammar.written_firsts, grammar.faults, {})) {
        const int node = grammar.parser.nonterminals.at[each.nonterminal].node;
        made.causes.emplace_back(read.tree.atom_of(read.tree.definition_of(node)).name);
    }
    return made;
}

void check_one_cause(const std::string& text, const std::string& rule) {
    INFO(text);
    const findings found = findings_in(text);
    CHECK(found.faults > 1);
    CHECK(found.causes == rule_names{rule});
}

template <const auto& G, int Nth> constexpr std::string_view words_of = detail::explanation_of<G, Nth>.view();

constexpr std::string_view in_ebnf = "s ::= a | b\n"
                                     "a ::= 'a' ('x'? | 'y'?)\n"
                                     "b ::= 'b' ('x'* | 'y'*)";
constexpr auto from_ebnf = augur::ebnf<in_ebnf>();

constexpr std::string_view in_abnf = "s = a / b\n"
                                     "a = \"(\" a \")\" / \"(\" a \")\" \")\" / \"1\"\n"
                                     "b = \"[\" b \"]\" / \"[\" b \"]\" \"]\" / \"2\"\n";
constexpr auto from_abnf = augur::abnf<in_abnf>();

} // namespace

TEST_CASE("echoes of one cause count once") {
    // A second skip mode copies the decision.
    check_one_cause("s ::= a ';' no_skip(a)\na ::= '-'? '-'\n@skip ' '", "a");
    // Factoring meets the doubt of a rule that it takes in.
    check_one_cause("s ::= a 'p' | 'k' 'q' | '(' a ')'\na ::= 'k' 'x' | 'k' 'x'", "a");
    // Left recursion spreads one ambiguity over its cycle.
    check_one_cause("a ::= b '+' b | 'x'\nb ::= a '*' a", "a");
    // One separator is missing.
    check_one_cause("s ::= (a | b | 'n')*\na ::= 'return' 'n'?\nb ::= 'break' 'n'?", "a");
    // Three tokens tie in three pairs.
    check_one_cause("s ::= p | q | r\n@token p ::= [a-c]\n@token q ::= [a-d]\n@token r ::= [a-e]", "s");
}

TEST_CASE("conflicts on one token, or in one rule, can have a cause each") {
    CHECK(findings_in("s ::= '1' a | '2' b\na ::= 'x'? 'x'\nb ::= 'x'? 'x'").causes == rule_names{"a", "b"});
    CHECK(findings_in("s ::= 'if' s ('else' s)? | 'try' s ('catch' s)? | 'x'").causes == rule_names{"s", "s"});
}

TEST_CASE("grammars put side by side keep their causes, up to five") {
    augur::test::ebnf_generator generator(14);
    int cut_short = 0;
    for (unsigned round = 0; round < augur::test::random_count(12); ++round) {
        std::string whole = "s ::= '<0>' P0R0";
        std::string parts;
        rule_names expected;
        const unsigned part_count = 2 + round % 4;
        for (unsigned part = 0; part < part_count;) {
            augur::test::random_ebnf made = generator.next();
            made.skips = false;
            made.is_strict = false;
            const findings alone = findings_in(made.text());
            if (made.has_overlap || !alone.are_doubts) continue;
            const std::string prefix = "P" + std::to_string(part);
            std::string rules = made.text().substr(0, made.text().find("@token"));
            for (std::size_t at = rules.find('R'); at != std::string::npos; at = rules.find('R', at + 3))
                rules.insert(at, prefix);
            parts += rules;
            if (part > 0) whole += " | '<" + std::to_string(part) + ">' " + prefix + "R0";
            for (const std::string& rule : alone.causes) expected.push_back(prefix + rule);
            ++part;
        }
        whole += "\n" + parts + "@token name ::= [pq]\n";
        INFO(whole);
        rule_names found = findings_in(whole).causes;
        std::ranges::sort(found);
        std::ranges::sort(expected);
        CHECK(found.size() == std::min<std::size_t>(expected.size(), detail::most_reported_faults));
        CHECK(std::ranges::includes(expected, found));
        if (found.size() < expected.size()) ++cut_short;
    }
    CHECK(cut_short > 0);
}

TEST_CASE("each conflict of a grammar from text has its own place") {
    STATIC_REQUIRE(detail::reported_fault_count<from_ebnf>() == 2);
    CHECK(words_of<from_ebnf, 0>.starts_with("line 2, column 12 of the EBNF: two nullable alternatives in rule `a`"));
    CHECK(words_of<from_ebnf, 1>.starts_with("line 3, column 12 of the EBNF: two nullable alternatives in rule `b`"));
    STATIC_REQUIRE(detail::reported_fault_count<from_abnf>() == 2);
    CHECK(words_of<from_abnf, 0>.starts_with("line 2, column 5 of the ABNF: conflict in rule `a` (line 2)"));
    CHECK(words_of<from_abnf, 1>.starts_with("line 3, column 5 of the ABNF: conflict in rule `b` (line 3)"));
}

TEST_CASE("two tokens of one name are told apart in a tie") {
    using namespace augur::dsl;
    static constexpr auto g = grammar(rule<"s">{} = token<"op", "[+-]"> | token<"op", "[+*]">);
    const detail::runtime_grammar checked(detail::syntax_of<g>);
    REQUIRE(checked.faults.size == 1);
    const std::string said(explain(checked, checked.faults.at[0], detail::notation::dsl).view());
    CHECK(said.find("sees both `op` with the pattern `[+-]` and `op` with the pattern `[+*]`") != std::string::npos);
}

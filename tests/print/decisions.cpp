// What the reports say of decisions that look ahead.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"

#include <augur/report.hpp>

using namespace augur;

namespace {

struct reports {
    test::bnf grammar;
    detail::reported_grammar subject{*grammar, {}};
    std::string table = detail::table_text(subject);
    std::string rewritten = detail::rewritten_text(subject);
    std::string page = detail::to_html(subject, "");

    explicit reports(const char* text) : grammar(text) {}
};

bool has(const std::string& text, std::string_view part) {
    UNSCOPED_INFO(text.substr(text.starts_with("<!") ? text.find("<main>") : 0));
    return text.find(part) != std::string::npos;
}

} // namespace

TEST_CASE("report: how many tokens a decision looks at") {
    const reports fixed("s = 'x' a 'x' 'x' | 'y' a 'y' 'x'; a = 'y' | ; auto_lookahead;");
    CHECK(has(fixed.table, "a  (looks ahead 3 tokens)\n"));
    CHECK(has(fixed.rewritten, "/* looks ahead 3 tokens */\na ::="));
    CHECK(has(fixed.rewritten, "/* only where 'x' can follow this use */"));
    CHECK(has(fixed.page, "<td>3 tokens<td>"));

    const reports looping("s = (n ':')* m ';'; n = 'a' % '.'; m = 'a' ('.' 'a')*; auto_lookahead;");
    CHECK(has(looping.table, "s.1  (looks ahead any distance)\n"));
    CHECK(has(looping.page, "<td>any distance<td>"));

    CHECK(has(reports("s = backtrack(p) 'x' | p 'y'; p = '(' p ')' | 'a'; strict;").page,
              "any distance, by backtracking"));
    CHECK(has(reports("s = 'a' | 'b';").page, "Every decision looks at one token."));
}

TEST_CASE("report: a character grammar's overlaps are no conflict, and its ambiguities are listed") {
    const reports overlapping("s = 'ab' | /[a-z]/ 'c'; characters;");
    CHECK(has(overlapping.table, "s  (looks ahead 2 characters)\n"));
    CHECK(!has(overlapping.page, "LL(1) as written"));
    CHECK(!has(overlapping.page, "ambiguous"));

    const reports blanks("s = w w 'a' (w ',' 'a')* w; w = ' '*; characters;");
    CHECK(!has(blanks.table, "conflict"));
    CHECK(has(blanks.table, "w.1  (looks ahead 1 character; ambiguous, settled the greedy or first way)"));
    CHECK(has(blanks.page, "ambiguous, settled the greedy or first way"));

    CHECK(has(reports("s = (/[a]/+ 'c' | 'a')*; characters;").page, "may take quadratic time</span>"));
    CHECK(has(reports("s = 'a' s | t; t = /[a]/ t 'b' | 'e'; characters;").table, "s  (conflict)\n"));
}

TEST_CASE("report: a copy of a rule says what it copies") {
    const reports copied("s = 'x' a 'b' 'c' | 'y' a 'c'; a = 'b' | ; characters;");
    CHECK(has(copied.rewritten, "/* a, for one of its uses */\na_2 ::="));
}

// Takes each fix from the text of its message, pastes it into the grammar's text, and holds the result to what the
// message says. AUGUR_CONFLICTS sets how many conflicts are tried.
#include "helpers/catch.hpp"
#include "random_ebnf.hpp"

#include <augur/detail/entry/table_parse.hpp>
#include <augur/detail/machine/indexed_tables.hpp>
#include <augur/detail/print/grammar_messages.hpp>

#include <cstdlib>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::test;
using augur::detail::fault;
using augur::detail::fault_kind;
using augur::detail::node_kind;
using augur::detail::text_grammar;

using tally = std::map<std::string, int>;

/// Reads a message from left to right.
struct cursor {
    std::string_view rest;

    bool take(std::string_view start) {
        const bool found = rest.starts_with(start);
        if (found) rest.remove_prefix(start.size());
        return found;
    }
    bool find(std::string_view part) {
        const std::size_t at = rest.find(part);
        if (at != std::string_view::npos) rest.remove_prefix(at + part.size());
        return at != std::string_view::npos;
    }
    std::string until(std::string_view end) {
        const std::string text(rest.substr(0, rest.find(end)));
        REQUIRE(find(end));
        return text;
    }
    int occurrence() {
        if (!take(" (number ")) return 1;
        const int number = std::stoi(until(" of "));
        until(" alike)");
        return number;
    }
    std::size_t rule_or(std::size_t named) {
        if (!take(" in rule `R")) return named;
        const std::size_t rule = std::stoul(until("`"));
        until(")");
        return rule;
    }
};

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::string unescaped(const std::string& shown) { return replaced(replaced(shown, "\\n", "\n"), "\\t", "\t"); }

std::string take_token(cursor& input) {
    for (const ebnf_terminal& each : ebnf_terminals())
        for (const std::string& text : each.texts)
            if (input.take(text)) return text;
    FAIL("no token starts " << input.rest);
    return {};
}

words tokens_of(const std::string& text) {
    words found;
    for (cursor input{text}; !input.rest.empty();)
        if (!input.take(" ")) found.push_back(take_token(input));
    return found;
}

template <class Fits> expression* find_expression(expression& here, int& number, const Fits& fits) {
    if (fits(here)) --number;
    if (number == 0) return &here;
    for (expression& child : here.children)
        if (expression* const found = find_expression(child, number, fits)) return found;
    return nullptr;
}

/// A quotation that is not for pasting leaves out the marks of literals.
std::string quotation_of(expression quoted) {
    int never = -1;
    find_expression(quoted, never, [](expression& each) {
        if (each.kind == form::terminal && each.text() == "ignore_case('k')") each.pasted = "'k'";
        return false;
    });
    return quoted.text();
}

/// A place is sought in the grammar as the message saw it, and changed in `fixed`.
class paster {
public:
    random_ebnf fixed;

    paster(const random_ebnf& original, std::size_t rule) : fixed(original), original_(original), rule_(rule) {}

    /// Returns the kind of fix, or nothing for general guidance.
    std::string paste(cursor fix, const std::string& message) {
        if (fix.take("remove the option `strict`")) {
            fixed.is_strict = false;
            return "strict";
        }
        if (fix.take("add the option `")) {
            fixed.ending = fix.until("`");
            return "option";
        }
        if (fix.take("make them match different texts, or add `")) {
            fixed.ending = fix.until("` at the end");
            if (fix.take(" and write `")) rename(fix);
            return "rank";
        }
        if (message.starts_with("loop over")) return merge_loops(fix, message);
        if (!fix.rest.starts_with("write `") && !fix.rest.starts_with("put `")) return {};
        std::string wrapper;
        do wrapper = fix.take("write `") ? write(fix) : put(fix);
        while (fix.take(" and "));
        return wrapper.substr(0, wrapper.find('<'));
    }

private:
    template <class Fits> expression& locate(std::size_t rule, int number, const Fits& fits) {
        const expression* const found = find_expression(original_.rules.at(rule), number, fits);
        REQUIRE(found != nullptr);
        int position = 0;
        int never = -1;
        int place = 0;
        find_expression(original_.rules[rule], never, [&](const expression& each) {
            ++position;
            if (&each == found) place = position;
            return false;
        });
        return *find_expression(fixed.rules[rule], place, [](const expression&) { return true; });
    }

    /// One wrapper may lie inside another, so the text is compared, and then only its wrapper is kept.
    std::string write(cursor& fix) {
        const std::string text = fix.until("`");
        const std::string wrapper = text.substr(0, text.find('('));
        const int number = fix.occurrence();
        const auto fits = [&](const expression& each) { return wrapper + "(" + each.text() + ")" == text; };
        locate(fix.rule_or(rule_), number, fits).wrapper = wrapper;
        return wrapper;
    }

    std::string put(cursor& fix) {
        REQUIRE(fix.take("put `"));
        const std::string wrapper = fix.until("` around the ");
        if (fix.take("whole definition") || fix.take("operator table")) {
            fixed.rules.at(fix.rule_or(rule_)).wrapper = wrapper;
            return wrapper;
        }
        const std::string noun = fix.until(" `");
        const std::string opening = replaced(fix.until("`"), "...", "");
        const int number = fix.occurrence();
        std::set<const expression*> alternatives; // a search meets each after its parent
        const auto fits = [&](const expression& each) {
            const char* const own = each.kind == form::choice                            ? "choice"
                                    : each.kind == form::optional                        ? "optional"
                                    : each.kind == form::list                            ? "list"
                                    : each.kind == form::star || each.kind == form::plus ? "repetition"
                                                                                         : "alternative";
            if (own != std::string_view("alternative") && each.kind != form::list)
                for (const expression& child : each.children) alternatives.insert(&child);
            if (noun == "alternative" && !alternatives.contains(&each)) return false;
            return own == noun && quotation_of(each).starts_with(opening);
        };
        locate(fix.rule_or(rule_), number, fits).wrapper = wrapper;
        return wrapper;
    }

    void rename(cursor& fix) {
        const std::string name = fix.until("` for each `");
        const std::string spelling = fix.until("`");
        int never = -1;
        for (expression& rule : fixed.rules)
            find_expression(rule, never, [&](expression& each) {
                if (each.kind == form::terminal && each.text() == spelling) each.pasted = name;
                return false;
            });
    }

    std::string merge_loops(cursor& fix, const std::string& message) {
        if (!fix.take("write `")) return {};
        const std::string text = fix.until("` in its place");
        cursor details{message};
        details.until("\n`");
        const std::string opening = replaced(details.until("`"), "...", "");
        const auto fits = [&](const expression& each) {
            return (each.kind == form::star || each.kind == form::plus) && quotation_of(each).starts_with(opening);
        };
        locate(rule_, fix.occurrence(), fits).pasted = text;
        return "merged loops";
    }

    random_ebnf original_;
    std::size_t rule_;
};

/// Where a fault's decision is, counted in nodes that are no wrappers.
int place_of(const text_grammar& made, const fault& found) {
    const bool is_rewritten = follows_rewrites(found.kind);
    const int index =
        (is_rewritten ? made.grammar.parser : made.grammar.written).nonterminals.at[found.nonterminal].node;
    int place = 0;
    for (int at = 0; at < index; ++at) {
        const node_kind kind = made.tree.nodes.at[at].kind;
        if (kind != node_kind::greedy && kind != node_kind::lookahead && kind != node_kind::backtrack) ++place;
    }
    return place;
}

std::set<int> conflict_places(const text_grammar& made) {
    std::set<int> places;
    for (const fault& each : made.grammar.faults)
        if (is_conflict(each.kind)) places.insert(place_of(made, each));
    return places;
}

int count_ties(const text_grammar& made) {
    int count = 0;
    for (const fault& each : made.grammar.faults) count += each.kind == fault_kind::token_tie ? 1 : 0;
    return count;
}

void check_settled(const text_grammar& before, const fault& found, const text_grammar& after) {
    REQUIRE(!after.text.mistake);
    if (found.kind == fault_kind::nullable_loop) {
        for (const fault& each : after.grammar.faults)
            REQUIRE((each.kind != found.kind || place_of(after, each) != place_of(before, found)));
        return;
    }
    for (const fault& each : after.grammar.faults) REQUIRE(follows_rewrites(each.kind));
    std::set<int> allowed = conflict_places(before);
    if (is_conflict(found.kind)) allowed.erase(place_of(before, found));
    for (const int place : conflict_places(after)) REQUIRE(allowed.contains(place));
    REQUIRE(count_ties(after) <= count_ties(before) - (found.kind == fault_kind::token_tie ? 1 : 0));
}

/// The reading must spell the input, and each rule that it names must derive what its brackets hold.
void check_reading(const std::string& shown, const derivation_counts& counts,
                   const evaluation<derivation_counts>& chart) {
    struct opening {
        int rule;
        std::size_t begin;
    };
    std::vector<opening> open;
    words tokens;
    const std::string text = unescaped(shown);
    for (cursor input{text}; !input.rest.empty();) {
        if (input.take(" ")) continue;
        if (input.take("'['")) {
            tokens.emplace_back("[");
        } else if (input.take("R")) {
            open.push_back({std::stoi(input.until("[")), tokens.size()});
        } else if (input.rest[0] == '#' || input.rest[0] == '[') {
            input.until("[");
            open.push_back({-1, tokens.size()});
        } else if (input.take("]")) {
            const opening last = open.at(open.size() - 1);
            open.pop_back();
            if (last.rule >= 0)
                REQUIRE(chart.rules.at(static_cast<std::size_t>(last.rule)).at(counts.at(last.begin, tokens.size())) >
                        0);
        } else {
            tokens.push_back(take_token(input));
        }
    }
    REQUIRE(open.empty());
    REQUIRE(tokens == counts.input);
}

void check_ambiguity(const random_ebnf& grammar, const std::string& message, tally& seen) {
    cursor said{message};
    if (!said.find("ambiguous")) return;
    ++seen["ambiguity shown"];
    derivation_counts counts;
    if (!said.take(": the empty input can be read\nas `")) {
        REQUIRE(said.take(": `"));
        counts.input = tokens_of(unescaped(said.until("` can be read\nas `")));
    }
    const evaluation chart(grammar, counts);
    REQUIRE(chart.rules[0][counts.at(0, counts.input.size())] == 2);
    const std::string one = said.until("`\nor `");
    const std::string other = said.until("`.\nFix: ");
    REQUIRE(one != other);
    check_reading(one, counts, chart);
    check_reading(other, counts, chart);
}

void check_losses(const random_ebnf& grammar, cursor fix, const text_grammar& after, tally& seen) {
    if (fix.find("may lose sentences")) {
        ++seen["may lose"];
        return;
    }
    std::string lost;
    const bool loses = fix.find("But the sentence `");
    if (loses) {
        lost = unescaped(fix.until("` is then rejected."));
        const derivation_counts counts{tokens_of(lost)};
        REQUIRE(evaluation(grammar, counts).rules[0][counts.at(0, counts.input.size())] > 0);
        ++seen["lost sentence is one"];
    }
    // Only a grammar with no other fault has a parser.
    if (!after.is_valid()) return;
    const augur::detail::runtime_tables tables(after.grammar);
    if (loses) {
        REQUIRE(!augur::detail::table_parse(tables, lost));
        ++seen["lost sentence rejected"];
        return;
    }
    if (grammar.has_overlap) return;
    const evaluation language(grammar, short_sentences{4});
    for (const std::string& sentence : language.rules[0]) {
        std::string input;
        for (const char each : sentence)
            input += ebnf_terminals()[static_cast<std::size_t>(each)].texts.back() + (grammar.skips ? " " : "");
        INFO(input);
        REQUIRE(augur::detail::table_parse(tables, input));
    }
    ++seen["nothing lost"];
}

void check_message(const random_ebnf& grammar, const text_grammar& before, const fault& found, tally& seen) {
    const std::string message(explain(before.grammar, found).view());
    INFO(before.source << message);
    REQUIRE(message.size() < 1500);
    check_ambiguity(grammar, message, seen);
    cursor fix{message};
    fix.until("rule `R");
    paster editor(grammar, std::stoul(fix.until("`")));
    fix.until("\nFix: ");
    const std::string kind = editor.paste(fix, message);
    ++seen[kind.empty() ? "guidance only" : kind];
    if (kind.empty()) return;
    const text_grammar after(editor.fixed.text());
    INFO("fixed:\n" << after.source);
    check_settled(before, found, after);
    check_losses(grammar, fix, after, seen);
}

TEST_CASE("a fix pasted from its message does what the message says") {
    const char* const asked = std::getenv("AUGUR_CONFLICTS"); // NOLINT(concurrency-mt-unsafe)
    const int wanted = asked != nullptr ? std::stoi(asked) : 400;
    ebnf_generator generator(10);
    tally seen;
    while (seen["conflicts"] < wanted) {
        const random_ebnf grammar = generator.next();
        const text_grammar before(grammar.text());
        REQUIRE(!before.text.mistake);
        // Few grammars with many faults would have a parser after one fix.
        if (before.grammar.faults.size > 3) continue;
        for (const fault& each : before.grammar.faults) {
            if (is_conflict(each.kind)) ++seen["conflicts"];
            if (follows_rewrites(each.kind) || each.kind == fault_kind::nullable_loop)
                check_message(grammar, before, each, seen);
        }
    }
    std::string figures;
    for (const auto& [what, count] : seen) figures += what + ": " + std::to_string(count) + "\n";
    if (asked != nullptr) WARN(figures);
    for (const char* const what : {"strict", "lookahead", "greedy", "backtrack", "rank", "merged loops",
                                   "ambiguity shown", "lost sentence rejected", "nothing lost"}) {
        INFO(what);
        CHECK(seen[what] > 0);
    }
}

} // namespace

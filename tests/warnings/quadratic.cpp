// Counts the steps of parsers, to hold the warning of quadratic time to them.
#include "helpers/bnf.hpp"
#include "helpers/catch.hpp"
#include "helpers/random_count.hpp"
#include "helpers/regular_grammar.hpp"

#include <augur/detail/print/grammar_messages.hpp>

using namespace augur;
using namespace augur::test;

namespace {

/// Counts the characters that lookahead automata read. Probes take steps of the machine.
struct counting_source : detail::text_source {
    using text_source::text_source;

    std::size_t looked_at = 0;

    detail::lookahead_outcome look_ahead(int state) {
        const detail::lookahead_outcome outcome = text_source::look_ahead(state);
        looked_at += outcome.offset - offset();
        return outcome;
    }
};

struct pumped_input {
    std::string before;
    std::string repeated;
    std::string after;

    [[nodiscard]] std::string with(int times) const {
        std::string text = before;
        for (int each = 0; each < times; ++each) text += repeated;
        return text + after;
    }
};

std::size_t steps(const bnf& grammar, const std::string& text) {
    const detail::parse_tables tables = detail::search_tables_of(*grammar);
    detail::state_handle none;
    detail::list<detail::scan_memory> memories(tables.lexemes.memories);
    counting_source source(tables, text, memories.at, none);
    detail::no_observer nobody;
    detail::machine parser(tables, source, nobody);
    std::size_t count = 0;
    while (parser.step() == detail::machine_status::running) ++count;
    return count + source.looked_at;
}

/// Whether the second stretch of repetitions costs clearly more than the first. In linear time they cost the same.
bool grows_faster_than_input(const bnf& grammar, const pumped_input& input) {
    constexpr int stretch = 12;
    const std::size_t one = steps(grammar, input.with(stretch));
    const std::size_t two = steps(grammar, input.with(2 * stretch));
    const std::size_t three = steps(grammar, input.with(3 * stretch));
    return three + one > 2 * two + std::size_t{stretch} * stretch / 2;
}

bool is_flagged(const bnf& grammar) {
    const detail::reported_grammar subject{*grammar, {}};
    detail::message_collector collector(subject);
    collector.add_quadratic_decisions();
    return !collector.messages.empty();
}

bool looks_any_distance(const bnf& grammar) {
    for (const auto& each : detail::notable_decisions(*grammar))
        if (each.second.symbols == detail::lookahead_reach::unbounded) return true;
    return false;
}

std::vector<std::string> texts_up_to(std::size_t longest) {
    std::vector<std::string> texts{""};
    for (std::size_t index = 0; texts[index].size() < longest; ++index)
        for (const char each : {'a', 'b', 'c'}) texts.push_back(texts[index] + each);
    return texts;
}

bool has_quadratic_input(const bnf& grammar) {
    for (const std::string& repeated : texts_up_to(4))
        for (const std::string& before : texts_up_to(2))
            if (grows_faster_than_input(grammar, {before, repeated, ""})) return true;
    return false;
}

} // namespace

TEST_CASE("a decision that is flagged can take quadratic time") {
    const std::pair<const char*, pumped_input> cases[] = {
        {"s = (/[a]/+ 'c' | 'a')*; characters;", {"", "a", ""}},
        {"s = (tag | /[<a-z]/)*; tag = '<' /[<a-z]/* '>'; characters;", {"", "<a", ""}},
        {"s = t | 'ab' s | '.'; t = /[ab]/+ '!'; characters;", {"", "ab", "."}}};
    for (const auto& [text, input] : cases) {
        CAPTURE(text);
        const bnf grammar(text);
        REQUIRE(grammar->faults.size == 0);
        CHECK(is_flagged(grammar));
        CHECK(grows_faster_than_input(grammar, input));
    }
}

TEST_CASE("looking any distance ahead is not flagged where each stretch is read a few times") {
    const std::pair<const char*, pumped_input> cases[] = {
        {"s = (n ':')* m ';'; n = 'a' % '.'; m = 'a' ('.' 'a')*; auto_lookahead;", {"a:", "a.", "a;"}},
        {"s = (n ':')* m ';'; n = 'a' % '.'; m = 'a' ('.' 'a')*; auto_lookahead;", {"", "a.a:", "a;"}},
        {"s = ('a' | /[a]/+ 'c')*; characters;", {"", "a", ""}},
        {"s = w w 'a' (w ',' w 'a')* w; w = ' '*; characters;", {"a", " ", ",a"}},
        {"s = w w 'a' (w ',' w 'a')* w; w = ' '*; characters;", {"a", "  ,  a", " "}}};
    for (const auto& [text, input] : cases) {
        CAPTURE(text);
        const bnf grammar(text);
        REQUIRE(grammar->faults.size == 0);
        CHECK(!is_flagged(grammar));
        CHECK(!grows_faster_than_input(grammar, input));
    }
}

TEST_CASE("a random character grammar is quadratic only if it is flagged") {
    int flagged = 0;
    int shown = 0;
    int linear = 0;
    for (unsigned seed = 0; seed < random_count(60); ++seed) {
        const std::string text = "s = (" + random_regular_part(seed, 2).text() + ")*; characters;";
        const bnf grammar(text);
        if (grammar->faults.size > 0 || !looks_any_distance(grammar)) continue;
        CAPTURE(seed, text);
        const bool is_quadratic = has_quadratic_input(grammar);
        if (!is_flagged(grammar)) {
            REQUIRE(!is_quadratic);
            ++linear;
            continue;
        }
        ++flagged;
        shown += is_quadratic ? 1 : 0;
    }
    CHECK(linear > 0);
    CHECK(flagged > 0);
    // The warning does not know whether the alternative that wins passes the whole stretch.
    CHECK(shown * 100 >= flagged * 80);
}

// Holds the search for lost inputs to brute force.
#include "helpers/catch.hpp"
#include "helpers/random_count.hpp"
#include "lost/brute_force.hpp"

#include <augur/detail/print/grammar_messages.hpp>
#include <augur/table.hpp>

using namespace augur;
using namespace augur::test;

namespace {

constexpr unsigned usual_seeds = 300;
constexpr std::string_view note = ".;";

/// The marks and the second skip change what the parser accepts, and take no sentence from the grammar.
std::string with_marks(std::string text, unsigned seed) {
    constexpr std::string_view replaced = "lookahead<2>(";
    const char* const marks[] = {"lookahead<2>(", "lookahead<2>(", "greedy(", "backtrack("};
    for (std::size_t at = text.find(replaced); at != std::string::npos; at = text.find(replaced, at + 1))
        text.replace(at, replaced.size(), marks[seed % std::size(marks)]);
    if (seed % 3 == 0 && text.find("@token word") != std::string::npos) text += "@rank<1> word\n";
    if (seed % 7 == 0) text.append("@skip note ::= '").append(note).append("'\n");
    return text;
}

/// Notes the alternatives and the bodies of options and loops that a parse completes.
struct completed_parts : detail::no_observer {
    static constexpr bool wants_markers = true;

    const detail::flat_grammar& grammar;
    std::set<int> nodes = {};

    void marked(int index) {
        const detail::marker& mark = grammar.markers.at[index];
        if (mark.ends_alternative()) nodes.insert(mark.node);
        if (mark.kind == detail::marker_kind::some || mark.kind == detail::marker_kind::append)
            nodes.insert(mark.node + 1);
    }
};

std::set<int> parts_reached(const detail::parse_tables& tables, const std::set<std::string>& inputs) {
    std::set<int> reached;
    for (const std::string& text : inputs) {
        detail::state_handle none;
        detail::text_input input(tables, text, none);
        completed_parts parts{{}, tables.grammar};
        if (detail::machine(tables, input.source(), parts).run() == detail::machine_status::accepted)
            reached.merge(parts.nodes);
    }
    return reached;
}

struct tally {
    int valid = 0;
    int reported = 0;
    int unreached = 0;
    int reached = 0;
    int losing = 0; // grammars in which brute force finds a lost sentence
    int warned = 0; // of those
    int missed_with_greedy = 0;
    std::map<loss_cause, int> causes;
};

void check_reported(const lexical_grammar& plain, const detail::parse_tables& tables, const detail::loss& lost) {
    const std::string_view text = detail::text_in(lost.input);
    INFO("input: " << text);
    REQUIRE(character_recogniser(plain, text).is_sentence());
    REQUIRE(static_cast<bool>(detail::table_parse(tables, text)) == lost.is_accepted);
    if (lost.is_accepted) REQUIRE(lost.cause == loss_cause::skip);
    if (lost.cause == loss_cause::skip) REQUIRE(text.substr(lost.meant.begin).starts_with(note));
}

void check_grammar(unsigned seed, bool is_long_run, tally& counts) {
    const lexical_grammar plain = random_lexical_grammar(seed);
    const detail::text_grammar read(with_marks(plain.ebnf, seed));
    INFO("seed " << seed << "\n" << read.source);
    REQUIRE(!read.text.mistake);
    if (!read.is_valid()) return;
    ++counts.valid;
    const detail::runtime_tables tables(read.grammar);
    const detail::parse_tables plain_tables = detail::search_tables_of(read.grammar);
    const auto losses = detail::find_losses(plain_tables, detail::find_derivations(plain_tables));
    for (const detail::loss& each : losses) {
        check_reported(plain, tables, each);
        ++counts.causes[each.cause];
    }
    counts.reported += losses.size;

    std::set<std::string> inputs = short_derivations(plain, is_long_run ? 3000 : 300);
    std::vector<std::string> by_length(inputs.begin(), inputs.end());
    std::ranges::stable_sort(by_length, {}, &std::string::size);
    const auto lost = std::ranges::find_if(by_length, [&](const std::string& text) {
        return !detail::table_parse(tables, text) && character_recogniser(plain, text).is_sentence();
    });
    const auto unreached = detail::find_unreached(read.grammar);
    if (lost != by_length.end()) {
        const bool is_warned = losses.size + unreached.size > 0;
        const bool has_greedy = read.source.find("greedy") != std::string::npos;
        ++counts.losing;
        counts.warned += is_warned ? 1 : 0;
        counts.missed_with_greedy += !is_warned && has_greedy ? 1 : 0;
        if (!is_warned && is_long_run) WARN("missed: " << *lost << "\n" << read.source);
    }

    if (unreached.size == 0) return;
    for (const std::string& text : all_texts(plain.skips_blanks ? "ab.; " : "ab.;", is_long_run ? 6 : 3))
        inputs.insert(text);
    const std::set<int> reached = parts_reached(tables, inputs);
    for (const detail::unreached_part& each : unreached)
        REQUIRE(!reached.contains(read.grammar.written.productions.at[each.production].origin));
    counts.unreached += unreached.size;
    counts.reached += static_cast<int>(reached.size());
}

} // namespace

TEST_CASE("every reported lost input is really lost, and nearly every losing grammar gets a warning") {
    const unsigned seeds = random_count(usual_seeds);
    const bool is_long_run = seeds > usual_seeds;
    tally counts;
    for (unsigned seed = 0; seed < seeds; ++seed) check_grammar(seed, is_long_run, counts);
    if (is_long_run) {
        WARN(counts.valid << " valid; " << counts.reported << " lost inputs; " << counts.unreached
                          << " unreached parts; " << counts.warned << " of " << counts.losing
                          << " losing grammars get a warning; " << counts.missed_with_greedy
                          << " of the others have greedy");
        for (const auto& [cause, count] : counts.causes) WARN("cause " << static_cast<int>(cause) << ": " << count);
    }
    CHECK(counts.reported > 20);
    CHECK(counts.unreached > 0);
    CHECK(counts.reached > 0);
    CHECK(counts.warned * 100 >= counts.losing * 95);
}

// `over_skip`, `preferred`, `touching` and word characters on random grammars, in every mode of the table machine.
// AUGUR_RANDOM_GRAMMARS sets how many seeds are tried.
#include "helpers/driver.hpp"
#include "helpers/marked_reference.hpp"

#include <augur/detail/entry/table_parse.hpp>

#include <cstdlib>

namespace augur::test {
namespace {

/// How many of the inputs that were held to the reference met each feature.
struct coverage {
    int inputs = 0;
    int stopped_skipping = 0;
    int skipped_a_stop = 0;
    int preferred_shorter = 0;
    int touched = 0;
    int other_word_characters = 0;

    void count(const marked_outcome& outcome) {
        ++inputs;
        stopped_skipping += int{outcome.stopped_skipping};
        skipped_a_stop += int{outcome.skipped_a_stop};
        preferred_shorter += int{outcome.preferred_shorter};
        touched += int{outcome.touched};
        other_word_characters += int{outcome.met_other_word_character};
    }
};

void check_against(const marked_outcome& reference, const table_result& parsed) {
    REQUIRE(static_cast<bool>(parsed) == reference.accepted);
    if (parsed) return;
    REQUIRE(parsed.error().offset() == reference.offset);
    const name_set expected = parsed.error().expected();
    REQUIRE(std::set<std::string>(expected.begin(), expected.end()) == reference.expected);
}

void check_every_mode(const detail::parse_tables& tables, const std::string& text, const table_result& parsed) {
    check_modes_agree(text, parsed ? "" : summary(parsed.error()), detail::make_tree(tables, text),
                      detail::recover(tables, text),
                      [&](std::size_t chunk_size) { return feed(tables, text, chunk_size); });
}

} // namespace

TEST_CASE("random grammars with marked terminals agree with a character-level reference") {
    const char* const setting = std::getenv("AUGUR_RANDOM_GRAMMARS");
    const unsigned seeds = setting == nullptr ? 300 : static_cast<unsigned>(std::stoul(setting));
    coverage met;
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const marked_grammar plain = marked_grammar_maker(seed).made;
        INFO("seed " << seed << "\n" << plain.source);
        const detail::runtime_grammar grammar(plain.tree);
        if (grammar.faults.size > 0) continue;
        const detail::runtime_tables tables(grammar);
        const std::vector<std::string> inputs = marked_inputs(plain, seed, 24);
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            const std::string text = in_utf8(inputs[index]);
            INFO("input: [" << text << "]");
            const table_result parsed = detail::table_parse(tables, text);
            if (index < 3) check_every_mode(tables, text, parsed);
            // A trial reads with its own alternative alone, and lookahead also tries a word as a name.
            const marked_outcome reference = marked_reference(plain, inputs[index]).run();
            if (plain.backtracks || (plain.looks_ahead && reference.met_soft_word)) continue;
            check_against(reference, parsed);
            met.count(reference);
        }
    }
    if (setting != nullptr)
        WARN(met.inputs << " inputs: " << met.stopped_skipping << " stopped, " << met.skipped_a_stop << " did not, "
                        << met.preferred_shorter << " preferred, " << met.touched << " touched, "
                        << met.other_word_characters << " met other word characters");
    CHECK(met.stopped_skipping >= 50);
    CHECK(met.skipped_a_stop >= 50);
    CHECK(met.preferred_shorter >= 5);
    CHECK(met.touched >= 50);
    CHECK(met.other_word_characters >= 5);
}

} // namespace augur::test

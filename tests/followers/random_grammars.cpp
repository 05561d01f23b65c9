// Exact lexing on random grammars with overlapping terminals, in every mode of the table machine.
#include "helpers/driver.hpp"
#include "helpers/lexical_check.hpp"
#include "helpers/random_count.hpp"

#include <augur/detail/print/grammar_messages.hpp>

namespace augur::test {
namespace {

void check_input(const lexical_grammar& plain, const detail::parse_tables& tables, const std::string& text,
                 bool every_mode) {
    INFO("input: " << text);
    const table_result parsed = detail::table_parse(tables, text);
    check_against_reference(plain, text, parsed ? nullptr : &parsed.error());
    if (!every_mode) return;
    check_modes_agree(text, parsed ? "" : summary(parsed.error()), detail::make_tree(tables, text),
                      detail::recover(tables, text),
                      [&](std::size_t chunk_size) { return feed(tables, text, chunk_size); });
}

} // namespace

TEST_CASE("random grammars with overlapping terminals agree with a character-level reference") {
    const unsigned seeds = random_count(500);
    int valid = 0;
    int with_followers = 0;
    int with_long_followers = 0;
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const lexical_grammar plain = random_lexical_grammar(seed);
        INFO("seed " << seed << "\n" << plain.ebnf);
        const detail::text_grammar read(plain.ebnf);
        REQUIRE(!read.text.mistake);
        if (!read.is_valid()) continue;
        const bool has_followers = !read.grammar.followers.is_empty();
        ++valid;
        with_followers += has_followers ? 1 : 0;
        with_long_followers += read.grammar.followers.words > read.grammar.firsts.words ? 1 : 0;
        const detail::runtime_tables tables(read.grammar);
        const std::vector<std::string> inputs = lexical_inputs(plain, seed, has_followers ? 40 : 6);
        for (std::size_t index = 0; index < inputs.size(); ++index)
            check_input(plain, tables, inputs[index], has_followers && index < 4);
    }
    CAPTURE(valid);
    CHECK(with_followers >= 10);
    CHECK(with_long_followers >= 1);
}

} // namespace augur::test

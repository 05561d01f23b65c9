// Pastes each mark that a warning names into the text of a random grammar, and checks what the warning says of it.
#include "helpers/catch.hpp"
#include "helpers/lexical_grammar.hpp"
#include "helpers/random_count.hpp"

#include <augur/detail/print/grammar_messages.hpp>
#include <augur/table.hpp>

using namespace augur;
using namespace augur::test;

namespace {

/// The text in backticks that comes directly after `lead`, or nothing.
std::string quoted_after(const std::string& words, const std::string& lead) {
    const std::size_t at = words.find(lead + '`');
    if (at == std::string::npos) return {};
    const std::size_t begin = at + lead.size() + 1;
    return words.substr(begin, words.find('`', begin) - begin);
}

bool accepts(const detail::text_grammar& read, std::string_view input) {
    return static_cast<bool>(detail::table_parse(detail::runtime_tables(read.grammar), input));
}

} // namespace

TEST_CASE("a mark on a terminal, pasted where the warning points, mends the input at the price that it names") {
    int pasted = 0;
    int priced = 0;
    for (unsigned seed = 0; seed < random_count(300); ++seed) {
        const detail::text_grammar read(random_lexical_grammar(seed).ebnf +
                                        (seed % 3 == 0 ? "@skip note ::= '.;'" : ""));
        if (!read.is_valid()) continue;
        for (const detail::grammar_message& each : read.messages()) {
            const std::string fix = quoted_after(each.words, "Fix: write ");
            if (!fix.ends_with(')')) continue;
            const std::size_t open = fix.find('(');
            const std::string terminal = fix.substr(open + 1, fix.size() - open - 2);
            const auto offset = static_cast<std::size_t>(each.offset);
            CAPTURE(seed, read.source, each.words, offset);
            REQUIRE(read.source.substr(offset, terminal.size()) == terminal);

            const detail::text_grammar mended(std::string(read.source).replace(offset, terminal.size(), fix));
            REQUIRE(mended.is_valid());
            REQUIRE(accepts(mended, quoted_after(each.words, "): ")));
            ++pasted;
            const std::string price = quoted_after(each.words, "But that loses ");
            if (price.empty()) continue;
            REQUIRE(accepts(read, price));
            REQUIRE(!accepts(mended, price));
            ++priced;
        }
    }
    CHECK(pasted > 10);
    CHECK(priced > 3);
}

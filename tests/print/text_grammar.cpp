// A grammar from text, with a reader and a start rule of the caller's choice.
#include "helpers/catch.hpp"

#include <augur/detail/print/grammar_messages.hpp>

using namespace augur::detail;

namespace {

std::string_view start_of(const text_grammar& read) {
    REQUIRE(read.is_valid());
    return read.grammar.written.rules.at[read.grammar.written.start_rule].name;
}

} // namespace

TEST_CASE("a start rule by name takes the place of the text's own") {
    CHECK(start_of(text_grammar("a ::= b 'x'  b ::= 'y'")) == "a");
    CHECK(start_of(text_grammar("a ::= b 'x'  b ::= 'y'", {}, {}, "b")) == "b");
    CHECK(start_of(text_grammar("a ::= b 'x'  b ::= 'y' @start b", {}, {}, "a")) == "a");
    const text_grammar unknown("a ::= 'x'", {}, {}, "b");
    CHECK(!unknown.is_valid());
    CHECK(unknown.messages().at(0).words.starts_with("no rule has the name"));
}

TEST_CASE("every mistake in a text is reported in one run") {
    CHECK(text_grammar("a ::= 'x' )\nb ::= ( 'y'\nc ::= 'z'").messages().size() == 2);
    CHECK(text_grammar("a ::= b c").messages().size() == 2);
}

TEST_CASE("a text is read by the reader that is given") {
    const text_reader first_line{[](std::string_view text) { return read_ebnf(text.substr(0, text.find('\n'))); }};
    CHECK(start_of(text_grammar("a ::= 'x'\n)(", {}, first_line)) == "a");
}

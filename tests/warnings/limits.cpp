// `augur check` names each limit that a text would meet only at compile time.
#include "helpers/catch.hpp"

#include <augur/detail/print/grammar_messages.hpp>

#include <algorithm>

using namespace augur::detail;

namespace {

std::vector<std::string> warnings(const std::string& text) {
    const text_grammar read(text);
    REQUIRE(read.is_valid());
    std::vector<std::string> all;
    for (const grammar_message& each : read.messages()) {
        CHECK(!each.is_error);
        all.push_back(each.words);
    }
    return all;
}

bool names(const std::string& warning, const ebnf_limit& limit) {
    return warning.starts_with("this would not compile") &&
           warning.find("compile-time limit of " + std::to_string(limit.most)) != std::string::npos;
}

std::string padded_to(std::string text, int bytes) {
    text.resize(static_cast<std::size_t>(bytes), ' ');
    return text;
}

std::string repeated(std::string_view part, int times) {
    std::string text;
    for (int each = 0; each < times; ++each) text += part;
    return text;
}

} // namespace

TEST_CASE("the limit on bytes is named from the first byte too many") {
    const int most = compile_time_limits.bytes.most;
    CHECK(warnings(padded_to("s ::= 'a'", most)).empty());
    CHECK(names(warnings(padded_to("s ::= 'a'", most + 1)).at(0), compile_time_limits.bytes));
    CHECK(warnings(padded_to("s ::= 'a' @no_warnings", most + 1)).empty());
}

TEST_CASE("ABNF has the same limits") {
    const text_reader abnf{[](std::string_view text) { return read_abnf(text); }, false};
    const std::string rule = "s = \"a\"\n;";
    CHECK(text_grammar(padded_to(rule, compile_time_limits.bytes.most), {}, abnf).messages().empty());
    const text_grammar longer(padded_to(rule, compile_time_limits.bytes.most + 1), {}, abnf);
    CHECK(names(longer.messages().at(0).words, compile_time_limits.bytes));
}

TEST_CASE("each limit that is met gets a warning of its own") {
    const std::string long_rule = "s ::=" + repeated(" 'a'", compile_time_limits.expressions.most);
    const std::vector<std::string> said = warnings(long_rule + padded_to("", compile_time_limits.bytes.most));
    REQUIRE(said.size() == 2);
    CHECK(names(said[0], compile_time_limits.bytes));
    CHECK(names(said[1], compile_time_limits.expressions));
}

TEST_CASE("the limit on expanding tokens is named") {
    std::string rule = "s ::=";
    std::string tokens;
    const int length = 200;
    for (int each = 0; each * length <= compile_time_limits.work.most; ++each) {
        const std::string name = " t" + std::to_string(each);
        rule += name;
        tokens += " @token" + name + " ::= '" + name + repeated("x", length) + "' [0-9]";
    }
    CHECK(std::ranges::any_of(warnings(rule + tokens),
                              [](const std::string& each) { return names(each, compile_time_limits.work); }));
}

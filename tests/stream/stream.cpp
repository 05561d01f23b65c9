// Streams of run-time grammars.
#include "helpers/driver.hpp"

using namespace augur;
using namespace augur::test;

namespace {

constexpr const char* lines =
    "F = L*; L = V /\\r\\n?|\\n/; V = '[' (V % ',')? ']' | /[0-9]+/ | /\"[^\"\\n]*\"/; skip /[ ]+/;";

bool names(const streamed& result, std::string_view limit) { return result.error.find(limit) != std::string::npos; }

} // namespace

TEST_CASE("a rule that is known late adopts what came before it") {
    CHECK(feed(driver("E = E '-' T | T; T = 'n';").tables(), "n-n", 1).events ==
          "+E 0 0 0\n+T 0 0 0\n=n 0 1 0\n-T 0 1 0\n-E 0 1 0\n"
          "+E 0 1 1\n=- 1 2 0\n+T 2 2 0\n=n 2 3 0\n-T 2 3 0\n-E 0 3 0\n");
    CHECK(feed(driver("S = A | B; A = 'x' 'y' 'a'; B = 'x' 'y' 'b';").tables(), "xyb", 1).events ==
          "=x 0 1 0\n=y 1 2 0\n+S 0 2 2\n+B 0 2 2\n=b 2 3 0\n-B 0 3 0\n-S 0 3 0\n");
}

TEST_CASE("a token arrives as soon as it is certain") {
    const driver grammar(lines);
    detail::state_handle none;
    auto parser = detail::constructor_access::make<stream_parser>(grammar.tables(), stream_options{}, none);
    std::string heard;
    const auto on_event = [&](const stream_event& event) { heard += event.text; };
    const auto after = [&](std::string_view chunk) {
        CHECK(parser.feed(chunk, on_event));
        return std::exchange(heard, "");
    };
    CHECK(after("[12") == "[");
    CHECK(after("3, \"\xC3") == "123,");
    CHECK(after("\xA9") == "");
    CHECK(after("\"]\n") == "\"\xC3\xA9\"]\n");
    CHECK(!parser.feed("]\n", on_event));
    CHECK(!parser.feed("1\n", on_event));
    CHECK(!parser.finish(on_event));
    CHECK(heard.empty());
    CHECK(parser.error().line() == 2);
}

TEST_CASE("errors have their lines and columns long after the text is gone") {
    const driver grammar(lines);
    const std::string text =
        "\xEF\xBB\xBF" + times("[1, \"é\"]\r\n2\r3\n", 300) + " [" + times("\"é\", ", 500) + "1 2]\n";
    for (const std::size_t size : {1U, 3U, 100U, 100'000U}) {
        const streamed result = feed(grammar.tables(), text, size);
        CHECK(result.error == summary(grammar.parse(text).error()));
        CHECK(names(result, ":901:2505 expected"));
        CHECK(names(result, ":901:2 ["));
        if (size <= 100) CHECK(result.most_buffered < 1000);
    }
}

TEST_CASE("the token limit is exact however the chunks split") {
    const driver grammar(lines);
    const driver guarded("S = backtrack(L '=') | L '!'; L = 'n'*;");
    const stream_options small{.max_token_size = 50};
    for (const std::size_t size : {1U, 7U, 1000U}) {
        CHECK(feed(grammar.tables(), "1\n" + times("7", 50) + "\n", size, small).error.empty());
        for (const std::size_t length : {51U, 53U, 54U, 55U, 500U}) {
            CHECK(feed(grammar.tables(), "1\n" + times("7", length), size, small).error ==
                  "2:2:1 this token is longer than the limit of 50 bytes (max_token_size)");
        }
        CHECK(names(feed(grammar.tables(), times(" ", 99), size, small), "max_token_size"));
        CHECK(feed(guarded.tables(), times("n", 40) + "!", size, small).error.empty());
        CHECK(feed(guarded.tables(), times("n", 60) + "!", size, small).error ==
              "0:1:1 the choice here looks further ahead than the limit of 50 bytes (max_token_size)");
    }
}

TEST_CASE("only tail recursion counts against max_open_rules") {
    const stream_options few{.max_open_rules = 100};
    const std::string text = times("(", 500);
    CHECK(names(feed(driver("L = '(' L | ;").tables(), text, 9, few), "limit of 100 (max_open_rules)"));
    CHECK(feed(driver("L = L '(' | ;").tables(), text, 9, few).error.empty());
    CHECK(feed(driver("L = '('*;").tables(), text, 9, few).error.empty());
}

// Scanning each token again for each byte would take a hundred billion steps.
TEST_CASE("one-byte chunks take linear time") {
    CHECK(feed(driver(lines).tables(), '"' + times("é", 200'000) + "\"" + times(" ", 400'000) + "\n", 1).error.empty());
    const driver comments("S = ('/' | '*')*; skip /[ ]+/; skip /\\/\\*([^*]|\\*+[^*\\/])*\\*+\\//;");
    CHECK(feed(comments.tables(), times("/* ", 60'000), 1).error.empty());
}

// `over_skip`, `preferred` and `touching` in compiled grammars, on which the two engines have to agree.
#include "helpers/checks.hpp"
#include "helpers/driver.hpp"
#include "helpers/engines.hpp"

namespace augur::test {
namespace {

using namespace dsl;

constexpr auto w = token<"w", "[a-z]+">;
constexpr auto doc = token<"doc", "///[^\n]*">.over_skip();
constexpr auto line_end = lit("\n").over_skip();
constexpr auto blanks = skip<"[ \n]+">;
constexpr auto comments = skip<"//[^\n]*">;
constexpr rule<"s"> s;
constexpr rule<"part"> part;

constexpr rule<"s", note> described;
constexpr auto describe = [](std::optional<std::string_view> text, std::string_view name) {
    return note(text.value_or("-"), name);
};
constexpr auto classes = grammar(described = (-doc >> "class" >> w).map(describe), blanks, comments);

// A line end counts after `part` at the top level, but not in brackets.
constexpr auto lines =
    grammar(s = *(w >> "=" >> part >> (";" | line_end)), part = w >> *("+" >> w) | "(" >> part >> ")",
            skip<R"(([ \n]|#[^\n]*|/\*([^*]|\*+[^*/])*\*+/)+)">);

constexpr auto guarded =
    grammar(s = *(backtrack(part >> line_end) | lookahead<3>(w >> "(" >> doc | w >> lit("(").touching() >> ")") |
                  "=" >> no_skip(w >> -lit(";")) >> line_end),
            part = w >> -(lit("(").touching() >> w), blanks, comments);

constexpr auto regex = token<"regex", "/[^/]+/">;
constexpr auto longest_slash = grammar(s = w >> *("/" >> w | regex >> ";"), blanks);
constexpr auto division = grammar(s = w >> *(lit("/").preferred() >> w | regex >> ";"), blanks);
constexpr auto short_token = grammar(s = w.preferred() >> "." >> w | "a.b" >> lit("!") | token<"f", "[a-z.]+"> >> "?");

constexpr auto calls =
    grammar(s = w >> (lit("(").touching().map(say<"call">) | lit("(").map(say<"group">)) >> ")", blanks);
constexpr auto glued = grammar(s = lit("a").touching() >> lit("!").touching(), blanks);
constexpr auto unskipped = grammar(s = "a" >> no_skip("!"), blanks);

template <const auto& G> bool accepted(std::string_view text) {
    CAPTURE(text.substr(0, 80));
    detail::state_handle none;
    const std::string outcome = engines::generated_outcome<G, false>(text, none);
    REQUIRE(outcome == engines::table_outcome(detail::tables_of<G>(), text, false, none));
    return outcome.starts_with("accepted");
}

template <const auto& G> void compare_engines(const std::vector<std::string_view>& pieces) {
    const detail::parse_tables& tables = detail::tables_of<G>();
    const auto viable = [&tables](const std::string& text) {
        const table_result parsed = detail::table_parse(tables, text);
        return parsed || parsed.error().offset() == text.size();
    };
    int sentences = 0;
    for_each_input(pieces, 60, viable, [&](const std::string& text) {
        CAPTURE(text);
        sentences += int{accepted<G>(text)};
        const table_result parsed = detail::table_parse(tables, text);
        check_modes_agree(text, parsed ? "" : summary(parsed.error()), detail::make_tree(tables, text),
                          detail::recover(tables, text), [&](std::size_t size) { return feed(tables, text, size); });
    });
    CHECK(sentences > 0);
}

} // namespace

TEST_CASE("a doc comment wins over the skip only where it is expected") {
    CHECK_BOTH(parse<classes>("// x\n /// y\nclass a").value() == "/// ya");
    CHECK(parse<classes>("class /// y\n a /// z").value() == "-a");
    CHECK(parse<classes>("// x /// y\nclass a").value() == "-a");
    CHECK(parse<classes>("/// x\n/// y\nclass a").value() == "/// xa");
}

TEST_CASE("a line end wins in the middle of a skipped run, where the context expects it") {
    CHECK_BOTH(matches<lines>("a = b  \n  \n c = d\n"));
    CHECK(accepted<lines>("a\n=\nb # note\nc = (d \n + e\n) \n"));
    CHECK(!accepted<lines>("a = b \n + c;"));
    CHECK_BOTH(fails_at<lines>("a = b \n + c;", 8));
    CHECK(!accepted<lines>("a = b /* \n */ c = d;"));
    CHECK(accepted<lines>("a = b /* \n */\n c = d;"));
}

TEST_CASE("a run is cut however its pattern is written") {
    static constexpr auto unrolled = grammar(s = w >> line_end >> w, skip<"[ \n]|[ \n][ \n][ \n]*">);
    CHECK(accepted<unrolled>("a \nb"));
    CHECK(accepted<unrolled>("a   \n b"));
}

TEST_CASE("a run that is cut again and again takes linear time") {
    static constexpr auto ends = grammar(s = *(line_end | "/" | "*"), skip<R"(([ \n]|/\*([^*]|\*+[^*/])*\*+/)+)">);
    CHECK(accepted<ends>(repeated(" \n", 100'000)));
    CHECK(accepted<ends>(repeated("/* \n", 30'000)));
}

TEST_CASE("a stream yields a line end before the skipped run is over") {
    CHECK(feed(detail::tables_of<lines>(), "a = b" + repeated(" ", 20'000) + "\n", 1).error.empty());
    stream<lines> parser;
    std::string tokens;
    const auto listen = [&tokens](const stream_event& event) { tokens += event.text; };
    for (const std::string_view chunk : {"a = b ", " ", "\n"}) parser.feed(chunk, listen);
    CHECK(tokens == "a=b\n");
}

TEST_CASE("recovery resumes at a line end that would be skipped") {
    const recovered_tree recovered = recover<lines>("a = b ? ? ?\nc = d\ne = f ! ! !\ng = h\n");
    CHECK(offsets(recovered) == std::vector<std::size_t>{6, 24});
}

TEST_CASE("a preferred terminal wins against a longer match") {
    CHECK(!accepted<longest_slash>("a / b / c"));
    CHECK_BOTH(matches<division>("a / b / c"));
    CHECK(accepted<division>("a / b / c"));
    CHECK(accepted<short_token>("a.b"));
    CHECK(!accepted<short_token>("a.b!"));
    CHECK(accepted<short_token>(".b?"));
}

TEST_CASE("a touching terminal needs its neighbour, and wins against the plain one") {
    CHECK_BOTH(said<calls>("f()") == "call");
    CHECK(said<calls>("f ()") == "group");
    CHECK(accepted<glued>("a! "));
    CHECK(accepted<glued>("\xEF\xBB\xBF"
                          "a!"));
    CHECK(!accepted<glued>("a !"));
    CHECK(!accepted<glued>(" a!"));
    CHECK(accepted<unskipped>("a !"));
}

TEST_CASE("a trial can end before a terminal that does not touch") {
    static constexpr auto tried = grammar(s = backtrack(w >> -lit("(").touching()) >> ";" | w >> "(" >> ")", blanks);
    CHECK(accepted<tried>("f(;"));
    CHECK(!accepted<tried>("f ()"));
}

TEST_CASE("the engines and their modes agree on marked terminals") {
    compare_engines<lines>({"a", "=", "+", "(", ")", ";", " ", "\n", " \n", "#c", "/*\n*/", "b=c"});
    compare_engines<guarded>({"a", "(", ")", " (", "=", ";", " ", "\n", "///d\n", "//c\n"});
    compare_engines<division>({"a", "/", " ", ";", "/b/"});
}

} // namespace augur::test

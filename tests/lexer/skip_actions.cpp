// Actions on skipped text run once for each match, in order, and only on the path that is taken.
#include "helpers/checks.hpp"

#include <augur/recover.hpp>

#include <random>

namespace augur::test {
namespace {

using namespace dsl;

constexpr auto w = token<"w", "[a-z]+">;
constexpr auto comment = token<"comment", "#[0-9!]*">;
constexpr rule<"s"> s;

constexpr auto collect =
    with_state<std::string>(with_span([](std::string& log, source_span span, std::string_view text) -> checked<void> {
        if (text.ends_with('!')) return reject("no shouting").at(text.substr(text.size() - 1));
        log.append(text).append("@").append(std::to_string(span.begin)).append(" ");
        return {};
    }));

constexpr auto guarded = grammar(s = *(backtrack("(" >> s >> ")" >> "=") >> ";" | "(" >> s >> ")" >> ";" |
                                       lookahead<3>(w >> "," >> "." | w >> "," >> ";") |
                                       "[" >> with_skip(*lit("-") >> "]", skip_token(comment))),
                                 skip<" +">, skip_token(comment.map(collect)));

constexpr auto outline = grammar(
    s = *(w >> indentation::newline >> -(indentation::indent >> w >> indentation::newline >> indentation::dedent)),
    skip<" +">, skip_token(comment.map(collect)));

constexpr auto ordered =
    grammar(s = *w.map(say<"w:">), skip_token(lit("_").map(say<"_">)), skip_token(comment.map(say<"">)));

constexpr auto switch_on = with_state<bool>([](bool& is_on) { is_on = true; });
constexpr auto switched =
    grammar(s = *(lit("a") | lit("b").when<bool>([](bool is_on, std::string_view) { return is_on; })),
            skip_token(lit("!").map(switch_on)));

template <const auto& G> std::string collected(std::string_view text) {
    std::string log;
    std::string recovered_log;
    const bool accepted = static_cast<bool>(parse<G>(text, log));
    REQUIRE(static_cast<bool>(parse_recovering<G>(text, {}, recovered_log)) == accepted);
    if (accepted) REQUIRE(recovered_log == log);
    return recovered_log;
}

/// What `collect` makes of all the comments in a text.
std::string comments_in(std::string_view text) {
    std::string log;
    for (std::size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1))
        log.append(text.substr(at, text.find_first_not_of("0123456789", at + 1) - at)) +=
            '@' + std::to_string(at) + ' ';
    return log;
}

} // namespace

TEST_CASE("a skip's action runs once, though guards read the text too") {
    CHECK(collected<guarded>("#1 (#2 (#3)#4;)#5 = ; a#6,#7;#8") == "#1@0 #2@4 #3@8 #4@11 #5@15 #6@23 #7@26 #8@29 ");
    CHECK(matches<guarded>("#! a,;"));
    CHECK(collected<guarded>("[-#1-]") == "");
    CHECK(collected<outline>("#1\na #2\n#3\n  b\n #4\nc\n#5") == "#1@0 #2@5 #3@8 #4@16 #5@21 ");
}

TEST_CASE("a skip's action runs as soon as the token before it is read") {
    CHECK_BOTH(said<ordered>("_a#1_b") == "_#1_w:aw:b");
    note log;
    CHECK(parse_recovering<ordered>("_a#1_b", {}, log));
    CHECK(log == "_#1_w:aw:b");
}

TEST_CASE("the replay of an error runs no action") {
    std::string log;
    CHECK(!parse<guarded>("#1 a,; #2 ?", log));
    CHECK(log == "#1@0 #2@7 ");
}

TEST_CASE("a skip's action may reject") {
    std::string log;
    const auto parsed = parse<guarded>("a,; #1! #2 a,;", log);
    REQUIRE(!parsed);
    CHECK(parsed.error().message() == "no shouting");
    CHECK(parsed.error().offset() == 6);
    CHECK(log.empty());
    const auto recovered = parse_recovering<guarded>("a,; #1! #2 a,;", {}, log);
    REQUIRE(recovered.errors().size() == 1);
    CHECK(recovered.errors()[0].offset() == 6);
    CHECK(log == "#2@8 ");
}

TEST_CASE("a predicate sees what a skip's action did") {
    for (const std::string_view text : {"a!b", "!b", "ab"}) {
        bool is_on = false;
        CHECK(static_cast<bool>(parse<switched>(text, is_on)) == (text != "ab"));
        is_on = false;
        CHECK(static_cast<bool>(parse_recovering<switched>(text, {}, is_on)) == (text != "ab"));
    }
}

TEST_CASE("recovery runs the action once on each comment, whatever it tries") {
    constexpr std::string_view items[] = {"a , ;", "b , .", "( a , ; ) ;", "( ( ) ; ) = ;"};
    constexpr std::string_view strays[] = {"?", "? ? ?", ")", "=", "("};
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round) {
        std::string spaced;
        for (int count = 0; count < 6; ++count) spaced.append(items[random() % 4]) += ' ';
        std::string text;
        for (const char each : spaced) {
            text += each;
            if (each != ' ') continue;
            if (random() % 2 == 0) text += '#' + std::to_string(random() % 10) + ' ';
            if (round % 2 == 1 && random() % 16 == 0) text.append(strays[random() % 5]) += ' ';
        }
        CAPTURE(text);
        CHECK(collected<guarded>(text) == comments_in(text));
    }
}

} // namespace augur::test

// Streams of typed items, and trees with actions.
#include "helpers/item_checks.hpp"

#include <augur/recover.hpp>
#include <augur/with_actions.hpp>

#include <algorithm>

using namespace augur::dsl;
using namespace augur::test;

namespace {

using strings = std::vector<std::string>;

constexpr rule<"file", strings> file;
constexpr rule<"item", std::string> item;
constexpr auto number = token<"number", R"([0-9]+(\.[0-9]+)?)">;
constexpr auto name = token<"name", "[a-zé]+">;

// No token can hold the line feed, so the parser needs no recogniser to go ahead.
constexpr auto lines = grammar(file = *(item >> "\n"), item = (number.map(noted) % ",").map(noted), skip<" +">);

// A separator that also occurs inside items, a start rule that recurs, lookahead, and a skip that can overshoot.
constexpr auto quoted = token<"string", R"("[^"\n]*")">;
constexpr auto nested = grammar(
    file = ("[" >> -(item % ",") >> "]").map([](std::optional<strings> all) { return all.value_or(strings{}); }),
    item = (discard(file) | discard(quoted) | lit("/") >> "*" |
            discard(name >> lookahead<2>(-("/" >> name)) >> -("/" >> number)))
               .map(noted),
    skip<R"([ \r\n]+)">, skip<R"(/\*([^*]|\*+[^*/])*\*+/)">);

// Blocks by indentation, names that must be declared, and an action on comments.
constexpr auto declare = with_state<action_record>(
    [](action_record& record, std::string_view declared) { record.names += ' ' + std::string(declared) + ' '; });
constexpr auto declared = name.when<action_record>([](const action_record& record, std::string_view text) {
    return record.names.find(' ' + std::string(text) + ' ') != std::string::npos;
});
using indentation::dedent, indentation::indent, indentation::newline;
constexpr auto program =
    grammar(file = +item,
            item = (discard(keyword("let") >> name.map(declare) >> -declared >> newline) |
                    discard(declared >> (number >> newline | ":" >> newline >> indent >> +item >> dedent)))
                       .map(noted),
            skip<" +">, skip_token(token<"comment", R"(#[^\n]*)">.map(noted)));

const item_texts program_texts{"let a\n",
                               "",
                               "",
                               {"a 1\n", "let b b\n", "a 22 # note\n\n", "a:\n  let cé\n  cé:\n    a 3\n  a 4\n"},
                               {"", " ", "\n", "b 1\n", ":", "666", "#", "\t"}};

/// The items, with the line and column of each bad one.
strings in_short(const streamed_items& streamed) {
    strings items = streamed.items;
    if (!streamed.error.empty()) items.push_back('!' + streamed.error);
    for (std::string& each : items)
        if (each.starts_with('!')) each = '!' + each.substr(each.find(':') + 1, each.find(' ') - each.find(':') - 1);
    return items;
}

std::string repeated(std::string_view piece, std::size_t count) {
    std::string text;
    for (std::size_t made = 0; made < count; ++made) text += piece;
    return text;
}

} // namespace

TEST_CASE("a stream of items does what parse does, wherever the chunks split") {
    check_against_parse<lines>(
        {"", "", "", {"1\n", "12.5, 3\n", " 1234567,8 , 9.25 \n"}, {"", ",", ".", "\n", "\r", "666", "é", "\xFF"}}, 30);
    check_against_parse<nested>({"\xEF\xBB\xBF[",
                                 ",",
                                 "]\n",
                                 {"a", " née/b/1\r\n", "[x/2, [], \"], [\"]", "\n\"text\"",
                                  "/*, this, comment, looks, like, items, until, its, end, has, arrived, which, lies, "
                                  "farther, on, than, any, scan, reads, unnoticed */ b"},
                                 {"", "/*", "/", "\"", "[", "]", ",", "/666", "\r", "@"}},
                                40);
    check_against_parse<program>(program_texts, 20);
}

TEST_CASE("a stream goes on after a bad item") {
    for (const std::size_t size : {std::size_t{1}, std::size_t{1000}}) {
        CHECK(in_short(stream_items<lines>("1\n@ 2\n3,\n4,666,5\n6\n7", size, true)) ==
              strings{"1", "!2:1", "!3:3", "!4:3", "6", "!6:2"});
        CHECK(in_short(stream_items<nested>("[@, a, [b @, \"]\", [c, d]], e f, g,]", size, true)) ==
              strings{"!1:2", "a", "!1:11", "e", "!1:30", "g", "!1:35"});
        CHECK(in_short(stream_items<program>("let a\nb:\n  a 1\n\n  a 2\na 3\n  a 4\na 5", size, true)) ==
              strings{"let a", "!2:1", "a 3", "!7:3", "a 5"});
    }
}

TEST_CASE("an error before or after the items ends a stream") {
    for (const std::string_view text : {"a]", "[a] , b]", "[a"}) {
        const streamed_items streamed = stream_items<nested>(text, 1, true);
        action_record record;
        CHECK(streamed.error == all_about(augur::parse<nested>(text, record).error()));
        CHECK(streamed.items == (text == "a]" ? strings{} : strings{"a"}));
    }
}

TEST_CASE("an item is handed over as soon as its last token is certain") {
    action_record record;
    augur::item_stream<lines> parser({}, record);
    std::string heard;
    const auto on_item = [&heard](const std::string& text) { heard += text + ';'; };
    CHECK(parser.feed("1\n2", on_item));
    CHECK(heard == "1;");
    CHECK(parser.feed("3\n", on_item));
    CHECK(heard == "1;23;");
}

TEST_CASE("a stream of items holds little, and counts the lines that it drops") {
    const std::string text = '[' + repeated("\"é\",\r\n\"\",\r", 1000) + repeated("née,", 1000) + "@]";
    const streamed_items streamed = stream_items<nested>(text, 1000);
    CHECK(in_short(streamed).size() == 3001);
    CHECK(in_short(streamed).back() == "!2001:4001");
    CHECK(streamed.most_buffered < 2000);
}

TEST_CASE("the limits of a stream of items are named in their errors") {
    const std::string text = "1\n" + repeated("2,", 5000) + "2\n3\n";
    const streamed_items passed = stream_items<lines>(text, 100, true, {.max_item_size = 50});
    CHECK(in_short(passed) == strings{"1", "!2:1", "3"});
    CHECK(passed.items[1].find("this item is longer than the limit of 50 bytes (max_item_size)") != std::string::npos);
    CHECK(passed.most_buffered < 500);

    const streamed_items ended =
        stream_items<lines>("1\n" + repeated("2", 60) + "\n3\n", 100, true, {.max_token_size = 50});
    CHECK(in_short(ended) == strings{"1", "!2:1"});
    CHECK(ended.error.find("50 bytes (max_token_size)") != std::string::npos);
}

TEST_CASE("with actions, a tree and recovery do what parse and parse_recovering do") {
    std::mt19937 random(1);
    for (unsigned round = 0; round < random_count(25); ++round) {
        const std::string text = program_texts(random);
        INFO(text);
        action_record by_parse;
        action_record by_tree;
        const auto parsed = augur::parse<program>(text, by_parse);
        const auto tree = augur::make_tree<program>(std::string(text), augur::with_actions(by_tree));
        REQUIRE(by_tree.actions == by_parse.actions);
        REQUIRE((tree ? "" : all_about(tree.error())) == (parsed ? "" : all_about(parsed.error())));

        action_record by_values;
        action_record by_recovery;
        const auto values = augur::parse_recovering<program>(text, {}, by_values);
        const auto recovered = augur::recover<program>(std::string(text), {}, augur::with_actions(by_recovery));
        REQUIRE(by_recovery.actions == by_values.actions);
        REQUIRE(std::ranges::equal(recovered.errors(), values.errors(), {}, all_about, all_about));
        REQUIRE(augur::to_source(recovered.tree()) == text);
        if (!tree) continue;

        // Every name is declared by now, so the tree needs no actions.
        const std::string expected = augur::to_text(augur::make_tree<program>(text, by_parse).tree());
        REQUIRE(augur::to_text(tree.tree()) == expected);
        REQUIRE(augur::to_text(recovered.tree()) == expected);
    }
    action_record empty;
    CHECK(!augur::make_tree<program>("let a\na 1\n", empty));
}

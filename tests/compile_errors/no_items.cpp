// A stream of items would lose the value that stands before the repetition.
#include <augur/augur.hpp>
#include <augur/item_stream.hpp>

#include <string_view>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"names"> names;
#ifdef BROKEN
constexpr auto g = grammar(names = name >> *("," >> name));
#else
constexpr auto g = grammar(names = name % ",");
#endif

bool reads(std::string_view text) {
    augur::item_stream<g> parser;
    return parser.feed(text, [](std::string_view /*item*/) {});
}

// expect: An item_stream needs a grammar of text whose start rule has one repetition

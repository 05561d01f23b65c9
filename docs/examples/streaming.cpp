// Events from input that arrives in chunks.
#include <augur/augur.hpp>
#include <augur/stream.hpp>

#include <cstdio>
#include <string>
#include <string_view>

using namespace augur::dsl;

constexpr rule<"table"> table;
constexpr rule<"row"> row;
constexpr auto rows = grammar(table = *row, row = token<"cell", "[a-z]+"> % "," >> "\n");

int main() {
    std::string seen;
    const auto on_event = [&](const augur::stream_event& event) {
        if (event.kind == augur::event_kind::token && event.name == "cell") seen.append(event.text) += ' ';
        if (event.kind == augur::event_kind::leave && event.name == "row") seen += "| ";
    };

    augur::stream<rows> parser({.max_token_size = 4096});
    for (const std::string_view chunk : {"one,t", "wo\nthr", "ee\n"})
        if (!parser.feed(chunk, on_event)) break;
    if (!parser.finish(on_event)) std::puts(parser.error().message().data());

    return seen == "one two | three | " ? 0 : 1;
}

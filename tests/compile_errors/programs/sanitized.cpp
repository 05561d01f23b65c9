// Under -fsanitize=undefined, g++ cannot compare most pointers with null in a constant expression.
#include <augur/augur.hpp>
#include <augur/item_stream.hpp>
#include <augur/recover.hpp>
#include <augur/stream.hpp>

#include <string_view>

using namespace augur::dsl;

inline constexpr char padded[8] = "let";
constexpr auto name = token<"name", "[a-z]+">;
constexpr rule<"names"> names;
constexpr auto g =
    grammar(names = *(lit(padded) >> "(" >> name >> ")"), skip<R"(/\*([^*]|\*+[^*/])*\*+/)">, skip<"(/ )+">);

bool runs_in_each_mode(std::string_view text) {
    augur::stream<g> events;
    augur::item_stream<g> items;
    return augur::parse<g>(text) && augur::make_tree<g>(text) && augur::recover<g>(text) &&
           augur::parse_recovering<g>(text) && events.feed(text, [](const augur::stream_event&) {}) &&
           items.feed(text, [](auto...) {});
}

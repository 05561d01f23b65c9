// Typed items from input that arrives in chunks, and a tree whose actions run.
#include <augur/augur.hpp>
#include <augur/item_stream.hpp>
#include <augur/with_actions.hpp>

#include <set>
#include <string>
#include <string_view>
#include <vector>

using namespace augur::dsl;

constexpr auto name = token<"name", "[a-z]+">;

struct reading {
    std::string_view sensor;
    int value;
};

constexpr rule<"readings", std::vector<reading>> readings;
constexpr rule<"line", reading> line;
constexpr auto sensor_log =
    grammar(readings = *line, line = name >> "=" >> token<"int", "[0-9]+">.map(as<int>) >> "\n");

bool streams_readings() {
    int total = 0;
    std::vector<std::size_t> bad_lines;
    const auto on_item = [&](const reading& each) { total += each.value; };
    const auto on_bad_item = [&](const augur::parse_error& error) { bad_lines.push_back(error.line()); };

    augur::item_stream<sensor_log> parser;
    for (const std::string_view chunk : {"in=1", "9\nout=?\nro", "of=4\n"})
        if (!parser.feed(chunk, on_item, on_bad_item)) break;
    const bool has_ended_well = parser.finish(on_item, on_bad_item);

    return has_ended_well && total == 23 && bad_lines == std::vector<std::size_t>{2};
}

using types = std::set<std::string_view>;

constexpr auto declare = with_state<types>([](types& known, std::string_view text) { known.insert(text); });
constexpr auto type = name.when<types>([](const types& known, std::string_view text) { return known.contains(text); });
constexpr rule<"program"> program;
constexpr auto declarations = grammar(program = *(keyword("type") >> name.map(declare) | type >> name), skip<" +">);

bool builds_tree() {
    types known;
    const auto made = augur::make_tree<declarations>("type point point origin", augur::with_actions(known));

    return made && known.contains("point");
}

int main() { return streams_readings() && builds_tree() ? 0 : 1; }

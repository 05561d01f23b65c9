// augur-outline: reads a list that nests by indentation, and prints it as JSON.
#include "common/command.hpp"
#include "common/json_output.hpp"

#include <augur/augur.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace {

using namespace augur::dsl;
using indentation::dedent, indentation::indent, indentation::newline;

struct entry {
    std::string_view title;
    std::vector<entry> children;
};

constexpr auto title = token<"title", R"([^\s#]([^\r\n#]*[^\s#])?)">;
constexpr rule<"entries", std::vector<entry>> entries;
constexpr rule<"entry", entry> item;
constexpr rule<"children", std::vector<entry>> children;

// clang-format off
constexpr auto outline = grammar(
    entries  = *item,
    item     = title >> newline >> children,
    children = indent >> entries >> dedent | eps,
    skip<"[ \t]+">, skip<"#[^\r\n]*">);
// clang-format on

void append_entries(std::string& out, const std::vector<entry>& list) {
    out += '[';
    for (const entry& each : list) {
        out += &each == list.data() ? R"({"title":)" : R"(,{"title":)";
        sample::append_json_string(out, each.title);
        append_entries(out += R"(,"children":)", each.children);
        out += '}';
    }
    out += ']';
}

} // namespace

int main(int argc, char** argv) {
    const sample::command command(
        {.name = "augur-outline", .summary = "Reads a list that nests by indentation, and prints it as JSON."}, argc,
        argv);
    const sample::input input = command.read();
    const auto parsed = augur::parse<outline>(input.text);
    if (!parsed) return input.report(parsed.error());

    std::string out;
    append_entries(out, parsed.value());
    return command.write(out += '\n');
}

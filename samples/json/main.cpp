// augur-json: reads a JSON file into a document and prints it compactly.
#include "common/command.hpp"
#include "json/grammar.hpp"

#include <string>

int main(int argc, char** argv) {
    const sample::command command(
        {.name = "augur-json", .summary = "Reads JSON (RFC 8259) and prints the document without white space."}, argc,
        argv);
    const sample::input input = command.read();
    const auto document = json::parse(input.text);
    if (!document) return input.report(document.error());

    std::string out;
    json::append_compact(out, document.value());
    return command.write(out += '\n');
}

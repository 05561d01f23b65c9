// augur-toml: reads a TOML file and prints it as JSON.
#include "common/command.hpp"
#include "toml/grammar.hpp"
#include "toml/json_writer.hpp"

#include <string>

int main(int argc, char** argv) {
    const sample::command command(
        {.name = "augur-toml",
         .summary = "Reads TOML 1.0.0 and prints the document as JSON. Dates, times, inf and nan become strings.",
         .options = {{"--tagged", "", R"(print each value as {"type": ..., "value": ...}, as toml-test does)"}},
         .only_utf8 = "TOML must be UTF-8"},
        argc, argv);
    const sample::input input = command.read();
    const auto [document, error] = toml_sample::parse(input.text);
    if (error) return input.report(*error);

    std::string out;
    toml_sample::json_writer{out, command.has("--tagged")}(&document.root());
    return command.write(out += '\n');
}

// augur-sql: checks the syntax of a script for SQLite.
#include "common/command.hpp"
#include "sql/json.hpp"
#include "sql/parser.hpp"

#include <cstdio>
#include <string>

int main(int argc, char** argv) {
    const sample::command command(
        {.name = "augur-sql",
         .summary = "Checks the syntax of SQL as SQLite 3.40 reads it, and reports every error.",
         .options = {{"--tree", "", "print each statement's tree as one line of JSON"}}},
        argc, argv);
    const sample::input input = command.read();
    const sql::script script = sql::parse(input.text);
    for (const augur::parse_error& error : script.errors) input.report(error);
    if (script.truncated) std::fprintf(stderr, "note: stopped after %zu errors\n", script.errors.size());
    if (command.has("--tree")) {
        std::string lines;
        for (const sql::statement& each : script.statements) lines += sql::to_json(each) + '\n';
        (void)command.write(lines);
    }
    return script.errors.empty() ? sample::valid : sample::invalid;
}

// augur-csv: reads a CSV file and prints its rows as JSON.
#include "common/command.hpp"
#include "common/json_output.hpp"
#include "csv/grammar.hpp"

#include <cstdio>
#include <string>
#include <string_view>

namespace {

using namespace augur::dsl;

constexpr rule<"separator"> separator;
constexpr auto one_character = grammar(separator = csv::syntax::text);

/// Spreadsheets also save with semicolons or tabs. That is valid with commas too, so it only earns a note.
void note_other_separator(std::string_view text) {
    std::size_t commas = 0;
    std::size_t others[3]{};
    constexpr std::string_view candidates = ";\t|";
    bool quoted = false;
    for (const char byte : text) {
        quoted = quoted != (byte == '"');
        if (quoted) continue;
        if (byte == '\n' || byte == '\r') break;
        if (byte == ',') ++commas;
        if (const std::size_t which = candidates.find(byte); which != candidates.npos) ++others[which];
    }
    for (std::size_t which = 0; which < candidates.size(); ++which)
        if (others[which] > commas)
            std::fprintf(stderr,
                         "note: the first line has more %s than commas; to split at them, pass --separator %s\n",
                         sample::command::quoted(candidates.substr(which, 1)).c_str(),
                         sample::command::quoted(candidates.substr(which, 1)).c_str());
}

} // namespace

int main(int argc, char** argv) {
    const sample::command command(
        {.name = "augur-csv",
         .summary = "Reads CSV (RFC 4180, with any line end) and prints the rows as a JSON array of arrays of strings.",
         .options = {{"--separator", "C", "the character between fields, a comma by default; tab or \\t for a tab"}}},
        argc, argv);
    std::string_view chosen = command.value("--separator").value_or(",");
    if (chosen == "tab" || chosen == "\\t") chosen = "\t";
    if (chosen.size() > 4 || chosen.starts_with("\xEF\xBB\xBF") || !augur::matches<one_character>(chosen))
        command.refuse_call("the separator must be one character other than a double quote or a line end, not " +
                            sample::command::quoted(chosen));

    const sample::input input = command.read();
    const auto rows = csv::parse(input.text, {chosen});
    if (!rows) input.report(rows.error());
    if (!rows && rows.error().found() == "\"" && !rows.error().broken())
        std::fputs("note: a field that holds a double quote must be in double quotes, with the inner ones doubled\n",
                   stderr);
    if (!command.has("--separator")) note_other_separator(input.text);
    if (!rows) return sample::invalid;

    std::string out = "[";
    for (const csv::row& row : rows.value()) {
        out += '[';
        for (const std::string& field : row) {
            sample::append_json_string(out, field);
            out += ',';
        }
        sample::close_json(out, ']');
        out += ',';
    }
    sample::close_json(out, ']');
    return command.write(out += '\n');
}

// augur-csv: reads a CSV file and prints its rows as JSON.
#include "common/command.hpp"
#include "common/json_output.hpp"
#include "csv/grammar.hpp"

#include <cstdio>
#include <string>
#include <string_view>

namespace {

using namespace augur::dsl;

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr rule<"separator"> separator;
constexpr auto one_character = grammar(separator = csv::syntax::text);

bool is_separator(std::string_view text) {
    return !text.starts_with(byte_order_mark) && augur::matches<one_character>(text);
}

/// The separator that a first line such as `sep=;` declares, as it does for Excel, or else nothing.
std::string_view declared_separator(std::string_view text) {
    if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    if (!text.starts_with("sep=")) return {};
    const std::string_view declared = text.substr(4, text.find_first_of("\r\n") - 4);
    return is_separator(declared) ? declared : std::string_view();
}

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
         .summary =
             "Reads CSV (RFC 4180, with any line end) and prints the rows as a JSON array of arrays of strings.\n"
             "A first line of the form sep=C chooses the separator, and is not a row.",
         .options = {{"--separator", "C", "the character between fields, a comma by default; tab or \\t for a tab"}}},
        argc, argv);
    std::string_view chosen = command.value("--separator").value_or(",");
    if (chosen == "tab" || chosen == "\\t") chosen = "\t";
    if (!is_separator(chosen))
        command.refuse_call("the separator must be one character other than a double quote or a line end, not " +
                            sample::command::quoted(chosen));

    const sample::input input = command.read();
    const std::string_view declared = declared_separator(input.text);
    const bool follows_declaration = !declared.empty() && (!command.has("--separator") || declared == chosen);
    if (follows_declaration) chosen = declared;
    auto rows = csv::parse(input.text, {chosen});
    if (!rows) input.report(rows.error());
    if (!rows && rows.error().found() == "\"" && !rows.error().broken())
        std::fputs("note: a field that holds a double quote must be in double quotes, with the inner ones doubled\n",
                   stderr);
    if (!command.has("--separator") && !follows_declaration) note_other_separator(input.text);
    if (!rows) return sample::invalid;
    if (follows_declaration) rows.value().erase(rows.value().begin());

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

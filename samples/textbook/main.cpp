// augur-textbook: works through the classic LL(1) exercises.
#include "cli/workbench.hpp"
#include "common/command.hpp"
#include "textbook/grammars.hpp"

#include <cstdio>
#include <string>
#include <string_view>

namespace {

/// A grammar's conflict is part of the lesson, so only a sentence that fails is an error.
cli::outcome work_through(const textbook::exercise& exercise, std::string_view sentence) {
    const std::string rules(exercise.rules.substr(1));
    const cli::workbench bench({std::string(exercise.name), rules + std::string(textbook::blanks)});
    std::string text = std::string("# ").append(exercise.title).append("\n\n").append(rules);
    const auto section = [&text](const std::string& heading, const std::string& body) {
        text += "\n## " + heading + "\n\n" + body;
    };
    const std::string table = bench.table(false).output;
    section("Sets", bench.sets().output);
    section("Table", table);
    if (const cli::outcome checked = bench.check(); !checked.valid) {
        section("Why there is no parser", checked.errors);
        return {text};
    }
    if (const std::string rewritten = bench.table(true).output; rewritten != table) {
        section("Rewritten grammar", bench.rewrite().output);
        section("Rewritten table", rewritten);
    }
    const cli::named_text input{"<sentence>", std::string(sentence)};
    const cli::outcome trace = bench.parse(input, cli::tree_format::trace);
    section("Trace of " + augur::printable(sentence), trace.output);
    section("Leftmost derivation", bench.parse(input, cli::tree_format::derivation).output);
    if (trace.valid) section("Tree", bench.parse(input, cli::tree_format::tree).output);
    return {text, trace.errors, trace.valid};
}

} // namespace

int main(int argc, char** argv) {
    std::string summary = "Prints the sets, table, trace, derivation and tree of a textbook grammar.\nNAME is all (the "
                          "default), or one of:";
    for (const textbook::exercise& each : textbook::exercises) summary.append("\n  ").append(each.name);
    const sample::command command({.name = "augur-textbook",
                                   .summary = summary,
                                   .options = {{"--sentence", "TEXT", "parse this in place of the example"}},
                                   .operand = "NAME",
                                   .default_operand = "all"},
                                  argc, argv);
    std::string name = command.read().text;
    name.erase(name.find_last_not_of("\r\n") + 1);

    cli::outcome total;
    for (const textbook::exercise& each : textbook::exercises) {
        if (name != "all" && name != each.name) continue;
        const cli::outcome one = work_through(each, command.value("--sentence").value_or(each.sentence));
        total = {total.output + (total.output.empty() ? "" : "\n") + one.output, total.errors + one.errors,
                 total.valid && one.valid};
    }
    if (total.output.empty()) command.refuse_call("there is no grammar named " + sample::command::quoted(name));
    const sample::exit_status written = command.write(total.output);
    std::fputs(total.errors.c_str(), stderr);
    return total.valid ? written : sample::invalid;
}

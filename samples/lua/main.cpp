// augur-lua: checks the syntax of a Lua 5.4 file.
#include "common/command.hpp"
#include "lua/grammar.hpp"

#include <augur/augur.hpp>
#include <augur/recover.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    const sample::command command({.name = "augur-lua",
                                   .summary = "Checks the syntax of Lua 5.4 and reports every error.",
                                   .options = {{"--tree", "", "print the parse tree, errors included"}}},
                                  argc, argv);
    const sample::input input = command.read();
    if (!command.has("--tree") && augur::matches<lua::grammar>(input.text)) return sample::valid;

    const augur::recovered_tree recovered = augur::recover<lua::grammar>(input.text);
    for (const augur::parse_error& error : recovered.errors()) input.report(error);
    if (recovered.truncated()) std::fprintf(stderr, "note: stopped after %zu errors\n", recovered.errors().size());
    if (command.has("--tree")) (void)command.write(to_text(recovered.tree().without_skipped()));
    return recovered.errors().empty() ? sample::valid : sample::invalid;
}

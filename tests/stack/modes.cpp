// Trees, their writers, traces, recovery and streams need no more stack for deep input than for flat.
#if defined(__linux__)

#include "helpers/driver.hpp"
#include "stack/small_thread.hpp"

#include <augur/message.hpp>
#include <augur/table.hpp>

#include <string>

namespace augur::test {
namespace {

TEST_CASE("every mode of the machine runs on a thread of 128 KiB") {
    const driver parser("E = E '+' T | T ; T = 'x' | '[' E ']' ;");
    const std::string nested = times("[", 1000) + "x" + times("]", 1000);
    for (const std::string& text : {nested, times("x+", 2000) + "x", times("[", 1000) + "+", times("[", 5000)}) {
        const bool is_sentence = static_cast<bool>(parser.parse(text));
        int accepted = 0;
        std::size_t written = 0;
        on_thread(128, [&] {
            const tree_result tree = parser.tree(text);
            const recovered_tree recovered = parser.recover(text);
            accepted += tree ? 1 : 0;
            accepted += recovered.errors().empty() ? 1 : 0;
            accepted += feed(parser.tables(), text, 100).error.empty() ? 1 : 0;
            written = to_json(recovered.tree()).size() + to_dot(recovered.tree()).size() +
                      to_text(recovered.tree()).size() + to_text(parser.trace(text)).size();
            if (!tree) written += format_error(tree.error(), {"input", text}).size();
        });
        CHECK(accepted == (is_sentence ? 3 : 0));
        CHECK(written > text.size());
    }
}

} // namespace
} // namespace augur::test

#endif

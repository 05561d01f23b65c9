// Several threads use one grammar in every mode, and share a result that keeps its input. Built with ThreadSanitizer.
#include <augur/augur.hpp>
#include <augur/generate.hpp>
#include <augur/recover.hpp>
#include <augur/report.hpp>
#include <augur/stream.hpp>

#include <cstddef>
#include <cstdio>
#include <latch>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

namespace {

using namespace augur::dsl;

constexpr rule<"item", std::string_view> item;
constexpr rule<"list", std::vector<std::string_view>> list;
constexpr auto g = grammar(list = item % ",", item = token<"word", "[a-z]+"> | "(" >> item >> ")", skip<" +">);

/// What every mode makes of `text`.
std::string all_modes(const std::string& text) {
    std::string seen = augur::matches<g>(text) ? "match " : "mismatch ";
    const auto parsed = augur::parse<g>(std::string(text));
    seen += parsed ? parsed.value().back() : parsed.error().message();
    seen += std::to_string(augur::parse_prefix<g>(text).consumed());
    seen += augur::table_parse<g>(text) ? "accepted" : "rejected";
    seen += augur::to_text(augur::trace<g>(text));
    if (const auto made = augur::make_tree<g>(text)) seen += augur::to_json(made.tree());
    seen += augur::to_text(augur::recover<g>(text).tree());
    seen += std::to_string(augur::parse_recovering<g>(text).errors().size());

    augur::stream<g> stream;
    const auto count = [&seen](const augur::stream_event&) { seen += '.'; };
    if (!stream.feed(text, count) || !stream.finish(count)) seen += stream.error().message();
    return seen;
}

std::string all_inputs() {
    constexpr std::size_t depth = 100; // enough for the stack to be measured
    std::string seen = all_modes("a, (b), c") + all_modes("a, (b c,, d");
    seen += augur::parse<g>(std::string(depth, '(') + "a" + std::string(depth, ')')).value().front();
    for (const std::string& sentence : augur::generate<g>().sentences) seen += sentence;
    return seen + augur::to_ebnf<g>();
}

} // namespace

int main() {
    constexpr std::size_t thread_count = 4;
    std::vector<std::string> seen(thread_count);
    std::vector<std::thread> threads;
    // Nothing runs before the threads, so that they also race to set up whatever is built at first use.
    std::latch start(thread_count);
    for (std::string& own : seen) {
        threads.emplace_back([&] {
            start.arrive_and_wait();
            own = all_inputs();
        });
    }
    for (std::thread& each : threads) each.join();

    // The last of these threads to end frees the input.
    threads.clear();
    {
        const auto shared = augur::parse<g>(std::string("shared"));
        for (std::string& own : seen) threads.emplace_back([&own, copy = shared] { own += copy.value().front(); });
    }
    for (std::thread& each : threads) each.join();

    const std::string expected = all_inputs() + "shared";
    for (const std::string& own : seen) {
        if (own == expected) continue;
        std::printf("A thread saw\n%s\nin place of\n%s\n", own.c_str(), expected.c_str());
        return 1;
    }
}

// JSON through the table engine: as a tree, with recovery and as a stream.
#include "modes.hpp"

#include "entrant.hpp"
#include "heap.hpp"
#include "json_grammar.hpp"

#include <augur/recover.hpp>
#include <augur/stream.hpp>
#include <augur/tree.hpp>

namespace bench {
namespace {

using json_syntax::language;

answer build_tree(std::string_view text) { return {static_cast<bool>(augur::make_tree<language>(text))}; }

/// The checksum is the number of errors.
answer recover(std::string_view text) {
    const augur::recovered_tree found = augur::recover<language>(text, {.max_errors = 1'000'000});
    return {found.errors().empty(), found.errors().size()};
}

answer stream(std::string_view text) {
    constexpr std::size_t chunk = 4096;
    std::uint64_t events = 0;
    const auto count = [&](const augur::stream_event&) { ++events; };
    augur::stream<language> reader;
    for (std::size_t at = 0; at < text.size(); at += chunk)
        if (!reader.feed(text.substr(at, chunk), count)) return {};
    const bool accepted = static_cast<bool>(reader.finish(count));
    return {accepted, events};
}

const entrant entered[] = {{"tree", "Augur", build_tree}, {"recover", "Augur", recover}, {"stream", "Augur", stream}};

} // namespace

tree_size measure_tree(std::string_view text) {
    heap_use use;
    heap_counter = &use;
    const augur::tree_result made = augur::make_tree<language>(text);
    heap_counter = nullptr;
    return {static_cast<double>(made.tree().size()), static_cast<double>(use.held), static_cast<double>(use.peak)};
}

} // namespace bench

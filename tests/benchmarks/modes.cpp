// JSON as a tree, with recovery and as a stream.
#include "modes.hpp"

#include "entrant.hpp"
#include "heap.hpp"
#include "json_grammar.hpp"
#include "streaming.hpp"

#include <augur/recover.hpp>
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

using namespace augur::dsl;
using json_syntax::array, json_syntax::member, json_syntax::number, json_syntax::object, json_syntax::string,
    json_syntax::value;

constexpr rule<"lines"> lines;

// clang-format off
constexpr auto json_lines = grammar(
    lines  = *object,
    value  = object | array | string | number | "true" | "false" | "null",
    object = "{" >> -(member % ",") >> "}",
    member = string >> ":" >> value,
    array  = "[" >> -(value % ",") >> "]",
    skip<"[ \t\n\r]+">);
// clang-format on

const entrant entered[] = {
    {"tree", "Augur", build_tree},
    {"tree", "recover", recover},
    {"recover", "Augur", recover},
    {"stream", "Augur", [](std::string_view text) { return count_events<language>(text, 4096); }},
    {"lines", "Augur", [](std::string_view text) { return count_events<json_lines>(text, chunk_size); },
     [](std::string_view text) { return count_events<json_lines>(text, chunk_size, "object"); }}};

} // namespace

tree_size measure_tree(std::string_view text) {
    heap_use use;
    heap_counter = &use;
    const augur::tree_result made = augur::make_tree<language>(text);
    heap_counter = nullptr;
    return {static_cast<double>(made.tree().size()), static_cast<double>(use.held), static_cast<double>(use.peak)};
}

} // namespace bench

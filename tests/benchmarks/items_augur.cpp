// Typed items from a stream of chunks, against `parse` of the same grammar, which folds them. Checksums count items.
#include "csv/grammar.hpp"
#include "entrant.hpp"
#include "json/grammar.hpp"

#include <augur/item_stream.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace bench {
namespace {

using namespace augur::dsl;
using csv::syntax::escaped, csv::syntax::field, csv::syntax::line_end, csv::syntax::record;
using json::syntax::array, json::syntax::member, json::syntax::members, json::syntax::number, json::syntax::object,
    json::syntax::string, json::syntax::value, json::syntax::values, json::syntax::yield;

constexpr rule<"items", std::uint64_t> items;
constexpr std::uint64_t none = 0;
constexpr auto count = [](std::uint64_t so_far, const auto& /*item*/) { return so_far + 1; };

// clang-format off
constexpr auto json_lines = grammar(
    items   = (*(value >> "\n")).fold(none, count),
    value   = lit("false").map(yield<false>) | lit("null").map(yield<nullptr>) | lit("true").map(yield<true>)
            | object | array | number | string,
    object  = "{" >> members >> "}",
    members = member % "," | eps,
    member  = string >> ":" >> value,
    array   = "[" >> values >> "]",
    values  = value % "," | eps,
    skip<"[ \t\r]+">);

constexpr auto csv_rows = grammar(
    items  = (*(record >> line_end)).fold(none, count),
    record = field % ",",
    field  = escaped | token<"text", R"([^",\r\n]+)">.map(construct<std::string>) | eps);
// clang-format on

constexpr auto integers = grammar(items = (*(token<"integer", "[0-9]+">.map(as<int>) >> ",")).fold(none, count));

template <const auto& Language> answer parse_whole(std::string_view text) {
    const auto parsed = augur::parse<Language>(text);
    return parsed ? answer{true, parsed.value()} : answer{};
}

template <const auto& Language> answer stream_items(std::string_view text) {
    std::uint64_t seen = none;
    const auto on_item = [&](const auto& item) { seen = count(seen, item); };
    augur::item_stream<Language> reader;
    for (std::size_t at = 0; at < text.size(); at += chunk_size)
        if (!reader.feed(text.substr(at, chunk_size), on_item)) return {};
    const bool accepted = reader.finish(on_item);
    return {accepted, seen};
}

const entrant entered[] = {
    {"json items", "Augur", stream_items<json_lines>},  {"json items", "parse", parse_whole<json_lines>},
    {"csv items", "Augur", stream_items<csv_rows>},     {"csv items", "parse", parse_whole<csv_rows>},
    {"integer items", "Augur", stream_items<integers>}, {"integer items", "parse", parse_whole<integers>}};

} // namespace
} // namespace bench

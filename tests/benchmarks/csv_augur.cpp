// CSV through the sample's grammar, whose separator is chosen at run time, and through one with a fixed comma.
#include "checksum.hpp"
#include "csv/grammar.hpp"
#include "entrant.hpp"

#include <string>

namespace bench {
namespace {

using namespace augur::dsl;
using csv::syntax::escaped, csv::syntax::field, csv::syntax::file, csv::syntax::line_end, csv::syntax::record;

constexpr auto non_escaped = token<"text", R"([^",\r\n]+)">.map(construct<std::string>);

// clang-format off
constexpr auto with_commas = grammar(
    file   = (record % line_end).map(with_span(csv::drop_empty_end)),
    record = field % ",",
    field  = escaped | non_escaped | eps);
// clang-format on

answer checked(const augur::result<csv::table>& rows) {
    if (!rows) return {};
    std::uint64_t sum = 0;
    for (const csv::row& row : rows.value())
        for (const std::string& text : row) sum = mix(mix(sum, row.size()), hash(text));
    return {true, sum};
}

const csv::dialect commas{","};

const entrant entered[] = {
    {"csv", "Augur", [](std::string_view text) { return answer{static_cast<bool>(csv::parse(text, commas))}; },
     [](std::string_view text) { return checked(csv::parse(text, commas)); }},
    {"csv", "a fixed comma",
     [](std::string_view text) { return answer{static_cast<bool>(augur::parse<with_commas>(text))}; },
     [](std::string_view text) { return checked(augur::parse<with_commas>(text)); }}};

} // namespace
} // namespace bench

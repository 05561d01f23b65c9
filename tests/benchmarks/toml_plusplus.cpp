// TOML parsed to toml++'s document. Header-only, so that it gets the same flags as the rest.
#include "checksum.hpp"
#include "entrant.hpp"

#define TOML_HEADER_ONLY 1
#define TOML_EXCEPTIONS 0
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

namespace bench {
namespace {

std::uint64_t checksum(const toml::date& day, const toml::time& time) {
    return mix(day.year * 10000U + day.month * 100U + day.day, time.hour * 3600U + time.minute * 60U + time.second);
}

/// Matches the one in toml_augur.cpp.
std::uint64_t checksum(const toml::node& node) {
    if (const auto* truth = node.as_boolean()) return truth->get() ? 3 : 2;
    if (const auto* number = node.as_integer()) return static_cast<std::uint64_t>(number->get());
    if (const auto* number = node.as_floating_point()) return hash(number->get());
    if (const auto* text = node.as_string()) return hash(text->get());
    if (const auto* when = node.as_date_time()) return checksum(when->get().date, when->get().time);
    if (const auto* day = node.as_date()) return checksum(day->get(), {});
    if (const auto* time = node.as_time()) return checksum({}, time->get());
    std::uint64_t sum = 0;
    if (const auto* items = node.as_array())
        for (const toml::node& item : *items) sum = mix(sum, checksum(item));
    if (const auto* pairs = node.as_table())
        for (const auto& [key, item] : *pairs) sum += mix(hash(key.str()), checksum(item));
    return sum;
}

answer run(std::string_view text) { return {toml::parse(text).succeeded()}; }

answer inspect(std::string_view text) {
    const toml::parse_result made = toml::parse(text);
    return made ? answer{true, checksum(made.table())} : answer{};
}

const entrant entered("toml", "toml++", run, inspect);

} // namespace
} // namespace bench

// TOML parsed to the sample's document.
#include "checksum.hpp"
#include "entrant.hpp"
#include "toml/grammar.hpp"

namespace bench {
namespace {

using namespace toml_sample;

/// Matches the one in toml_plusplus.cpp. A table's sum does not depend on the order of its keys.
struct checksum {
    std::uint64_t operator()(bool truth) const { return truth ? 3 : 2; }
    std::uint64_t operator()(std::int64_t number) const { return static_cast<std::uint64_t>(number); }
    std::uint64_t operator()(double number) const { return hash(number); }
    std::uint64_t operator()(std::string_view text) const { return hash(text); }
    std::uint64_t operator()(const date_time& when) const {
        return mix(when.year * 10000U + when.month * 100U + when.day,
                   when.hour * 3600U + when.minute * 60U + when.second);
    }
    std::uint64_t operator()(const array* items) const {
        std::uint64_t sum = 0;
        for (const entry* at = items->first; at != nullptr; at = at->next)
            sum = mix(sum, std::visit(*this, at->content));
        return sum;
    }
    std::uint64_t operator()(const table* pairs) const {
        std::uint64_t sum = 0;
        for (const entry* at = pairs->first; at != nullptr; at = at->next)
            sum += mix(hash(at->key), std::visit(*this, at->content));
        return sum;
    }
};

answer run(std::string_view text) { return {!parse(text).error}; }

answer inspect(std::string_view text) {
    const parsed made = parse(text);
    return made.error ? answer{} : answer{true, checksum{}(&made.content.root())};
}

const entrant entered("toml", "Augur", run, inspect);

} // namespace
} // namespace bench

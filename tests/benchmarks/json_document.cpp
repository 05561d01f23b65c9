// JSON parsed to the sample's document.
#include "entrant.hpp"
#include "json/grammar.hpp"

namespace bench {
namespace {

answer run(std::string_view text) { return {static_cast<bool>(json::parse(text))}; }

const entrant entered("document", "Augur", run);

} // namespace
} // namespace bench

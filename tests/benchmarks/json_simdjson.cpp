// JSON parsed to simdjson's document, with a parser that keeps its buffers and input that is already padded.
#include "entrant.hpp"

#include <simdjson.h>

namespace bench {
namespace {

static_assert(padding >= simdjson::SIMDJSON_PADDING);

simdjson::dom::parser reused;

answer run(std::string_view text) {
    return {reused.parse(text.data(), text.size(), false).error() == simdjson::SUCCESS};
}

const entrant entered("json", "simdjson DOM", run);

} // namespace
} // namespace bench

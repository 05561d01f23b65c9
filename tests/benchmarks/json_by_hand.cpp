// JSON recognised by tuned, hand-written code.
#include "json_by_hand.hpp"

#include "entrant.hpp"

namespace bench {
namespace {

answer run(std::string_view text) { return {json_by_hand::accepts(text)}; }

const entrant entered("json", "hand-written", run);

} // namespace
} // namespace bench

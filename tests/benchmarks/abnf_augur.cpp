// JSON and URIs recognised by Augur from the grammars of their RFCs, unedited.
#include "../specifications/abnf_recognisers.hpp"
#include "entrant.hpp"

namespace bench {
namespace {

answer run_json(std::string_view text) { return {specifications::is_json(text)}; }
answer run_uri(std::string_view text) { return {specifications::is_uri(text)}; }

const entrant entered_json("abnf", "Augur", run_json);
const entrant entered_uri("uri", "Augur", run_uri);

} // namespace
} // namespace bench

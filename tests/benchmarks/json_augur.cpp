// JSON recognised by Augur.
#include "entrant.hpp"
#include "json_grammar.hpp"

namespace bench {
namespace {

answer run(std::string_view text) { return {augur::matches<json_syntax::language>(text)}; }

const entrant entered("json", "Augur", run);
const entrant entered_against_abnf("abnf", "Augur with tokens", run);

} // namespace
} // namespace bench

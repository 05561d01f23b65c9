// Lua recognised by the sample grammar.
#include "entrant.hpp"
#include "lua/grammar.hpp"

#include <augur/augur.hpp>

namespace bench {
namespace {

answer run(std::string_view text) { return {augur::matches<lua::grammar>(text)}; }

const entrant entered("lua", "Augur", run);

} // namespace
} // namespace bench

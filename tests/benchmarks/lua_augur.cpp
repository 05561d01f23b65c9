// Lua through the sample grammar: recognised, and as a tree.
#include "entrant.hpp"
#include "lua/grammar.hpp"

#include <augur/augur.hpp>
#include <augur/tree.hpp>

namespace bench {
namespace {

answer run(std::string_view text) { return {augur::matches<lua::grammar>(text)}; }

answer build_tree(std::string_view text) { return {static_cast<bool>(augur::make_tree<lua::grammar>(text))}; }

const entrant entered[] = {{"lua", "Augur", run}, {"lua", "make_tree", build_tree}};

} // namespace
} // namespace bench

// SQL recognised by the sample grammar. That is slow to compile, so only cmake/benchmark asks for it.
#ifdef AUGUR_BENCHMARK_SQL

#include "entrant.hpp"
#include "sql/grammar.hpp"

#include <augur/augur.hpp>

namespace bench {
namespace {

answer run(std::string_view text) { return {augur::matches<sql::syntax::language>(text)}; }

const entrant entered("sql", "Augur", run);

} // namespace
} // namespace bench

#endif

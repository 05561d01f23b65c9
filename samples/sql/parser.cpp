// The one unit that instantiates the parser.
#include "sql/parser.hpp"

#include "sql/grammar.hpp"

#include <augur/generate.hpp>
#include <augur/recover.hpp>

#include <cstddef>
#include <utility>

namespace sql {

script parse(std::string_view text) {
    constexpr std::size_t max_errors = 10'000;
    auto recovered = augur::parse_recovering<syntax::language>(text, {.max_errors = max_errors});
    script parsed{{}, recovered.errors(), recovered.truncated()};
    if (recovered.has_value()) parsed.statements = std::move(recovered).value();
    return parsed;
}

augur::generated_sentences random_scripts(const augur::generation_options& options) {
    return augur::generate<syntax::language>(options);
}

} // namespace sql

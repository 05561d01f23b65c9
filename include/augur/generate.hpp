// Seeded random sentences of a grammar, for testing its actions.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/platform/string_warnings.hpp>
#include <augur/generation.hpp>
#include <augur/parse.hpp>

AUGUR_BEGIN_STRING_CONCATENATION
#include <augur/detail/generate/sentences.hpp>
AUGUR_END_STRING_CONCATENATION

namespace augur {

/// Sentences that `matches<G>` accepts, and that between them use every reachable production. No action runs.
/// `state` is needed only by predicates. `G` must read text, not a sequence of tokens.
template <const auto& G, class... State>
    requires detail::state_for<G, State...> && (detail::written_grammar<G>.features.element_node < 0)
[[nodiscard]] generated_sentences generate(const generation_options& options = {}, [[maybe_unused]] State&... state) {
    constexpr bool needed = detail::written_grammar<G>.features.predicates;
    if constexpr (!is_valid<G>) {
        check<G>();
    } else if constexpr (detail::check_state<G, needed, State...>()) {
        constexpr detail::property_table properties = detail::unicode_properties<decltype(G)>::table;
        auto handle = detail::hold_state<G, needed>(state...);
        const detail::runtime_grammar grammar(detail::syntax_of<G>, properties);
        return detail::sentence_generator(grammar, options, handle).run(properties);
    }
    return {};
}

} // namespace augur

AUGUR_END_HEADER

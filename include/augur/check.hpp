// Stops compilation with a message when a grammar has a mistake.
#pragma once

#include <augur/detail/compile/grammar_warning.hpp>
#include <augur/detail/compile/refusal.hpp>
#include <augur/detail/compile/verdict.hpp>
#include <augur/dsl/grammar.hpp>

namespace augur {

/// Whether a parser for `G` would compile. Asking never fails to compile.
template <const auto& G>
    requires any_grammar<decltype(G)>
inline constexpr bool is_valid = detail::verdict<G>.kind == detail::fault_kind::none;

/// Makes every check on `G` without generating a parser. Returns true, so that it fits in a `static_assert`.
template <const auto& G>
    requires any_grammar<decltype(G)>
constexpr detail::if_valid<G, bool> check() {
    detail::validate_and_warn<G>();
    return true;
}

} // namespace augur

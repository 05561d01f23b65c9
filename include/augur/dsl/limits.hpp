// The limit on the depth of values that a loop builds.
#pragma once

#include <augur/dsl/tree.hpp>

namespace augur::dsl {

/// Option: how many operators or rounds of left recursion a value may be built from, one on top of the other.
/// `1 + 2 + 3` takes two, and so does `(1 + 2) * (3 + 4)`. There is no limit by default.
template <int Links>
    requires(Links > 0 && Links <= 1'000'000'000)
inline constexpr auto max_chain = detail::make_branch<detail::node_kind::max_chain>(Links);

} // namespace augur::dsl

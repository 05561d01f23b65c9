// Holds the trees, recovery and streams of a random grammar to the table machine.
#pragma once

#include "generated/parsers.hpp"
#include "helpers/mode_check.hpp"
#include "helpers/random_count.hpp"

#include <augur/ebnf.hpp>

namespace augur::test::generated {

/// A list of the random grammar's sentences, so that inputs can be long.
inline constexpr rule<"sentences"> sentences;

template <const auto& G> void compare_modes(const std::vector<std::string_view>& pieces) {
    detail::state_handle none;
    CHECK(check_long_inputs(modes_of<G>(none), pieces, random_count(3)).valid > 0);
}

} // namespace augur::test::generated

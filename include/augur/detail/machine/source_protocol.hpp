// What the table-driven parser asks of its input.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstddef>

namespace augur::detail {

// The machine asks the same of every source:
//   start, consume, skip   move the cursor, and return false if the source has halted
//   match                  the length of a terminal at the cursor, or `no_match`
//   next_unit              the row of `parse_index::starters` for the cursor, or `absent` if any terminal may match
//   offset, save, restore  where the cursor is, and the way back after a guard
//   variant                tells apart states at one offset in which a guard may give different answers
//   halted                 it has refused the input, or waits for more
// A source of text also has, for fields and sized loops:
//   ahead                  the bytes of a match at the cursor
//   match_field            like `match`, for a field of a given size
//   refuse_field           halts, since that field reaches past the end
// Where the grammar has `over_skip` terminals, `skip` also takes the set of those before which it must stop.

inline constexpr std::size_t no_match = static_cast<std::size_t>(-1);

} // namespace augur::detail

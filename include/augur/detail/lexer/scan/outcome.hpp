// What a scan finds.
#pragma once

#include <augur/detail/platform/config.hpp>

namespace augur::detail {

struct scan_outcome {
    bool matched;
    /// The end of the longest match, or the start of the scan if there is none.
    const char* match_end;
    /// Where the automaton could go no further. Trailing context does not count.
    const char* stuck;
    /// More input could have changed the result.
    bool hit_end;
};

} // namespace augur::detail

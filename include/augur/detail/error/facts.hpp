// The library's way to fill in a `parse_error`.
#pragma once

#include <augur/error.hpp>

namespace augur::detail {

struct error_access {
    using facts = parse_error::facts;

    static constexpr parse_error make(const facts& known) { return parse_error(known); }
};

/// One member for each of `parse_error`'s accessors.
using error_facts = error_access::facts;

} // namespace augur::detail

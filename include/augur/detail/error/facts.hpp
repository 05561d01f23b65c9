// The library's way to fill in a `parse_error`.
#pragma once

#include <augur/error.hpp>

#include <new>

namespace augur::detail {

struct error_access {
    struct facts : parse_error::facts {
        error_kind kind = error_kind::syntax;
        source_position position = {};
    };

    static constexpr parse_error make(const facts& known) { return {known, known.kind, known.position}; }

    AUGUR_INLINE static void make_at(void* place, error_kind kind, const source_position& position,
                                     const parse_error& explained) {
        ::new (place) parse_error(explained.facts_, kind, position);
    }
};

/// One member for each of `parse_error`'s accessors.
using error_facts = error_access::facts;

} // namespace augur::detail

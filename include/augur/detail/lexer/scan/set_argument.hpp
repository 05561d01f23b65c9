// A byte set in the form that is safe to pass as a template argument.
#pragma once

#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

/// g++ 12 names a template argument without the array elements that were never written, and so takes the sets of `b`
/// and of `"` for the same argument. Separate members, all written, cannot be confused. Any `byte_set` converts.
struct set_argument {
    word first;
    word second;
    word third;
    word fourth;

    constexpr set_argument(const byte_set& set)
        : first(set.bits[0]), second(set.bits[1]), third(set.bits[2]), fourth(set.bits[3]) {}

    [[nodiscard]] constexpr byte_set bytes() const { return {{first, second, third, fourth}}; }
};

} // namespace augur::detail

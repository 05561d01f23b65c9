// The hook through which <augur/unicode.hpp> gives patterns their `\p{...}` classes and case folding.
#pragma once

#include <augur/detail/support/byte_set.hpp>

#include <string_view>

namespace augur::detail {

struct unicode_property {
    std::string_view name;
    byte_set ascii;
    /// The code points past ASCII at which membership flips, ascending. The first one enters the class.
    const char32_t* bounds = nullptr;
    int size = 0;
};

/// A code point, and the other one that Unicode's simple case folding makes of it. `to` folds to itself.
struct case_pair {
    char32_t from;
    char32_t to;
};

struct property_table {
    const unicode_property* at = nullptr;
    int size = 0;
    /// Unicode's simple case folding, ASCII included.
    char32_t (*fold_case)(char32_t) = nullptr;
    /// All that it changes, sorted by `from`. Test the count for whether there is any folding: with sanitizers, g++
    /// cannot compare an address with null in a constant expression.
    const case_pair* case_pairs = nullptr;
    int case_pair_count = 0;
};

/// Empty until <augur/unicode.hpp> specialises it. `Dependent` delays the look-up until a pattern is compiled.
template <class Dependent, class = void> struct unicode_properties {
    static constexpr property_table table{};
};

} // namespace augur::detail

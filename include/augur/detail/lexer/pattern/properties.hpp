// The hook through which <augur/unicode.hpp> gives patterns their `\p{...}` classes.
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

struct property_table {
    const unicode_property* at = nullptr;
    int size = 0;
};

/// Empty until <augur/unicode.hpp> specialises it. `Dependent` delays the look-up until a pattern is compiled.
template <class Dependent, class = void> struct unicode_properties {
    static constexpr property_table table{};
};

} // namespace augur::detail

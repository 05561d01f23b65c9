// A compiler warning from a template. It is no error even under -Werror, and shows from a system header too.
#pragma once

#include <augur/detail/platform/config.hpp>

// g++ is silent in system headers. A line marker without flags makes the rest of this file an ordinary one, and the
// pragma before it keeps -Wpedantic from objecting to the marker.
#if defined(__GNUC__) && !defined(__clang__) && !defined(AUGUR_NO_EXTENSIONS) && __INCLUDE_LEVEL__ > 0
#pragma GCC system_header
// clang-format off
# 12 __FILE__
// clang-format on
#endif

#define AUGUR_UNREACHED_WORDS "no input reaches this part of the grammar: something else always takes its text"
#define AUGUR_EMPTY_VALUE_WORDS                                                                                        \
    "this action yields nothing, so the value of its rule is empty: return a value, or put the action in discard(...)"

namespace augur::detail {

#if defined(AUGUR_NO_EXTENSIONS) || !defined(__GNUC__)

// Standard C++ has no warning that cannot become an error.
template <class Finding> constexpr bool warn_of() { return true; }
template <class Finding> constexpr bool warn_of_empty_value() { return true; }

#else

#pragma GCC diagnostic push
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wgcc-compat"
#pragma clang diagnostic warning "-Wuser-defined-warnings"
#define AUGUR_WARNS(words) __attribute__((diagnose_if(true, words, "warning")))
#else
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
#define AUGUR_WARNS(words) [[deprecated(words)]]
#endif

template <auto Part, auto Rule, int Line> AUGUR_WARNS(AUGUR_UNREACHED_WORDS) constexpr bool no_input_reaches() {
    return true;
}

template <auto Part, auto Rule, int Line> AUGUR_WARNS(AUGUR_EMPTY_VALUE_WORDS) constexpr bool yields_nothing() {
    return true;
}

/// The compiler prints the members of `Finding` with the warning. Returns true.
template <class Finding> constexpr bool warn_of() {
    return no_input_reaches<Finding::part, Finding::rule, Finding::line>(); // the option no_warnings silences this
}

template <class Finding> constexpr bool warn_of_empty_value() {
    return yields_nothing<Finding::part, Finding::rule, Finding::line>(); // the option no_warnings silences this
}

#pragma GCC diagnostic pop

#endif

} // namespace augur::detail

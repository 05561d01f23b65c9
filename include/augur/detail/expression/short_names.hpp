// Keeps long types out of what a compiler prints with an error.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <type_traits>

namespace augur::detail {

template <class T> inline constexpr auto name_giver = [] { return std::type_identity<T>{}; };

/// Compilers print the type of a lambda without the template that it stands in, so this is short for any `T`.
template <class T> using short_name = std::remove_const_t<decltype(name_giver<T>)>;

template <class Name> using type_named = typename decltype(Name{}())::type;

/// Instantiates `Work` from within `2 * Pairs` templates with short names. A compiler prints only the innermost and
/// outermost templates that it is in, so this pushes long ones out of sight. g++ counts those of one line as one,
/// which is why two take turns.
template <class Work, int Pairs> struct padded;
template <class Work, int Pairs> struct padded_again : padded<Work, Pairs - 1> {};
template <class Work, int Pairs> struct padded : padded_again<Work, Pairs> {};
template <class Work> struct padded<Work, 0> : Work {};

} // namespace augur::detail

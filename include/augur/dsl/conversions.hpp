// Ready-made actions that turn values into the user's types.
#pragma once

#include <augur/detail/expression/initialise.hpp>
#include <augur/detail/expression/number_conversion.hpp>
#include <augur/rejection.hpp>

#include <type_traits>

namespace augur::dsl {

/// Converts a token's text to an integer or floating type, and rejects a value that does not fit.
/// Integers may be in any `Base` from 2 to 36.
template <detail::number_type T, int Base = 10>
    requires(Base == 10 || (std::is_integral_v<T> && Base >= 2 && Base <= 36))
inline constexpr detail::number_conversion<T, Base> as{};

/// Builds a `T` from the values, in the way that a rule's values initialise its type.
template <class T>
    requires std::is_object_v<T>
inline constexpr detail::construction<T> construct{};

} // namespace augur::dsl

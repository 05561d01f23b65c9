// Whether a number keeps its value in another type, and the words for one that does not.
#pragma once

#include <augur/detail/number/append_integer.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/rejection.hpp>

#include <limits>
#include <type_traits>

namespace augur::detail {

template <class T>
concept numeric = std::is_arithmetic_v<T> || (std::is_enum_v<T> && std::is_convertible_v<T, int>);

/// The sign of a character depends on the platform, so a byte that becomes a character, or was one, is unchanged.
template <class To, class From>
concept copies_byte = sizeof(To) == 1 && sizeof(From) == 1 && !std::is_same_v<To, bool> &&
                      (std::is_same_v<To, char> || std::is_same_v<From, char>);

template <class To, class From>
concept always_fits = requires(From value) { To{value}; } || copies_byte<To, From> ||
                      (std::is_floating_point_v<To> && !std::is_floating_point_v<From> &&
                       sizeof(From) * std::numeric_limits<unsigned char>::digits <= std::numeric_limits<To>::digits);

/// Whether `value` lies in the range of `Integer`. Its highest value may be no `Floating`, but one more than that is.
template <class Integer, class Floating> constexpr bool within_integers(Floating value) {
    using limits = std::numeric_limits<Integer>;
    const Floating past_highest = static_cast<Floating>((limits::max)() / 2 + 1) * 2;
    return value >= static_cast<Floating>(limits::lowest()) && value < past_highest;
}

/// Whether `value` rounds to a finite `To`, or was not finite before.
template <class To, class From> constexpr bool within_floats(From value) {
    constexpr From highest = (std::numeric_limits<To>::max)();
    constexpr From epsilon = std::numeric_limits<To>::epsilon();
    constexpr From half_step = highest / (2 - epsilon) * epsilon / 2;
    const From size = value < 0 ? -value : value;
    const bool overflows = size - highest >= half_step && size <= (std::numeric_limits<From>::max)();
    return !overflows;
}

/// A floating value may be rounded to a shorter floating type. Every other conversion has to be exact.
template <class To, class From> AUGUR_INLINE constexpr bool number_fits(From value) {
    if constexpr (std::is_enum_v<From>) {
        return number_fits<To>(static_cast<std::underlying_type_t<From>>(value));
    } else if constexpr (std::is_floating_point_v<From> && std::is_floating_point_v<To>) {
        return within_floats<To>(value);
    } else if constexpr (std::is_floating_point_v<From>) {
        return within_integers<To>(value) && static_cast<From>(static_cast<To>(value)) == value;
    } else if constexpr (std::is_floating_point_v<To>) {
        const auto converted = static_cast<To>(value);
        return within_integers<From>(converted) && static_cast<From>(converted) == value;
    } else {
        const auto converted = static_cast<To>(value);
        const bool keeps_sign = (converted > To{}) == (value > From{});
        return keeps_sign && static_cast<From>(converted) == value;
    }
}

/// For a `value` that does not fit a `To`.
template <class To, class From> AUGUR_COLD constexpr rejection misfit_rejection(From value) {
    rejection why(/*out_of_range*/ true);
    if constexpr (std::is_floating_point_v<From>)
        why.append("the number");
    else
        append_integer(why, +value);
    if constexpr (std::is_floating_point_v<To>) {
        why.append(std::is_floating_point_v<From> ? " is out of range for a " : " cannot be held exactly by a ");
        why.append(std::is_same_v<To, float> ? "float" : std::is_same_v<To, double> ? "double" : "long double");
    } else {
        why.append(" is out of range: the value must be ");
        why.append(std::is_floating_point_v<From> ? "an integer from " : "from ");
        append_integer(why, +std::numeric_limits<To>::lowest());
        why.append(" to ");
        append_integer(why, +(std::numeric_limits<To>::max)());
    }
    return why;
}

} // namespace augur::detail

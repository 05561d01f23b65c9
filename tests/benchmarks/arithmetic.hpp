// The arithmetic that all evaluators share: unsigned and wrapping, so that every expression has a value.
#pragma once

#include <cstdint>

namespace bench {

using integer = std::uint64_t;

inline constexpr auto add = [](integer a, integer b) { return a + b; };
inline constexpr auto subtract = [](integer a, integer b) { return a - b; };
inline constexpr auto multiply = [](integer a, integer b) { return a * b; };
inline constexpr auto divide = [](integer a, integer b) { return b == 0 ? a : a / b; };
inline constexpr auto negate = [](integer a) { return 0 - a; };

/// For the peers. Returns the end of the digits at `begin`, or null if their value does not fit.
inline const char* read_integer(const char* begin, const char* end, integer& result) {
    const char* at = begin;
    integer value = 0;
    for (; at != end && *at >= '0' && *at <= '9'; ++at) value = value * 10 + static_cast<integer>(*at - '0');
    result = value;
    if (at - begin < 20) [[likely]]
        return at;
    for (value = 0; begin != at; ++begin)
        if (__builtin_mul_overflow(value, 10, &value) || __builtin_add_overflow(value, *begin - '0', &value))
            return nullptr;
    return at;
}

} // namespace bench

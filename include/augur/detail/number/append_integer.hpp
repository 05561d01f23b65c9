// Writes an integer into the text of a rejection.
#pragma once

#include <augur/rejection.hpp>

namespace augur::detail {

template <class T> constexpr void append_integer(rejection& why, T value) {
    char digits[48]{};
    char* const end = digits + sizeof digits;
    char* first = end;
    // The lowest value of a signed type has no negation, so the sign is taken off each digit.
    for (T rest = value; first == end || rest != 0; rest /= 10) {
        const int digit = static_cast<int>(rest % 10);
        *--first = static_cast<char>('0' + (digit < 0 ? -digit : digit));
    }
    const bool is_negative = value != 0 && !(value > 0); // `value < 0` draws a warning for unsigned types
    if (is_negative) *--first = '-';
    why.append({first, end});
}

} // namespace augur::detail

// Converts text to a correctly rounded floating-point number, by the fastest means that can decide it.
#pragma once

#include <augur/detail/number/exact.hpp>
#include <augur/detail/number/quick.hpp>
#include <augur/detail/number/text.hpp>
#include <augur/detail/platform/arithmetic.hpp>
#include <augur/detail/platform/config.hpp>

#include <charconv>
#include <string_view>
#include <type_traits>

namespace augur::detail {

/// Converts text that has no sign with std::from_chars, where that is known to need no locale and no heap.
template <class T> bool convert_by_library([[maybe_unused]] std::string_view text, [[maybe_unused]] T& value) {
#if AUGUR_LIBRARY_READS_FLOATS
    // The library saturates exponents early, which is wrong if a very long significand makes up for them.
    constexpr unsigned longest_trusted = 1000;
    if (text.empty() || text.size() > longest_trusted || digit_value(text[0]) > 9) return false;
    const char* const end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value);
    return result.ptr == end && result.ec == std::errc();
#else
    return false;
#endif
}

template <class T> AUGUR_NOINLINE constexpr number_status convert_slowly(std::string_view text, T& value) {
    if constexpr (std::is_same_v<T, float> || std::is_same_v<T, double>)
        if (!std::is_constant_evaluated() && convert_by_library(text, value)) return number_status::ok;
    return convert_exactly(text, value);
}

/// Reads an optional sign, then a decimal number (`1.5e3`, `.5`, `5.`), a hexadecimal one (`0x1.8p3`), `inf`,
/// `infinity` or `nan`, in any case. The whole text must be the number. Rounds to nearest, ties to even.
/// Overflow is out of range; underflow gives a subnormal or zero. So are `inf` and `nan` out of range in a build
/// that has no such values.
template <class T>
    requires std::is_floating_point_v<T>
constexpr number_status parse_number(std::string_view text, T& value) {
    const bool negative = take_sign(text);
    T magnitude = 0;
    if constexpr (has_quick_conversion<T>) {
        if (convert_quickly(text, magnitude)) [[likely]] {
            value = negative ? -magnitude : magnitude;
            return number_status::ok;
        }
    }
    const number_status status = convert_slowly(text, magnitude);
    if (status == number_status::ok) value = negative ? -magnitude : magnitude;
    return status;
}

} // namespace augur::detail

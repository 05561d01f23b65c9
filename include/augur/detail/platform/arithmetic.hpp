// Wide integers, overflow checks, and what the compiler's floating-point mode allows.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>
#include <version>

/// Whether `std::from_chars` reads floating-point numbers, and is known to need no locale and no heap for it.
/// With the wide registers of the x87 and the 68881 it rounds twice, and is sometimes wrong in the last bit.
#if defined(__cpp_lib_to_chars) && defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE >= 12 && defined(__linux__) &&        \
    !defined(__i386__) && !defined(__m68k__)
#define AUGUR_LIBRARY_READS_FLOATS 1
#else
#define AUGUR_LIBRARY_READS_FLOATS 0
#endif

namespace augur::detail {

/// Under -ffast-math Clang replaces an infinity or a NaN with any number. g++ passes them on.
#if AUGUR_COMPILER_IS_CLANG && defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
inline constexpr bool has_only_finite_numbers = true;
#else
inline constexpr bool has_only_finite_numbers = false;
#endif

#if AUGUR_GNU_EXTENSIONS && defined(__SIZEOF_INT128__)
__extension__ using widest_signed = __int128;
__extension__ using widest_unsigned = unsigned __int128;
#else
using widest_signed = long long;
using widest_unsigned = unsigned long long;
#endif

/// The upper half of the 128-bit product.
AUGUR_INLINE constexpr std::uint64_t multiply_high(std::uint64_t a, std::uint64_t b) {
#if AUGUR_GNU_EXTENSIONS && defined(__SIZEOF_INT128__)
    return std::uint64_t(widest_unsigned(a) * b >> 64);
#else
    constexpr std::uint64_t low = 0xffffffff;
    const std::uint64_t first = (a >> 32) * (b & low) + ((a & low) * (b & low) >> 32);
    const std::uint64_t second = (a & low) * (b >> 32) + (first & low);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
#endif
}

/// Makes `total` into `total * base + digit`. Returns false, and leaves any value, if that does not fit.
template <class Unsigned> AUGUR_INLINE constexpr bool append_digit(Unsigned& total, unsigned base, unsigned digit) {
#if AUGUR_GNU_EXTENSIONS
    return !__builtin_mul_overflow(total, base, &total) && !__builtin_add_overflow(total, digit, &total);
#else
    if (total > (~Unsigned(0) - digit) / base) return false;
    total = total * base + digit;
    return true;
#endif
}

} // namespace augur::detail

// Counts and finds the set bits of a 64-bit word. These are macros, as a call is dear in constant evaluation.
#pragma once

#include <augur/detail/platform/config.hpp>

#if AUGUR_GNU_EXTENSIONS

#define AUGUR_LOWEST_BIT(bits) __builtin_ctzll(bits)
#define AUGUR_LEADING_ZEROS(bits) __builtin_clzll(bits)
#define AUGUR_COUNT_BITS(bits) __builtin_popcountll(bits)
#define AUGUR_BIT_CAST(type, value) __builtin_bit_cast(type, value)
#define AUGUR_IS_LITTLE_ENDIAN (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

#else

#include <bit>

#define AUGUR_LOWEST_BIT(bits) std::countr_zero<unsigned long long>(bits)
#define AUGUR_LEADING_ZEROS(bits) std::countl_zero<unsigned long long>(bits)
#define AUGUR_COUNT_BITS(bits) std::popcount<unsigned long long>(bits)
#define AUGUR_BIT_CAST(type, value) std::bit_cast<type>(value)
#define AUGUR_IS_LITTLE_ENDIAN (std::endian::native == std::endian::little)

#endif

// Counts and finds the set bits of a 64-bit word. These are macros, as a call is dear in constant evaluation.
#pragma once

#define AUGUR_LOWEST_BIT(bits) __builtin_ctzll(bits)
#define AUGUR_LEADING_ZEROS(bits) __builtin_clzll(bits)
#define AUGUR_COUNT_BITS(bits) __builtin_popcountll(bits)

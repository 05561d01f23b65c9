// Gives `augur::detail` other symbols for each set of instructions, so that a linker cannot mix them up.
#pragma once

#include <augur/detail/platform/compiler.hpp>

// A linker keeps one copy of each inline function, whatever it was compiled for. A unit built for any processor could
// thus be given the scanner of a unit built with -mavx2. So the flags that change the code are spelt into the name of
// an inline namespace, and `detail` is first declared in there. Every later `namespace augur::detail` extends that one,
// which is why each header includes this one, directly or not, before it opens the namespace.
// The public types stay outside, and are the same in all units.

#if defined(__AVX512FP16__)
#define AUGUR_TARGET_VECTORS _avx512fp16
#elif defined(__AVX512VBMI2__)
#define AUGUR_TARGET_VECTORS _avx512vbmi2
#elif defined(__AVX512VBMI__)
#define AUGUR_TARGET_VECTORS _avx512vbmi
#elif defined(__AVX512BW__)
#define AUGUR_TARGET_VECTORS _avx512bw
#elif defined(__AVX512F__)
#define AUGUR_TARGET_VECTORS _avx512f
#elif defined(__AVX2__)
#define AUGUR_TARGET_VECTORS _avx2
#elif defined(__AVX__)
#define AUGUR_TARGET_VECTORS _avx
#elif defined(__SSE4_2__)
#define AUGUR_TARGET_VECTORS _sse42
#elif defined(__SSE4_1__)
#define AUGUR_TARGET_VECTORS _sse41
#elif defined(__SSSE3__)
#define AUGUR_TARGET_VECTORS _ssse3
#elif defined(__SSE3__)
#define AUGUR_TARGET_VECTORS _sse3
#elif defined(__SSE2__) && defined(__i386__)
#define AUGUR_TARGET_VECTORS _sse2
#elif defined(__ARM_FEATURE_SVE2)
#define AUGUR_TARGET_VECTORS _sve2
#elif defined(__ARM_FEATURE_SVE)
#define AUGUR_TARGET_VECTORS _sve
#elif defined(__ARM_NEON) && defined(__arm__)
#define AUGUR_TARGET_VECTORS _neon
#else
#define AUGUR_TARGET_VECTORS
#define AUGUR_TARGET_HAS_BASIC_VECTORS
#endif

#if defined(__BMI2__)
#define AUGUR_TARGET_BITS _bmi2
#elif defined(__BMI__)
#define AUGUR_TARGET_BITS _bmi
#elif defined(__LZCNT__)
#define AUGUR_TARGET_BITS _lzcnt
#elif defined(__POPCNT__)
#define AUGUR_TARGET_BITS _popcnt
#else
#define AUGUR_TARGET_BITS
#define AUGUR_TARGET_HAS_BASIC_BITS
#endif

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#define AUGUR_TARGET_MATH _finite
#elif defined(__FMA__)
#define AUGUR_TARGET_MATH _fma
#else
#define AUGUR_TARGET_MATH
#define AUGUR_TARGET_HAS_BASIC_MATH
#endif

#if defined(AUGUR_NO_EXTENSIONS)
#define AUGUR_TARGET_OPTIONS _standard
#elif defined(AUGUR_NO_SIMD)
#define AUGUR_TARGET_OPTIONS _words
#else
#define AUGUR_TARGET_OPTIONS
#define AUGUR_TARGET_HAS_BASIC_OPTIONS
#endif

#define AUGUR_TARGET_PASTE(vectors, bits, math, options) detail_for##vectors##bits##math##options
#define AUGUR_TARGET_JOIN(vectors, bits, math, options) AUGUR_TARGET_PASTE(vectors, bits, math, options)
#define AUGUR_TARGET AUGUR_TARGET_JOIN(AUGUR_TARGET_VECTORS, AUGUR_TARGET_BITS, AUGUR_TARGET_MATH, AUGUR_TARGET_OPTIONS)
#define AUGUR_QUOTE(words) #words
#define AUGUR_EXPAND_AND_QUOTE(macro) AUGUR_QUOTE(macro)

// The usual build keeps the plain names, which are shorter in compilers' messages.
#if defined(AUGUR_TARGET_HAS_BASIC_VECTORS) && defined(AUGUR_TARGET_HAS_BASIC_BITS) &&                                 \
    defined(AUGUR_TARGET_HAS_BASIC_MATH) && defined(AUGUR_TARGET_HAS_BASIC_OPTIONS)

#define AUGUR_PER_TARGET

#else

namespace augur {
inline namespace AUGUR_TARGET {
namespace detail {}
} // namespace AUGUR_TARGET
} // namespace augur

/// Does the same for one function outside `detail`.
#if AUGUR_GNU_EXTENSIONS
#define AUGUR_PER_TARGET [[gnu::abi_tag(AUGUR_EXPAND_AND_QUOTE(AUGUR_TARGET))]]
#else
#define AUGUR_PER_TARGET
#endif

#endif

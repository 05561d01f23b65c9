// Compiler attributes and diagnostics.
#pragma once

// Forced inlining without optimisation only makes stack frames huge, so it is left to optimised builds.
#if defined(__OPTIMIZE__)
#define AUGUR_INLINE [[gnu::always_inline]] inline
#else
#define AUGUR_INLINE inline
#endif

#define AUGUR_NOINLINE [[gnu::noinline]]
#define AUGUR_COLD [[gnu::cold]]

#define AUGUR_EXPECT(value, expected) __builtin_expect(value, expected)
#define AUGUR_IS_CONSTANT_EVALUATED() __builtin_is_constant_evaluated()
#define AUGUR_STRLEN(text) __builtin_strlen(text)
#define AUGUR_MEMCMP(one, other, size) __builtin_memcmp(one, other, size)
/// As a default argument, the line of the call.
#define AUGUR_CALLER_LINE() __builtin_LINE()

// g++ optimises an always-inline function anew inside each one that encloses it. Code that is AUGUR_INLINE_LATE is
// instead inlined once, at the end, by the AUGUR_FLATTEN function that it is reached from. That inlines everything,
// so it is no use where users' actions are called.
#if defined(__OPTIMIZE__) && !defined(__clang__)
#define AUGUR_INLINE_LATE inline
#define AUGUR_FLATTEN [[gnu::flatten]]
#else
#define AUGUR_INLINE_LATE AUGUR_INLINE
#define AUGUR_FLATTEN
#endif

// g++ compares the names inside a template with the globals of the program that instantiates it, so a user's rule named
// `value` would raise -Wshadow all over the library. Each public header stands between these two. Clang still checks.
#if defined(__clang__)
#define AUGUR_BEGIN_HEADER
#define AUGUR_END_HEADER
#else
#define AUGUR_BEGIN_HEADER _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"")
#define AUGUR_END_HEADER _Pragma("GCC diagnostic pop")
#endif

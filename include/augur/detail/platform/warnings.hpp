// Pairs of macros between which one false or unwanted warning is off.
#pragma once

#include <augur/detail/platform/compiler.hpp>

#if AUGUR_GNU_EXTENSIONS
#define AUGUR_PRAGMA(words) _Pragma(#words)
#define AUGUR_BEGIN_IGNORING(warning) AUGUR_PRAGMA(GCC diagnostic push) AUGUR_PRAGMA(GCC diagnostic ignored warning)
#define AUGUR_END_IGNORING AUGUR_PRAGMA(GCC diagnostic pop)
#else
#define AUGUR_BEGIN_IGNORING(warning)
#define AUGUR_END_IGNORING
#endif

// Each compiler complains of a warning's name that only the other knows.
#if AUGUR_COMPILER_IS_GCC
#define AUGUR_BEGIN_IGNORING_IN_GCC(warning) AUGUR_BEGIN_IGNORING(warning)
#define AUGUR_END_IGNORING_IN_GCC AUGUR_END_IGNORING
#else
#define AUGUR_BEGIN_IGNORING_IN_GCC(warning)
#define AUGUR_END_IGNORING_IN_GCC
#endif

#if AUGUR_COMPILER_IS_CLANG
#define AUGUR_BEGIN_IGNORING_IN_CLANG(warning) AUGUR_BEGIN_IGNORING(warning)
#define AUGUR_END_IGNORING_IN_CLANG AUGUR_END_IGNORING
#else
#define AUGUR_BEGIN_IGNORING_IN_CLANG(warning)
#define AUGUR_END_IGNORING_IN_CLANG
#endif

// g++ compares the names inside a template with the globals of the program that instantiates it, so a user's rule named
// `value` would raise -Wshadow all over the library. Each public header stands between these two. Clang still checks.
#if AUGUR_MSVC_EXTENSIONS
// C4459 is the same warning. C4996 would have `fopen` and `getenv` replaced with functions that only Microsoft has.
#define AUGUR_BEGIN_HEADER __pragma(warning(push)) __pragma(warning(disable : 4459 4996))
#define AUGUR_END_HEADER __pragma(warning(pop))
#else
#define AUGUR_BEGIN_HEADER AUGUR_BEGIN_IGNORING_IN_GCC("-Wshadow")
#define AUGUR_END_HEADER AUGUR_END_IGNORING_IN_GCC
#endif

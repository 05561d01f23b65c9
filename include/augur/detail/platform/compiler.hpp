// Says whose extensions may be used. With AUGUR_NO_EXTENSIONS, or an unknown compiler, only standard C++20 is.
#pragma once

#if defined(__GNUC__) && !defined(AUGUR_NO_EXTENSIONS)
#define AUGUR_GNU_EXTENSIONS 1
#else
#define AUGUR_GNU_EXTENSIONS 0
#endif

#if defined(_MSC_VER) && !defined(__GNUC__) && !defined(AUGUR_NO_EXTENSIONS)
#define AUGUR_MSVC_EXTENSIONS 1
#else
#define AUGUR_MSVC_EXTENSIONS 0
#endif

// These two choose between ways of writing standard C++, so they hold without extensions too.
#if defined(__clang__)
#define AUGUR_COMPILER_IS_CLANG 1
#else
#define AUGUR_COMPILER_IS_CLANG 0
#endif

#if defined(__GNUC__) && !defined(__clang__)
#define AUGUR_COMPILER_IS_GCC 1
#else
#define AUGUR_COMPILER_IS_GCC 0
#endif

// An operator has no default arguments, but from C++23 on its object can be converted by a constructor that has one.
// Only Clang is known to give that conversion the line of its operand.
#if AUGUR_COMPILER_IS_CLANG && defined(__cpp_explicit_this_parameter)
#define AUGUR_TELLS_DEFINITION_LINE 1
#else
#define AUGUR_TELLS_DEFINITION_LINE 0
#endif

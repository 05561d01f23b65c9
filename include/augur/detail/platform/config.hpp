// Attributes and builtins, each with a fallback in standard C++20.
#pragma once

#include <augur/detail/platform/compiler.hpp>
#include <augur/detail/platform/target.hpp>
#include <augur/detail/platform/warnings.hpp>

// Forced inlining without optimisation only makes stack frames huge, so it is left to optimised builds.
// MSVC does not inline at all in the others.
#if AUGUR_GNU_EXTENSIONS && defined(__OPTIMIZE__)
#define AUGUR_INLINE [[gnu::always_inline]] inline
#elif AUGUR_MSVC_EXTENSIONS
#define AUGUR_INLINE __forceinline
#else
#define AUGUR_INLINE inline
#endif

// For an accessor, or a small function that has one caller and is off the path of recursion. Even an unoptimised build
// compiles and runs faster with these inlined.
#if AUGUR_GNU_EXTENSIONS
#define AUGUR_INLINE_ALWAYS [[gnu::always_inline]] inline
#else
#define AUGUR_INLINE_ALWAYS AUGUR_INLINE
#endif

// g++ optimises an always-inline function anew inside each one that encloses it. Code that is AUGUR_INLINE_LATE is
// instead inlined once, at the end, by the AUGUR_FLATTEN function that it is reached from. That inlines everything,
// so it is no use where users' actions are called.
#if AUGUR_GNU_EXTENSIONS && AUGUR_COMPILER_IS_GCC && defined(__OPTIMIZE__)
#define AUGUR_INLINE_LATE inline
#define AUGUR_FLATTEN [[gnu::flatten]]
#else
#define AUGUR_INLINE_LATE AUGUR_INLINE
#define AUGUR_FLATTEN
#endif

#if AUGUR_GNU_EXTENSIONS

#define AUGUR_NOINLINE [[gnu::noinline]]
#define AUGUR_COLD [[gnu::cold]]
#define AUGUR_EXPECT(value, expected) __builtin_expect(value, expected)
#define AUGUR_IS_CONSTANT_EVALUATED() __builtin_is_constant_evaluated()
#define AUGUR_STRLEN(text) __builtin_strlen(text)
#define AUGUR_MEMCMP(one, other, size) __builtin_memcmp(one, other, size)
#define AUGUR_MEMCPY(to, from, size) __builtin_memcpy(to, from, size)
/// As a default argument, the line of the call.
#define AUGUR_CALLER_LINE() __builtin_LINE()
/// The enclosing function with its template arguments, as the compiler writes it.
#define AUGUR_FUNCTION_SIGNATURE() __PRETTY_FUNCTION__
/// Makes the optimiser forget what it knows of a pointer or an integer. It costs no instruction.
#define AUGUR_HIDE_FROM_OPTIMISER(variable) __asm__("" : "+r"(variable))

#else

#include <cstring>
#include <source_location>
#include <string_view>
#include <type_traits>

#if AUGUR_MSVC_EXTENSIONS
#define AUGUR_NOINLINE __declspec(noinline)
#define AUGUR_FUNCTION_SIGNATURE() __FUNCSIG__
#else
#define AUGUR_NOINLINE
#define AUGUR_FUNCTION_SIGNATURE() std::source_location::current().function_name()
#endif

#define AUGUR_COLD
#define AUGUR_EXPECT(value, expected) (value)
#define AUGUR_IS_CONSTANT_EVALUATED() std::is_constant_evaluated()
#define AUGUR_STRLEN(text) std::string_view::traits_type::length(text)
#define AUGUR_MEMCMP(one, other, size) std::memcmp(one, other, size)
#define AUGUR_MEMCPY(to, from, size) std::memcpy(to, from, size)
#define AUGUR_CALLER_LINE() static_cast<int>(std::source_location::current().line())
#define AUGUR_HIDE_FROM_OPTIMISER(variable) static_cast<void>(variable)

#endif

// Under -fsanitize=undefined, g++ folds a comparison of addresses in a constant expression only when they are equal.
#if AUGUR_GNU_EXTENSIONS && AUGUR_COMPILER_IS_GCC
#define AUGUR_SAME_ADDRESS(one, other)                                                                                 \
    ((!__builtin_is_constant_evaluated() || __builtin_constant_p((one) == (other))) && (one) == (other))
#else
#define AUGUR_SAME_ADDRESS(one, other) ((one) == (other))
#endif

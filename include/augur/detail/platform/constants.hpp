// Asks the compiler whether a type or an object can be part of a constant.
#pragma once

#include <augur/detail/platform/compiler.hpp>

/// Where that is unknown, it can.
#if AUGUR_GNU_EXTENSIONS
#define AUGUR_IS_LITERAL_TYPE(type) __is_literal_type(type)
#else
#define AUGUR_IS_LITERAL_TYPE(type) true
#endif

/// In constant evaluation, whether a closure refers to a local variable. Only g++ tells, and it is trusted only in the
/// version that is tested, since a wrong answer would refuse a sound grammar.
#if AUGUR_GNU_EXTENSIONS && AUGUR_COMPILER_IS_GCC && __GNUC__ == 12
#define AUGUR_SEES_CAPTURES 1
#define AUGUR_REFERS_TO_LOCAL(closure) (!__builtin_constant_p(closure))
#else
#define AUGUR_SEES_CAPTURES 0
#define AUGUR_REFERS_TO_LOCAL(closure) false
#endif

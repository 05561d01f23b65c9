// Tells a string literal from a named array, which the language cannot.
#pragma once

#include <augur/detail/platform/compiler.hpp>

/// In constant evaluation, whether a `const char*` may point at a string literal. Where that is unknown, it may.
#if !AUGUR_GNU_EXTENSIONS
#define AUGUR_MAY_BE_STRING_LITERAL(pointer) true
#else
#define AUGUR_MAY_BE_STRING_LITERAL(pointer) (!__builtin_is_constant_evaluated() || __builtin_constant_p(pointer))
#endif

// Tells a string literal from a named array, which the language cannot.
#pragma once

/// In constant evaluation, whether a `const char*` may point at a string literal. Where that is unknown, it may.
#if defined(AUGUR_NO_EXTENSIONS) || !defined(__GNUC__)
#define AUGUR_MAY_BE_STRING_LITERAL(pointer) ((pointer) != nullptr)
#else
#define AUGUR_MAY_BE_STRING_LITERAL(pointer) (!__builtin_is_constant_evaluated() || __builtin_constant_p(pointer))
#endif

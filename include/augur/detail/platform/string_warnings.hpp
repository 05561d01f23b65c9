// Silences a false warning in headers that concatenate strings.
#pragma once

// When it optimises, g++ 12 wrongly sees overlapping copies in `"text" + std::string(...)`.
#if defined(__GNUC__) && __GNUC__ == 12 && !defined(__clang__)
#define AUGUR_BEGIN_STRING_CONCATENATION _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wrestrict\"")
#define AUGUR_END_STRING_CONCATENATION _Pragma("GCC diagnostic pop")
#else
#define AUGUR_BEGIN_STRING_CONCATENATION
#define AUGUR_END_STRING_CONCATENATION
#endif

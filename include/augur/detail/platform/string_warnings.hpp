// Silences a false warning in headers that concatenate strings.
#pragma once

#include <augur/detail/platform/config.hpp>

// When it optimises, g++ 12 wrongly sees overlapping copies in `"text" + std::string(...)`.
#if AUGUR_COMPILER_IS_GCC && __GNUC__ == 12
#define AUGUR_BEGIN_STRING_CONCATENATION AUGUR_BEGIN_IGNORING("-Wrestrict")
#define AUGUR_END_STRING_CONCATENATION AUGUR_END_IGNORING
#else
#define AUGUR_BEGIN_STRING_CONCATENATION
#define AUGUR_END_STRING_CONCATENATION
#endif

// Compiler attributes that shape the generated code.
#pragma once

// Forced inlining without optimisation only makes stack frames huge, so it is left to optimised builds.
#if defined(__OPTIMIZE__)
#define AUGUR_INLINE [[gnu::always_inline]] inline
#else
#define AUGUR_INLINE inline
#endif

#define AUGUR_NOINLINE [[gnu::noinline]]

// Has a public function inlined before the compiler decides which functions to emit, wherever that is possible.
//
// g++ refuses to call an `always_inline` function from one with its own `target("arch=...")`, so users' calls must not
// meet that attribute. But g++ also inlines at once whatever it rates no larger than its call, and it rates a call by
// its arguments. Unused default arguments tip that scale, and vanish with the call. `tests/size` shows if they suffice.
#pragma once

#include <augur/detail/platform/config.hpp>

#if AUGUR_GNU_EXTENSIONS && AUGUR_COMPILER_IS_GCC && defined(__OPTIMIZE__) && !defined(__NO_INLINE__)

namespace augur::detail {

/// Large enough for the highest rating that g++ gives one argument, which is four instructions. It holds no data.
struct call_weight {
    struct nothing {
    } parts[128];
};

} // namespace augur::detail

#define AUGUR_DETAIL_WEIGHT_OF_4 , detail::call_weight = {}
#define AUGUR_DETAIL_WEIGHT_OF_16                                                                                      \
    AUGUR_DETAIL_WEIGHT_OF_4 AUGUR_DETAIL_WEIGHT_OF_4 AUGUR_DETAIL_WEIGHT_OF_4 AUGUR_DETAIL_WEIGHT_OF_4
#define AUGUR_DETAIL_WEIGHT_OF_64                                                                                      \
    AUGUR_DETAIL_WEIGHT_OF_16 AUGUR_DETAIL_WEIGHT_OF_16 AUGUR_DETAIL_WEIGHT_OF_16 AUGUR_DETAIL_WEIGHT_OF_16

/// Stands after the function's last parameter.
#define AUGUR_INLINE_EARLY AUGUR_DETAIL_WEIGHT_OF_64 AUGUR_DETAIL_WEIGHT_OF_64

#else

#define AUGUR_INLINE_EARLY

#endif

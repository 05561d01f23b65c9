// Counts the bytes held through operator new.
#pragma once

#include <cstddef>

namespace bench {

struct heap_use {
    std::ptrdiff_t held = 0;
    std::ptrdiff_t peak = 0;
};

/// Where to count. Null during timed runs.
inline heap_use* heap_counter = nullptr;

} // namespace bench

// Replaces operator new and delete. The array and nothrow forms call these.
#include "heap.hpp"

#include <cstdlib>
#include <malloc.h>
#include <new>

void* operator new(std::size_t size) {
    void* const block = std::malloc(size != 0 ? size : 1);
    if (block == nullptr) throw std::bad_alloc();
    if (bench::heap_use* const use = bench::heap_counter) {
        use->held += static_cast<std::ptrdiff_t>(malloc_usable_size(block));
        if (use->held > use->peak) use->peak = use->held;
    }
    return block;
}

void operator delete(void* block) noexcept {
    if (bench::heap_use* const use = bench::heap_counter)
        use->held -= static_cast<std::ptrdiff_t>(malloc_usable_size(block));
    std::free(block);
}

void operator delete(void* block, std::size_t) noexcept { operator delete(block); }

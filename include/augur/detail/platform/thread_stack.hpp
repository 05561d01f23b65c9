// Asks the system where the stack of the calling thread lies.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <cstdint> // also brings the macros by which the C library makes itself known

// The system's headers would put their macros into users' code, so the few functions are declared here. On POSIX
// systems they get names of our own and are bound to their symbols, so they cannot clash with <pthread.h>.
#if defined(AUGUR_NO_EXTENSIONS)
#elif defined(_WIN32)
#define AUGUR_DETAIL_STACK_WINDOWS
#elif !defined(__GNUC__) || defined(__hppa__) // where the stack grows upwards
#elif defined(__APPLE__)
#define AUGUR_DETAIL_STACK_APPLE
#elif defined(__linux__) || defined(__FreeBSD__)
#define AUGUR_DETAIL_STACK_PTHREAD
#endif

#if defined(AUGUR_DETAIL_STACK_WINDOWS)
// These must be the types of <windows.h>.
#if defined(_WIN64)
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(unsigned long long*, unsigned long long*);
#else
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(unsigned long*, unsigned long*);
#endif
#endif

namespace augur::detail {

/// The stack grows from `high` down to `low`. Both are zero if the system does not tell.
struct stack_bounds {
    std::uintptr_t low = 0;
    std::uintptr_t high = 0;

    [[nodiscard]] constexpr bool contains(std::uintptr_t address) const { return low < address && address <= high; }
};

/// About where the stack ends at present.
#if defined(AUGUR_NO_EXTENSIONS) || !defined(__GNUC__)
inline std::uintptr_t stack_position() {
    const char local = 0;
    volatile std::uintptr_t address = 0; // or a compiler may return zero for the address of a local
    address = reinterpret_cast<std::uintptr_t>(&local);
    return address; // NOLINT(*StackAddressEscape): it is only compared
}
#else
// Not the address of a local, which AddressSanitizer may move to a stack of its own.
AUGUR_INLINE std::uintptr_t stack_position() { return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)); }
#endif

#if defined(AUGUR_DETAIL_STACK_APPLE)

namespace posix {
void* this_thread() __asm__("_pthread_self");
void* stack_address(void* thread) __asm__("_pthread_get_stackaddr_np");
std::size_t stack_size(void* thread) __asm__("_pthread_get_stacksize_np");
} // namespace posix

inline stack_bounds ask_for_stack_bounds() {
    const auto high = reinterpret_cast<std::uintptr_t>(posix::stack_address(posix::this_thread()));
    return {high - posix::stack_size(posix::this_thread()), high};
}

#elif defined(AUGUR_DETAIL_STACK_PTHREAD)

// These systems keep some of the functions in a library that a program without threads does not link.
#if defined(__FreeBSD__) || (defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ < 34)
#define AUGUR_DETAIL_MAY_BE_UNLINKED [[gnu::weak]]
#define AUGUR_DETAIL_IS_LINKED(function) (&(function) != nullptr)
#else
#define AUGUR_DETAIL_MAY_BE_UNLINKED
#define AUGUR_DETAIL_IS_LINKED(function) true
#endif

namespace posix {

/// Room for a `pthread_attr_t`, which has at most 64 bytes.
struct attributes {
    std::uint64_t opaque[16];
};

unsigned long this_thread() __asm__("pthread_self");
int create_attributes(attributes*) __asm__("pthread_attr_init");
int destroy_attributes(attributes*) __asm__("pthread_attr_destroy");
AUGUR_DETAIL_MAY_BE_UNLINKED int read_stack(const attributes*, void** low,
                                            std::size_t* size) __asm__("pthread_attr_getstack");
#if defined(__FreeBSD__)
AUGUR_DETAIL_MAY_BE_UNLINKED int get_attributes(unsigned long thread, attributes*) __asm__("pthread_attr_get_np");
#else
AUGUR_DETAIL_MAY_BE_UNLINKED int get_attributes(unsigned long thread, attributes*) __asm__("pthread_getattr_np");
#endif

} // namespace posix

#if defined(__linux__) && !defined(__GLIBC__) && !defined(__BIONIC__)
namespace posix {

struct resource_limit {
    unsigned long long current;
    unsigned long long maximum;
};
inline constexpr int stack_resource = 3; // RLIMIT_STACK

int process_id() __asm__("getpid");
[[gnu::weak]] int thread_id() __asm__("gettid"); // since musl 1.2.2
int get_limit(int resource, resource_limit*) __asm__("getrlimit");

} // namespace posix

/// For the main thread, musl reports how far the stack has grown, not how far it may grow.
inline stack_bounds with_room_to_grow(stack_bounds reported) {
    if (&posix::thread_id == nullptr) return {};
    if (posix::thread_id() != posix::process_id()) return reported;
    posix::resource_limit limit{};
    if (posix::get_limit(posix::stack_resource, &limit) != 0 || limit.current >= reported.high) return {};
    // The program's arguments and environment lie above `high`, and may take a quarter of the limit.
    return {reported.high - static_cast<std::uintptr_t>(limit.current / 4 * 3), reported.high};
}
#else
inline stack_bounds with_room_to_grow(stack_bounds reported) { return reported; }
#endif

inline stack_bounds ask_for_stack_bounds() {
    if (!AUGUR_DETAIL_IS_LINKED(posix::get_attributes)) return {};
    if (!AUGUR_DETAIL_IS_LINKED(posix::read_stack)) return {};
    posix::attributes attributes{};
#if defined(__FreeBSD__)
    if (posix::create_attributes(&attributes) != 0) return {};
#endif
    if (posix::get_attributes(posix::this_thread(), &attributes) != 0) return {};
    void* start = nullptr;
    std::size_t size = 0;
    const bool has_answer = posix::read_stack(&attributes, &start, &size) == 0;
    posix::destroy_attributes(&attributes);
    const auto low = reinterpret_cast<std::uintptr_t>(start);
    return has_answer ? with_room_to_grow({low, low + size}) : stack_bounds{};
}

#endif

#if defined(AUGUR_DETAIL_STACK_WINDOWS)

/// Not cached: the answer costs two loads, and changes with the fibre.
inline stack_bounds thread_stack_bounds() {
#if defined(_WIN64)
    using address = unsigned long long;
#else
    using address = unsigned long;
#endif
    constexpr address guard_pages = 16 * 1024;
    address low = 0;
    address high = 0;
    ::GetCurrentThreadStackLimits(&low, &high);
    return {low + guard_pages, high};
}

#elif defined(AUGUR_DETAIL_STACK_APPLE) || defined(AUGUR_DETAIL_STACK_PTHREAD)

/// A stack without a limit is reported to reach down to the heap, which grows into that range later.
AUGUR_COLD AUGUR_NOINLINE inline stack_bounds credible_stack_bounds() {
    constexpr std::uintptr_t largest_credible = std::uintptr_t{1} << 30;
    const stack_bounds reported = ask_for_stack_bounds();
    return reported.high - reported.low > largest_credible ? stack_bounds{} : reported;
}

/// Only a thread's first call asks the system.
inline stack_bounds thread_stack_bounds() {
    struct cache {
        stack_bounds bounds;
        bool is_filled = false;
    };
    static constinit thread_local cache known;
    if (!known.is_filled) [[unlikely]]
        known = {credible_stack_bounds(), true};
    return known.bounds;
}

#else

inline stack_bounds thread_stack_bounds() { return {}; }

#endif

} // namespace augur::detail

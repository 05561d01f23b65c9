// A call that the optimiser drops, with all the code and data behind it, if nothing reads its result.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>
#include <new>

namespace augur::detail {

/// Where such a call puts its result, which must need no destructor.
template <class Result> struct result_room {
    alignas(Result) unsigned char bytes[sizeof(Result)];
};

#if AUGUR_GNU_EXTENSIONS && defined(__OPTIMIZE__)

// The call is declared to have no effect. That claims too much: it fills the room, and may borrow from the allocator.
// So it stands between two barriers, which keep the caller's loads and stores on their side of it, and which cost no
// instruction. Its argument comes out of the first one, so that it cannot be taken for an earlier call.

/// The compiler must assume that all it can reach from `object` is read and written here.
AUGUR_INLINE std::uintptr_t address_behind_barrier(const void* object) {
    auto address = reinterpret_cast<std::uintptr_t>(object);
    __asm__ volatile("" : "+r"(address) : "r"(object) : "memory");
    return address;
}

// NOLINTBEGIN(*-no-int-to-ptr)
#if AUGUR_COMPILER_IS_CLANG

// Before version 22, Clang drops a call that returns a large object only if that call claims to read no memory.
#if __clang_major__ < 22
#define AUGUR_DETAIL_HAS_NO_EFFECT [[gnu::const]]
#else
#define AUGUR_DETAIL_HAS_NO_EFFECT [[gnu::pure]]
#endif

template <auto Function, class Argument>
AUGUR_DETAIL_HAS_NO_EFFECT AUGUR_COLD AUGUR_NOINLINE auto return_without_effect(std::uintptr_t argument) noexcept {
    return Function(*reinterpret_cast<const Argument*>(argument));
}

template <auto Function, class Argument, class Result>
AUGUR_INLINE const Result* call_without_effect(std::uintptr_t argument, result_room<Result>& room) {
    return ::new (static_cast<void*>(&room)) Result(return_without_effect<Function, Argument>(argument));
}

#else

/// g++ reliably drops only a call whose result fits a register.
template <auto Function, class Argument, class Result>
[[gnu::pure]] AUGUR_COLD AUGUR_NOINLINE const Result* store_without_effect(std::uintptr_t argument,
                                                                           std::uintptr_t room) noexcept {
    ::new (reinterpret_cast<void*>(room)) Result(Function(*reinterpret_cast<const Argument*>(argument)));
    // A caller that knew the address would not need the call.
    return reinterpret_cast<const Result*>(address_behind_barrier(reinterpret_cast<const void*>(room)));
}

template <auto Function, class Argument, class Result>
AUGUR_INLINE const Result* call_without_effect(std::uintptr_t argument, result_room<Result>& room) {
    return store_without_effect<Function, Argument, Result>(argument, address_behind_barrier(&room));
}

#endif
// NOLINTEND(*-no-int-to-ptr)

/// `Function(argument)`, which must not throw, and must have no effect that the program relies on.
template <auto Function, class Argument, class Result>
AUGUR_INLINE const Result& call_if_needed(const Argument& argument, result_room<Result>& room) {
    const Result* const made = call_without_effect<Function, Argument>(address_behind_barrier(&argument), room);
    address_behind_barrier(&argument);
    return *made;
}

#else

template <auto Function, class Argument, class Result>
const Result& call_if_needed(const Argument& argument, result_room<Result>& room) {
    return *::new (static_cast<void*>(&room)) Result(Function(argument));
}

#endif

} // namespace augur::detail

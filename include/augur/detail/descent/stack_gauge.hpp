// Measures the call stack of the generated functions, so that they stop before it runs out.
#pragma once

#include <augur/detail/platform/config.hpp>
#include <augur/detail/platform/thread_stack.hpp>

#include <cstdint>

namespace augur::detail {

/// With enough stack, this many levels of nesting go unchecked. Most input never nests deeper.
inline constexpr int most_unchecked_levels = 32;

/// Frames differ a hundredfold between builds, so no number of levels is safe on every thread.
class stack_gauge {
public:
    /// Called where the parse begins. Returns how many levels are sure to fit.
    AUGUR_NOINLINE int start() {
        const std::uintptr_t here = stack_position();
        const stack_bounds thread = thread_stack_bounds();
        // A fibre or a signal handler may run on a stack that is not the thread's.
        if (!thread.contains(here)) return most_unchecked_levels;
        low_ = thread.low;
        room_at_start_ = here - thread.low;
        const std::uintptr_t levels = room_at_start_ / largest_unseen_level;
        if (levels > most_unchecked_levels) return most_unchecked_levels;
        if (levels > 1) return static_cast<int>(levels) - 1; // the level that is checked first has its frame already
        previous_ = here;
        return 0;
    }

    /// Whether the thread has room for two more levels like the largest so far, and for what they call.
    bool thread_has_room(std::uintptr_t here) {
        if (low_ == unknown) return true;
        if (previous_ > here && previous_ - here > largest_level_) largest_level_ = previous_ - here;
        previous_ = here;
        return here > low_ + reserve() + 2 * largest_level_;
    }

    /// Whether less than `kib` lies between `here` and the highest place that this was asked about.
    bool is_within(std::uintptr_t here, int kib) {
        if (highest_ < here) highest_ = here;
        return (highest_ - here) / kibibyte < static_cast<unsigned>(kib);
    }

    /// What the thread had left when the parse began.
    [[nodiscard]] constexpr int room_in_kib() const { return static_cast<int>(room_at_start_ / kibibyte); }

private:
    static constexpr std::uintptr_t unknown = 0;
    static constexpr std::uintptr_t kibibyte = 1024;
    /// What a level is taken to need before one has been measured.
    static constexpr std::uintptr_t largest_unseen_level = 64 * kibibyte;

    /// For actions, the allocator, the dynamic linker and signal handlers. A tiny thread cannot spare as much.
    [[nodiscard]] std::uintptr_t reserve() const {
        constexpr std::uintptr_t least = 4 * kibibyte;
        constexpr std::uintptr_t most = 64 * kibibyte;
        const std::uintptr_t share = room_at_start_ / 4;
        if (share < least) return least;
        return share < most ? share : most;
    }

    std::uintptr_t low_ = unknown;
    std::uintptr_t room_at_start_ = 0;
    std::uintptr_t previous_ = 0; // where the last check was made
    std::uintptr_t largest_level_ = 0;
    std::uintptr_t highest_ = 0;
};

} // namespace augur::detail

// Random numbers that are the same on every platform.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstdint>

namespace augur::detail {

/// SplitMix64. The standard distributions differ between libraries, and a seed must mean the same everywhere.
struct random_numbers {
    std::uint64_t state = 0;

    constexpr int below(int count) {
        state += 0x9E3779B97F4A7C15;
        std::uint64_t bits = state;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return static_cast<int>((bits ^ bits >> 31) % static_cast<unsigned>(count));
    }

    constexpr bool one_in(int count) { return below(count) == 0; }
};

/// Picks one of several candidates in a single pass, each in proportion to its weight.
struct weighted_draw {
    random_numbers& random;
    int total = 0;

    /// Whether the next candidate replaces the one picked so far.
    constexpr bool prefers(int weight) {
        total += weight;
        return random.below(total) < weight;
    }
};

} // namespace augur::detail

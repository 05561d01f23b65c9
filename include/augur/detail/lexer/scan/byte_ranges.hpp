// Describes a byte set as a few ranges, which is what comparisons can test.
#pragma once

#include <augur/detail/lexer/scan/set_argument.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

/// Ranges may wrap around from 255 to 0. They describe the set or, if that is cheaper to test, its complement.
struct byte_ranges {
    static constexpr int capacity = 12;

    /// May pass `capacity`, and then the arrays are not filled.
    int count = 0;
    bool complemented = false;
    unsigned low[capacity]{};
    unsigned size[capacity]{};
};

constexpr byte_ranges find_ranges(const byte_set& set) {
    byte_ranges ranges;
    // A flip is a byte whose membership differs from that of the byte before it; 255 comes before 0.
    constexpr int max_flips = 2 * byte_ranges::capacity;
    unsigned flips[max_flips]{};
    int flip_count = 0;
    for (unsigned i = 0; i < 4; ++i) {
        const word predecessors = set.bits[i] << 1 | set.bits[(i + 3) % 4] >> 63;
        // Flips that do not fit are only counted: they wrap around in an array that is then of no use.
        for (word rest = set.bits[i] ^ predecessors; rest != 0; rest &= rest - 1, ++flip_count)
            flips[flip_count % max_flips] = i * 64 + unsigned(AUGUR_LOWEST_BIT(rest));
    }
    ranges.count = flip_count / 2;
    ranges.complemented = set.contains(flips[0]);
    if (ranges.count == 0 || ranges.count > byte_ranges::capacity) return ranges;

    // The stretches between flips alternate between the set and its complement. Single bytes test fastest, so
    // take the even stretches or the odd ones, whichever have more of them.
    int even_advantage = 0;
    for (int i = 0; i < flip_count; ++i)
        if ((flips[(i + 1) % flip_count] - flips[i]) % 256 == 1) even_advantage += i % 2 == 0 ? 1 : -1;
    const int first = int{even_advantage < 0 || (even_advantage == 0 && !set.contains(flips[0]))};
    for (int i = 0; i < ranges.count; ++i) {
        ranges.low[i] = flips[2 * i + first];
        ranges.size[i] = (flips[(2 * i + first + 1) % flip_count] - ranges.low[i]) % 256;
    }
    ranges.complemented = !set.contains(ranges.low[0]);
    // A range of several bytes can be negated for free, which helps most when it comes last.
    for (int i = 0, last = ranges.count - 1; i < last; ++i)
        if (ranges.size[i] > 1 && ranges.size[last] == 1) {
            const unsigned single = ranges.low[last];
            ranges.low[last] = ranges.low[i];
            ranges.size[last] = ranges.size[i];
            ranges.low[i] = single;
            ranges.size[i] = 1;
        }
    return ranges;
}

template <set_argument Set> inline constexpr byte_ranges ranges_of = find_ranges(Set.bytes());

} // namespace augur::detail

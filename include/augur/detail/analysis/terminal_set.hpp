// Sets of terminals as rows of machine words.
#pragma once

#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

constexpr bool has_terminal(const word* set, int terminal) { return (set[terminal >> 6] >> (terminal & 63) & 1) != 0; }

constexpr void add_terminal(word* set, int terminal) { set[terminal >> 6] |= word{1} << (terminal & 63); }

constexpr void unite(word* target, const word* source, int words) {
    for (int i = 0; i < words; ++i) target[i] |= source[i];
}

/// The lowest terminal in both sets, or -1.
constexpr int first_common(const word* a, const word* b, int words) {
    for (int i = 0; i < words; ++i)
        if ((a[i] & b[i]) != 0) return 64 * i + __builtin_ctzll(a[i] & b[i]);
    return -1;
}

/// The lowest terminal of the set that is not below `from`, or -1.
constexpr int next_terminal(const word* set, int words, int from) {
    word mask = ~word{0} << (from & 63);
    for (int i = from >> 6; i < words; ++i, mask = ~word{0})
        if ((set[i] & mask) != 0) return 64 * i + __builtin_ctzll(set[i] & mask);
    return -1;
}

} // namespace augur::detail

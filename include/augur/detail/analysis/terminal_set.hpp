// Sets of terminals as rows of machine words.
#pragma once

#include <augur/detail/platform/bits.hpp>
#include <augur/detail/support/byte_set.hpp>
#include <augur/detail/support/list.hpp>

namespace augur::detail {

constexpr bool has_terminal(const word* set, int terminal) { return (set[terminal >> 6] >> (terminal & 63) & 1) != 0; }

constexpr void add_terminal(word* set, int terminal) { set[terminal >> 6] |= word{1} << (terminal & 63); }

constexpr void unite(word* target, const word* source, int words) {
    for (int i = 0; i < words; ++i) target[i] |= source[i];
}

constexpr void remove_terminal(word* set, int terminal) { set[terminal >> 6] &= ~(word{1} << (terminal & 63)); }

/// Finds the terminals that two or more of several sets have: `add` each set, then read `shared`.
class overlap_finder {
public:
    list<word> shared;

    constexpr explicit overlap_finder(int words) : shared(words), seen_(words) {}

    constexpr void add(const word* set) {
        for (int i = 0; i < shared.size; ++i) {
            shared.at[i] |= seen_.at[i] & set[i];
            seen_.at[i] |= set[i];
        }
    }

private:
    list<word> seen_;
};

/// The lowest terminal in both sets, or `absent`.
constexpr int first_common(const word* a, const word* b, int words) {
    for (int i = 0; i < words; ++i)
        if ((a[i] & b[i]) != 0) return 64 * i + AUGUR_LOWEST_BIT(a[i] & b[i]);
    return absent;
}

/// The lowest terminal of the set that is not below `from`, or `absent`.
constexpr int next_terminal(const word* set, int words, int from) {
    word mask = ~word{0} << (from & 63);
    for (int i = from >> 6; i < words; ++i, mask = ~word{0})
        if ((set[i] & mask) != 0) return 64 * i + AUGUR_LOWEST_BIT(set[i] & mask);
    return absent;
}

} // namespace augur::detail

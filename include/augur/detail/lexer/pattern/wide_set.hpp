// Sets of code points past ASCII, kept as the ascending points at which membership flips.
#pragma once

#include <augur/detail/lexer/pattern/automaton.hpp>
#include <augur/detail/support/list.hpp>
#include <augur/detail/text/utf8.hpp>

namespace augur::detail {

/// The first bound enters the set. After an odd number of bounds the set goes on to the last code point.
using wide_set = list<char32_t>;

/// Whether all of a set comes before a code point, with a gap.
constexpr bool lies_before(const wide_set& set, char32_t code_point) {
    return set.size == 0 || (set.size % 2 == 0 && set.at[set.size - 1] < code_point);
}

constexpr void unite(wide_set& set, const char32_t* other, int size) {
    // Classes are mostly written in ascending order, and then there is nothing to merge.
    if (set.size == 0 || size == 0 || (set.size % 2 == 0 && set.back() < *other)) return set.append(other, size);
    wide_set united(set.size + size);
    int count = 0;
    for (int i = 0, j = 0; i < set.size || j < size;) {
        const char32_t bound = j == size || (i < set.size && set.at[i] < other[j]) ? set.at[i] : other[j];
        i += int{i < set.size && set.at[i] == bound};
        j += int{j < size && other[j] == bound};
        // An odd count means "inside". Keep the bound if being inside either set differs from being inside the union.
        if (((i | j) & 1) != (count & 1)) united.at[count++] = bound;
    }
    united.size = count;
    set = static_cast<wide_set&&>(united);
}

constexpr void unite_range(wide_set& set, char32_t low, char32_t high) {
    // Surrogates never occur in input. Counting them with their neighbour leaves no gap in a set that avoids them.
    const char32_t bounds[] = {low, high + 1 == first_surrogate ? last_surrogate + 1 : high + 1};
    unite(set, bounds, high == last_code_point ? 1 : 2);
}

constexpr wide_set complement(const char32_t* bounds, int size) {
    wide_set opposite;
    // The same bounds serve, with one at `first_wide` added or taken away.
    const int dropped = int{size > 0 && *bounds == first_wide};
    if (dropped == 0) opposite.push(first_wide);
    if (size > 0) opposite.append(bounds + dropped, size - dropped);
    return opposite;
}

constexpr bool wide_set_contains(const char32_t* bounds, int size, char32_t code_point) {
    int passed = 0;
    while (passed < size) {
        const int middle = (passed + size) / 2;
        if (bounds[middle] <= code_point)
            passed = middle + 1;
        else
            size = middle;
    }
    return passed % 2 == 1;
}

} // namespace augur::detail

// Tests one byte against a constant set, in the cheapest way that the set allows.
#pragma once

#include <augur/detail/lexer/scan/set_argument.hpp>
#include <augur/detail/platform/bits.hpp>
#include <augur/detail/platform/config.hpp>
#include <augur/detail/support/byte_set.hpp>

namespace augur::detail {

enum class byte_test_kind : unsigned char { constant, equal, range, either, mask, table };

/// Ranks the tests by their cost at run time.
constexpr int byte_test_cost(byte_test_kind kind) {
    switch (kind) {
    case byte_test_kind::constant: return 0;
    case byte_test_kind::equal: return 1;
    case byte_test_kind::range: return 2;
    case byte_test_kind::either: return 3;
    case byte_test_kind::mask: return 4;
    case byte_test_kind::table: break;
    }
    return 5;
}

/// `equal` and `either` compare with `low` and `high`; `range` and `mask` cover the bytes from `low` to `high`.
struct byte_test {
    byte_test_kind kind = byte_test_kind::table;
    bool negated = false;
    unsigned low = 0;
    unsigned high = 0;
    word mask = 0;
};

/// A test without a table for a set that is not empty, if its members are few or close together.
constexpr byte_test direct_test(const byte_set& set, bool negated) {
    unsigned first = 0;
    unsigned last = 3;
    while (set.bits[first] == 0) ++first;
    while (set.bits[last] == 0) --last;
    const unsigned low = first * 64 + unsigned(AUGUR_LOWEST_BIT(set.bits[first]));
    const unsigned high = last * 64 + 63 - unsigned(AUGUR_LEADING_ZEROS(set.bits[last]));
    const auto count = unsigned(set.count());
    if (count == 1) return {byte_test_kind::equal, negated, low, high};
    if (count == high - low + 1) return {byte_test_kind::range, negated, low, high};
    if (count == 2) return {byte_test_kind::either, negated, low, high};
    // A mask that starts at zero needs no subtraction.
    if (high < 64) return {byte_test_kind::mask, negated, 0, high, set.bits[0]};
    if (high - low >= 64) return {};
    const word from_first = set.bits[first] >> low % 64;
    const word from_last = last > first ? set.bits[last] << (64 - low % 64) : 0;
    return {byte_test_kind::mask, negated, low, high, from_first | from_last};
}

constexpr byte_test choose_byte_test(const byte_set& set) {
    const int count = set.count();
    if (count == 0 || count == 256) return {byte_test_kind::constant, count == 256};
    const byte_test plain = direct_test(set, false);
    // The complement of a small set spans too much for anything but a range, and then so does the set.
    if (count <= 64 && plain.kind != byte_test_kind::table) return plain;
    const byte_test opposite = direct_test(~set, true);
    return byte_test_cost(opposite.kind) < byte_test_cost(plain.kind) ? opposite : plain;
}

struct byte_table {
    bool contains[256]{};

    constexpr explicit byte_table(const byte_set& set) {
        for (int i = 0; i < 4; ++i)
            for (word rest = set.bits[i]; rest != 0; rest &= rest - 1) contains[i * 64 + AUGUR_LOWEST_BIT(rest)] = true;
    }
};

template <set_argument Set> inline constexpr byte_table table_of{Set.bytes()};

/// `byte` must be below 256.
template <set_argument Set> AUGUR_INLINE_ALWAYS constexpr bool in_set(unsigned byte) {
    constexpr byte_test test = choose_byte_test(Set.bytes());
    constexpr unsigned low = test.low;
    constexpr unsigned high = test.high;
    constexpr word mask = test.mask;
    constexpr bool negated = test.negated;
    if constexpr (test.kind == byte_test_kind::constant)
        return negated;
    else if constexpr (test.kind == byte_test_kind::equal)
        return (byte == low) != negated;
    else if constexpr (test.kind == byte_test_kind::range)
        return (byte - low <= high - low) != negated;
    else if constexpr (test.kind == byte_test_kind::either)
        return (byte == low || byte == high) != negated;
    else if constexpr (test.kind == byte_test_kind::mask)
        return (byte - low <= high - low && (mask >> (byte - low) & 1) != 0) != negated;
    else
        return table_of<Set>.contains[byte];
}

} // namespace augur::detail

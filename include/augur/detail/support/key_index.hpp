// A hash table from 64-bit keys to indices, for constexpr functions.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstdint>

namespace augur::detail {

class key_index {
public:
    /// The table holds up to `most` keys.
    constexpr explicit key_index(int most) : entries_(2 * most + 1) {}

    /// One more than the index stored for `key`. For a new key it is zero, and the caller sets it.
    constexpr int& operator[](std::uint64_t key) {
        auto slot = static_cast<int>(key % static_cast<unsigned>(entries_.size));
        while (entries_.at[slot].successor != 0 && entries_.at[slot].key != key) slot = (slot + 1) % entries_.size;
        entries_.at[slot].key = key;
        return entries_.at[slot].successor;
    }

private:
    struct entry {
        std::uint64_t key;
        int successor;
    };
    list<entry> entries_;
};

} // namespace augur::detail

// A hash table from 64-bit keys to indices, for constexpr functions.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstdint>

namespace augur::detail {

class key_index {
public:
    /// The table holds up to `most` keys.
    constexpr explicit key_index(int most) : entries_(2 * most + 1) {}

    /// The index stored for `key`, or `absent`.
    [[nodiscard]] constexpr int find(std::uint64_t key) const {
        const entry& found = entries_.at[slot_of(key)];
        return found.is_used ? found.index : absent;
    }

    constexpr void store(std::uint64_t key, int index) { entries_.at[slot_of(key)] = {key, index, true}; }

private:
    struct entry {
        std::uint64_t key;
        int index;
        bool is_used;
    };

    /// The slot that holds `key`, or the free one where it belongs.
    [[nodiscard]] constexpr int slot_of(std::uint64_t key) const {
        auto slot = static_cast<int>(key % static_cast<unsigned>(entries_.size));
        while (entries_.at[slot].is_used && entries_.at[slot].key != key) slot = (slot + 1) % entries_.size;
        return slot;
    }

    list<entry> entries_;
};

} // namespace augur::detail

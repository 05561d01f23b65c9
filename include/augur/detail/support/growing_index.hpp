// A hash table from 64-bit keys to indices that grows as it fills, for constexpr functions.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstdint>

namespace augur::detail {

class growing_index {
public:
    /// The index stored for `key`. For a new key, `fresh` is stored and returned.
    constexpr int find_or_store(std::uint64_t key, int fresh) {
        if (2 * count_ >= entries_.size) grow();
        entry* slot = entries_.at + (key * spread >> shift_);
        while (slot->is_used && slot->key != key) slot = slot == entries_.at ? slot + entries_.size - 1 : slot - 1;
        if (slot->is_used) return slot->index;
        *slot = {key, fresh, true};
        ++count_;
        return fresh;
    }

private:
    static constexpr std::uint64_t spread = 0x9E3779B97F4A7C15;

    struct entry {
        std::uint64_t key;
        int index;
        bool is_used;
    };

    /// Copying costs a constant evaluator more than unused room does, so each step is a large one.
    constexpr void grow() {
        const list<entry> before = static_cast<list<entry>&&>(entries_);
        shift_ -= before.size == 0 ? 6 : 3;
        entries_ = list<entry>(1 << (64 - shift_));
        count_ = 0;
        for (const entry *each = before.at, *const end = each + before.size; each != end; ++each)
            if (each->is_used) find_or_store(each->key, each->index);
    }

    list<entry> entries_;
    int count_ = 0;
    int shift_ = 64;
};

/// Mixes two numbers into one, such that different pairs almost never agree, nor do sums of them.
constexpr std::uint64_t mixed(std::uint64_t one, std::uint64_t other) {
    const std::uint64_t product = (one * 0xD6E8FEB86659FD93 + other + 1) * 0x9E3779B97F4A7C15;
    return (product ^ product >> 32) * 0xD6E8FEB86659FD93 ^ product >> 29;
}

} // namespace augur::detail

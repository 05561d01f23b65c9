// The priority queue of Dijkstra's algorithm.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstdint>

namespace augur::detail {

/// A binary heap of items by distance. Of two at the same distance the lower item comes first.
class nearest_first {
public:
    struct entry {
        int distance = 0;
        int item = 0;
    };

    [[nodiscard]] constexpr bool empty() const { return keys_.size == 0; }

    /// Neither may be negative.
    constexpr void push(int distance, int item) {
        const key added = key{static_cast<unsigned>(distance)} << 32 | static_cast<unsigned>(item);
        int at = keys_.push(added);
        for (; at > 0 && keys_.at[(at - 1) / 2] > added; at = (at - 1) / 2) keys_.at[at] = keys_.at[(at - 1) / 2];
        keys_.at[at] = added;
    }

    constexpr entry pop() {
        key* const keys = keys_.at;
        const key nearest = keys[0];
        --keys_.size;
        const key last = keys[keys_.size];
        int at = 0;
        for (int child = 1; child < keys_.size; child = 2 * at + 1) {
            // Where there is no right child this reads `last`, which still lies just past the end.
            if (keys[child + 1] < keys[child]) ++child;
            if (keys[child] >= last) break;
            keys[at] = keys[child];
            at = child;
        }
        keys[at] = last;
        return {static_cast<int>(nearest >> 32), static_cast<int>(nearest & 0xFFFFFFFF)};
    }

private:
    /// The distance in the high half and the item in the low, so that one comparison orders both.
    using key = std::uint64_t;

    list<key> keys_;
};

} // namespace augur::detail

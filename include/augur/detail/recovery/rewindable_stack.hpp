// A stack for the machine that can return to an earlier state.
#pragma once

#include <augur/detail/machine/frame.hpp>
#include <augur/detail/support/list.hpp>

#include <cstddef>
#include <vector>

namespace augur::detail {

/// A pop leaves its frame in place and a push notes what it overwrites, so an earlier stack comes back without a copy.
class rewindable_stack {
public:
    struct state {
        int size = 0;
        std::size_t changes = 0;
    };

    [[nodiscard]] int size() const { return size_; }
    const machine_frame& operator[](int index) const { return frames_.at[index]; }
    machine_frame pop() {
        --size_;
        return frames_.at[size_];
    }
    void shrink_to(int size) { size_ = size; }

    void push(const machine_frame& frame) {
        if (size_ == frames_.size) frames_.push(frame);
        changes_.push_back({size_, frames_.at[size_]});
        frames_.at[size_] = frame;
        ++size_;
    }

    [[nodiscard]] state save() const { return {size_, forgotten_ + changes_.size()}; }

    void rewind(const state& saved) {
        while (forgotten_ + changes_.size() > saved.changes) {
            frames_.at[changes_.back().index] = changes_.back().before;
            changes_.pop_back();
        }
        size_ = saved.size;
    }

    void forget_before(const state& saved) {
        changes_.erase(changes_.begin(), changes_.begin() + static_cast<std::ptrdiff_t>(saved.changes - forgotten_));
        forgotten_ = saved.changes;
    }

private:
    struct change {
        int index;
        machine_frame before;
    };

    list<machine_frame> frames_;
    int size_ = 0;
    std::vector<change> changes_;
    std::size_t forgotten_ = 0;
};

} // namespace augur::detail

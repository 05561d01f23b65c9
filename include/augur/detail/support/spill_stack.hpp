// A stack that lives inside its owner until it outgrows that room.
#pragma once

#include <augur/detail/support/list.hpp>

namespace augur::detail {

template <class T, int Inside> class spill_stack {
public:
    // Only the items below `size()` are read, so nobody pays for clearing the others.
    constexpr spill_stack() {} // NOLINT(*-member-init, *-use-equals-default)
    spill_stack(const spill_stack&) = delete;
    spill_stack& operator=(const spill_stack&) = delete;
    constexpr ~spill_stack() = default;

    [[nodiscard]] constexpr int size() const { return size_; }
    constexpr T& operator[](int index) { return index < Inside ? inside_[index] : spilled_.at[index - Inside]; }
    constexpr const T& operator[](int index) const {
        return index < Inside ? inside_[index] : spilled_.at[index - Inside];
    }

    constexpr void push(const T& item) {
        if (size_ - Inside >= spilled_.size)
            spilled_.push(item);
        else
            (*this)[size_] = item;
        ++size_;
    }
    constexpr T pop() { return (*this)[--size_]; }
    constexpr void shrink_to(int size) { size_ = size; }

private:
    int size_ = 0;
    list<T> spilled_;
    T inside_[unsigned{Inside}];
};

} // namespace augur::detail

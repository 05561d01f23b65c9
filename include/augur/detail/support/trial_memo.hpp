// Remembers the outcomes of nested trials, which keeps backtracking from taking exponential time.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstddef>
#include <cstdint>

namespace augur::detail {

/// What a memo is asked, and what it answers.
struct trial_terms {
    enum class outcome : unsigned char { unknown, failed, matched };

    /// `variant` tells trials at one offset apart: the guard, and any other state that the outcome depends on.
    struct key {
        std::size_t offset;
        std::uint64_t variant;
    };

    /// `layout` stands for the state of the indentation, and `followers` for what can come after the trial.
    static constexpr key key_of(std::size_t offset, int guard, std::uint64_t layout, std::uint64_t followers) {
        constexpr std::uint64_t spread = 0xD6E8FEB86659FD93; // odd, so that no two values give the same product
        return {offset, (static_cast<unsigned>(guard) | layout << 32) ^ followers * spread};
    }
};

/// Only a trial that lies inside one and has another inside it can be repeated exponentially often, so only those are
/// kept, and only until the parse has passed them. More than half of `Inside`, a power of two, at once go to the heap.
template <int Inside> class basic_trial_memo : public trial_terms {
public:
    constexpr basic_trial_memo() {} // NOLINT(*-member-init, *-use-equals-default): `inside_` is cleared on first use

    [[nodiscard]] constexpr outcome recall(key wanted) {
        ++begun_;
        if (depth_ == 0 && count_ > 0 && wanted.offset > farthest_) {
            count_ = 0;
            oldest_ = farthest_ + 1;
        }
        if (count_ == 0) return outcome::unknown;
        const entry& found = find(wanted);
        return is_live(found) ? found.result : outcome::unknown;
    }

    /// After `recall` gave `unknown`. Pass the result to `leave`.
    constexpr std::size_t enter() {
        ++depth_;
        return begun_;
    }

    constexpr void leave(key tried, std::size_t entered, bool matched) {
        --depth_;
        const bool is_outermost = depth_ == 0;
        const bool is_innermost = begun_ == entered;
        if (is_outermost || is_innermost) return;
        ++count_;
        if (2 * count_ > capacity_) grow();
        find(tried) = {tried, matched ? outcome::matched : outcome::failed};
        if (tried.offset > farthest_) farthest_ = tried.offset;
    }

private:
    struct entry {
        key tried;
        outcome result;
    };

    [[nodiscard]] constexpr bool is_live(const entry& slot) const {
        return slot.result != outcome::unknown && slot.tried.offset >= oldest_;
    }

    constexpr entry& find(key wanted) {
        entry* const buckets = capacity_ > Inside ? spilled_.at : inside_;
        const std::uint64_t hash = (wanted.offset + wanted.variant * 0x632BE59BD9B4E019) * 0x9E3779B97F4A7C15;
        for (auto slot = static_cast<int>(hash >> 34);; ++slot) {
            entry& here = buckets[slot & (capacity_ - 1)];
            if (!is_live(here) || (here.tried.offset == wanted.offset && here.tried.variant == wanted.variant))
                return here;
        }
    }

    constexpr void grow() {
        if (capacity_ == 0) {
            for (entry& slot : inside_) slot = {};
            capacity_ = Inside;
            return;
        }
        const list<entry> before = static_cast<list<entry>&&>(spilled_);
        const entry* const buckets = capacity_ > Inside ? before.begin() : inside_;
        const int count = capacity_;
        capacity_ *= 2;
        spilled_ = list<entry>(capacity_);
        for (int slot = 0; slot < count; ++slot)
            if (is_live(buckets[slot])) find(buckets[slot].tried) = buckets[slot];
    }

    int depth_ = 0;
    int count_ = 0;
    int capacity_ = 0;
    std::size_t begun_ = 0;
    std::size_t oldest_ = 0;
    std::size_t farthest_ = 0;
    list<entry> spilled_;
    entry inside_[unsigned{Inside}];
};

/// The machine's, which has little stack to explain an error with.
using trial_memo = basic_trial_memo<16>;
/// The generated functions', which should not allocate.
using roomy_trial_memo = basic_trial_memo<256>;

} // namespace augur::detail

// The skipped matches whose actions have yet to run.
#pragma once

#include <augur/detail/support/list.hpp>

#include <cstddef>

namespace augur::detail {

/// Guards and trials skip too, but the path that is taken reads each stretch of input last. So reading a stretch
/// takes back what was noted of it before, and all that lies behind the cursor is right.
class skip_log {
public:
    struct skipped_text {
        int entry = absent; // in the grammar's `skipped`
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    /// The input from `offset` on is being read anew.
    constexpr void take_back_from(std::size_t offset) {
        while (waiting_.size > next_ && waiting_.back().end > offset) --waiting_.size;
    }

    constexpr void note(const skipped_text& match) {
        if (match.begin >= handed_over_) waiting_.push(match);
    }

    /// Whether a match that ends at or before `offset` is waiting.
    [[nodiscard]] constexpr bool has_match_before(std::size_t offset) const {
        return next_ < waiting_.size && waiting_.at[next_].end <= offset;
    }

    /// Hands over the earliest match that is waiting.
    constexpr skipped_text pop() {
        const skipped_text match = waiting_.at[next_];
        handed_over_ = match.end;
        ++next_;
        if (2 * next_ >= waiting_.size) drop_those_handed_over();
        return match;
    }

private:
    constexpr void drop_those_handed_over() {
        for (int index = next_; index < waiting_.size; ++index) waiting_.at[index - next_] = waiting_.at[index];
        waiting_.size -= next_;
        next_ = 0;
    }

    list<skipped_text> waiting_; // from `next_` on, in the order of the input
    int next_ = 0;
    std::size_t handed_over_ = 0; // the end of the last such match
};

} // namespace augur::detail

// A set of terminals as a range of their names.
#pragma once

#include <augur/detail/analysis/terminal_set.hpp>
#include <augur/detail/grammar/flat_grammar.hpp>

#include <cstddef>
#include <string_view>
#include <vector> // for the iterator tags, at a fraction of the cost of <iterator>

namespace augur {

/// The name of the end of the input in FOLLOW sets and expected sets.
inline constexpr std::string_view end_of_input = detail::end_of_input_name;

class name_set;

namespace detail {
constexpr name_set names_of(const list<terminal>& terminals, const word* set);
} // namespace detail

/// A forward range of `std::string_view`, each name once, in the order in which the grammar first reaches them.
/// `end_of_input` comes first.
class name_set {
public:
    class iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = std::string_view;
        using difference_type = std::ptrdiff_t;
        using pointer = const std::string_view*;
        using reference = const std::string_view&;

        constexpr iterator() = default;
        constexpr reference operator*() const { return terminals_[index_].name; }
        constexpr pointer operator->() const { return &terminals_[index_].name; }
        constexpr iterator& operator++() {
            index_ = detail::next_terminal(bits_, words, index_ + 1);
            return *this;
        }
        constexpr iterator operator++(int) {
            const iterator before = *this;
            ++*this;
            return before;
        }
        constexpr bool operator==(const iterator& other) const { return index_ == other.index_; }

    private:
        friend name_set;
        static constexpr int words = detail::max_set_words;

        // The iterator holds the set itself, so it outlives the temporary that `error.expected()` may be.
        const detail::terminal* terminals_ = nullptr;
        detail::word bits_[words]{};
        int index_ = -1;
    };

    constexpr name_set() = default;

    [[nodiscard]] constexpr iterator begin() const { return first_; }
    [[nodiscard]] constexpr iterator end() const { return {}; } // NOLINT(*-to-static)
    [[nodiscard]] constexpr std::size_t size() const { return size_; }
    [[nodiscard]] constexpr bool empty() const { return size_ == 0; }

    [[nodiscard]] constexpr bool contains(std::string_view name) const {
        for (int each = first_.index_; each >= 0; each = detail::next_terminal(first_.bits_, iterator::words, each + 1))
            if (first_.terminals_[each].name == name) return true;
        return false;
    }

private:
    friend constexpr name_set detail::names_of(const detail::list<detail::terminal>& terminals,
                                               const detail::word* set);

    constexpr name_set(const detail::list<detail::terminal>& terminals, const detail::word* set) {
        first_.terminals_ = terminals.at;
        const int words = (terminals.size + 63) / 64;
        for (int each = detail::next_terminal(set, words, 0); each >= 0;
             each = detail::next_terminal(set, words, each + 1)) {
            if (contains(terminals.at[each].name)) continue;
            detail::add_terminal(first_.bits_, each);
            if (size_++ == 0) first_.index_ = each;
        }
    }

    iterator first_;
    std::size_t size_ = 0;
};

constexpr name_set detail::names_of(const list<terminal>& terminals, const word* set) { return {terminals, set}; }

} // namespace augur

template <> inline constexpr bool std::ranges::enable_borrowed_range<augur::name_set> = true;

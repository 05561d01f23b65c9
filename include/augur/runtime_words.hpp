// A set of words with values, filled at run time, for `dsl::word_from` to match.
#pragma once

#include <augur/detail/grammar/atom.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

namespace augur {

namespace detail {
struct word_search;
} // namespace detail

/// Maps words, which are any texts but the empty one, to values. It owns both. Each operation takes time in
/// proportion to the word's length. A removed word's bytes keep their memory until `clear`.
template <std::copyable T> class runtime_words {
public:
    using value_type = T;

    /// Gives `word` this value, in place of any that it had. Returns false, and does nothing, if `word` is empty.
    constexpr bool add(std::string_view word, T value) {
        if (word.empty()) return false;
        if (nodes_.empty()) nodes_.emplace_back();
        std::size_t at = root;
        for (const char byte : word) at = child_made_for(at, byte);
        if (nodes_[at].entry != none) {
            entries_[nodes_[at].entry].value = std::move(value);
            return true;
        }
        entries_.push_back({std::move(value), at});
        nodes_[at].entry = entries_.size() - 1;
        return true;
    }

    /// Returns whether the word was there.
    constexpr bool remove(std::string_view word) {
        const std::size_t at = node_of(word);
        if (at == none || nodes_[at].entry == none) return false;
        const std::size_t freed = nodes_[at].entry;
        if (freed != entries_.size() - 1) entries_[freed] = std::move(entries_.back());
        nodes_[entries_[freed].node].entry = freed;
        nodes_[at].entry = none;
        entries_.pop_back();
        return true;
    }

    /// The word's value, or null. It stays valid until the set changes.
    [[nodiscard]] constexpr const T* find(std::string_view word) const {
        const std::size_t at = node_of(word);
        return at == none || nodes_[at].entry == none ? nullptr : &entries_[nodes_[at].entry].value;
    }

    [[nodiscard]] constexpr std::size_t size() const { return entries_.size(); }

    constexpr void clear() {
        nodes_.clear();
        entries_.clear();
    }

private:
    friend detail::word_search;

    static constexpr std::size_t root = 0;
    static constexpr std::size_t none = static_cast<std::size_t>(-1);

    /// Of a trie.
    struct node {
        std::size_t first_child = none;
        std::size_t next_sibling = none;
        std::size_t entry = none;
        char byte = 0;
    };

    struct entry {
        T value;
        std::size_t node;
    };

    [[nodiscard]] constexpr std::size_t child_of(std::size_t parent, char byte) const {
        std::size_t at = nodes_[parent].first_child;
        while (at != none && nodes_[at].byte != byte) at = nodes_[at].next_sibling;
        return at;
    }

    constexpr std::size_t child_made_for(std::size_t parent, char byte) {
        if (const std::size_t known = child_of(parent, byte); known != none) return known;
        nodes_.push_back({.next_sibling = nodes_[parent].first_child, .byte = byte});
        nodes_[parent].first_child = nodes_.size() - 1;
        return nodes_.size() - 1;
    }

    [[nodiscard]] constexpr std::size_t node_of(std::string_view text) const {
        std::size_t at = nodes_.empty() ? none : root;
        for (std::size_t size = 0; size < text.size() && at != none; ++size) at = child_of(at, text[size]);
        return at;
    }

    std::vector<node> nodes_;
    std::vector<entry> entries_;
};

/// What the parser asks of a set.
struct detail::word_search {
    template <class T> static constexpr bool may_start(const runtime_words<T>& words, std::string_view text) {
        return words.node_of(text) != words.none;
    }

    /// The longest word that `text` starts with.
    template <class T> static constexpr found_word longest(const runtime_words<T>& words, std::string_view text) {
        found_word found;
        if (words.nodes_.empty()) return found;
        std::size_t at = words.root;
        for (std::size_t size = 0; size < text.size(); ++size) {
            at = words.child_of(at, text[size]);
            if (at == words.none) return found;
            if (words.nodes_[at].entry != words.none) found.size = size + 1;
        }
        found.hit_end = words.nodes_[at].first_child != words.none;
        return found;
    }
};

} // namespace augur

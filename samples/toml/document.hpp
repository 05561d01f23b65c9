// A TOML document. All of it lives in one arena, so building it rarely allocates and freeing it does not recurse.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>
#include <variant>

// Not `toml`, so that a program can use this sample beside another TOML library.
namespace toml_sample {

/// An offset date-time has all three parts. The local kinds lack the offset, and perhaps the date or the time.
struct date_time {
    bool has_date = false;
    bool has_time = false;
    bool has_offset = false;
    std::uint8_t month = 0;
    std::uint8_t day = 0;
    std::uint8_t hour = 0;
    std::uint8_t minute = 0;
    std::uint8_t second = 0;
    std::uint16_t year = 0;
    std::int16_t offset_minutes = 0;
    std::uint32_t nanosecond = 0; // further digits are dropped
};

/// How a table or an array came to be, which decides what may still be added to it.
enum class origin : unsigned char {
    implied, // a parent in a header, which may yet get a header of its own
    header,  // [table] or [[array]]
    dotted,  // a parent in the key of a pair
    literal, // an inline table or an array in brackets, complete as written
};

struct entry;

/// The entries of a table or an array, in the order of the text.
struct entry_list {
    entry* first = nullptr;
    entry* last = nullptr;
    std::size_t size = 0;
    origin made_by = origin::literal;
};

struct array : entry_list {};

struct table : entry_list {
    /// An open-addressed hash table, for all but small tables.
    std::span<entry*> index = {};

    [[nodiscard]] entry* find(std::string_view key) const;
};

using value = std::variant<bool, std::int64_t, double, std::string_view, date_time, array*, table*>;

struct entry {
    std::string_view key; // empty in an array
    value content = {};
    entry* next = nullptr;
};

/// The slot that holds `key`, or the free one where it belongs.
inline entry*& find_slot(std::span<entry*> index, std::string_view key) {
    std::size_t at = std::hash<std::string_view>()(key);
    while (index[at &= index.size() - 1] != nullptr && index[at]->key != key) ++at;
    return index[at];
}

inline entry* table::find(std::string_view key) const {
    if (!index.empty()) return find_slot(index, key);
    entry* each = first;
    while (each != nullptr && each->key != key) each = each->next;
    return each;
}

/// Owns its tables, arrays and text. Moving it leaves them where they are.
class document {
public:
    [[nodiscard]] table& root() { return *root_; }
    [[nodiscard]] const table& root() const { return *root_; }

    template <class Container> Container* make(origin made_by) {
        auto* made = std::construct_at(allocate<Container>(1));
        made->made_by = made_by;
        return made;
    }

    std::string_view keep(std::string_view text) {
        char* const copy = allocate<char>(text.size() + 1);
        return {copy, text.copy(copy, text.size())};
    }

    entry& append(entry_list& items, std::string_view key = {}) {
        entry* const added = std::construct_at(allocate<entry>(1), entry{key});
        (items.size++ == 0 ? items.first : items.last->next) = added;
        return *(items.last = added);
    }

    /// `key` must be new to the table, and must live as long as the document.
    entry& insert(table& into, std::string_view key) {
        entry& added = append(into, key);
        if (into.size <= largest_unindexed) return added;
        if (2 * into.size <= into.index.size()) return *(find_slot(into.index, key) = &added);
        const std::size_t slots = into.index.empty() ? 8 * largest_unindexed : 4 * into.index.size();
        into.index = {allocate<entry*>(slots), slots};
        std::uninitialized_fill_n(into.index.data(), slots, nullptr);
        for (entry* each = into.first; each != nullptr; each = each->next) find_slot(into.index, each->key) = each;
        return added;
    }

private:
    static constexpr std::size_t largest_unindexed = 8;

    template <class T> T* allocate(std::size_t count) {
        return std::pmr::polymorphic_allocator<T>(arena_.get()).allocate(count);
    }

    std::unique_ptr<std::pmr::monotonic_buffer_resource> arena_ =
        std::make_unique<std::pmr::monotonic_buffer_resource>();
    table* root_ = make<table>(origin::header);
};

} // namespace toml_sample

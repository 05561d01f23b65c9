// A growable array of plain records whose spare room is left untouched, and can be written directly.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <cstddef>
#include <new>
#include <type_traits>
#include <utility>

namespace augur::detail {

/// A `std::vector` would clear each record before it is written, and touch memory that is never used.
template <class Record>
    requires std::is_trivially_copyable_v<Record>
class record_array {
public:
    record_array() = default;
    record_array(const record_array& other) {
        if (other.empty()) return;
        move_to_room_for(other.size());
        AUGUR_MEMCPY(first_, other.first_, other.size() * sizeof(Record));
        resize(other.size());
    }
    record_array(record_array&& other) noexcept { swap(other); }
    record_array& operator=(record_array other) noexcept {
        swap(other);
        return *this;
    }
    ~record_array() { ::operator delete(first_); }

    [[nodiscard]] Record* begin() { return first_; }
    [[nodiscard]] const Record* begin() const { return first_; }
    [[nodiscard]] Record* end() { return last_; }
    [[nodiscard]] Record& back() { return last_[-1]; }
    Record& operator[](std::size_t index) { return first_[index]; }
    const Record& operator[](std::size_t index) const { return first_[index]; }

    [[nodiscard]] bool empty() const { return last_ == first_; }
    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(last_ - first_); }
    [[nodiscard]] std::size_t capacity() const { return static_cast<std::size_t>(room_end_ - first_); }
    [[nodiscard]] bool is_full() const { return last_ == room_end_; }

    /// Requires that there is room.
    AUGUR_INLINE void add(const Record& record) {
        ::new (last_) Record(record);
        ++last_;
    }

    AUGUR_INLINE void push_back(const Record& record) {
        if (is_full()) [[unlikely]]
            move_to_room_for(2 * size() + 16);
        add(record);
    }

    AUGUR_INLINE void drop(std::size_t count) { last_ -= count; }

    /// Requires that there is room. Records that are added hold nothing until they are written.
    void resize(std::size_t count) { last_ = first_ + count; }

    void reserve(std::size_t count) {
        if (count > capacity()) move_to_room_for(count);
    }

    /// Requires that `count` is no less than the size.
    AUGUR_NOINLINE void move_to_room_for(std::size_t count) {
        // No allocator grants this many, so a count that would overflow fails like any other that is too high.
        constexpr std::size_t too_many = static_cast<std::size_t>(-1) / 2 / sizeof(Record);
        const std::size_t kept = size();
        auto* const room = static_cast<Record*>(::operator new((count < too_many ? count : too_many) * sizeof(Record)));
        if (kept > 0) AUGUR_MEMCPY(room, first_, kept * sizeof(Record));
        ::operator delete(first_);
        first_ = room;
        last_ = room + kept;
        room_end_ = room + count;
    }

private:
    void swap(record_array& other) noexcept {
        std::swap(first_, other.first_);
        std::swap(last_, other.last_);
        std::swap(room_end_, other.room_end_);
    }

    Record* first_ = nullptr;
    Record* last_ = nullptr;
    Record* room_end_ = nullptr;
};

} // namespace augur::detail

// A growable array that is cheap in constant evaluation and can also borrow static storage.
#pragma once

#include <augur/detail/platform/config.hpp>

namespace augur::detail {

/// An index that refers to nothing.
inline constexpr int absent = -1;

#if defined(AUGUR_DETAIL_CHECK_CONST)
/// A pointer whose `const` reaches the elements. Each access would cost a constant evaluator a call, so only the test
/// "const lists are only read" compiles the library with it. Every other build has the bare pointer.
template <class T> class elements_pointer {
public:
    constexpr elements_pointer(T* first) : first_(first) {}
    constexpr elements_pointer(elements_pointer&) = default;
    constexpr elements_pointer& operator=(elements_pointer&) = default;
    constexpr elements_pointer& operator=(T* first) {
        first_ = first;
        return *this;
    }
    constexpr operator T*() { return first_; }
    constexpr operator const T*() const { return first_; }

private:
    T* first_;
};
#else
template <class T> using elements_pointer = T*;
#endif

/// The elements of a `const` list are constant too.
/// Elements are read as `items.at[i]`: a call to `operator[]` costs a constant evaluator several times the access.
/// A list that has elements but no capacity borrows them (see freeze.hpp), and so do its copies.
/// Growing such a list or calling `own` makes it writable.
template <class T> struct list {
    using value_type = T;

    elements_pointer<T> at = nullptr;
    int size = 0;
    int capacity = 0;

    constexpr list() = default;
    /// `count` value-initialised elements.
    constexpr explicit list(int count)
        : at(count > 0 ? new T[unsigned(count)]() : nullptr), size(count), capacity(count) {}
    constexpr list(int count, const T& value) : list(count) {
        for (T& item : *this) item = value;
    }
    constexpr list(const list& other) {
        if (other.capacity > 0) {
            append(other.at, other.size);
        } else {
            at = const_cast<T*>(static_cast<const T*>(other.at));
            size = other.size;
        }
    }
    constexpr list(list&& other) noexcept : at(other.at), size(other.size), capacity(other.capacity) {
        other.at = nullptr;
        other.size = 0;
        other.capacity = 0;
    }
    constexpr list& operator=(const list& other) {
        if (this != &other) *this = list(other);
        return *this;
    }
    constexpr list& operator=(list&& other) noexcept {
        T* const old = at;
        const int old_capacity = capacity;
        at = other.at;
        size = other.size;
        capacity = other.capacity;
        other.at = old;
        other.size = 0;
        other.capacity = old_capacity;
        return *this;
    }
    constexpr ~list() {
        if (capacity > 0) delete[] static_cast<T*>(at);
    }

    static constexpr list borrow(const T* items, int count) {
        list view;
        view.at = const_cast<T*>(items);
        view.size = count;
        return view;
    }

    [[nodiscard]] constexpr T* begin() { return at; }
    [[nodiscard]] constexpr const T* begin() const { return at; }
    [[nodiscard]] constexpr T* end() { return at + size; }
    [[nodiscard]] constexpr const T* end() const { return at + size; }
    [[nodiscard]] constexpr T& back() { return at[size - 1]; }
    [[nodiscard]] constexpr const T& back() const { return at[size - 1]; }

    constexpr void reserve(int count) {
        if (count <= capacity) return;
        if (count < size) count = size;
        T* const larger = new T[unsigned(count)]();
        // g++ 12 vectorises this loop at -O3, and then warns of a part of it that cannot run.
        AUGUR_BEGIN_IGNORING_IN_GCC("-Wstringop-overflow")
        for (int i = 0; i < size; ++i) larger[i] = static_cast<T&&>(at[i]);
        AUGUR_END_IGNORING_IN_GCC
        if (capacity > 0) delete[] static_cast<T*>(at);
        at = larger;
        capacity = count;
    }

    constexpr void own() { reserve(size); }

    /// Returns the new element's index.
    constexpr int push(T item) {
        if (size >= capacity) reserve(2 * size + 8);
        at[size] = static_cast<T&&>(item);
        return size++;
    }

    /// Removes the last element and returns it.
    constexpr T pop() { return static_cast<T&&>(at[--size]); }

    /// `items` must not point into this list.
    constexpr void append(const T* items, int count) {
        if (size + count > capacity) reserve(2 * size + count);
        for (int i = 0; i < count; ++i) at[size++] = items[i];
    }

    /// Elements that are added are value-initialised.
    constexpr void resize(int count) {
        if (count > capacity) reserve(count > 2 * size ? count : 2 * size);
        while (size < count) at[size++] = T();
        size = count;
    }
};

} // namespace augur::detail
